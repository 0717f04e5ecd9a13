package statecraft.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A rule that follows each gate with channels. A {@link Device} is one; a lambda is another. */
@FunctionalInterface
public interface NoiseModel {
  /** The channels that follow a gate or a rotation. */
  List<Channel> after(Operation gate);

  /**
   * The circuit written out, with noise after every gate and rotation, classically controlled ones
   * included. Channels, Lindblad evolution and the measurements themselves get none.
   */
  default Circuit applyTo(Circuit circuit) {
    return new Circuit(circuit.space(), circuit.parameters(), noisy(circuit.expand()));
  }

  /**
   * Depolarises the qubits of each gate, with one strength λ for one qubit and one for more.
   *
   * <p>Whatever the circuit holds counts as one gate: a rotation about XXXY, a Toffoli gate or a
   * whole {@link Evolution} gets the noise of one CNOT, where a device needs many. Apply the model
   * to {@link Native#lower} of the circuit for the noise of those. It warns on standard error when
   * it meets an evolution or a gate on more than two qubits, and refuses one on more than four.
   */
  static NoiseModel depolarizing(double oneQubit, double severalQubits) {
    return new Depolarizing(oneQubit, severalQubits);
  }

  private List<Operation> noisy(List<Operation> operations) {
    List<Operation> result = new ArrayList<>();
    Map<Operation, List<Channel>> known = new HashMap<>();
    for (Operation operation : operations) {
      if (operation instanceof Measurement measurement) {
        result.add(new Measurement(measurement.qubit(), noisy(measurement.ifOne())));
        continue;
      }
      result.add(operation);
      if (!(operation instanceof Channel || operation instanceof Lindblad)
          && !operation.sites().isEmpty()) {
        result.addAll(known.computeIfAbsent(operation, this::after));
      }
    }
    return result;
  }
}
