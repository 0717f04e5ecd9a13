package statecraft.model.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Reals;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * Collects the entries of a matrix A and expands it as Σ P Tr(PA)/2^K. The entries that flip the
 * same bits give all their strings in one Walsh-Hadamard transform.
 */
public final class PauliExpansion {
  /** The most strings that one expansion weighs. */
  public static final int MOST_STRINGS = 1 << 20;

  /** A coefficient this far below the largest, the constant aside, is rounding. */
  private static final double ROUNDING = 1e-13;

  private final int qubits;
  private final Map<Integer, ComplexArray> rowsByFlip = new HashMap<>();

  /** Starts from the zero matrix. */
  public PauliExpansion(int qubits) {
    this.qubits = qubits;
  }

  /** The expansion of a 2^K × 2^K matrix. */
  public static PauliSum of(Matrix matrix) {
    PauliExpansion expansion = new PauliExpansion(Integer.numberOfTrailingZeros(matrix.rows()));
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        expansion.add(i, j, matrix.get(i, j));
      }
    }
    return expansion.toPauliSum();
  }

  /** The expansion of a diagonal matrix, in strings of Z. */
  public static PauliSum ofDiagonal(double[] entries) {
    PauliExpansion expansion = new PauliExpansion(Integer.numberOfTrailingZeros(entries.length));
    for (int i = 0; i < entries.length; i++) {
      expansion.add(i, i, Complex.of(entries[i]));
    }
    return expansion.toPauliSum();
  }

  /** Adds to one entry. */
  public void add(int row, int column, Complex value) {
    if (!value.equals(Complex.ZERO)) {
      ComplexArray rows = rowsByFlip.computeIfAbsent(row ^ column, flips -> allocate());
      rows.re[row] += value.re();
      rows.im[row] += value.im();
    }
  }

  /** The sum, in ascending order of labels. This uses up the entries. */
  public PauliSum toPauliSum() {
    double largest = 0;
    double constant = 0;
    for (Map.Entry<Integer, ComplexArray> entry : rowsByFlip.entrySet()) {
      ComplexArray rows = entry.getValue();
      Reals.walshTransform(rows.re, 0.5);
      Reals.walshTransform(rows.im, 0.5);
      for (int signs = 0; signs < rows.re.length; signs++) {
        double size = Math.max(Math.abs(rows.re[signs]), Math.abs(rows.im[signs]));
        if (entry.getKey() == 0 && signs == 0) {
          constant = size;
        } else {
          largest = Math.max(largest, size);
        }
      }
    }
    Checks.finite("the largest entry of the operator", Math.max(largest, constant));
    double offDiagonal = ROUNDING * largest;
    double diagonal = Math.max(offDiagonal, 4 * Math.ulp(constant));
    Map<PauliString, Complex> terms = new TreeMap<>();
    rowsByFlip.forEach(
        (flips, rows) -> {
          Interrupts.poll();
          double noise = flips == 0 ? diagonal : offDiagonal;
          for (int signs = 0; signs < rows.re.length; signs++) {
            Complex c = new Complex(clean(rows.re[signs], noise), clean(rows.im[signs], noise));
            c = PackedPauli.turned(c, PackedPauli.actionTurns(flips, signs, 0));
            if (!c.equals(Complex.ZERO)) {
              terms.put(string(flips, signs), c);
            }
          }
        });
    rowsByFlip.clear();
    PauliSum.Builder sum = PauliSum.on(Math.max(1, qubits));
    terms.forEach((string, c) -> sum.add(c, string));
    return sum.build();
  }

  private ComplexArray allocate() {
    Checks.require(
        (rowsByFlip.size() + 1L) << qubits <= MOST_STRINGS,
        "this operator on %d qubits may have more than %d Pauli strings, which is the limit",
        qubits,
        MOST_STRINGS);
    return ComplexArray.zeros(1 << qubits);
  }

  private PauliString string(int flips, int signs) {
    char[] label = new char[qubits];
    for (int q = 0; q < qubits; q++) {
      label[qubits - 1 - q] = "IXZY".charAt(((flips >> q) & 1) + 2 * ((signs >> q) & 1));
    }
    return PauliString.ofLabel(new String(label));
  }

  private static double clean(double value, double noise) {
    return Math.abs(value) <= noise ? 0 : value;
  }
}
