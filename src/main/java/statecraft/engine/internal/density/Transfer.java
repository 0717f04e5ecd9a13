package statecraft.engine.internal.density;

import java.util.List;
import statecraft.math.Matrix;

/** A real matrix on Pauli coefficients, stored column by column. Its sides are powers of 4. */
final class Transfer {
  final int rows;
  final int columns;
  final double[] entries;

  /** An entry, by row and column. */
  @FunctionalInterface
  interface Entries {
    double at(int row, int column);
  }

  Transfer(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    entries = new double[rows * columns];
  }

  static Transfer of(int rows, int columns, Entries entries) {
    Transfer result = new Transfer(rows, columns);
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        result.entries[j * rows + i] = entries.at(i, j);
      }
    }
    return result;
  }

  /** The matrix of ρ → Σ KρK†. */
  static Transfer ofKraus(List<Matrix> kraus) {
    int d = kraus.get(0).rows();
    int n = d * d;
    Transfer result = new Transfer(n, n);
    for (int column = 0; column < n; column++) {
      double[] re = new double[n];
      double[] im = new double[n];
      re[column] = 1;
      PauliBasis.toEntries(re, im, n);
      double[] imageRe = new double[n];
      double[] imageIm = new double[n];
      for (int r = 0; r < d; r++) {
        for (int c = 0; c < d; c++) {
          int at = PauliBasis.entry(r, c);
          if (re[at] != 0 || im[at] != 0) {
            for (Matrix k : kraus) {
              addOuter(k, r, c, re[at], im[at], imageRe, imageIm);
            }
          }
        }
      }
      PauliBasis.toCoefficients(imageRe, imageIm, n);
      System.arraycopy(imageRe, 0, result.entries, column * n, n);
    }
    return result;
  }

  /** Adds (a + ib) K|r⟩⟨c|K†. */
  private static void addOuter(
      Matrix k, int r, int c, double a, double b, double[] re, double[] im) {
    for (int i = 0; i < k.rows(); i++) {
      double leftRe = a * k.re(i, r) - b * k.im(i, r);
      double leftIm = a * k.im(i, r) + b * k.re(i, r);
      for (int j = 0; j < k.rows() && (leftRe != 0 || leftIm != 0); j++) {
        re[PauliBasis.entry(i, j)] += leftRe * k.re(j, c) + leftIm * k.im(j, c);
        im[PauliBasis.entry(i, j)] += leftIm * k.re(j, c) - leftRe * k.im(j, c);
      }
    }
  }

  /** The digits of an index at some places, the first place lowest. */
  static int digits(int index, int[] places) {
    int result = 0;
    for (int k = 0; k < places.length; k++) {
      result |= ((index >> (2 * places[k])) & 3) << (2 * k);
    }
    return result;
  }

  /** The bits of the digits at some places. */
  static int mask(int[] places) {
    int mask = 0;
    for (int place : places) {
      mask |= 3 << (2 * place);
    }
    return mask;
  }

  /** This square matrix on some digits of a larger index, and the identity on the others. */
  Transfer on(int[] places, int size) {
    int outside = ~mask(places);
    return of(
        size,
        size,
        (i, j) ->
            ((i ^ j) & outside) == 0 ? entries[digits(j, places) * rows + digits(i, places)] : 0);
  }

  /** The product this · other. */
  Transfer times(Transfer other) {
    Transfer product = new Transfer(rows, other.columns);
    times(other.entries, other.entries.length, product.entries);
    return product;
  }

  /** Multiplies the consecutive columns that make up the first {@code size} entries of an array. */
  void times(double[] in, int size, double[] out) {
    Contraction.BEST.apply(entries, rows, columns - 1, in, size, out);
  }

  void transposeInto(Transfer result) {
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        result.entries[i * columns + j] = entries[j * rows + i];
      }
    }
  }

  Transfer transpose() {
    Transfer result = new Transfer(columns, rows);
    transposeInto(result);
    return result;
  }
}
