package statecraft.papers.photonic;

import java.util.List;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.math.internal.Numbers;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.papers.photonic.Problem.Input;
import statecraft.papers.photonic.Problem.Score;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.study.Verdict;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Beyond the paper: energy minimisation for six bosons on six sites, which have 462 states. */
final class LargeRing {
  private LargeRing() {}

  static Experiment experiment() {
    return Experiment.of("large", "Six bosons on the 6-ring", LargeRing::study)
        .figure(LargeRing::figure)
        .claims(rows -> rows.groups("lambda").values().stream().map(LargeRing::claim).toList())
        .verify(Problem::recompute);
  }

  private static Study study(Scale scale) {
    return Study.of(
        "large ring",
        Problem.on(6, Score.ENERGY)
            .times("ansatz", PhotonicAnsatz.INTERFEROMETER_NO_ROTATIONS)
            .times("start", Input.MONOMODAL)
            .times("bosons", 6)
            .times("lambda", scale.pick(List.of(3.0), List.of(3.0, 5.0)))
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

  private static Claim claim(Rows rows) {
    DataRow best = rows.lowest("objective");
    return Claim.judged(
        "Energy minimisation reaches F ≥ 0.99 on 462 states, " + Labels.lambda(best),
        "at most 56 states",
        "F = "
            + Numbers.format(best.number("fidelity"), 4)
            + " with "
            + best.integer("layers")
            + " layers",
        "exceeded if the run of lowest energy has F ≥ 0.99",
        best.number("fidelity") >= 1 - Problem.GOAL ? Verdict.EXCEEDED : Verdict.DIFFERS);
  }

  private static Figure figure(Table table) {
    Table data =
        Labels.withSymbols(Rows.of(table).map(row -> row.with("miss", 1 - row.number("fidelity"))));
    return Panels.of(
        Chart.of(data, "layers", "energy_error").by("Λ").logY().yLabel("E − E₀"),
        Chart.of(data, "layers", "miss")
            .by("Λ")
            .logY()
            .horizontal(Problem.GOAL, "F = 0.99")
            .yLabel("1 − F"));
  }
}
