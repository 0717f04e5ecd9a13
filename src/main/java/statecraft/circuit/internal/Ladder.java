package statecraft.circuit.internal;

import java.util.ArrayList;
import java.util.List;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.model.PauliString;

/** A Pauli rotation of weight w as one Rz between two ladders of w − 1 CNOTs. */
public final class Ladder {
  private Ladder() {}

  /** The exact form, global phase included, of a rotation of weight 1 or more. */
  public static List<Operation> of(Rotation rotation) {
    PauliString axis = rotation.axis();
    int[] qubits = axis.qubits();
    int last = qubits.length - 1;
    List<Operation> gates = new ArrayList<>();
    for (int q : qubits) {
      turn(gates, axis.letter(q), q, Math.PI / 2);
    }
    for (int k = 0; k < last; k++) {
      gates.add(Standard.CNOT.on(qubits[k], qubits[k + 1]));
    }
    gates.add(new Rotation(PauliString.of("Z", qubits[last]), rotation.angle()));
    for (int k = last - 1; k >= 0; k--) {
      gates.add(Standard.CNOT.on(qubits[k], qubits[k + 1]));
    }
    for (int q : qubits) {
      turn(gates, axis.letter(q), q, -Math.PI / 2);
    }
    return gates;
  }

  /** Takes a letter to Z, or back for the negative angle. */
  private static void turn(List<Operation> gates, char letter, int qubit, double angle) {
    if (letter == 'X') {
      gates.add(Standard.H.on(qubit));
    } else if (letter == 'Y') {
      gates.add(Synthesis.rotation("X", angle, qubit));
    }
  }
}
