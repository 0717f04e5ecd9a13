package statecraft.papers.prhqaoa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static statecraft.papers.prhqaoa.Ansatz.CONVENTIONAL;
import static statecraft.papers.prhqaoa.Ansatz.PRH;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import statecraft.math.internal.Checks;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;

/** Ground states of random models, averaged over samples. */
final class Ensembles {
  private static final int SITES = 12;
  private static final List<Double> WIDTHS = List.of(1.0, 0.1, 0.01);

  private Ensembles() {}

  static Experiment disorderedRing() {
    Grid grid = Problem.Kind.DISORDERED.on("ring", SITES, CONVENTIONAL, PRH).times("D", WIDTHS);
    return Experiment.of(
            "fig4",
            "The ring with random couplings and fields",
            scale ->
                Curves.groundStates(
                    grid.times(Grid.range("sample", 0, scale.pick(1, 9))), scale.pick(7, 10), 0))
        .figure(table -> ringFigure(Rows.of(table)))
        .claims(Ensembles::ringClaims)
        .verify(Curves::recompute);
  }

  static Experiment spinGlass() {
    Grid grid = Problem.Kind.SPIN_GLASS.on("complete", 8, CONVENTIONAL, PRH).times("field", 1.0);
    return Experiment.of(
            "spin-glass",
            "The quantum Sherrington-Kirkpatrick model",
            scale ->
                Curves.groundStates(
                    grid.times(Grid.range("sample", 0, scale.pick(4, 39))), scale.pick(4, 6), 0))
        .figure(table -> glassFigure(Rows.of(table)))
        .claims(Ensembles::glassClaims)
        .verify(Curves::recompute);
  }

  /** One of ten fixed samples, so that every run of the figure averages over the same rings. */
  static Ising ring(double width, int sample) {
    try (InputStream in = Ensembles.class.getResourceAsStream("disorder.txt")) {
      List<String> draws =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .toList();
      double[] weights =
          Pattern.compile(" +")
              .splitAsStream(draws.get(Checks.index("sample", sample, draws.size())).strip())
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

  private static Figure ringFigure(Rows rows) {
    Rows means = rows.summarize(g -> DataRow.of("mean", g.mean("objective")), "D", "ansatz", "p");
    Rows ratios =
        rows.summarize(
            g -> DataRow.of("R", Readings.improvement(g, g.get(0).integer("p"))), "D", "p");
    DataRow six = rows.where("ansatz", PRH).where("D", 1).where("sample", 0).where("p", 6).only();
    Ising target = ring(1, 0);
    return Panels.of(
        Chart.of(means.toTable(""), "p", "mean")
            .by("D")
            .dashedBy("ansatz")
            .logY()
            .xLabel("depth p")
            .yLabel("mean of 1 − f"),
        Chart.of(ratios.toTable(""), "p", "R").by("D").xLabel("depth p").yLabel("R of the means"),
        besideTarget(six, "J", target.couplings()),
        besideTarget(six, "h", target.fields()));
  }

  private static Chart besideTarget(DataRow row, String family, double[] target) {
    double mean = Arrays.stream(target).average().orElseThrow();
    return Plots.weights("optimised", row, family)
        .plus(Chart.of("target", Arrays.stream(target).map(w -> w / mean).toArray()))
        .title("one sample, D = 1, p = 6");
  }

  private static List<Claim> ringClaims(Rows rows) {
    List<Integer> unordered =
        Readings.depths(rows).filter(p -> !isOrdered(rows, p)).boxed().toList();
    List<Claim> claims = new ArrayList<>();
    claims.add(
        Claim.holds(
                "Weaker disorder is always easier",
                "at every depth",
                unordered.isEmpty() ? "at every depth" : "not at p = " + unordered,
                "the mean of 1 − f falls with D for both ansätze at every depth",
                unordered.isEmpty())
            .because("Below p = N/2 the order depends on the samples; the paper's are unknown."));
    for (double width : WIDTHS) {
      Rows these = rows.where("D", width);
      double before = Readings.improvement(these, 5);
      double after = Readings.improvement(these, 6);
      claims.add(Readings.freeWeightsWin("D = " + Readings.format(width), these));
      claims.add(
          Claim.holds(
              "D = " + Readings.format(width) + ": the gain becomes large at p = 6",
              "significant from p = 6",
              "R goes from " + Readings.format(before) + " to " + Readings.format(after),
              "R rises from p = 5 to more than 0.5 at p = 6",
              after > Math.max(0.5, before)));
    }
    return claims;
  }

  private static boolean isOrdered(Rows rows, int depth) {
    return Arrays.stream(Ansatz.values())
        .map(ansatz -> rows.where("ansatz", ansatz))
        .map(
            r -> WIDTHS.stream().mapToDouble(d -> Readings.error(r.where("D", d), depth)).toArray())
        .allMatch(errors -> errors[0] > errors[1] && errors[1] > errors[2]);
  }

  private static List<Claim> glassClaims(Rows rows) {
    return List.of(
        Claim.notComparable(
            "Free weights on the spin glass",
            "left open",
            Readings.improvementRange(rows),
            "the paper proposes this model and gives no result"));
  }

  private static Figure glassFigure(Rows rows) {
    Rows summary =
        rows.summarize(
            group ->
                DataRow.of("mean", group.mean("objective"))
                    .with("best", group.min("objective"))
                    .with("worst", group.max("objective")),
            "ansatz",
            "p");
    return Panels.of(
        Chart.of(summary.toTable(""), "p", "mean")
            .by("ansatz")
            .band("best", "worst")
            .logY()
            .xLabel("depth p")
            .yLabel("1 − f: mean and range")
            .title("8 sites, λ = 1"),
        Plots.improvement("PRH", rows).yRange(0, 1).yLabel("R of the means"));
  }
}
