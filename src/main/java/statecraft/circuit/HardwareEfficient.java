package statecraft.circuit;

import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.model.Lattice;

/**
 * The ansatz that assumes nothing about the model. Each layer is Ry and Rz on every qubit and then
 * a CNOT on every edge, and a last Ry and Rz end the circuit: 2n(layers + 1) angles, in the
 * families "θ" and "φ". {@link RyLayers} has the kind with real amplitudes.
 *
 * <p>The angles start at fixed pseudo-random values with the variance 1/(layers + 1). At zero many
 * slopes vanish, and over a whole turn all of them fall exponentially with n.
 */
public final class HardwareEfficient {
  private HardwareEfficient() {}

  /** The ansatz on a chain. */
  public static Circuit of(int qubits, int layers) {
    return of(Lattice.chain(qubits), layers);
  }

  /** The ansatz on any coupling map: the edges of even index, and then those of odd index. */
  public static Circuit of(Lattice couplings, int layers) {
    Checks.atLeast("the number of layers", layers, 0);
    Room.require(
        (layers + 1.0) * (4.0 * couplings.sites() + couplings.edges().size()),
        layers + " layers on a " + couplings);
    RandomStream random = RandomStream.of(0);
    double deviation = 1 / Math.sqrt(layers + 1.0);
    Circuit.Builder circuit = Circuit.on(couplings.sites());
    for (int layer = 0; layer <= layers; layer++) {
      for (int q = 0; q < couplings.sites(); q++) {
        circuit.ry(q, circuit.parameter("θ", random.normal(0, deviation)));
        circuit.rz(q, circuit.parameter("φ", random.normal(0, deviation)));
      }
      if (layer < layers) {
        RyLayers.brickWall(couplings).forEach(pair -> circuit.cnot(pair.a(), pair.b()));
      }
    }
    return circuit.build();
  }
}
