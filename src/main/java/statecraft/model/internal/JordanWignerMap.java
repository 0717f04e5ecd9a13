package statecraft.model.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.FermionString;
import statecraft.model.FermionSum;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * Fermion operators as Pauli strings. A product is first sorted by mode, so that each mode holds a†
 * = (X − iY)/2, a = (X + iY)/2 or n = (1 − Z)/2, followed by one Z for each operator above it.
 */
public final class JordanWignerMap {
  private static final Complex HALF_I = new Complex(0, 0.5);

  /** The heap of a Pauli term, and of each of its letters, at the most. */
  private static final double BYTES_OF_TERM = 150;

  private static final double BYTES_OF_LETTER = 5;

  private JordanWignerMap() {}

  /** The image of a sum, on a register of at least that size. */
  public static PauliSum of(FermionSum sum, int qubits) {
    Terms<PauliString> terms = new Terms<>();
    double[] unchecked = {0};
    sum.terms()
        .forEach(
            (string, c) -> {
              Product product = new Product(string);
              unchecked[0] += product.bytes();
              if (unchecked[0] > 1 << 24) {
                Memory.require(
                    unchecked[0] + (1 << 24), "The Jordan-Wigner map of " + qubits + " modes");
                unchecked[0] = 0;
              }
              product.expand(0, c.times(product.sign), terms);
            });
    return Terms.toPauliSum(terms, qubits);
  }

  private static final class Product {
    private final int[] modes;
    private final boolean[] creates;
    private final boolean[] annihilates;

    /** The modes, and after them the qubits that only carry a Z. */
    private final int[] qubits;

    private final char[] letters;
    private int sign = 1;

    Product(FermionString string) {
      int[] filled = string.creations();
      int[] emptied = string.annihilations();
      int[] order = IntStream.concat(IntStream.of(filled), IntStream.of(emptied)).toArray();
      modes = IntStream.of(order).distinct().sorted().toArray();
      creates = new boolean[modes.length];
      annihilates = new boolean[modes.length];
      for (int i = 0; i < order.length; i++) {
        Interrupts.poll();
        (i < filled.length ? creates : annihilates)[Arrays.binarySearch(modes, order[i])] = true;
        for (int j = 0; j < i; j++) {
          sign = order[j] > order[i] ? -sign : sign;
        }
      }
      IntStream.Builder tails = IntStream.builder();
      boolean odd = false;
      for (int k = modes.length - 1; k >= 0; k--) {
        sign = odd && annihilates[k] ? -sign : sign;
        odd ^= creates[k] != annihilates[k];
        if (odd) {
          IntStream.range(k == 0 ? 0 : modes[k - 1] + 1, modes[k]).forEach(tails);
        }
      }
      qubits = IntStream.concat(IntStream.of(modes), tails.build()).toArray();
      letters = new char[qubits.length];
      Arrays.fill(letters, 'Z');
    }

    double bytes() {
      return Math.scalb(BYTES_OF_TERM + BYTES_OF_LETTER * qubits.length, modes.length);
    }

    void expand(int k, Complex c, Terms<PauliString> terms) {
      if (k == modes.length) {
        terms.add(PauliString.of(new String(letters), qubits), c);
        return;
      }
      boolean counts = creates[k] && annihilates[k];
      letters[k] = counts ? 'I' : 'X';
      expand(k + 1, c.times(0.5), terms);
      letters[k] = counts ? 'Z' : 'Y';
      expand(k + 1, counts ? c.times(-0.5) : c.times(HALF_I).times(creates[k] ? -1 : 1), terms);
    }
  }
}
