package statecraft.engine.internal.fermion;

import statecraft.math.internal.Interrupts;

/**
 * 1 − f between two pure Gaussian states, by Onishi's formula f² = det(1 − TT†).
 *
 * <p>With neighbouring columns of O read as complex numbers, conjugated where λ = −1, its even rows
 * form A and its odd rows B. For the target's covariance P, the matrix T = (A + iPB)/2 vanishes at
 * the target. The factorisation 1 − TT† = (1 − M) D (1 − M)† keeps 1 − D and never adds it to 1, so
 * 1 − f has a small relative error however near the target is. The slope is ∂(1 − f)/∂T = f (1 −
 * TT†)⁻¹ T.
 */
final class ModeInfidelity implements ModeCost {
  /** A pivot bounds f from above. Below this one, f and its gradient are zero to rounding. */
  private static final double LEAST_PIVOT = 1e-15;

  private final Rows rows = Rows.fastest();
  private final int sites;
  private final int width;
  private final double[][] covariance;
  private final double[][] transposed;

  /** M below the diagonal and M† above it, with real and imaginary parts in turn. */
  private final double[][] factor;

  private final double[] pivots;

  /** Row 2j is row j of T, or of what the solve has made of it, and row 2j + 1 is i times that. */
  private final double[] t;

  /** iB on the way in, and −i ∂cost/∂T on the way out. */
  private final double[] turned;

  ModeInfidelity(double[][] covariance) {
    sites = covariance.length;
    width = Rows.padded(2 * sites);
    this.covariance = new double[sites][sites];
    transposed = new double[sites][sites];
    for (int j = 0; j < sites; j++) {
      for (int k = 0; k < sites; k++) {
        this.covariance[j][k] = covariance[j][k] / 2;
        transposed[k][j] = covariance[j][k];
      }
    }
    factor = new double[sites][2 * sites];
    pivots = new double[sites];
    t = new double[2 * sites * width];
    turned = new double[sites * width];
  }

  @Override
  public double of(Covariance state) {
    return 0 - Math.expm1(logFidelity(state));
  }

  @Override
  public double of(Covariance state, double[] adjoint, double[] slopes) {
    double logFidelity = logFidelity(state);
    if (logFidelity > Double.NEGATIVE_INFINITY) {
      solve();
      double half = Math.exp(logFidelity) / 2;
      for (int j = 0; j < sites; j++) {
        scale(t, 2 * j * width, half, adjoint, 2 * j * width);
        scale(t, (2 * j + 1) * width, -half, turned, j * width);
      }
      for (int k = 0; k < sites; k++) {
        rows.combine(adjoint, (2 * k + 1) * width, transposed[k], turned, 0, sites, width);
      }
      conjugateFilled(adjoint, state.lambdas());
    }
    return 0 - Math.expm1(logFidelity);
  }

  private void conjugateFilled(double[] matrix, double[] lambdas) {
    for (int k = 0; k < sites; k++) {
      for (int u = 0; lambdas[k] < 0 && u < 2 * sites; u++) {
        matrix[u * width + 2 * k + 1] *= -1;
      }
    }
  }

  private double logFidelity(Covariance state) {
    conjugateFilled(state.modes(), state.lambdas());
    double logarithm = logFidelity(state.modes());
    conjugateFilled(state.modes(), state.lambdas());
    return logarithm;
  }

  private double logFidelity(double[] modes) {
    for (int k = 0; k < sites; k++) {
      timesI(modes, (2 * k + 1) * width, turned, k * width);
    }
    double loss = 0; // 1 − Π pivots, while that is small; the rest is kept as a logarithm.
    double logarithm = 0;
    for (int j = 0; j < sites; j++) {
      Interrupts.poll();
      int row = 2 * j * width;
      scale(modes, row, 0.5, t, row);
      rows.combine(t, row, covariance[j], turned, 0, sites, width);
      timesI(t, row, t, row + width);
      double deficit = factorRow(j);
      pivots[j] = 1 - deficit;
      if (pivots[j] < LEAST_PIVOT) {
        return Double.NEGATIVE_INFINITY;
      }
      if (Math.max(loss, deficit) < 0.5) {
        loss += deficit * (1 - loss);
      } else {
        logarithm += Math.log1p(-deficit);
      }
    }
    return (logarithm + Math.log1p(-loss)) / 2;
  }

  /** Fills row j of M and column j of M†, and returns 1 − D_j. */
  private double factorRow(int j) {
    int row = 2 * j * width;
    double[] mine = factor[j];
    double deficit = rows.dot(t, row, row, width);
    for (int k = 0; k < j; k++) { // First M_jk D_k, which the later entries need.
      double[] theirs = factor[k];
      double re = rows.dot(t, row, 2 * k * width, width);
      double im = rows.dot(t, row, (2 * k + 1) * width, width);
      for (int l = 0; l < 2 * k; l += 2) {
        re += mine[l] * theirs[l] + mine[l + 1] * theirs[l + 1];
        im += mine[l + 1] * theirs[l] - mine[l] * theirs[l + 1];
      }
      mine[2 * k] = re;
      mine[2 * k + 1] = im;
    }
    for (int k = 0; k < j; k++) {
      double re = mine[2 * k] / pivots[k];
      double im = mine[2 * k + 1] / pivots[k];
      deficit += re * mine[2 * k] + im * mine[2 * k + 1];
      mine[2 * k] = re;
      mine[2 * k + 1] = im;
      factor[k][2 * j] = re;
      factor[k][2 * j + 1] = -im;
    }
    return deficit;
  }

  /** T ← (1 − TT†)⁻¹ T, by substitution down and then up. */
  private void solve() {
    for (int j = 0; j < sites; j++) {
      Interrupts.poll();
      int row = 2 * j * width;
      rows.combine(t, row, factor[j], t, 0, 2 * j, width);
      timesI(t, row, t, row + width);
    }
    for (int j = sites - 1; j >= 0; j--) {
      Interrupts.poll();
      int row = 2 * j * width;
      scale(t, row, 1 / pivots[j], t, row);
      rows.combine(t, row, factor[j], t, 2 * j + 2, 2 * sites, width);
      timesI(t, row, t, row + width);
    }
  }

  private void scale(double[] in, int from, double by, double[] out, int to) {
    for (int k = 0; k < 2 * sites; k++) {
      out[to + k] = by * in[from + k];
    }
  }

  private void timesI(double[] in, int from, double[] out, int to) {
    for (int k = 0; k < 2 * sites; k += 2) {
      out[to + k] = -in[from + k + 1];
      out[to + k + 1] = in[from + k];
    }
  }
}
