package statecraft.engine.internal.sector;

import java.util.List;
import statecraft.circuit.Angle;
import statecraft.math.internal.ComplexArray;

/**
 * Turns pairs of amplitudes (a, b) by one angle θ: by exp(−iθY/2) for strings with an odd number of
 * Y, which is a real Givens rotation, and otherwise by exp(−iθX/2).
 */
final class Hop implements Step {
  private final int[] pairs;
  private final boolean givens;
  private final Angle[] angle;
  private double cos;
  private double sin;

  /** The angle is the sum of a list. */
  Hop(int[] pairs, boolean givens, List<Angle> angle) {
    this.pairs = pairs;
    this.givens = givens;
    this.angle = angle.toArray(Angle[]::new);
  }

  @Override
  public void apply(double[] x, ComplexArray psi) {
    double theta = 0;
    for (Angle part : angle) {
      theta += part.value(x);
    }
    cos = Math.cos(theta / 2);
    sin = Math.sin(theta / 2);
    if (givens) {
      turn(pairs, psi.re, psi.re, psi.im, psi.im, cos, -sin, -sin);
    } else {
      turn(pairs, psi.re, psi.im, psi.im, psi.re, cos, sin, -sin);
    }
  }

  @Override
  public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    double slope =
        givens
            ? -unturn(pairs, psi.re, psi.re, lambda.re, lambda.re, cos, -sin)
                - unturn(pairs, psi.im, psi.im, lambda.im, lambda.im, cos, -sin)
            : unturn(pairs, psi.re, psi.im, lambda.re, lambda.im, cos, sin)
                - unturn(pairs, psi.im, psi.re, lambda.im, lambda.re, cos, -sin);
    for (Angle part : angle) {
      part.addGradient(slope, x, gradient);
    }
  }

  /** (u_i, v_j) ← (c u_i + s v_j, c v_j − s u_i), and the same on (p_i, q_j) with the sine t. */
  private static void turn(
      int[] pairs, double[] u, double[] v, double[] p, double[] q, double c, double s, double t) {
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      double a = u[i];
      double b = v[j];
      double d = p[i];
      double e = q[j];
      u[i] = c * a + s * b;
      v[j] = c * b - s * a;
      p[i] = c * d + t * e;
      q[j] = c * e - t * d;
    }
  }

  /** Undoes one half of {@link #turn} on both vectors, and returns Σ λu_i v_j − λv_j u_i. */
  private static double unturn(
      int[] pairs, double[] u, double[] v, double[] lu, double[] lv, double c, double s) {
    double slope = 0;
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      double a = u[i];
      double b = v[j];
      double la = lu[i];
      double lb = lv[j];
      slope += la * b - lb * a;
      u[i] = c * a - s * b;
      v[j] = c * b + s * a;
      lu[i] = c * la - s * lb;
      lv[j] = c * lb + s * la;
    }
    return slope;
  }
}
