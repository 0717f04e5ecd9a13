package statecraft.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import statecraft.math.internal.Checks;
import statecraft.model.internal.PackedPauli;

/** A product of X, Y and Z on distinct qubits, such as X0 Z3, on a register of any size. */
public final class PauliString implements Comparable<PauliString> {
  /** The string that acts on no qubit. */
  public static final PauliString IDENTITY = new PauliString(PackedPauli.IDENTITY);

  private final PackedPauli bits;

  private PauliString(PackedPauli bits) {
    this.bits = bits;
  }

  /** One letter of I, X, Y, Z for each listed qubit: {@code of("XZ", 0, 3)} is X0 Z3. */
  public static PauliString of(String letters, int... qubits) {
    if (letters.length() != qubits.length) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "\"%s\" has %d letters for the %d qubits %s",
              letters,
              letters.length(),
              qubits.length,
              Arrays.toString(qubits)));
    }
    StringBuilder capitals = new StringBuilder();
    int[] sorted = qubits.clone();
    Arrays.sort(sorted);
    for (int k = 0; k < qubits.length; k++) {
      char letter = Character.toUpperCase(letters.charAt(k));
      Checks.require(
          "IXYZ".indexOf(letter) >= 0,
          "'%s' in \"%s\" is none of I, X, Y, Z",
          letters.charAt(k),
          letters);
      Checks.index("qubit", qubits[k], Lattice.LIMIT);
      Checks.require(k == 0 || sorted[k] != sorted[k - 1], "qubit %d is listed twice", sorted[k]);
      capitals.append(letter);
    }
    return new PauliString(PackedPauli.of(capitals, qubits));
  }

  /** From a label in Qiskit's order, where the last letter is qubit 0: "ZIIX" is X0 Z3. */
  public static PauliString ofLabel(String label) {
    int[] qubits = new int[label.length()];
    Arrays.setAll(qubits, k -> label.length() - 1 - k);
    return of(label.toUpperCase(Locale.ROOT), qubits);
  }

  /** The qubits that carry X, Y or Z, ascending. */
  public int[] qubits() {
    return bits.qubits();
  }

  /** The letters on {@link #qubits}, in the same order. */
  public String letters() {
    return bits.letters();
  }

  /** The letter on one qubit: I, X, Y or Z. */
  public char letter(int qubit) {
    return bits.letter(qubit);
  }

  /** The number of qubits that carry X, Y or Z. */
  public int weight() {
    return bits.weight();
  }

  /** The size of the smallest register that holds this string. */
  public int span() {
    return bits.span();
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
    return mask(bits.x());
  }

  /** The bits that give a sign; see {@link #xMask}. */
  public int zMask() {
    return mask(bits.z());
  }

  /** Whether the two strings commute; otherwise they anticommute. */
  public boolean commutesWith(PauliString other) {
    return bits.commutesWith(other.bits);
  }

  /** The same letters, each moved to another qubit. */
  public PauliString relabel(IntUnaryOperator newQubit) {
    return of(letters(), Arrays.stream(qubits()).map(newQubit).toArray());
  }

  /** The product i^quarterTurns · string. */
  record Product(int quarterTurns, PauliString string) {}

  Product times(PauliString other) {
    PackedPauli product = bits.times(other.bits);
    return new Product(product.turns(), new PauliString(product.turned(-product.turns())));
  }

  private int mask(long lowest) {
    Checks.require(span() <= 31, "%s reaches past qubit 30, so it has no bit mask", this);
    return (int) lowest;
  }

  /** The order of the labels, with I &lt; X &lt; Y &lt; Z. */
  @Override
  public int compareTo(PauliString other) {
    return bits.compareTo(other.bits);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PauliString that && bits.equals(that.bits);
  }

  @Override
  public int hashCode() {
    return bits.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ").setEmptyValue("I");
    for (int qubit : qubits()) {
      text.add(letter(qubit) + Integer.toString(qubit));
    }
    return text.toString();
  }
}
