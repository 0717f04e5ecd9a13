package statecraft.papers.bosonicqaoa;

import java.util.Arrays;
import java.util.List;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Circuit;
import statecraft.optimize.Objective;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Rescaled;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.study.DataRow;

/**
 * The searches: BFGS on the energy, with exact gradients. Those for a ground state work in γ/s and
 * ν.
 */
final class Tuning {
  /** From this depth on, a circuit has parameters to spare and nearly any start converges. */
  private static final int DEEP = 40;

  private Tuning() {}

  /** Random angles in [−π, π], and any starts that neighbouring points suggest. */
  static Result thermal(DataRow row, long seed, int randomStarts, List<Start> suggested) {
    Search search = Search.restarts(randomStarts, Start.uniform(-Math.PI, Math.PI));
    for (Start start : suggested) {
      search = search.plus(1, start);
    }
    BosonQaoa qaoa = Cases.qaoa(row);
    return search
        .seed(seed)
        .iterations(300)
        .tolerance(1e-5)
        .minimize(Objective.energy(qaoa.circuit(row.integer("p")), qaoa.hamiltonian()));
  }

  /** Random starts alone for a deep circuit; otherwise as {@link #withRamps}. */
  static Result ground(DataRow row, long seed, int randomStarts) {
    BosonQaoa qaoa = Cases.qaoa(row);
    int depth = row.integer("p");
    return depth < DEEP
        ? withRamps(row, seed, randomStarts)
        : run(qaoa, depth, Search.restarts(randomStarts, random(qaoa, depth)).seed(seed));
  }

  /** Three ramps, and random starts of the kind that suits the depth. */
  static Result withRamps(DataRow row, long seed, int randomStarts) {
    BosonQaoa qaoa = Cases.qaoa(row);
    int depth = row.integer("p");
    Search search =
        Search.from(Start.at(qaoa.ramp(depth, 0.4)))
            .plus(1, Start.at(qaoa.ramp(depth, 0.8)))
            .plus(1, Start.at(qaoa.ramp(depth, 1.2)));
    search = randomStarts == 0 ? search : search.plus(randomStarts, random(qaoa, depth));
    return run(qaoa, depth, search.seed(seed).iterations(600));
  }

  static Result run(BosonQaoa qaoa, int depth, Search search) {
    Circuit circuit = qaoa.circuit(depth);
    return search
        .using(Rescaled.of(Optimizer.bfgs(), circuit, "γ", qaoa.scale()))
        .tolerance(1e-6)
        .minimize(Objective.energy(circuit, qaoa.hamiltonian()));
  }

  private static Start random(BosonQaoa qaoa, int depth) {
    if (depth >= DEEP) {
      return Start.uniform(0, Math.PI);
    }
    return depth <= 2 ? anyScale(qaoa.scale()) : stretchedRamp(qaoa, depth);
  }

  /** A ramp at any pace whose γ is up to six times larger, as a small gap asks for. */
  private static Start stretchedRamp(BosonQaoa qaoa, int depth) {
    return (circuit, random) -> {
      double[] x = qaoa.ramp(depth, random.uniform(0.2, 1.6));
      double stretch = Math.pow(6, random.nextDouble());
      Arrays.setAll(x, k -> k < depth ? stretch * x[k] : x[k]);
      return x;
    };
  }

  /** ν within ±π/2, and γ within a range that is itself drawn between s and π. */
  private static Start anyScale(double scale) {
    return (circuit, random) -> {
      double range = scale * Math.pow(Math.PI / scale, random.nextDouble());
      double[] x = new double[circuit.parameterCount()];
      Arrays.setAll(x, k -> random.uniform(-1, 1) * (2 * k < x.length ? range : Math.PI / 2));
      return x;
    };
  }
}
