package statecraft.engine.internal.fermion;

import java.lang.invoke.MethodHandles;
import statecraft.math.internal.VectorApi;

/**
 * The loops over rows of a real matrix, in their scalar form. A row is named by its offset in an
 * array, and its length is a multiple of {@link #BLOCK}.
 */
class Rows {
  static final int BLOCK = 8;

  /** The fastest form of the loops, for one thread. */
  static Rows fastest() {
    return VectorApi.load(MethodHandles.lookup(), "SimdRows", Rows.class).orElseGet(Rows::new);
  }

  /** The padded length of a row with that many entries. */
  static int padded(int entries) {
    return (entries + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** (u, v) ← (cu + sv, cv − su). */
  void rotate(double[] m, int u, int v, int length, double c, double s) {
    for (int k = 0; k < length; k++) {
      double a = m[u + k];
      double b = m[v + k];
      m[u + k] = c * a + s * b;
      m[v + k] = c * b - s * a;
    }
  }

  /** Undoes {@link #rotate} on a matrix and on ∂cost/∂matrix, and returns ∂cost/∂angle. */
  double rewind(double[] m, double[] adjoint, int u, int v, int length, double c, double s) {
    double slope = 0;
    for (int k = 0; k < length; k++) {
      double a = m[u + k];
      double b = m[v + k];
      double p = adjoint[u + k];
      double q = adjoint[v + k];
      slope += p * b - q * a;
      m[u + k] = c * a - s * b;
      m[v + k] = c * b + s * a;
      adjoint[u + k] = c * p - s * q;
      adjoint[v + k] = c * q + s * p;
    }
    return slope;
  }

  /** u · v. */
  double dot(double[] m, int u, int v, int length) {
    double even = 0;
    double odd = 0;
    for (int k = 0; k < length; k += 2) {
      even += m[u + k] * m[v + k];
      odd += m[u + k + 1] * m[v + k + 1];
    }
    return even + odd;
  }

  /** Adds Σ weights[j] · (row j of m), over from ≤ j &lt; to, to a row that is none of them. */
  void combine(double[] out, int row, double[] weights, double[] m, int from, int to, int length) {
    for (int j = from; j < to; j++) {
      double weight = weights[j];
      for (int k = 0; k < length; k++) {
        out[row + k] += weight * m[j * length + k];
      }
    }
  }
}
