package statecraft.bench;

import java.util.Arrays;
import statecraft.bench.Workloads.Work;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.engine.Evaluator;
import statecraft.engine.Mps;
import statecraft.model.Heisenberg;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;

/**
 * The energy of Heisenberg layers on a long chain, on matrix product states. The bond never binds,
 * so the usual cutoff of 1e-14 alone sets the accuracy, here and in {@code peers/on_quimb.py}.
 */
final class Layers {
  private Layers() {}

  static Work energy(int sites, int depth, boolean withGradient) {
    Circuit.Builder circuit = Circuit.on(sites);
    for (int q = 0; q < sites; q += 2) {
      circuit.x(q).x(q + 1).h(q).cnot(q, q + 1);
    }
    for (int k = 0; k < 2 * depth; k++) {
      Angle zz = circuit.parameter("φ");
      Angle xy = circuit.parameter("θ");
      for (int q = 1 - k % 2; q + 1 < sites; q += 2) {
        circuit.rotate("ZZ", zz, q, q + 1).rotate("XX", xy, q, q + 1).rotate("YY", xy, q, q + 1);
      }
    }
    Evaluator evaluator =
        Objective.energy(circuit.build(), Heisenberg.of(Lattice.chain(sites)))
            .on(Mps.withBond(320))
            .evaluator();
    double[] x = new double[4 * depth];
    double[] gradient = new double[x.length];
    Arrays.setAll(x, j -> Math.sin(1 + j) / 2);
    return Workloads.number(
        () -> withGradient ? evaluator.valueAndGradient(x, gradient) : evaluator.value(x));
  }
}
