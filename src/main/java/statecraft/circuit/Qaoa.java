package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.QubitHamiltonian;

/**
 * The alternating ansatz. From |+⟩ on every qubit, layer n applies exp(+iγ_n Σ J_e Z_a Z_b) and
 * then exp(+iβ_n Σ h_i X_i). The parameters are (β₁, γ₁, …, β_p, γ_p), in the families "β" and "γ".
 */
public final class Qaoa {
  private Qaoa() {}

  /** Conventional QAOA: J = h = 1. */
  public static Circuit of(Lattice lattice, int depth) {
    return of(Ising.transverseField(lattice, 1), depth);
  }

  /** QAOA with J and h fixed at a model's weights. */
  public static Circuit of(Ising weights, int depth) {
    Circuit.Builder circuit = start(weights.lattice().sites(), depth);
    return layers(
        circuit,
        depth,
        weights.lattice(),
        constants(weights.couplings()),
        constants(weights.fields()));
  }

  /** Layers exp(−iγ_n cost), then exp(−iβ_n mixer), for any two Hamiltonians. */
  public static Circuit of(QubitHamiltonian cost, QubitHamiltonian mixer, int depth) {
    Circuit.Builder circuit = start(Math.max(cost.space().sites(), mixer.space().sites()), depth);
    for (int n = 0; n < depth; n++) {
      circuit.evolve("cost", cost, gamma(n)).evolve("mixer", mixer, beta(n));
    }
    return circuit.build();
  }

  /** As {@link #withFreeWeights(Ising, int)}, with weights that start at 1. */
  public static Circuit withFreeWeights(Lattice lattice, int depth) {
    return withFreeWeights(Ising.transverseField(lattice, 1), depth);
  }

  /**
   * QAOA whose weights are parameters too, shared by all layers. After the angles come the family
   * "h" by site and the family "J" by edge, which start at the model's weights.
   */
  public static Circuit withFreeWeights(Ising model, int depth) {
    Circuit.Builder circuit = start(model.lattice().sites(), depth);
    List<Angle> fields = family(circuit, "h", model.fields());
    List<Angle> couplings = family(circuit, "J", model.couplings());
    return layers(circuit, depth, model.lattice(), couplings, fields);
  }

  private static Circuit.Builder start(int qubits, int depth) {
    Checks.atLeast("the depth", depth, 0);
    Checks.require(
        (long) depth * qubits <= 10_000_000,
        "%d layers on %d qubits are past the limit of ten million mixer rotations",
        depth,
        qubits);
    Circuit.Builder circuit = Circuit.on(qubits);
    for (int n = 0; n < depth; n++) {
      circuit.parameter("β");
      circuit.parameter("γ");
    }
    IntStream.range(0, qubits).forEach(circuit::h);
    return circuit;
  }

  private static Circuit layers(
      Circuit.Builder circuit,
      int depth,
      Lattice lattice,
      List<Angle> couplings,
      List<Angle> fields) {
    List<PauliString> bonds =
        lattice.edges().stream().map(e -> PauliString.of("ZZ", e.a(), e.b())).toList();
    List<PauliString> flips =
        IntStream.range(0, lattice.sites()).mapToObj(i -> PauliString.of("X", i)).toList();
    for (int n = 0; n < depth; n++) {
      circuit
          .add(layer("cost", bonds, couplings, gamma(n)))
          .add(layer("mixer", flips, fields, beta(n)));
    }
    return circuit.build();
  }

  /** exp(+i time Σ w_k P_k), without the terms whose weight is fixed at zero. */
  private static Layer layer(String name, List<PauliString> axes, List<Angle> weights, Angle time) {
    List<Rotation> rotations = new ArrayList<>();
    for (int k = 0; k < axes.size(); k++) {
      Angle weight = weights.get(k);
      if (!weight.isConstant() || weight.offset() != 0) {
        rotations.add(new Rotation(axes.get(k), time.times(weight).times(-2)));
      }
    }
    return new Layer(name, rotations);
  }

  private static List<Angle> family(Circuit.Builder circuit, String name, double[] initial) {
    List<Angle> members = new ArrayList<>();
    for (int k = 0; k < initial.length; k++) {
      members.add(circuit.parameter(new Parameter(name, k, initial[k])));
    }
    return members;
  }

  private static List<Angle> constants(double[] values) {
    return Arrays.stream(values).mapToObj(Angle::of).toList();
  }

  private static Angle beta(int layer) {
    return Angle.parameter(2 * layer);
  }

  private static Angle gamma(int layer) {
    return Angle.parameter(2 * layer + 1);
  }
}
