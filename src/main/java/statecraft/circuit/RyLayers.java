package statecraft.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import statecraft.math.internal.Checks;
import statecraft.model.Lattice;
import statecraft.model.Lattice.Edge;

/**
 * Circuits with real amplitudes, which load a probability distribution. Each layer is Ry on every
 * qubit and then CNOTs, and a last column of Ry ends the circuit: n(layers + 1) angles "θ".
 */
public final class RyLayers {
  private RyLayers() {}

  /** CNOTs 0 → 1, 1 → 2, …, n − 2 → n − 1 in every layer. No layers give a product state. */
  public static Circuit chain(int qubits, int layers) {
    List<Edge> pairs = Lattice.chain(qubits).edges();
    return of(qubits, layers, layer -> pairs);
  }

  /** CNOTs on the even and then the odd bonds of a ring, reversed in every other layer. */
  public static Circuit brick(int qubits, int layers) {
    List<Edge> pairs = brickWall(Lattice.ring(qubits));
    List<Edge> reversed = pairs.stream().map(pair -> new Edge(pair.b(), pair.a())).toList();
    return of(qubits, layers, layer -> layer % 2 == 0 ? pairs : reversed);
  }

  /** The edges of even index, then those of odd index: the two sublayers of a chain or ring. */
  static List<Edge> brickWall(Lattice lattice) {
    List<Edge> pairs = new ArrayList<>();
    for (int first = 0; first < 2; first++) {
      for (int e = first; e < lattice.edges().size(); e += 2) {
        pairs.add(lattice.edges().get(e));
      }
    }
    return pairs;
  }

  static void requireSize(int perLayer, int layers) {
    Checks.require(
        (long) Math.max(1, perLayer) * Checks.atLeast("the number of layers", layers, 0)
            <= 1_000_000,
        "%d layers of %d gates are past the limit of a million gates",
        layers,
        perLayer);
    Room.require(2.0 * perLayer * layers, layers + " layers of " + perLayer + " gates");
  }

  private static Circuit of(int qubits, int layers, IntFunction<List<Edge>> cnots) {
    requireSize(qubits, layers);
    Circuit.Builder circuit = Circuit.on(qubits);
    for (int layer = 0; layer <= layers; layer++) {
      for (int q = 0; q < qubits; q++) {
        circuit.ry(q, circuit.parameter("θ"));
      }
      if (layer < layers) {
        cnots.apply(layer).forEach(pair -> circuit.cnot(pair.a(), pair.b()));
      }
    }
    return circuit.build();
  }
}
