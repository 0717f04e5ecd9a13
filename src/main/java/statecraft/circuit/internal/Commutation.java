package statecraft.circuit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * Whether Pauli strings commute. Only strings that put different letters on some qubit are ever
 * compared, so strings of Z, and local strings, take linear time.
 */
public final class Commutation {
  private static final int STRINGS_PER_CHECK = 1 << 14;
  private static final double BYTES_PER_CHECK = 1 << 25;

  /** The strings so far that have each letter on each qubit, by 3 · qubit + letter. */
  private final Map<Integer, List<Integer>> holders = new HashMap<>();

  private final BitSet odd = new BitSet();
  private int count;

  private Commutation() {}

  /** A sum as sums of commuting strings: each term joins the first that it can. */
  public static List<PauliSum> groups(PauliSum sum) {
    List<Commutation> groups = new ArrayList<>();
    List<PauliSum.Builder> sums = new ArrayList<>();
    sum.terms()
        .forEach(
            (string, c) -> {
              int g = 0;
              while (g < groups.size() && groups.get(g).firstClash(string) >= 0) {
                g++;
              }
              if (g == groups.size()) {
                groups.add(new Commutation());
                sums.add(PauliSum.on(sum.qubits()));
              }
              groups.get(g).add(string);
              sums.get(g).add(c, string);
            });
    return sums.stream().map(PauliSum.Builder::build).toList();
  }

  /** Two strings that anticommute, in the order of the list, if there are any. */
  public static Optional<List<PauliString>> clash(List<PauliString> strings) {
    if (strings.stream().flatMapToInt(s -> s.letters().chars()).distinct().count() <= 1) {
      return Optional.empty();
    }
    Commutation earlier = new Commutation();
    for (PauliString string : strings) {
      int other = earlier.firstClash(string);
      if (other >= 0) {
        return Optional.of(List.of(strings.get(other), string));
      }
      earlier.add(string);
    }
    return Optional.empty();
  }

  private int firstClash(PauliString string) {
    Interrupts.poll();
    odd.clear();
    for (int key : keys(string)) {
      for (int shift = 1; shift < 3; shift++) {
        holders.getOrDefault(key - key % 3 + (key + shift) % 3, List.of()).forEach(odd::flip);
      }
    }
    return odd.nextSetBit(0);
  }

  private void add(PauliString string) {
    if (++count % STRINGS_PER_CHECK == 0) {
      Memory.require(BYTES_PER_CHECK, "Comparing more than " + count + " Pauli strings");
    }
    Integer index = count - 1;
    for (int key : keys(string)) {
      holders.computeIfAbsent(key, absent -> new ArrayList<>(2)).add(index);
    }
  }

  private static int[] keys(PauliString string) {
    int[] keys = string.qubits();
    String letters = string.letters();
    Arrays.setAll(keys, k -> 3 * keys[k] + letters.charAt(k) - 'X');
    return keys;
  }
}
