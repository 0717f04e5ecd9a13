package statecraft.engine.internal.density;

import java.util.Arrays;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.model.PauliString;
import statecraft.model.internal.PackedPauli;

/**
 * Conversions between the coefficients Tr Pρ and the entries of ρ. Entries are indexed with one
 * digit a qubit too: its row bit plus twice its column bit.
 */
public final class PauliBasis {
  private PauliBasis() {}

  /** The index of a Pauli string. */
  public static int index(PauliString string) {
    int index = 0;
    for (int qubit : string.qubits()) {
      index |= "IXYZ".indexOf(string.letter(qubit)) << (2 * qubit);
    }
    return index;
  }

  /** The matrix with these coefficients. */
  public static Matrix matrix(double[] coefficients, int qubits) {
    int size = 1 << (2 * qubits);
    Memory.require(32.0 * size, "A density matrix on " + qubits + " qubits");
    double[] re = Arrays.copyOf(coefficients, size);
    double[] im = new double[size];
    toEntries(re, im, size);
    return Matrix.of(
        1 << qubits, 1 << qubits, (r, c) -> new Complex(re[entry(r, c)], im[entry(r, c)]));
  }

  /** The weights w of a Hermitian matrix A = Σ w_P P, so that Tr Aρ = Σ w_P Tr Pρ. */
  public static double[] weights(Matrix hermitian) {
    int n = hermitian.rows();
    Memory.require(16.0 * n * n, "The Pauli expansion of a matrix of " + n + " rows");
    double[] re = new double[n * n];
    double[] im = new double[n * n];
    for (int r = 0; r < n; r++) {
      for (int c = 0; c < n; c++) {
        re[entry(r, c)] = hermitian.re(r, c) / n;
        im[entry(r, c)] = hermitian.im(r, c) / n;
      }
    }
    toCoefficients(re, im, n * n);
    return re;
  }

  /** The diagonal of ρ: a Walsh transform of the coefficients of I and Z strings. */
  public static double[] probabilities(double[] coefficients, int qubits) {
    double[] p = new double[1 << qubits];
    Arrays.setAll(p, s -> coefficients[entry(s, s)]);
    Reals.walshTransform(p, 0.5);
    Arrays.setAll(p, s -> Math.max(0, p[s]));
    return p;
  }

  /** Writes the coefficients of I and Z strings for a diagonal ρ; the others are zero. */
  public static void setDiagonal(double[] probabilities, double[] coefficients) {
    double[] c = probabilities.clone();
    Reals.walshTransform(c, 1);
    for (int s = 0; s < c.length; s++) {
      coefficients[entry(s, s)] = c[s];
    }
  }

  /** The power of i in the product of two strings, which is that phase times the string a ^ b. */
  static int quarterTurns(int a, int b) {
    return PackedPauli.productTurns(xBits(a), zBits(a), xBits(b), zBits(b));
  }

  /** The digits 1 and 2, X and Y, flip. */
  private static int xBits(int string) {
    return (string ^ (string >> 1)) & 0x55555555;
  }

  /** The digits 2 and 3, Y and Z, give a sign. */
  private static int zBits(int string) {
    return (string >> 1) & 0x55555555;
  }

  /** Where entry (row, column) of ρ lies. */
  static int entry(int row, int column) {
    return spread(row) | (spread(column) << 1);
  }

  /** In place: ρ₀₀, ρ₁₁ = (I ± Z)/2 and ρ₁₀, ρ₀₁ = (X ± iY)/2 on every qubit. */
  static void toEntries(double[] re, double[] im, int size) {
    for (int s = 1; s < size; s *= 4) {
      for (int i = 0; i < size; i = (i + 3 * s + 1) & ~(3 * s)) {
        butterfly(re, i, i + 3 * s, 0.5);
        butterfly(im, i, i + 3 * s, 0.5);
        double y = re[i + 2 * s];
        re[i + 2 * s] = -im[i + 2 * s];
        im[i + 2 * s] = y;
        butterfly(re, i + s, i + 2 * s, 0.5);
        butterfly(im, i + s, i + 2 * s, 0.5);
      }
    }
  }

  /** The inverse of {@link #toEntries}. */
  static void toCoefficients(double[] re, double[] im, int size) {
    for (int s = 1; s < size; s *= 4) {
      for (int i = 0; i < size; i = (i + 3 * s + 1) & ~(3 * s)) {
        butterfly(re, i, i + 3 * s, 1);
        butterfly(im, i, i + 3 * s, 1);
        butterfly(re, i + s, i + 2 * s, 1);
        butterfly(im, i + s, i + 2 * s, 1);
        double y = im[i + 2 * s];
        im[i + 2 * s] = -re[i + 2 * s];
        re[i + 2 * s] = y;
      }
    }
  }

  private static void butterfly(double[] v, int i, int j, double factor) {
    double a = v[i];
    double b = v[j];
    v[i] = factor * (a + b);
    v[j] = factor * (a - b);
  }

  /** Moves bit k to bit 2k. */
  private static int spread(int bits) {
    int x = (bits | (bits << 8)) & 0x00FF00FF;
    x = (x | (x << 4)) & 0x0F0F0F0F;
    x = (x | (x << 2)) & 0x33333333;
    return (x | (x << 1)) & 0x55555555;
  }
}
