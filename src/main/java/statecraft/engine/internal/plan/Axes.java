package statecraft.engine.internal.plan;

import java.util.Arrays;
import java.util.List;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * A Pauli axis for each qubit, and the frame in which all of them are X. The letters are shifted
 * round X → Y → Z, which changes no sign. In that frame a field is X, and a bond is two letters of
 * Y and Z with only X between them.
 */
public final class Axes {
  private static final String LETTERS = "XYZ";

  /** The axis of each qubit, as a letter. */
  private final String axes;

  Axes(String axes) {
    this.axes = axes;
  }

  /**
   * The axes that could make a sum one of fields and bonds: a qubit's own field, or else an axis
   * that all the qubits without one share.
   */
  public static List<Axes> candidatesFor(PauliSum sum) {
    char[] letters = new char[sum.qubits()];
    Arrays.fill(letters, 'I');
    for (PauliString string : sum.terms().keySet()) {
      if (string.weight() == 1) {
        letters[string.qubits()[0]] = string.letters().charAt(0);
      }
    }
    return completing(new String(letters));
  }

  /** The axes with each letter in turn in the place of every I. */
  static List<Axes> completing(String letters) {
    return "ZXY"
        .chars()
        .mapToObj(axis -> new Axes(letters.replace('I', (char) axis)))
        .distinct()
        .toList();
  }

  /** Whether a string of this frame is the identity, a field or a bond. */
  public static boolean isFree(PauliString seen) {
    long ends = seen.letters().chars().filter(letter -> letter != 'X').count();
    return ends == 2 || (ends == 0 && seen.weight() <= 1);
  }

  /** The number of qubits. */
  public int qubits() {
    return axes.length();
  }

  /** Whether every qubit has that axis. */
  public boolean areAll(char axis) {
    return axes.chars().allMatch(letter -> letter == axis);
  }

  /** A string in this frame. */
  public PauliString seen(PauliString string) {
    return shifted(string, -1);
  }

  /** A sum in this frame. */
  public PauliSum seen(PauliSum sum) {
    PauliSum.Builder image = PauliSum.on(sum.qubits());
    sum.terms().forEach((string, c) -> image.add(c, seen(string)));
    return image.build();
  }

  /** The string that this frame sees as the given one. */
  public PauliString written(PauliString seen) {
    return shifted(seen, 1);
  }

  private PauliString shifted(PauliString string, int direction) {
    int[] qubits = string.qubits();
    char[] letters = new char[qubits.length];
    boolean moved = false;
    for (int k = 0; k < qubits.length; k++) {
      int shift = direction * LETTERS.indexOf(axes.charAt(qubits[k]));
      letters[k] = LETTERS.charAt((LETTERS.indexOf(string.letter(qubits[k])) + shift + 3) % 3);
      moved |= shift != 0;
    }
    return moved ? PauliString.of(new String(letters), qubits) : string;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Axes that && axes.equals(that.axes);
  }

  @Override
  public int hashCode() {
    return axes.hashCode();
  }
}
