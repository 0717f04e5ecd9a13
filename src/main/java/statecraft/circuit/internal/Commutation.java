package statecraft.circuit.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliString;

/**
 * Whether Pauli strings commute. Only strings that put different letters on some qubit are ever
 * compared, so strings of Z, and local strings, take linear time.
 */
public final class Commutation {
  private Commutation() {}

  /** Two strings that anticommute, in the order of the list, if there are any. */
  public static Optional<List<PauliString>> clash(List<PauliString> strings) {
    Map<Integer, List<Integer>> holders = new HashMap<>();
    BitSet odd = new BitSet();
    for (int i = 0; i < strings.size(); i++) {
      Interrupts.poll();
      PauliString string = strings.get(i);
      int[] qubits = string.qubits();
      String letters = string.letters();
      for (int k = 0; k < qubits.length; k++) {
        int own = letters.charAt(k) - 'X';
        for (int other = 1; other < 3; other++) {
          holders.getOrDefault(3 * qubits[k] + (own + other) % 3, List.of()).forEach(odd::flip);
        }
        holders.computeIfAbsent(3 * qubits[k] + own, key -> new ArrayList<>()).add(i);
      }
      if (!odd.isEmpty()) {
        return Optional.of(List.of(strings.get(odd.nextSetBit(0)), string));
      }
    }
    return Optional.empty();
  }
}
