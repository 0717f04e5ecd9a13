package statecraft.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import statecraft.math.internal.Checks;

/** A product of X, Y and Z on distinct qubits, such as X0 Z3, on a register of any size. */
public final class PauliString implements Comparable<PauliString> {
  public static final PauliString IDENTITY = new PauliString(new TreeMap<>());

  private final int[] qubits;
  private final String letters;

  private PauliString(SortedMap<Integer, Character> factors) {
    qubits = factors.keySet().stream().mapToInt(Integer::intValue).toArray();
    letters = factors.values().stream().map(String::valueOf).collect(Collectors.joining());
  }

  /** One letter of I, X, Y, Z for each listed qubit: {@code of("XZ", 0, 3)} is X0 Z3. */
  public static PauliString of(String letters, int... qubits) {
    Checks.require(
        letters.length() == qubits.length,
        "\"%s\" has %d letters for the %d qubits %s",
        letters,
        letters.length(),
        qubits.length,
        Arrays.toString(qubits));
    TreeMap<Integer, Character> factors = new TreeMap<>();
    for (int k = 0; k < qubits.length; k++) {
      char letter = Character.toUpperCase(letters.charAt(k));
      Checks.require(
          "IXYZ".indexOf(letter) >= 0,
          "'%s' in \"%s\" is none of I, X, Y, Z",
          letters.charAt(k),
          letters);
      Checks.index("qubit", qubits[k], Lattice.LIMIT);
      Checks.require(factors.put(qubits[k], letter) == null, "qubit %d is listed twice", qubits[k]);
    }
    factors.values().removeIf(letter -> letter == 'I');
    return new PauliString(factors);
  }

  /** From a label in Qiskit's order, where the last letter is qubit 0: "ZIIX" is X0 Z3. */
  public static PauliString ofLabel(String label) {
    int[] qubits = new int[label.length()];
    Arrays.setAll(qubits, k -> label.length() - 1 - k);
    return of(label.toUpperCase(Locale.ROOT), qubits);
  }

  /** The qubits that carry X, Y or Z, ascending. */
  public int[] qubits() {
    return qubits.clone();
  }

  /** The letters on {@link #qubits}, in the same order. */
  public String letters() {
    return letters;
  }

  /** The letter on one qubit: I, X, Y or Z. */
  public char letter(int qubit) {
    int k = Arrays.binarySearch(qubits, qubit);
    return k < 0 ? 'I' : letters.charAt(k);
  }

  /** The number of qubits that carry X, Y or Z. */
  public int weight() {
    return qubits.length;
  }

  /** The size of the smallest register that holds this string. */
  public int span() {
    return qubits.length == 0 ? 0 : qubits[qubits.length - 1] + 1;
  }

  /** The label on a register of that size, in the order of {@link #ofLabel}. */
  public String toLabel(int register) {
    Checks.require(register >= span(), "%s does not fit on %d qubits", this, register);
    char[] label = new char[register];
    for (int q = 0; q < register; q++) {
      label[register - 1 - q] = letter(q);
    }
    return new String(label);
  }

  /** The bits that are flipped. With y letters Y, P|s⟩ = i^y (−1)^|s ∧ zMask| |s ⊕ xMask⟩. */
  public int xMask() {
    return maskWithout('Z');
  }

  /** The bits that give a sign; see {@link #xMask}. */
  public int zMask() {
    return maskWithout('X');
  }

  /** Whether the two strings commute; otherwise they anticommute. */
  public boolean commutesWith(PauliString other) {
    boolean commutes = true;
    for (int k = 0; k < qubits.length; k++) {
      char theirs = other.letter(qubits[k]);
      commutes ^= theirs != 'I' && theirs != letters.charAt(k);
    }
    return commutes;
  }

  /** The same letters, each moved to another qubit. */
  public PauliString relabel(IntUnaryOperator newQubit) {
    return of(letters, Arrays.stream(qubits).map(newQubit).toArray());
  }

  /** The product i^quarterTurns · string. */
  record Product(int quarterTurns, PauliString string) {}

  Product times(PauliString other) {
    TreeMap<Integer, Character> factors = new TreeMap<>();
    for (int k = 0; k < qubits.length; k++) {
      factors.put(qubits[k], letters.charAt(k));
    }
    int quarterTurns = 0;
    for (int k = 0; k < other.qubits.length; k++) {
      char right = other.letters.charAt(k);
      Character left = factors.put(other.qubits[k], right);
      if (left != null && left == right) {
        factors.remove(other.qubits[k]);
      } else if (left != null) {
        factors.put(other.qubits[k], (char) ('X' + 'Y' + 'Z' - left - right));
        quarterTurns += Math.floorMod(right - left, 3) == 1 ? 1 : 3;
      }
    }
    return new Product(quarterTurns % 4, new PauliString(factors));
  }

  private int maskWithout(char letter) {
    Checks.require(span() <= 31, "%s reaches past qubit 30, so it has no bit mask", this);
    int mask = 0;
    for (int k = 0; k < qubits.length; k++) {
      mask |= letters.charAt(k) == letter ? 0 : 1 << qubits[k];
    }
    return mask;
  }

  /** The order of the labels, with I &lt; X &lt; Y &lt; Z. */
  @Override
  public int compareTo(PauliString other) {
    int i = qubits.length - 1;
    int j = other.qubits.length - 1;
    for (; i >= 0 && j >= 0; i--, j--) {
      int order =
          qubits[i] != other.qubits[j]
              ? Integer.compare(qubits[i], other.qubits[j])
              : Character.compare(letters.charAt(i), other.letters.charAt(j));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(i, j);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PauliString that
        && letters.equals(that.letters)
        && Arrays.equals(qubits, that.qubits);
  }

  @Override
  public int hashCode() {
    return 8191 * Arrays.hashCode(qubits) + letters.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ").setEmptyValue("I");
    for (int k = 0; k < qubits.length; k++) {
      text.add(letters.charAt(k) + Integer.toString(qubits[k]));
    }
    return text.toString();
  }
}
