package statecraft.math.internal;

import java.util.Arrays;

/** The tridiagonal matrix T of a Lanczos recurrence, and its lowest eigenpair. */
final class Recurrence {
  private double[] diagonal = new double[64];
  private double[] couplings = new double[64];
  private int size;
  private double norm;

  /** Appends a diagonal entry, and the coupling to the vector that comes next. */
  void add(double alpha, double beta) {
    if (size == diagonal.length) {
      diagonal = Arrays.copyOf(diagonal, 2 * size);
      couplings = Arrays.copyOf(couplings, 2 * size);
    }
    norm = Math.max(norm, Math.abs(alpha) + beta + beta(size - 1));
    diagonal[size] = alpha;
    couplings[size++] = beta;
  }

  int size() {
    return size;
  }

  double alpha(int k) {
    return diagonal[k];
  }

  double beta(int k) {
    return k < 0 ? 0 : couplings[k];
  }

  /** Gershgorin's bound on the eigenvalues. */
  double norm() {
    return norm;
  }

  /** The lowest eigenvalue, by bisection on whether T − E is positive definite. */
  double lowest() {
    double low = -norm;
    double high = diagonal[0];
    for (int halving = 0; halving < 58; halving++) {
      double middle = (low + high) / 2;
      double pivot = diagonal[0] - middle;
      for (int k = 1; k < size && pivot > 0; k++) {
        pivot = diagonal[k] - middle - couplings[k - 1] * couplings[k - 1] / pivot;
      }
      low = pivot > 0 ? middle : low;
      high = pivot > 0 ? high : middle;
    }
    return high;
  }

  /**
   * The unit eigenvector of the lowest eigenvalue, by inverse iteration from the first axis. If
   * rounding has repeated that eigenvalue, this picks the copy that holds the starting vector.
   */
  double[] vector(double lowest) {
    double[] x = new double[size];
    x[0] = 1;
    if (size == 1) {
      return x;
    }
    double[] pivots = new double[size];
    double margin = 4 * Math.ulp(norm);
    for (int k = 0; k < size; k++) {
      double carried = k == 0 ? 0 : couplings[k - 1] * couplings[k - 1] / pivots[k - 1];
      pivots[k] = Math.max(margin, diagonal[k] - (lowest - margin) - carried);
    }
    for (int round = 0; round < 3; round++) {
      for (int k = 1; k < size; k++) {
        x[k] -= couplings[k - 1] / pivots[k - 1] * x[k - 1];
      }
      for (int k = size - 1; k >= 0; k--) {
        x[k] = (x[k] - (k + 1 < size ? couplings[k] * x[k + 1] : 0)) / pivots[k];
      }
      Reals.scale(x, 1 / Reals.norm(x));
    }
    return x;
  }
}
