package statecraft.papers.beyond;

import static statecraft.papers.beyond.BoseHubbardChains.energy;
import static statecraft.papers.beyond.BoseHubbardChains.tune;

import java.util.Comparator;
import java.util.List;
import statecraft.circuit.BosonQaoa;
import statecraft.engine.Evaluator;
import statecraft.measure.Exact;
import statecraft.measure.GroundState;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Study;

/**
 * The control for {@link BoseHubbardChains}: the paper's own exp(−iγH) on 4 and 8 sites, with exact
 * engines. It tells what the size changes from what the Trotter step does.
 */
final class WholeCostLayers {
  private static final int DEPTH = 10;

  private WholeCostLayers() {}

  static Study study() {
    return Study.ofRows(
        "whole-cost-layers",
        Grid.of("model", "strong", "weak").times("mixer", BoseHubbardChains.MIXERS),
        WholeCostLayers::run);
  }

  private static List<DataRow> run(Point point) {
    BosonQaoa four = qaoa(point, 4);
    BosonQaoa eight = qaoa(point, 8);
    Search starts =
        Search.from(Start.at(four.ramp(DEPTH, 0.8)))
            .plus(10, BoseHubbardChains.anyRamp(four, DEPTH));
    Result minima = tune(four, starts.seed(point.seed()).iterations(150), energy(four, DEPTH));
    Evaluator longer = energy(eight, DEPTH).evaluator();
    double[] x =
        minima.runs().stream()
            .map(run -> run.parameters())
            .min(Comparator.comparingDouble(longer::value))
            .orElseThrow();
    Result refined = tune(eight, Search.from(Start.at(x)).iterations(40), energy(eight, DEPTH));
    return List.of(row(point, 4, minima), row(point, 8, refined));
  }

  private static DataRow row(Point point, int sites, Result best) {
    DataRow row =
        DataRow.of("sites", sites)
            .with("p", DEPTH)
            .with("cost", "exact")
            .with("parameters", best.parameters())
            .with("stop", best.stop().name());
    return row.with(measure(point.with(row)));
  }

  static DataRow measure(DataRow row) {
    BosonQaoa qaoa = qaoa(row, row.integer("sites"));
    GroundState ground = Exact.groundState(qaoa.model());
    DataRow found = Experiment.evaluate(energy(qaoa, DEPTH).comparedWith(ground), row);
    return found
        .with("excess", BoseHubbardChains.excess(row, found.number("objective") - ground.energy()))
        .with("ground_energy", ground.energy());
  }

  private static BosonQaoa qaoa(DataRow row, int sites) {
    BosonQaoa split = BoseHubbardChains.qaoa(row, sites);
    return BosonQaoa.of(split.model(), split.mixer());
  }
}
