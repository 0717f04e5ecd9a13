package statecraft.papers.prhqaoa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static statecraft.papers.prhqaoa.Ansatz.CONVENTIONAL;
import static statecraft.papers.prhqaoa.Ansatz.PRH;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.measure.Estimate;
import statecraft.model.Disorder;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Growth;
import statecraft.optimize.Result;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Runner;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/**
 * Fig. 4: the ring with random couplings and fields. Samples come in mirrored pairs, and a pair's
 * mean is one measurement.
 */
final class RandomRings {
  private static final int SITES = 12;
  private static final List<Double> WIDTHS = List.of(1.0, 0.1, 0.01);

  /** Up to this depth the clean ring has an error of its own, which disorder barely raises. */
  private static final int SHALLOW = SITES / 2 - 1;

  /** The column of the rows that stand for a whole pair, and have no parameters. */
  private static final String PAIR_MEAN = "pair_mean";

  private RandomRings() {}

  static Experiment experiment() {
    return Experiment.of("fig4", "The ring with random couplings and fields", RandomRings::table)
        .figure(table -> figure(Rows.of(table)))
        .claims(RandomRings::claims)
        .verify(Curves::recompute);
  }

  /** The model of a row. Tables without a {@code disorder_seed} were made on ten fixed draws. */
  static Ising of(DataRow row) {
    if (!row.has("disorder_seed")) {
      return fixed(row.number("D"), row.integer("sample"));
    }
    return Disorder.uniform(Ising.transverseField(Lattice.ring(SITES), 1), row.number("D"))
        .pair(Long.parseLong(row.text("disorder_seed")), row.integer("sample"))
        .get(row.flag("mirrored") ? 1 : 0);
  }

  static Ising fixed(double width, int sample) {
    try (InputStream in = RandomRings.class.getResourceAsStream("disorder.txt")) {
      List<String> draws =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .toList();
      if (sample < 0 || sample >= draws.size()) {
        throw new IllegalArgumentException(
            "sample " + sample + " is out of range: expected 0 to " + (draws.size() - 1));
      }
      double[] weights =
          Pattern.compile(" +")
              .splitAsStream(draws.get(sample).strip())
              .mapToDouble(u -> 1 + width * Double.parseDouble(u))
              .toArray();
      return Ising.of(
          Lattice.ring(SITES),
          Arrays.copyOfRange(weights, SITES, 2 * SITES),
          Arrays.copyOf(weights, SITES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Shallow circuits are cheap and need many more pairs, of which only the means are kept. */
  private static Table table(Scale scale, Runner runner) {
    Grid rings =
        Grid.of("target", Problem.Kind.DISORDERED)
            .times("lattice", "ring")
            .times("n", SITES)
            .times("disorder_seed", runner.seed())
            .times("D", WIDTHS);
    int pairs = scale.pick(2, 12);
    Grid few = rings.times(Grid.range("sample", 0, pairs - 1)).times("depth", scale.pick(7, 10));
    Grid many =
        rings.times(Grid.range("sample", pairs, scale.pick(3, 199))).times("depth", SHALLOW);
    return runner
        .rows(Study.ofRows("random rings", few, RandomRings::grow))
        .map(row -> row.without("depth"))
        .plus(
            runner
                .rows(Study.ofRows("shallow random rings", many, point -> meansOf(grow(point))))
                .map(row -> row.without("target", "lattice", "n", "disorder_seed", "depth")))
        .toTable("fig4");
  }

  private static List<DataRow> grow(Point point) {
    List<DataRow> rows = new ArrayList<>();
    for (boolean mirrored : List.of(false, true)) {
      List<Result> results = List.of();
      for (Ansatz ansatz : List.of(CONVENTIONAL, PRH)) {
        DataRow curve = DataRow.of("mirrored", mirrored).with("ansatz", ansatz);
        Problem problem = Problem.of(point.with(curve));
        results = Growth.of(problem::at).improving(results).upTo(point.integer("depth"));
        DataRow.numbered("p", results).forEach(row -> rows.add(curve.with(row)));
      }
    }
    return rows;
  }

  private static List<DataRow> meansOf(List<DataRow> pair) {
    return Rows.of(pair)
        .summarize(both -> DataRow.of(PAIR_MEAN, both.mean("objective")), "ansatz", "p")
        .stream()
        .toList();
  }

  static Rows pairMeans(Rows rows) {
    return rows.summarize(RandomRings::mean, "D", "ansatz", "p", "sample");
  }

  private static DataRow mean(Rows pair) {
    return DataRow.of("objective", pair.mean(pair.get(0).has(PAIR_MEAN) ? PAIR_MEAN : "objective"));
  }

  private static Figure figure(Rows rows) {
    Rows pairs = pairMeans(rows);
    Rows ratios =
        pairs.summarize(
            g -> DataRow.of("R", Readings.improvement(g, g.get(0).integer("p"))), "D", "p");
    DataRow six = rows.where("ansatz", PRH).where("D", 1).where("sample", 0).where("p", 6).get(0);
    Ising target = of(six);
    return Panels.of(
        Chart.of(pairs.toTable(""), "p", "objective")
            .by("D")
            .dashedBy("ansatz")
            .averaged()
            .dodged()
            .logY()
            .xLabel("depth p")
            .yLabel("mean of 1 − f"),
        Chart.of(ratios.toTable(""), "p", "R")
            .by("D")
            .dodged()
            .xLabel("depth p")
            .yLabel("R of the means"),
        besideTarget(six, "J", target.couplings()),
        besideTarget(six, "h", target.fields()));
  }

  private static Chart besideTarget(DataRow row, String family, double[] target) {
    double mean = Arrays.stream(target).average().orElseThrow();
    return Plots.weights(row, family)
        .named("optimised")
        .plus(Chart.of("target", Arrays.stream(target).map(w -> w / mean).toArray()))
        .title("one sample, D = 1, p = 6");
  }

  private static List<Claim> claims(Rows rows) {
    if (rows.where("mirrored", true).isEmpty()) {
      throw new IllegalArgumentException("the samples must come in pairs");
    }
    Rows pairs = pairMeans(rows);
    List<Estimate> steps = new ArrayList<>();
    for (Rows these : pairs.groups("ansatz", "p").values()) {
      for (int k = 1; k < WIDTHS.size(); k++) {
        steps.add(difference(these.where("D", WIDTHS.get(k - 1)), these.where("D", WIDTHS.get(k))));
      }
    }
    List<Estimate> gains =
        pairs.groups("D", "p").values().stream()
            .map(
                these ->
                    difference(these.where("ansatz", CONVENTIONAL), these.where("ansatz", PRH)))
            .toList();
    return List.of(
        allPositive("Weaker disorder is easier, for both circuits and at every depth", steps)
            .because(
                "The paper averages ten samples. We use mirrored pairs: 200 up to p = 5, and 12 beyond."),
        allPositive("Free weights beat fixed ones at every D and depth", gains),
        jump(pairs));
  }

  /** Of two sets of the same samples. */
  private static Estimate difference(Rows larger, Rows smaller) {
    double[] a = larger.column("objective");
    double[] b = smaller.column("objective");
    return Estimate.ofSamples(IntStream.range(0, a.length).mapToDouble(k -> a[k] - b[k]).toArray());
  }

  private static Claim allPositive(String statement, List<Estimate> gaps) {
    double least =
        gaps.stream().mapToDouble(gap -> gap.mean() / gap.standardError()).min().orElseThrow();
    return Claim.allOf(
            gaps.stream()
                .map(gap -> Claim.atLeast(statement, 0, gap.mean()).plusMinus(gap.standardError()))
                .toList())
        .publishedAs("always")
        .measuredAs(
            "the least of "
                + gaps.size()
                + " gaps is "
                + Readings.format(least)
                + " standard errors")
        .in("Sec. IV, Fig. 4a");
  }

  /** "Significant" has no number in the paper: we ask that most of the error goes. */
  private static Claim jump(Rows pairs) {
    List<Estimate> ratios =
        pairs.where(row -> row.integer("p") > SHALLOW).groups("D", "p").values().stream()
            .map(
                these ->
                    these.groups("sample").values().stream()
                        .mapToDouble(pair -> Readings.improvement(pair, pair.get(0).integer("p"))))
            .map(ofPairs -> Estimate.ofSamples(ofPairs.toArray()))
            .sorted(Comparator.comparingDouble(Estimate::mean))
            .toList();
    String statement = "From p = 6 the gain R is significant, at every D";
    Estimate least = ratios.get(0);
    return Claim.allOf(
            ratios.stream()
                .map(r -> Claim.atLeast(statement, 0.5, r.mean()).plusMinus(r.standardError()))
                .toList())
        .publishedAs("significant")
        .measuredAs(
            String.format(
                Locale.ROOT, "least R = %.2f ± %.2f", least.mean(), least.standardError()))
        .in("Sec. IV, Fig. 4b");
  }
}
