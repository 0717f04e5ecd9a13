package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.math.Digits;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.measure.EntropyEstimator;
import statecraft.measure.Estimate;
import statecraft.measure.Thermal;
import statecraft.measure.ThermalIsingRing;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Fig. 13 and its extension: the exact entropy of an Ising ring minus its estimate from shots. */
final class EntropyBias {
  private static final int VERIFY_SAMPLES = 3;
  private static final int MANY_SHOTS = 16384;
  private static final double SMALL_BIAS = 0.25;

  private record Source(double entropy, Function<RandomStream, long[]> counts) {}

  private EntropyBias() {}

  static Experiment fig13() {
    return Experiment.of(
            "fig13", "The bias of entropy estimators against the size", EntropyBias::published)
        .figure(table -> draw(table, "h", "h"))
        .claims(EntropyBias::judge)
        .verify(EntropyBias::verify);
  }

  static Experiment largeRings() {
    return Experiment.of(
            "entropy-large", "Entropy estimates on rings of 24 to 60 sites", EntropyBias::large)
        .figure(table -> draw(table, "shots", "N"))
        .claims(EntropyBias::judgeLarge)
        .verify(EntropyBias::verify);
  }

  private static Study published(Scale scale) {
    return study(
        Grid.of("h", scale.pick(List.of(0.5), List.of(0.5, 1.0, 1.5)))
            .times("shots", Setup.SHOTS)
            .times("samples", scale.pick(10, 100))
            .times("beta", 0.0, 0.2, 0.5, 1.0, 2.0, 5.0)
            .times(
                Grid.range("n", 2, 24)
                    .where(p -> scale == Scale.PAPER || p.integer("n") % 4 == 0)));
  }

  private static Study large(Scale scale) {
    return study(
        Grid.of("h", Setup.FIELD)
            .times("shots", scale.pick(List.of(Setup.SHOTS), List.of(Setup.SHOTS, MANY_SHOTS)))
            .times("samples", scale.pick(5, 30))
            .times("beta", 0.5, 1.0, 2.0, 5.0)
            .times("n", 24, 30, 36, 42, 48, 54, 60));
  }

  private static Study study(Grid grid) {
    return Study.ofRows(
        "entropy",
        grid,
        point ->
            measure(point, point.integer("samples"), point.random(), EntropyEstimator.values()));
  }

  /** A row for each estimator, all from the same samples. */
  private static List<DataRow> measure(
      DataRow point, int samples, RandomStream random, EntropyEstimator... estimators) {
    Source source = source(point);
    double bins = Math.scalb(1.0, point.integer("n"));
    List<long[]> counts =
        IntStream.range(0, samples).mapToObj(k -> source.counts.apply(random)).toList();
    return Arrays.stream(estimators)
        .map(
            estimator -> {
              Estimate bias =
                  Estimate.ofSamples(
                      counts.stream()
                          .mapToDouble(c -> source.entropy - estimator.estimate(c, bins))
                          .toArray());
              return DataRow.of("estimator", estimator)
                  .with("entropy", source.entropy)
                  .with("bias", bias.mean())
                  .with("deviation", bias.standardError() * Math.sqrt(samples));
            })
        .toList();
  }

  /** Two sites share a single bond, so they are no ring of free fermions. */
  private static Source source(DataRow point) {
    int shots = point.integer("shots");
    if (point.is("n", 2)) {
      Thermal pair = Thermal.of(Setup.hamiltonian(point), point.number("beta"));
      return new Source(
          pair.entropy(), random -> Multinomial.using(random).draw(shots, pair.populations()));
    }
    ThermalIsingRing ring =
        ThermalIsingRing.of(point.integer("n"), point.number("h"), point.number("beta"));
    return new Source(ring.entropy(), random -> ring.sampleCounts(shots, random));
  }

  /** A few new samples must agree within six standard errors, plus what a rare shot can change. */
  private static DataRow verify(DataRow row) {
    DataRow again =
        measure(
                row,
                VERIFY_SAMPLES,
                RandomStream.of(row.integer("n")),
                row.choice("estimator", EntropyEstimator.class))
            .get(0);
    double deviation = Math.max(row.number("deviation"), again.number("deviation"));
    double error = deviation * Math.sqrt(1.0 / VERIFY_SAMPLES + 1 / row.number("samples"));
    return again.without("deviation").with("bias_tolerance", 6 * error + 1 / row.number("shots"));
  }

  private static Figure draw(Table table, String column, String symbol) {
    Rows rows = Rows.of(table);
    double low =
        Math.min(
            0,
            rows.stream()
                .mapToDouble(r -> r.number("bias") - r.number("deviation"))
                .min()
                .orElse(0));
    double high = rows.max("bias");
    List<Figure> panels = new ArrayList<>();
    rows.groups(column, "estimator")
        .forEach(
            (key, group) ->
                panels.add(
                    Chart.of(group.map(r -> r.with("β", r.number("beta"))).toTable(""), "n", "bias")
                        .by("β")
                        .errors("deviation")
                        .yRange(low - 0.06 * (high - low), high + 0.04 * (high - low))
                        .yLabel("S − estimate (nats)")
                        .title(
                            key.text("estimator")
                                + ", "
                                + symbol
                                + " = "
                                + Digits.format(key.number(column)))));
    return Panels.of(panels).columns(3).colours(Gibbs.COLOURS);
  }

  private static List<Claim> judge(Rows all) {
    Rows rows = all.map(row -> row.with("size", -Math.abs(row.number("bias"))));
    Rows likelihood = rows.where("estimator", EntropyEstimator.MAXIMUM_LIKELIHOOD);
    Rows bayes = rows.where("estimator", EntropyEstimator.NSB);
    Estimate hot = meanBias(likelihood.where("n", 24).where("beta", 0));
    Estimate ml = meanBias(likelihood.where(row -> row.integer("n") > 10));
    Estimate nsb = meanBias(bayes.where(row -> row.integer("n") > 10));
    double ratio = nsb.mean() / ml.mean();
    DataRow worst = likelihood.plus(bayes).where(row -> row.integer("n") <= 6).lowest("size");
    Estimate small = meanBias(Rows.of(List.of(worst)));
    double largest = Math.pow(likelihood.max("deviation"), 2);
    double even = Math.pow(likelihood.where("n", 4).where("beta", 0).mean("deviation"), 2);
    // The relative standard error of a variance, if the samples are normal.
    double scatter = Math.sqrt(2 / (rows.min("samples") - 1));
    return List.of(
        Claim.atMost(
                "With 2ⁿ ≪ N, here n ≤ 6, the largest bias of ML and NSB is small",
                0.05,
                small.mean())
            .plusMinus(small.standardError())
            .in("App. A, Fig. 13")
            .publishedAs("close to zero"),
        Claim.near(
                "At β = 0 and n = 24 the ML bias is ln(2ⁿ/N)",
                Math.log(0x1p24 / Setup.SHOTS),
                hot.mean(),
                0.01)
            .plusMinus(hot.standardError())
            .in("App. A"),
        Claim.atMost("With 2ⁿ > N, the mean bias of NSB is a fraction of that of ML", 0.5, ratio)
            .plusMinus((nsb.standardError() + ratio * ml.standardError()) / ml.mean())
            .in("App. A, Fig. 13")
            .publishedAs("much lower"),
        Claim.atMost(
                "The variance of ML is at most ln²N / N",
                Math.pow(Math.log(Setup.SHOTS), 2) / Setup.SHOTS,
                largest)
            .plusMinus(scatter * largest)
            .in("App. A, Eq. 22"),
        Claim.withinFactor(
                "The variance of ML is Σ (1 + ln q)² q(1 − q)/N, here on 16 equal bins",
                Math.pow(1 - Math.log(16), 2) * 15 / 16 / Setup.SHOTS,
                even,
                2)
            .plusMinus(scatter * even)
            .in("App. A, Eq. 21")
            .because(
                "The formula leaves out the covariances of the bins. No result of the paper rests on it."));
  }

  /** The mean of |bias| over some rows. */
  private static Estimate meanBias(Rows rows) {
    return rows.stream()
        .map(
            row ->
                new Estimate(
                    Math.abs(row.number("bias")),
                    row.number("deviation") / Math.sqrt(row.number("samples"))))
        .reduce(Estimate.exact(0), Estimate::plus)
        .times(1.0 / rows.size());
  }

  private static List<Claim> judgeLarge(Rows rows) {
    Estimate low =
        meanBias(rows.where(row -> row.number("entropy") < Math.log(row.number("shots")) / 2));
    Estimate high =
        meanBias(
            rows.where("estimator", EntropyEstimator.NSB)
                .where(row -> row.number("entropy") > Math.log(row.number("shots"))));
    return List.of(
        Claim.atMost(
                "While S is below ½ ln N, the mean bias is small at any size",
                SMALL_BIAS,
                low.mean())
            .plusMinus(low.standardError())
            .ours(),
        Claim.atLeast(
                "Once S is above ln N, even the mean bias of NSB is large", SMALL_BIAS, high.mean())
            .plusMinus(high.standardError())
            .ours());
  }
}
