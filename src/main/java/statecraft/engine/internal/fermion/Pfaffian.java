package statecraft.engine.internal.fermion;

import statecraft.math.internal.Interrupts;

/**
 * The Pfaffian of a real antisymmetric matrix A. Eliminating two rows and columns at a time
 * (Parlett and Reid, 1970) gives M A Mᵀ = ⊕ p_k J with det M = ±1. The largest entry is always the
 * pivot, so the slopes stay right where A is singular.
 */
final class Pfaffian {
  private Pfaffian() {}

  /** Pf A. Destroys A. */
  static double of(double[][] a) {
    return eliminate(a, new double[a.length][0], new double[a.length / 2]);
  }

  /** Pf A, and overwrites A with ∂Pf/∂A_uv, where A_vu changes along with A_uv. */
  static double withSlopes(double[][] a) {
    int size = a.length;
    double[][] m = new double[size][size];
    for (int i = 0; i < size; i++) {
      m[i][i] = 1;
    }
    double[] pivots = new double[size / 2];
    double value = eliminate(a, m, pivots);
    double[] others = productsOfOthers(pivots);
    for (int u = 0; u < size; u++) {
      Interrupts.poll();
      double[] row = new double[size];
      for (int k = 0; k < size; k += 2) {
        double first = others[k / 2] * m[k][u];
        double second = others[k / 2] * m[k + 1][u];
        for (int v = 0; v < size; v++) {
          row[v] += first * m[k + 1][v] - second * m[k][v];
        }
      }
      a[u] = row;
    }
    return value;
  }

  /** Π_{j ≠ k} of some factors, for each k and with no division. */
  static double[] productsOfOthers(double[] factors) {
    double[] products = new double[factors.length];
    double before = 1;
    for (int k = 0; k < factors.length; k++) {
      products[k] = before;
      before *= factors[k];
    }
    double after = 1;
    for (int k = factors.length - 1; k >= 0; k--) {
      products[k] *= after;
      after *= factors[k];
    }
    return products;
  }

  /** Each exchange also changes the sign of a row and column, so that det M stays 1. */
  private static double eliminate(double[][] a, double[][] m, double[] pivots) {
    double product = 1;
    for (int k = 0; k < a.length; k += 2) {
      Interrupts.poll();
      int row = k;
      int column = k + 1;
      double largest = 0;
      for (int i = k; i < a.length; i++) {
        for (int j = i + 1; j < a.length; j++) {
          if (Math.abs(a[i][j]) > largest) {
            largest = Math.abs(a[i][j]);
            row = i;
            column = j;
          }
        }
      }
      if (largest < Double.MIN_NORMAL) {
        return 0;
      }
      exchange(a, m, k, row);
      exchange(a, m, k + 1, column);
      double pivot = a[k][k + 1];
      pivots[k / 2] = pivot;
      product *= pivot;
      for (int i = k + 2; i < a.length; i++) {
        double first = a[k + 1][i] / pivot;
        double second = -a[k][i] / pivot;
        addRows(a, i, k, first, second, k + 2);
        addRows(m, i, k, first, second, 0);
      }
    }
    return product;
  }

  private static void addRows(double[][] a, int to, int k, double first, double second, int from) {
    double[] row = a[to];
    for (int j = from; j < row.length; j++) {
      row[j] += first * a[k][j] + second * a[k + 1][j];
    }
  }

  private static void exchange(double[][] a, double[][] m, int i, int j) {
    if (i != j) {
      exchangeRows(a, i, j);
      exchangeRows(m, i, j);
      for (double[] row : a) {
        double entry = row[i];
        row[i] = row[j];
        row[j] = -entry;
      }
    }
  }

  private static void exchangeRows(double[][] a, int i, int j) {
    double[] kept = a[i];
    a[i] = a[j];
    a[j] = kept;
    for (int k = 0; k < kept.length; k++) {
      kept[k] = -kept[k];
    }
  }
}
