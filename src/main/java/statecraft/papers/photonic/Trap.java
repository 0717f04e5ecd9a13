package statecraft.papers.photonic;

import java.util.List;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.optimize.Search;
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
        .claims(rows -> List.of(gain(rows.where("bosons", 8))))
        .verify(Problem::recompute);
  }

  private static Study study(Scale scale, Grid grid) {
    return Study.of("trap", grid.times("runs", scale.pick(2, 10)), Trap::search);
  }

  private static DataRow search(Point point) {
    int runs = point.integer("runs");
    Search search =
        switch (point.choice("method", Method.class)) {
          case WIDE -> FidelityMaps.bfgs(runs, 1);
          case NARROW -> FidelityMaps.bfgs(runs, 0.1);
          case EVOLVED, COUNTED -> FidelityMaps.cmaEs(runs);
        };
    return FidelityMaps.summary(point, search.seed(point.seed()));
  }

  private static Claim blame(Rows rows) {
    return Readings.ofMean(
            Readings.fidelities(rows.where("method", Method.EVOLVED)),
            f ->
                Claim.near(
                    "At N = 8 the same search is trapped without any noise: mean F", 0.5, f, 0.05))
        .ours()
        .because("The halves of Fig. 16 also differ in their optimiser and initial angles.");
  }

  private static Claim gain(Rows rows) {
    Rows symmetric = rows.where("ansatz", Problem.SYMMETRIC);
    return Readings.higher(
            "At N = 8 the symmetric circuit escapes the trap: gain in mean F",
            symmetric,
            rows.where("ansatz", PhotonicAnsatz.BS_KERR),
            0.25)
        .ours()
        .because(
            "The search and the shots are the paper's, but the circuit is ours. "
                + total(symmetric, "successes")
                + " of its "
                + total(symmetric, "runs")
                + " runs reach F ≥ 0.99.");
  }

  private static int total(Rows rows, String column) {
    return rows.stream().mapToInt(row -> row.integer(column)).sum();
  }

  private static Figure comparison(Table table) {
    Rows rows =
        Rows.of(table)
            .map(
                row ->
                    row.with("miss", 1 - row.number("median_fidelity"))
                        .with("ansatz", Labels.circuit(row)));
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
