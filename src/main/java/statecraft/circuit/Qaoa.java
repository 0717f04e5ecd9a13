package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.Checks;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;

/**
 * The alternating ansatz. From |+⟩ on every qubit, layer n applies exp(+iγ_n Σ J_e Z_a Z_b) and
 * then exp(+iβ_n Σ h_i X_i). The parameters are (β₁, γ₁, …, β_p, γ_p), in the families "β" and "γ".
 */
public final class Qaoa {
  /** The step of the ramp. At depth 1 it is near the optimum of MaxCut on regular graphs. */
  private static final double RAMP = 0.75;

  private Qaoa() {}

  /** Conventional QAOA: J = h = 1. */
  public static Circuit of(Lattice lattice, int depth) {
    return of(Ising.transverseField(lattice, 1), depth);
  }

  /** QAOA with J and h fixed at a model's weights. */
  public static Circuit of(Ising weights, int depth) {
    Circuit.Builder circuit = start(weights.lattice(), depth);
    return layers(
        circuit,
        depth,
        weights.lattice(),
        constants(weights.couplings()),
        constants(weights.fields()));
  }

  /**
   * QAOA for any cost, such as a {@code MaxCut}, with the usual mixer: layer n applies exp(−iγ_n
   * cost), less the cost's constant, and then exp(+iβ_n Σ X_i). The angles start on a ramp from the
   * mixer to the cost.
   */
  public static Circuit of(QubitHamiltonian cost, int depth) {
    PauliSum sum = cost.toPauliSum().requireHermitian();
    int qubits = cost.space().sites();
    requireSize(qubits, sum.terms().size() + (double) qubits, depth);
    PauliSum varying = sum.plus(-sum.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO).re());
    PauliSum.Builder mixer = PauliSum.on(qubits);
    IntStream.range(0, qubits).forEach(q -> mixer.add(-1, "X", q));
    double field = typicalField(varying);
    Circuit.Builder circuit = Circuit.on(qubits);
    for (int n = 0; n < depth; n++) {
      double share = (n + 0.5) / depth;
      circuit.parameter("β", RAMP * (1 - share));
      circuit.parameter("γ", RAMP * share / field);
    }
    IntStream.range(0, qubits).forEach(circuit::h);
    return alternate(circuit, 0, varying, mixer.build(), depth);
  }

  /** Layers exp(−iγ_n cost), then exp(−iβ_n mixer), for any two Hamiltonians. */
  public static Circuit of(QubitHamiltonian cost, QubitHamiltonian mixer, int depth) {
    PauliSum first = cost.toPauliSum();
    PauliSum second = mixer.toPauliSum();
    int qubits = Math.max(cost.space().sites(), mixer.space().sites());
    double terms = (double) first.terms().size() + second.terms().size();
    return alternate(start(qubits, terms, depth), 0, first, second, depth);
  }

  /**
   * QAOA layers after a start of your own in place of |+⟩: any circuit, such as {@code
   * state.toCircuit()}. Its parameters, if it has any, come first.
   */
  public static Circuit from(
      Circuit start, QubitHamiltonian cost, QubitHamiltonian mixer, int depth) {
    PauliSum first = cost.toPauliSum();
    PauliSum second = mixer.toPauliSum();
    requireSize(start.sites(), (double) first.terms().size() + second.terms().size(), depth);
    return alternate(
        withAngles(start.toBuilder(), depth), start.parameterCount(), first, second, depth);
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
    Circuit.Builder circuit = start(model.lattice(), depth);
    List<Angle> fields = family(circuit, "h", model.fields());
    List<Angle> couplings = family(circuit, "J", model.couplings());
    return layers(circuit, depth, model.lattice(), couplings, fields);
  }

  private static Circuit alternate(
      Circuit.Builder circuit, int first, PauliSum cost, PauliSum mixer, int depth) {
    for (int n = 0; n < depth; n++) {
      circuit
          .evolve("cost", cost, Angle.parameter(first + 2 * n + 1))
          .evolve("mixer", mixer, Angle.parameter(first + 2 * n));
    }
    return circuit.build();
  }

  /** The root mean square of the field that a qubit feels in a random basis state, or 1. */
  private static double typicalField(PauliSum cost) {
    double norm = 0;
    for (var term : cost.terms().entrySet()) {
      norm = Math.hypot(norm, term.getValue().abs() * Math.sqrt(term.getKey().weight()));
    }
    return norm == 0 ? 1 : norm / Math.sqrt(cost.qubits());
  }

  private static Circuit.Builder start(Lattice lattice, int depth) {
    return start(lattice.sites(), (double) lattice.sites() + lattice.edges().size(), depth);
  }

  private static Circuit.Builder start(int qubits, double terms, int depth) {
    requireSize(qubits, terms, depth);
    Circuit.Builder circuit = withAngles(Circuit.on(qubits), depth);
    IntStream.range(0, qubits).forEach(circuit::h);
    return circuit;
  }

  private static Circuit.Builder withAngles(Circuit.Builder circuit, int depth) {
    for (int n = 0; n < depth; n++) {
      circuit.parameter("β");
      circuit.parameter("γ");
    }
    return circuit;
  }

  private static void requireSize(int qubits, double terms, int depth) {
    Checks.atLeast("the depth", depth, 0);
    Checks.require(
        (long) depth * qubits <= 10_000_000,
        "%d layers on %d qubits are past the limit of ten million mixer rotations",
        depth,
        qubits);
    Room.require(
        qubits + terms + depth * (terms / 3 + 2), depth + " layers on " + new Qubits(qubits));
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
