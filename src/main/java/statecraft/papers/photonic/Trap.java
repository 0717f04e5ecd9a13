package statecraft.papers.photonic;

import java.util.List;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.math.internal.Numbers;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.papers.photonic.Problem.Input;
import statecraft.papers.photonic.Problem.Score;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.study.Verdict;
import statecraft.view.Bars;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Beyond the paper: why the dimer's search sticks at F = 0.5, and a circuit that cannot. */
final class Trap {
  /** From the left panel of Fig. 16 to its right panel, one change at a time. */
  private enum Method {
    WIDE("BFGS from ±1", Score.ENERGY),
    NARROW("BFGS from ±0.1", Score.ENERGY),
    EVOLVED("CMA-ES from ±0.1", Score.ENERGY),
    COUNTED("CMA-ES from ±0.1, 1e8 shots", Score.COUNTED_ENERGY);

    private final String label;
    private final Score cost;

    Method(String label, Score cost) {
      this.label = label;
      this.cost = cost;
    }

    Grid grid() {
      return Problem.on(2, cost)
          .times("method", this)
          .times("start", Input.MONOMODAL)
          .times("layers", 6);
    }

    @Override
    public String toString() {
      return label;
    }
  }

  private Trap() {}

  static Experiment cause() {
    return Experiment.of(
            "trap",
            "What causes the trap at F = 0.5",
            scale ->
                study(
                    scale,
                    Method.WIDE
                        .grid()
                        .plus(Method.NARROW.grid())
                        .plus(Method.EVOLVED.grid())
                        .plus(Method.COUNTED.grid())
                        .times("ansatz", PhotonicAnsatz.BS_KERR)
                        .times("lambda", 10.0)
                        .times("bosons", scale.pick(List.of(3, 8), List.of(2, 3, 4, 5, 6, 8)))))
        .figure(
            table ->
                Bars.of(Labels.withSymbols(Rows.of(table)), "N", "trapped")
                    .by("method")
                    .withValues()
                    .xLabel("bosons N")
                    .yLabel("runs of " + Rows.of(table).get(0).integer("runs") + " with F ≈ 0.5")
                    .title("dimer, Λ = 10, six layers from |N,0⟩")
                    .size(560, 240))
        .claims(rows -> List.of(blame(rows.where("bosons", 8))))
        .verify(Problem::recompute);
  }

  static Experiment cure() {
    return Experiment.of(
            "symmetric",
            "A symmetric circuit has no trap",
            scale ->
                study(
                    scale,
                    Method.COUNTED
                        .grid()
                        .times("ansatz", PhotonicAnsatz.BS_KERR, Problem.SYMMETRIC)
                        .times("lambda", 5.0, 10.0)
                        .times("bosons", scale.pick(List.of(8), List.of(2, 4, 6, 8)))))
        .figure(Trap::comparison)
        .claims(rows -> cures(rows.where("ansatz", Problem.SYMMETRIC).where("bosons", 8)))
        .verify(Problem::recompute);
  }

  private static Study study(Scale scale, Grid grid) {
    return Study.of("trap", grid.times("runs", scale.pick(2, 10)), Trap::search);
  }

  private static DataRow search(Point point) {
    int runs = point.integer("runs");
    return FidelityMaps.summary(
        point,
        switch (point.choice("method", Method.class)) {
          case WIDE -> FidelityMaps.bfgs(runs, 1);
          case NARROW -> FidelityMaps.bfgs(runs, 0.1);
          case EVOLVED, COUNTED -> FidelityMaps.cmaEs(runs);
        });
  }

  private static Claim blame(Rows rows) {
    DataRow exact = rows.where("method", Method.EVOLVED).only();
    int noisy = rows.where("method", Method.COUNTED).only().integer("trapped");
    return Claim.holds(
            "Sampling noise causes the trap (N = 8, Λ = 10)",
            "trapped with noise, not without",
            noisy
                + " of "
                + exact.integer("runs")
                + " runs trapped with noise, "
                + exact.integer("trapped")
                + " without",
            "the same search is trapped less than half as often on exact energies",
            2 * exact.integer("trapped") < noisy)
        .because("The panels of Fig. 16 also differ in their optimiser and initial angles.");
  }

  private static List<Claim> cures(Rows rows) {
    String of = " of " + total(rows, "runs") + " runs";
    return List.of(
        Claim.judged(
            "The symmetric circuit is never trapped under shot noise, N = 8, Λ = 5 and 10",
            "F about 0.5 for BS-Kerr at Λ = 10",
            total(rows, "trapped") + of + " trapped",
            "exceeded if no run ends within 0.1 of F = 0.5",
            rows.max("trapped") == 0 ? Verdict.EXCEEDED : Verdict.DIFFERS),
        Claim.judged(
                "Every such run of the symmetric circuit reaches F ≥ 0.99",
                "not in the paper",
                total(rows, "successes")
                    + of
                    + "; the worst has F = "
                    + Numbers.format(rows.min("lowest_fidelity"), 3),
                "exceeded if every run has F ≥ 0.99",
                rows.min("lowest_fidelity") >= 1 - Problem.GOAL
                    ? Verdict.EXCEEDED
                    : Verdict.DIFFERS)
            .because("This is our own goal, within the paper's budget of evaluations."));
  }

  private static int total(Rows rows, String column) {
    return rows.stream().mapToInt(row -> row.integer(column)).sum();
  }

  private static Figure comparison(Table table) {
    Rows rows = Rows.of(table).map(row -> row.with("miss", 1 - row.number("median_fidelity")));
    return Panels.of(
        rows.groups("lambda").values().stream()
            .map(
                panel ->
                    Chart.of(Labels.withSymbols(panel), "N", "miss")
                        .by("ansatz")
                        .logY()
                        .horizontal(Problem.GOAL, "F = 0.99")
                        .xLabel("bosons N")
                        .yLabel("median 1 − F, from 1e8 shots")
                        .title(Labels.lambda(panel.get(0))))
            .toList());
  }
}
