package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.QUBITS;
import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.ArrayList;
import java.util.List;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Circuit;
import statecraft.optimize.Objective;
import statecraft.optimize.Optimizer;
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
import statecraft.view.Bars;
import statecraft.view.Figure;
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
            .times("sample", 1);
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
      best = search.using(Optimizer.bobyqa(1)).tolerance(1e-6).minimize(objective);
    }
    return Cases.of(point, best).with("evaluations", best.best().evaluations());
  }

  private static Rows means(Rows rows) {
    return rows.summarize(
        runs -> DataRow.of("fidelity", runs.mean("fidelity")), "model", "mixer", "p", "method");
  }

  private static Figure draw(Table table) {
    Rows labelled =
        means(Rows.of(table))
            .map(row -> row.with("case", row.text("model") + ", " + row.text("mixer")));
    return Bars.of(labelled.toTable("protocol"), "case", "fidelity")
        .by("method")
        .xLabel("")
        .yLabel("mean fidelity of a single run")
        .size(620, 260);
  }

  private static List<Claim> judge(Rows rows) {
    List<Claim> claims = new ArrayList<>();
    means(rows)
        .groups("model")
        .forEach(
            (setting, group) -> {
              boolean weak = setting.is("model", Regime.WEAK);
              claims.add(
                  Claim.notComparable(
                      "F from one run with 1000 shots: "
                          + (weak ? "weak, b1, b2, sX" : "oscillators, b2, sX"),
                      weak ? "0.92, 0.99, 0.84" : "0.89, 0.93",
                      list(group.where("method", SAMPLED).column("fidelity"))
                          + "; with gradients "
                          + list(group.where("method", GRADIENTS).column("fidelity")),
                      "the paper gives no starts or budget, and BOBYQA stands in for COBYQA"));
            });
    return claims;
  }
}
