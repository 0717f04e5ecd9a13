package statecraft.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.internal.Commutation;
import statecraft.circuit.internal.ParameterScales;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * Parameterised operations in time order, applied to basis state 0 of a space: |0…0⟩ for qubits.
 *
 * <pre>{@code
 * var builder = Circuit.on(2);
 * var theta = builder.parameter("θ");
 * var circuit = builder.ry(0, theta).cnot(0, 1).build();
 * }</pre>
 *
 * @param parameters the entries of the parameter vector, in order
 */
public record Circuit(Space space, List<Parameter> parameters, List<Operation> operations) {
  /**
   * Refuses sites and parameters out of range, operations that belong to another space, and a
   * {@link Preparation} on sites that are already in use.
   */
  public Circuit {
    parameters = List.copyOf(parameters);
    operations = List.copyOf(operations);
    for (Operation operation : operations) {
      requireFit(operation, space, parameters.size());
    }
    Preparation.requireFirst(operations);
  }

  /** Starts a circuit on that many qubits. */
  public static Builder on(int qubits) {
    return on(new Qubits(qubits));
  }

  /** Starts a circuit on any space. */
  public static Builder on(Space space) {
    return new Builder(space);
  }

  /** A builder that continues this circuit. */
  public Builder toBuilder() {
    return on(space).append(this);
  }

  /** The number of qubits, modes or qudits. */
  public int sites() {
    return space.sites();
  }

  /** The length of the parameter vector. */
  public int parameterCount() {
    return parameters.size();
  }

  /** The initial value of every parameter. */
  public double[] initialValues() {
    return parameters.stream().mapToDouble(Parameter::initial).toArray();
  }

  /** The names of the parameter families, in order of first appearance. */
  public List<String> families() {
    return parameters.stream().map(Parameter::family).distinct().toList();
  }

  /** Where the members of one family lie in the parameter vector. */
  public int[] indicesOf(String family) {
    Checks.require(
        families().contains(family),
        "the circuit has no parameters named %s, only %s",
        family,
        families());
    return IntStream.range(0, parameters.size())
        .filter(i -> parameters.get(i).family().equals(family))
        .toArray();
  }

  /** The entries of x that belong to one family. */
  public double[] valuesOf(String family, double[] x) {
    requireValues(x);
    return IntStream.of(indicesOf(family)).mapToDouble(i -> x[i]).toArray();
  }

  /** The primitive operations, with every layer and composite written out. */
  public List<Operation> expand() {
    return operations.stream().flatMap(operation -> operation.expand().stream()).toList();
  }

  /** The circuit without parameters that results from fixing them at x. */
  public Circuit bind(double... x) {
    requireValues(x);
    UnaryOperator<Angle> fix = angle -> Angle.of(angle.value(x));
    return new Circuit(
        space,
        List.of(),
        operations.stream().map(operation -> operation.relabel(site -> site, fix)).toList());
  }

  /** U†: the inverse of each operation, in reverse order and with the same parameters. */
  public Circuit inverse() {
    Room.require(gateCount(), "an inverse " + this);
    return new Circuit(space, parameters, Inverses.of(operations));
  }

  /** The circuit on one more qubit, the last, which applies this one where that qubit is 1. */
  public Circuit controlled() {
    Checks.require(space instanceof Qubits, "only qubits can be controlled, not %s", space);
    Room.require(4.0 * gateCount(), "a controlled " + this);
    return new Circuit(
        new Qubits(sites() + 1),
        parameters,
        operations.stream().map(operation -> operation.controlledBy(sites())).toList());
  }

  /**
   * Throws, naming the count or the entry, unless x is a finite parameter vector for this circuit.
   */
  public void requireValues(double[] x) {
    if (x.length != parameters.size()) {
      throw new IllegalArgumentException(
          "the circuit has "
              + parameters.size()
              + " parameters, but "
              + x.length
              + " values were given");
    }
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i])) {
        Checks.finite("parameter " + i + " (" + parameters.get(i) + ")", x[i]);
      }
    }
  }

  private static void requireFit(Operation operation, Space space, int parameterCount) {
    Checks.require(operation.actsOn(space), "%s cannot act on %s", operation, space);
    for (int site : operation.sites()) {
      Checks.require(
          site >= 0 && site < space.sites(),
          "%s %d of %s is out of range: expected 0 to %d",
          space instanceof Qubits ? "qubit" : "site",
          site,
          operation.name(),
          space.sites() - 1);
    }
    anglesOf(operation)
        .mapToInt(angle -> Math.max(angle.first(), angle.second()))
        .max()
        .ifPresent(
            index ->
                Checks.require(
                    index < parameterCount,
                    "%s uses parameter %d, but the circuit declares only %d",
                    operation.name(),
                    index,
                    parameterCount));
  }

  /** Roughly the gates that a copy of this circuit makes. */
  private double gateCount() {
    return operations.size() + (double) operations.stream().flatMap(Circuit::anglesOf).count();
  }

  private static Stream<Angle> anglesOf(Operation operation) {
    Stream<Angle> own = operation.angles().stream();
    if (operation instanceof Evolution
        || operation instanceof Layer
        || operation instanceof Preparation) {
      return own;
    }
    return Stream.concat(
        own,
        operation instanceof Composite box
            ? box.body().stream().flatMap(Circuit::anglesOf)
            : operation.expand().stream().flatMap(part -> part.angles().stream()));
  }

  @Override
  public String toString() {
    return "circuit on "
        + space
        + " with "
        + operations.size()
        + " operations and "
        + parameters.size()
        + " parameters";
  }

  /** Collects parameters and operations. It is mutable; the circuits that it builds are not. */
  public static final class Builder {
    /** Small enough to be near the identity, and off the stationary point at zero. */
    private static final double DEFAULT_INITIAL = 0.3;

    private final Space space;
    private final List<Parameter> parameters = new ArrayList<>();
    private final Map<String, Integer> nextNumber = new HashMap<>();
    private final List<Operation> operations = new ArrayList<>();
    private final BitSet defaults = new BitSet();
    private final Room room = new Room();

    private Builder(Space space) {
      this.space = space;
    }

    /**
     * Appends the next member of a family to the parameter vector: θ₁, then θ₂, and so on. It
     * starts at 0.3, or, as a time under a Hamiltonian in units such as hertz, at 0.3 over its
     * largest term.
     */
    public Angle parameter(String family) {
      defaults.set(parameters.size());
      return parameter(family, DEFAULT_INITIAL);
    }

    /** As {@link #parameter(String)}, with the value that a search starts from. */
    public Angle parameter(String family, double initial) {
      return parameter(new Parameter(family, nextNumber.getOrDefault(family, 1), initial));
    }

    /** Appends a parameter with a subscript of your choice. */
    public Angle parameter(Parameter parameter) {
      room.take(1);
      parameters.add(parameter);
      nextNumber.merge(parameter.family(), parameter.number() + 1, Math::max);
      return Origins.declared(parameters.size() - 1, parameter);
    }

    /** Appends any operation. Its angles must not come from another builder's parameters. */
    public Builder add(Operation operation) {
      anglesOf(operation).forEach(angle -> Origins.requireFrom(parameters, angle, operation));
      requireFit(operation, space, parameters.size());
      room.take(1 + (int) anglesOf(operation).count());
      operations.add(operation);
      return this;
    }

    /** Appends another circuit, whose parameters join the end of the vector. */
    public Builder append(Circuit other) {
      return append(other, site -> site);
    }

    /** Appends another circuit on other sites, such as {@code q -> q + n}. */
    public Builder append(Circuit other, IntUnaryOperator newSite) {
      int shift = parameters.size();
      Map<String, Integer> taken = Map.copyOf(nextNumber);
      for (Parameter p : other.parameters) {
        int number = taken.containsKey(p.family()) ? nextNumber.get(p.family()) : p.number();
        parameter(number == p.number() ? p : new Parameter(p.family(), number, p.initial()));
      }
      IntUnaryOperator moved = index -> index == Angle.NONE ? index : index + shift;
      UnaryOperator<Angle> newAngle =
          a ->
              new Angle(
                  a.offset(), a.scale(), moved.applyAsInt(a.first()), moved.applyAsInt(a.second()));
      other.operations.forEach(operation -> add(operation.relabel(newSite, newAngle)));
      return this;
    }

    /** Appends a unitary of your own; the first qubit is the lowest bit of its index. */
    public Builder gate(String name, Matrix unitary, int... qubits) {
      return add(Gate.of(name, unitary, qubits));
    }

    /**
     * Appends exp(−itH): a {@link Layer} if the terms commute, and else an exact {@link Evolution}.
     */
    public Builder evolve(QubitHamiltonian hamiltonian, Angle time) {
      return evolve("H", hamiltonian, time);
    }

    /** Appends exp(−itH) for a fixed time. */
    public Builder evolve(QubitHamiltonian hamiltonian, double time) {
      return evolve(hamiltonian, Angle.of(time));
    }

    /** Appends the time-ordered evolution under H(t), from t = 0 to the duration T. */
    public Builder evolve(DrivenHamiltonian hamiltonian, Angle duration) {
      double[] initial = parameters.stream().mapToDouble(Parameter::initial).toArray();
      return add(hamiltonian.evolution(duration, initial));
    }

    /** The evolution under a driven Hamiltonian, for a fixed duration. */
    public Builder evolve(DrivenHamiltonian hamiltonian, double duration) {
      return evolve(hamiltonian, Angle.of(duration));
    }

    Builder evolve(String name, QubitHamiltonian hamiltonian, Angle time) {
      PauliSum sum = hamiltonian.toPauliSum();
      Room.require(sum.terms().size(), sum.terms().size() + " more rotations");
      return add(
          Commutation.clash(List.copyOf(sum.terms().keySet())).isEmpty()
              ? Layer.evolution(name, sum, time)
              : Evolution.of(name, sum, time));
    }

    /** Appends exp(−iθP/2), as in {@code rotate("ZZ", theta, 0, 1)}. */
    public Builder rotate(String letters, Angle theta, int... qubits) {
      return add(new Rotation(PauliString.of(letters, qubits), theta));
    }

    /** Appends exp(−iθP/2) for a fixed angle. */
    public Builder rotate(String letters, double theta, int... qubits) {
      return rotate(letters, Angle.of(theta), qubits);
    }

    /** Appends exp(−iθX/2). */
    public Builder rx(int qubit, Angle theta) {
      return rotate("X", theta, qubit);
    }

    /** Appends exp(−iθX/2) for a fixed angle. */
    public Builder rx(int qubit, double theta) {
      return rotate("X", theta, qubit);
    }

    /** Appends exp(−iθY/2). */
    public Builder ry(int qubit, Angle theta) {
      return rotate("Y", theta, qubit);
    }

    /** Appends exp(−iθY/2) for a fixed angle. */
    public Builder ry(int qubit, double theta) {
      return rotate("Y", theta, qubit);
    }

    /** Appends exp(−iθZ/2). */
    public Builder rz(int qubit, Angle theta) {
      return rotate("Z", theta, qubit);
    }

    /** Appends exp(−iθZ/2) for a fixed angle. */
    public Builder rz(int qubit, double theta) {
      return rotate("Z", theta, qubit);
    }

    /** Appends a Hadamard gate. */
    public Builder h(int qubit) {
      return add(Standard.H.on(qubit));
    }

    /** Appends X. */
    public Builder x(int qubit) {
      return add(Standard.X.on(qubit));
    }

    /** Appends Y. */
    public Builder y(int qubit) {
      return add(Standard.Y.on(qubit));
    }

    /** Appends Z. */
    public Builder z(int qubit) {
      return add(Standard.Z.on(qubit));
    }

    /** Appends S = √Z. */
    public Builder s(int qubit) {
      return add(Standard.S.on(qubit));
    }

    /** Appends T = √S. */
    public Builder t(int qubit) {
      return add(Standard.T.on(qubit));
    }

    /** Appends √X. */
    public Builder sx(int qubit) {
      return add(Standard.SX.on(qubit));
    }

    /** Appends a controlled X. */
    public Builder cnot(int control, int target) {
      return add(Standard.CNOT.on(control, target));
    }

    /** Appends a controlled Z. */
    public Builder cz(int a, int b) {
      return add(Standard.CZ.on(a, b));
    }

    /** Appends a swap. */
    public Builder swap(int a, int b) {
      return add(Standard.SWAP.on(a, b));
    }

    /** Appends exp(−iθX/2) on the target where the control is 1. */
    public Builder crx(int control, int target, Angle theta) {
      return add(new Rotation(PauliString.of("X", target), theta).controlledBy(control));
    }

    /** A controlled X rotation by a fixed angle. */
    public Builder crx(int control, int target, double theta) {
      return crx(control, target, Angle.of(theta));
    }

    /** Appends exp(−iθY/2) on the target where the control is 1. */
    public Builder cry(int control, int target, Angle theta) {
      return add(new Rotation(PauliString.of("Y", target), theta).controlledBy(control));
    }

    /** A controlled Y rotation by a fixed angle. */
    public Builder cry(int control, int target, double theta) {
      return cry(control, target, Angle.of(theta));
    }

    /** Appends exp(−iθZ/2) on the target where the control is 1. */
    public Builder crz(int control, int target, Angle theta) {
      return add(new Rotation(PauliString.of("Z", target), theta).controlledBy(control));
    }

    /** A controlled Z rotation by a fixed angle. */
    public Builder crz(int control, int target, double theta) {
      return crz(control, target, Angle.of(theta));
    }

    /** Appends the phase exp(iθ) where both qubits are 1. */
    public Builder cphase(int a, int b, Angle theta) {
      Operation phase = new Rotation(PauliString.IDENTITY, theta.times(-2)).controlledBy(a, b);
      return add(new Composite("CP", List.of(theta), phase.expand()));
    }

    /** A controlled phase of a fixed angle. */
    public Builder cphase(int a, int b, double theta) {
      return cphase(a, b, Angle.of(theta));
    }

    /**
     * Appends the Givens rotation that takes a lone 1 on a to cos(θ/2) of it, plus sin(θ/2) of a
     * lone 1 on b. It leaves |00⟩ and |11⟩ alone.
     */
    public Builder givens(int a, int b, Angle theta) {
      return add(Excitation.givens(a, b, theta));
    }

    /** A Givens rotation by a fixed angle. */
    public Builder givens(int a, int b, double theta) {
      return givens(a, b, Angle.of(theta));
    }

    /** Appends the gate of an {@link Excitation} of fermions, with its Jordan-Wigner signs. */
    public Builder excite(int[] from, int[] to, Angle theta) {
      return add(Excitation.of(from, to).gate(theta));
    }

    /** An excitation of fermions by a fixed angle. */
    public Builder excite(int[] from, int[] to, double theta) {
      return excite(from, to, Angle.of(theta));
    }

    /** Appends X on the target where both controls are 1. */
    public Builder toffoli(int a, int b, int target) {
      return add(Standard.X.on(target).controlledBy(a, b));
    }

    /** The circuit so far. */
    public Circuit build() {
      List<Parameter> scaled = new ArrayList<>(parameters);
      if (!defaults.isEmpty()) {
        double[] given = parameters.stream().mapToDouble(Parameter::initial).toArray();
        defaults.stream().forEach(i -> given[i] = 0);
        double[] scales = ParameterScales.of(operations, given);
        defaults.stream()
            .filter(i -> scales[i] != 1)
            .forEach(
                i -> scaled.set(i, Origins.startingAt(scaled.get(i), DEFAULT_INITIAL * scales[i])));
      }
      return new Circuit(space, scaled, operations);
    }

    @Override
    public String toString() {
      return "unfinished " + build();
    }
  }
}
