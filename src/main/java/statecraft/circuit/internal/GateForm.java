package statecraft.circuit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.internal.Checks;
import statecraft.model.Qubits;

/** What lowering and export both ask of a circuit: that it be made of gates on qubits. */
public final class GateForm {
  private GateForm() {}

  /** The gates, rotations, channels and measurements of a circuit; throws if it has others. */
  public static List<Operation> of(Circuit circuit) {
    Checks.require(
        circuit.space() instanceof Qubits,
        "only a circuit on qubits has a gate form, but this one is on %s",
        circuit.space());
    List<Operation> operations = circuit.expand();
    for (Operation operation : operations) {
      Checks.require(
          !(operation instanceof Lindblad),
          "%s has no gate form: alternate short evolutions with channels for its Trotter form",
          operation);
      Checks.require(
          !(operation instanceof Evolution),
          "%s has no exact gate form, since its terms do not commute:"
              + " Trotter.byStrings(steps).apply(circuit) gives its Trotter form",
          operation);
      Checks.require(
          isPrimitive(operation),
          "%s has no gate form: build it as a Composite of gates",
          operation);
    }
    return operations;
  }

  /** Whether it is a gate, a rotation, a channel or a measurement. */
  public static boolean isPrimitive(Operation operation) {
    return operation instanceof Gate
        || operation instanceof Rotation
        || operation instanceof Channel
        || operation instanceof Measurement;
  }

  /** The named gate with this gate's matrix, if there is one. */
  public static Optional<Standard> standard(Gate gate) {
    return Arrays.stream(Standard.values()).filter(gate::is).findFirst();
  }
}
