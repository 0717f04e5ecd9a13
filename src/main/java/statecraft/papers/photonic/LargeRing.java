package statecraft.papers.photonic;

import java.util.List;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.math.Digits;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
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
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Beyond the paper: variational runs for six bosons on six sites, which have 462 states. */
final class LargeRing {
  private LargeRing() {}

  static Experiment experiment() {
    return Experiment.of("large", "Six bosons on the 6-ring", LargeRing::study)
        .figure(LargeRing::figure)
        .claims(rows -> rows.groups("lambda").values().stream().map(LargeRing::claim).toList())
        .verify(Problem::recompute);
  }

  private static Study study(Scale scale) {
    Grid weak = Problem.on(6, Score.ENERGY).times("lambda", 3.0);
    Grid strong =
        Problem.on(6, Score.ENERGY).plus(Problem.on(6, Score.INFIDELITY)).times("lambda", 5.0);
    return Study.of(
        "large ring",
        scale
            .pick(weak, weak.plus(strong))
            .times("ansatz", PhotonicAnsatz.INTERFEROMETER_NO_ROTATIONS)
            .times("start", Input.MONOMODAL)
            .times("bosons", 6)
            .times("layers", scale.pick(List.of(1, 2, 3), List.of(1, 2, 3, 4, 6, 8, 10)))
            .times("iteration_limit", scale.pick(300, 1500)),
        LargeRing::search);
  }

  private static DataRow search(Point point) {
    Search search =
        Search.from(Start.uniform(-0.05, 0.05))
            .iterations(point.integer("iteration_limit"))
            .tolerance(1e-4)
            .seed(point.seed());
    return Problem.row(point, search.minimize(Problem.objective(point)));
  }

  /** What a circuit can hold is shown by the infidelity, wherever that was minimised too. */
  private static Claim claim(Rows rows) {
    Rows direct = rows.where("cost", Score.INFIDELITY);
    DataRow best = (direct.isEmpty() ? rows : direct).lowest("objective");
    return Claim.atLeast(
            "The mesh reaches F ≥ 0.99 on 462 states at " + label(best),
            1 - Problem.GOAL,
            best.number("fidelity"))
        .ours()
        .measuredAs(
            "F = "
                + Digits.format(best.number("fidelity"), 4)
                + " with "
                + best.integer("layers")
                + " layers")
        .because("The paper stops at 56 states.");
  }

  private static String label(DataRow row) {
    return Labels.lambda(row) + ", minimising the " + row.text("cost");
  }

  private static Figure figure(Table table) {
    Table data =
        Rows.of(table)
            .map(row -> row.with("miss", 1 - row.number("fidelity")).with("case", label(row)))
            .toTable("");
    return Panels.of(
        Chart.of(data, "layers", "energy_error").by("case").logY().yLabel("E − E₀"),
        Chart.of(data, "layers", "miss")
            .by("case")
            .logY()
            .horizontal(Problem.GOAL, "F = 0.99")
            .yLabel("1 − F"));
  }
}
