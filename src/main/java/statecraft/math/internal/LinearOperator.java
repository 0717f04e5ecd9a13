package statecraft.math.internal;

import statecraft.math.Matrix;

/** A square matrix known only by its action. Implementations are safe to share between threads. */
public interface LinearOperator {
  /** The number of rows. */
  int dimension();

  /** Whether every entry is real, so that {@link #apply} also takes real vectors. */
  boolean isReal();

  /** out = A · in, for two distinct vectors. */
  void apply(ComplexArray in, ComplexArray out);

  /** This Hermitian operator with its diagonal set apart, as far as that is known. */
  default SplitOperator split() {
    return SplitOperator.unknown(this);
  }

  /** The dense matrix. */
  default Matrix toMatrix() {
    int n = dimension();
    Memory.requireMatrix(n, n);
    Memory.require(32.0 * n * n, "Writing out a " + n + " × " + n + " matrix");
    double[] re = new double[n * n];
    double[] im = new double[n * n];
    writeTo(re, im);
    return Matrix.ofRowMajor(n, n, re, im);
  }

  /** Writes the entries, row after row, into arrays of zeros. */
  default void writeTo(double[] re, double[] im) {
    int n = dimension();
    ComplexArray unit = ComplexArray.zeros(n, isReal());
    ComplexArray column = ComplexArray.zeros(n, isReal());
    for (int j = 0; j < n; j++) {
      Interrupts.poll();
      unit.re[j] = 1;
      apply(unit, column);
      unit.re[j] = 0;
      for (int i = 0; i < n; i++) {
        re[i * n + j] = column.re[i];
        im[i * n + j] = column.isReal() ? 0 : column.im[i];
      }
    }
  }
}
