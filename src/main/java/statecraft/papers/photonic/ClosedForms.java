package statecraft.papers.photonic;

import java.util.List;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.papers.Experiment;
import statecraft.papers.photonic.Problem.Input;
import statecraft.papers.photonic.Problem.Score;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Circuits that need no search: the superfluid of Appendix A, and a cat in two layers. */
final class ClosedForms {
  private ClosedForms() {}

  static Experiment appendixA() {
    Grid grid =
        Grid.range("sites", 2, 4)
            .times(circuit(1))
            .times("lambda", 0.0, 0.01)
            .times(Grid.range("bosons", 1, 8));
    return Experiment.of(
            "appendixA",
            "One layer prepares the superfluid",
            scale -> Study.of("superfluid", grid, p -> evaluate(p, evenSplit(p.integer("sites")))))
        .figure(
            table ->
                Chart.of(Labels.withSymbols(Rows.of(table)), "N", "objective")
                    .by("sites")
                    .dashedBy("Λ")
                    .dodged()
                    .logY(1e-16)
                    .xLabel("bosons N")
                    .yLabel("1 − F"))
        .claims(
            rows ->
                List.of(
                    Claim.atMost(
                            "One layer is exact at Λ = 0: largest 1 − F",
                            1e-14,
                            rows.where("lambda", 0.0).max("objective"))
                        .publishedAs("0")
                        .in("App. A")
                        .atAnyScale(),
                    Claim.atMost(
                            "The same angles serve Λ = 0.01: largest 1 − F",
                            Problem.GOAL,
                            rows.where("lambda", 0.01).max("objective"))
                        .in("Sec. IV A 1")
                        .atAnyScale()))
        .verify(Problem::recompute);
  }

  static Experiment cat() {
    Grid grid =
        Grid.of("sites", 2)
            .times(circuit(2))
            .times("lambda", 5.0, 10.0, 20.0)
            .times("bosons", 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128);
    return Experiment.of(
            "cat",
            "The dimer's cat state in two layers",
            scale ->
                Study.of(
                    "two-layer cat",
                    grid,
                    p -> evaluate(p, twoLayerCat(p.integer("bosons"), p.number("lambda")))))
        .figure(ClosedForms::catFigure)
        .claims(ClosedForms::catClaims)
        .verify(Problem::recompute);
  }

  /** Splitter p leaves 1/(M − p) of the light that reaches it in mode p. The Kerr angles are 0. */
  private static double[] evenSplit(int sites) {
    double[] x = new double[2 * sites - 1];
    for (int p = 0; p < sites - 1; p++) {
      x[p] = Math.acos(1 / Math.sqrt(sites - p));
    }
    return x;
  }

  /**
   * The first splitter tilts all photons to one mean-field minimum, a Kerr angle of π/2 splits that
   * into two branches, the second splitter mirrors them, and the last Kerr gates align their
   * phases.
   */
  private static double[] twoLayerCat(int bosons, double lambda) {
    double t = 2.0 * bosons / (lambda * (bosons - 1));
    double w = Math.PI / (4.0 * bosons * bosons * Math.sqrt(1 - t * t));
    return new double[] {Math.acos(t) / 2, 0, Math.PI / 2, -Math.PI / 4, w, -w};
  }

  private static Grid circuit(int layers) {
    return Grid.of("cost", Score.INFIDELITY)
        .times("ansatz", PhotonicAnsatz.BS_KERR)
        .times("start", Input.MONOMODAL)
        .times("layers", layers);
  }

  private static DataRow evaluate(Point point, double[] parameters) {
    DataRow row = DataRow.of("seed", point.seed()).with("parameters", parameters);
    return row.with(Problem.recompute(point.with(row)));
  }

  private static List<Claim> catClaims(Rows rows) {
    double worst = rows.where("lambda", 10.0).where(r -> r.integer("bosons") >= 5).min("fidelity");
    return List.of(
        Claim.atLeast(
                "Two layers give the dimer's cat at Λ = 10 for N = 5 to 128: least F",
                1 - Problem.GOAL,
                worst)
            .ours()
            .atAnyScale()
            .because(
                "The angles come from a closed form. The paper's search, from small angles, needs about 0.7 N layers."));
  }

  private static Figure catFigure(Table table) {
    Table data = Labels.withSymbols(Rows.of(table));
    return Panels.of(
        Chart.of(data, "N", "objective")
            .by("Λ")
            .logX()
            .logY()
            .horizontal(Problem.GOAL, "F = 0.99")
            .xLabel("bosons N")
            .yLabel("1 − F"),
        Chart.of(data, "N", "energy_error")
            .by("Λ")
            .logX()
            .logY()
            .xLabel("bosons N")
            .yLabel("E − E₀"));
  }
}
