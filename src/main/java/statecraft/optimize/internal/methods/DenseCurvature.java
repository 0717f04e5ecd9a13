package statecraft.optimize.internal.methods;

import java.util.Arrays;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;

/** The BFGS update of a full matrix (Nocedal and Wright, Numerical Optimization, Eq. 6.17). */
final class DenseCurvature implements Curvature {
  private final double[][] inverse;
  private final double[] w;

  DenseCurvature(int size) {
    Memory.require(8.0 * size * size, "BFGS (unlike L-BFGS) on " + size + " parameters");
    inverse = new double[size][size];
    w = new double[size];
    forget();
  }

  @Override
  public void descend(double[] gradient, double[] direction) {
    multiply(-1, gradient, direction);
  }

  @Override
  public void update(double[] s, double[] y) {
    // H += s wᵀ + w sᵀ, with w = (1 + yᵀHy / sᵀy) s / (2 sᵀy) − Hy / sᵀy.
    double rho = 1 / Reals.dot(s, y);
    multiply(-rho, y, w);
    Reals.addScaled(w, 0.5 * rho * (1 - Reals.dot(y, w)), s);
    for (int i = 0; i < w.length; i++) {
      addBoth(inverse[i], s[i], w, w[i], s);
    }
  }

  @Override
  public void forget() {
    for (int i = 0; i < w.length; i++) {
      Arrays.fill(inverse[i], 0);
      inverse[i][i] = 1;
    }
  }

  /** As a sum of rows, which H's symmetry allows and which vectorises. */
  private void multiply(double factor, double[] in, double[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < in.length; i++) {
      Reals.addScaled(out, factor * in[i], inverse[i]);
    }
  }

  private static void addBoth(double[] row, double a, double[] u, double b, double[] v) {
    for (int j = 0; j < row.length; j++) {
      row[j] += a * u[j] + b * v[j];
    }
  }
}
