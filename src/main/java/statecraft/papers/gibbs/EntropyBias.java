package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.math.internal.Numbers;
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
                                + Numbers.format(key.number(column)))));
    return Panels.of(panels).columns(3);
  }

  private static List<Claim> judge(Rows all) {
    Rows rows = all.map(row -> row.with("size", Math.abs(row.number("bias"))));
    Rows hot = rows.where("n", 24).where("beta", 0);
    Rows likelihood = rows.where("estimator", EntropyEstimator.MAXIMUM_LIKELIHOOD);
    double ml = hot.where("estimator", EntropyEstimator.MAXIMUM_LIKELIHOOD).mean("bias");
    double nsb = hot.where("estimator", EntropyEstimator.NSB).mean("bias");
    return List.of(
        Claim.near(
            "At β = 0 and n = 24 the ML bias is ln(2ⁿ/N)",
            Math.log(0x1p24 / Setup.SHOTS),
            ml,
            0.01),
        Claim.atMost("There the NSB bias is a fraction of it", 0.25, nsb / ml)
            .publishedAs("much lower"),
        Claim.atMost(
                "With 2ⁿ ≪ N, here n ≤ 6, every bias is near zero",
                0.05,
                rows.where(row -> row.integer("n") <= 6).max("size"))
            .publishedAs("close to zero"),
        Claim.atMost(
            "The variance of ML is at most ln²N / N (Eq. 22)",
            Math.pow(Math.log(Setup.SHOTS), 2) / Setup.SHOTS,
            Math.pow(likelihood.max("deviation"), 2)),
        Claim.withinFactor(
                "The variance of ML on 16 equal bins is that of Eq. 21",
                Math.pow(1 - Math.log(16), 2) * 15 / 16 / Setup.SHOTS,
                Math.pow(likelihood.where("n", 4).where("beta", 0).mean("deviation"), 2),
                2)
            .because("Eq. 21 leaves out the covariances of the bins"));
  }

  private static List<Claim> judgeLarge(Rows all) {
    Rows rows = all.where("shots", all.max("shots"));
    List<Claim> claims = new ArrayList<>();
    for (EntropyEstimator estimator : EntropyEstimator.values()) {
      Rows failed =
          rows.where("estimator", estimator)
              .where(row -> Math.abs(row.number("bias")) > SMALL_BIAS);
      claims.add(
          Claim.notComparable(
              "The lowest entropy that "
                  + estimator
                  + " misses by more than "
                  + SMALL_BIAS
                  + " nats",
              "not in the paper",
              Numbers.format(failed.min("entropy"), 3)
                  + " nats, where ln N = "
                  + Numbers.format(Math.log(rows.max("shots")), 3),
              "the paper stops at 24 sites"));
    }
    return claims;
  }
}
