package statecraft.circuit;

import java.util.List;
import java.util.function.UnaryOperator;
import statecraft.math.internal.Checks;
import statecraft.model.Qubits;

/**
 * Two circuits on n qubits each that prepare a mixed state. U_A sets amplitudes a_i on the
 * ancillas, a CNOT copies each ancilla to its system qubit, and U_S rotates the system into ρ = U_S
 * diag(|a_i|²) U_S†. The spectrum of ρ can thus be read from the ancillas.
 *
 * <p>The system is qubits 0 … n − 1, and the ancillas are n … 2n − 1. The parameters are those of
 * U_A, then those of U_S. See Consiglio et al., arXiv:2303.11276.
 */
public record GibbsAnsatz(Circuit ancilla, Circuit system) {
  /** Refuses circuits that are not on the same number of qubits. */
  public GibbsAnsatz {
    Checks.require(
        ancilla.space() instanceof Qubits && ancilla.space().equals(system.space()),
        "the ancilla and system circuits need the same number of qubits, but act on %s and %s",
        ancilla.space(),
        system.space());
  }

  /** n, the size of either register. */
  public int qubits() {
    return system.sites();
  }

  /** The length of the parameter vector. */
  public int parameterCount() {
    return ancilla.parameterCount() + system.parameterCount();
  }

  /** The whole circuit, on 2n qubits. */
  public Circuit circuit() {
    int n = qubits();
    Circuit.Builder circuit = Circuit.on(2 * n).append(ancilla, q -> q + n);
    for (int q = 0; q < n; q++) {
      circuit.cnot(q + n, q);
    }
    return circuit.append(system).build();
  }

  /**
   * The same preparation with no gate between the registers: each ancilla is measured, and an
   * outcome of 1 flips its system qubit.
   */
  public Circuit measured() {
    int n = qubits();
    Circuit.Builder circuit = Circuit.on(2 * n).append(ancilla, q -> q + n);
    for (int q = 0; q < n; q++) {
      circuit.add(Measurement.of(q + n, Gate.Standard.X.on(q)));
    }
    return circuit.append(system).build();
  }

  /**
   * The system's state ρ alone, from n qubits: U_A, complete dephasing in place of the copy, and
   * U_S.
   */
  public Circuit mixed() {
    Circuit.Builder circuit = Circuit.on(qubits()).append(ancilla);
    for (int q = 0; q < qubits(); q++) {
      circuit.add(Channel.phaseDamping(1, q));
    }
    return circuit.append(system).build();
  }

  /**
   * The whole circuit, followed by the complex conjugate of U_S on the ancillas. It gives Σ a_i
   * |u_i⟩|u_i⟩*, which is the thermofield double of ρ only if all a_i have one phase.
   */
  public Circuit doubled() {
    Circuit whole = circuit();
    List<Operation> all = whole.operations();
    Circuit.Builder doubled = whole.toBuilder();
    for (Operation operation : all.subList(all.size() - system.operations().size(), all.size())) {
      doubled.add(conjugate(operation).relabel(q -> q + qubits(), UnaryOperator.identity()));
    }
    return doubled.build();
  }

  private static Operation conjugate(Operation operation) {
    if (operation instanceof Rotation rotation) {
      boolean real = rotation.axis().letters().chars().filter(c -> c == 'Y').count() % 2 == 1;
      return real ? rotation : new Rotation(rotation.axis(), rotation.angle().times(-1));
    }
    if (operation instanceof Gate gate) {
      return gate.matrix().isReal()
          ? gate
          : new Gate(gate.name() + "*", gate.matrix().conjugate(), gate.sites());
    }
    List<Operation> parts = operation.expand();
    Checks.require(!parts.equals(List.of(operation)), "%s has no complex conjugate", operation);
    List<Operation> body = parts.stream().map(GibbsAnsatz::conjugate).toList();
    return body.equals(parts)
        ? operation
        : new Composite(operation.name() + "*", operation.angles(), body);
  }

  @Override
  public String toString() {
    return "Gibbs ansatz on 2 × " + system.space() + " with " + parameterCount() + " parameters";
  }
}
