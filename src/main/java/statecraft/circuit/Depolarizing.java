package statecraft.circuit;

import java.util.List;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Warnings;

/** The model of {@link NoiseModel#depolarizing}. */
record Depolarizing(double oneQubit, double severalQubits) implements NoiseModel {
  private static final int MOST_QUBITS = 4;
  private static final String REMEDY =
      "apply the noise model to Native.lower(circuit), which has the gates that a device would run"
          + " (after Trotter, for an evolution)";

  Depolarizing {
    Channel.depolarizing(oneQubit, 0);
    Channel.depolarizing(severalQubits, 0, 1);
  }

  @Override
  public List<Channel> after(Operation gate) {
    int[] qubits = gate.sites().stream().mapToInt(Integer::intValue).toArray();
    double lambda = qubits.length == 1 ? oneQubit : severalQubits;
    Checks.require(
        lambda == 0 || qubits.length <= MOST_QUBITS,
        "%s acts on %d qubits, too many to count as one noisy gate: %s",
        gate.name(),
        qubits.length,
        REMEDY);
    boolean wide = qubits.length > 2 || (qubits.length == 2 && gate instanceof Evolution);
    if (wide && oneQubit + severalQubits > 0) {
      Warnings.say(
          (gate instanceof Evolution
                  ? "a whole evolution"
                  : "a gate on " + qubits.length + " qubits")
              + " gets the noise of a single two-qubit gate. For that of its CNOTs, "
              + REMEDY);
    }
    return lambda == 0 ? List.of() : List.of(Channel.depolarizing(lambda, qubits));
  }

  @Override
  public String toString() {
    return "depolarising noise of " + oneQubit + " on one qubit and " + severalQubits + " on more";
  }
}
