package statecraft.model;

import statecraft.math.Complex;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Reals;
import statecraft.model.internal.Terms;

/** Checks one- and two-electron integrals, and writes them as fermion operators. */
final class Integrals {
  /** Integrals that should be equal may differ by this share of the largest of their kind. */
  private static final double SYMMETRY = 1e-8;

  private Integrals() {}

  static FermionSum sum(Electrons electrons, double constant, double[][] h, double[][][][] g) {
    int n = electrons.orbitals();
    double largestH = largest("h", h, n);
    double largestG = 0;
    requireLength("(pq|rs)", g.length, n);
    for (double[][][] block : g) {
      requireLength("(pq|rs)", block.length, n);
      for (double[][] matrix : block) {
        largestG = Math.max(largestG, largest("(pq|rs)", matrix, n));
      }
    }
    Terms<FermionString> sum = new Terms<>();
    add(sum, Checks.finite("the constant", constant));
    for (int p = 0; p < n; p++) {
      for (int q = 0; q < n; q++) {
        Checks.require(
            Math.abs(h[p][q] - h[q][p]) <= SYMMETRY * largestH,
            "h must be symmetric, but h[%d][%d] is %s and its transpose is %s",
            p,
            q,
            h[p][q],
            h[q][p]);
        for (int spin = 0; spin <= n; spin += n) {
          add(sum, (h[p][q] + h[q][p]) / 2, spin + p, ~(spin + q));
        }
        addRepulsion(sum, g, p, q, SYMMETRY * largestG);
      }
    }
    return new FermionSum(sum);
  }

  private static void addRepulsion(
      Terms<FermionString> sum, double[][][][] g, int p, int q, double tolerance) {
    int n = g.length;
    for (int r = 0; r < n; r++) {
      for (int s = 0; s < n; s++) {
        double value = g[p][q][r][s];
        if (Math.abs(value - g[q][p][r][s]) > tolerance
            || Math.abs(value - g[r][s][p][q]) > tolerance) {
          throw new IllegalArgumentException(
              String.format(
                  "(%s %s|%s %s) is %s, but (qp|rs) is %s and (rs|pq) is %s: give the integrals"
                      + " over real orbitals in chemists' order, with every entry filled",
                  p, q, r, s, value, g[q][p][r][s], g[r][s][p][q]));
        }
        double half = (value + g[q][p][s][r]) / 4;
        for (int sigma = 0; sigma <= n; sigma += n) {
          for (int tau = 0; tau <= n; tau += n) {
            add(sum, half, sigma + p, tau + r, ~(tau + s), ~(sigma + q));
          }
        }
      }
    }
  }

  private static void add(Terms<FermionString> sum, double value, int... operators) {
    if (value != 0) {
      FermionSum.add(sum, Complex.of(value), FermionString.IDENTITY, operators);
    }
  }

  private static double largest(String name, double[][] matrix, int n) {
    requireLength(name, matrix.length, n);
    double largest = 0;
    for (double[] row : matrix) {
      requireLength(name, row.length, n);
      largest = Math.max(largest, Reals.maxAbs(Checks.finite("a row of " + name, row)));
    }
    return largest;
  }

  private static void requireLength(String name, int length, int orbitals) {
    Checks.require(
        length == orbitals, "an index of %s runs over %d orbitals, not %d", name, length, orbitals);
  }
}
