package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.QUBITS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Circuit;
import statecraft.measure.Estimate;
import statecraft.optimize.Objective;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Rescaled;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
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

/**
 * The paper's way to search, beside ours, from the same random starts. BOBYQA stands in for COBYQA:
 * both fit quadratic models in a trust region, and there are no constraints here. The paper gives
 * no starts or budget, so these are assumed. Each row is one run, and its objective is exact.
 */
final class Protocol {
  private static final String SAMPLED = "1000 shots, BOBYQA";
  private static final String VALUES = "exact values, BOBYQA";
  private static final String GRADIENTS = "exact gradients, BFGS";
  private static final int SHOTS = 1000;
  private static final int BUDGET = 1000;

  private Protocol() {}

  static Experiment experiment() {
    return Experiment.of(
            "protocol", "Shots and a derivative-free optimiser, beside gradients", Protocol::study)
        .figure(Protocol::draw)
        .claims(Protocol::judge)
        .verify(Cases::measure);
  }

  private static Study study(Scale scale) {
    Grid thermal =
        Cases.grid(Regime.OSCILLATORS, QUBITS, Drive.B2, Drive.S_X)
            .times("p", 5)
            .times("beta", 0.5)
            .times(Grid.range("sample", 1, scale.pick(2, 10)));
    Grid weak =
        Cases.grid(Regime.WEAK, QUBITS, Drive.B1, Drive.B2, Drive.S_X)
            .times("p", 50)
            .times(Grid.range("sample", 1, Cases.SEEDS));
    return Study.of(
        "protocol",
        scale.pick(thermal, thermal.plus(weak)).times("method", SAMPLED, VALUES, GRADIENTS),
        Protocol::run);
  }

  private static DataRow run(Point point) {
    int depth = point.integer("p");
    Search search =
        Search.from(Start.uniform(0, Math.PI))
            .seed(point.seedOf("model", "mixer", "sample"))
            .iterations(BUDGET);
    // Without shots a pure state gives the same energies on the levels, at less cost.
    boolean levels = !point.has("beta") && !point.is("method", SAMPLED);
    BosonQaoa qaoa = Cases.qaoa(levels ? point.with("space", Cases.LEVELS) : point);
    Result best;
    if (point.is("method", GRADIENTS)) {
      best = Tuning.run(qaoa, depth, search);
    } else {
      Circuit circuit = qaoa.circuit(depth);
      Objective objective =
          point.is("method", SAMPLED)
              ? Objective.sampledEnergy(
                  circuit, qaoa.mixer().encoding().encode(qaoa.model()), SHOTS)
              : Objective.energy(circuit, qaoa.hamiltonian());
      best =
          search
              .using(Rescaled.of(Optimizer.bobyqa(1), circuit, "γ", 1))
              .tolerance(1e-6)
              .minimize(objective);
    }
    return Cases.of(point, best).with("evaluations", best.best().evaluations());
  }

  /** Every run as a point, since the fidelity of a run that stops far from the minimum is luck. */
  private static Figure draw(Table table) {
    List<Figure> panels = new ArrayList<>();
    for (Rows runs : Rows.of(table).groups("model").values()) {
      DataRow first = runs.get(0);
      Chart chart =
          Chart.of(runs.toTable(""), "objective", "fidelity")
              .by("method")
              .points()
              .xLabel("exact energy at the end of a run")
              .yLabel("fidelity F")
              .title(Regime.title(first) + ", p = " + first.integer("p"));
      panels.add(
          first.has("beta")
              ? chart.horizontal(Baseline.at(first).number("fidelity"), Baseline.NAME)
              : chart);
    }
    return Panels.of(panels);
  }

  private static List<Claim> judge(Rows rows) {
    List<Claim> claims = new ArrayList<>();
    for (Rows runs : rows.groups("model").values()) {
      double[] gradients = runs.where("method", GRADIENTS).column("fidelity");
      double[] sampled = runs.where("method", SAMPLED).column("fidelity");
      Estimate lead =
          Estimate.ofSamples(
              IntStream.range(0, sampled.length)
                  .mapToDouble(k -> gradients[k] - sampled[k])
                  .toArray());
      claims.add(
          Claim.atLeast(
                  Regime.title(runs.get(0))
                      + ": from the same start, exact gradients end at a higher fidelity than 1000 shots",
                  0,
                  lead.mean())
              .plusMinus(lead.standardError())
              .ours()
              .because(
                  "The starts and the budget are our assumptions, and BOBYQA stands in for COBYQA."));
    }
    return claims;
  }
}
