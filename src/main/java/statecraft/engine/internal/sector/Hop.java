package statecraft.engine.internal.sector;

import java.util.List;
import statecraft.circuit.Angle;
import statecraft.engine.internal.Step;
import statecraft.math.internal.ComplexArray;

/**
 * Turns pairs of amplitudes (a, b) by one angle θ: by exp(−iθY/2) for strings with an odd number of
 * Y, which is a real Givens rotation, and otherwise by exp(−iθX/2).
 */
final class Hop implements Step {
  private final Pairs pairs;
  private final boolean givens;
  private final Angle[] angle;
  private final double[] lanes = new double[Runs.FASTEST.lanes()];
  private double cos;
  private double sin;

  /** The angle is the sum of a list. */
  Hop(Pairs pairs, boolean givens, List<Angle> angle) {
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
      turn(psi.re, psi.re, psi.im, psi.im, -sin, -sin);
    } else {
      turn(psi.re, psi.im, psi.im, psi.re, sin, -sin);
    }
  }

  @Override
  public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    double slope =
        givens
            ? -unturn(psi.re, psi.re, lambda.re, lambda.re, -sin)
                - unturn(psi.im, psi.im, lambda.im, lambda.im, -sin)
            : unturn(psi.re, psi.im, lambda.re, lambda.im, sin)
                - unturn(psi.im, psi.re, lambda.im, lambda.re, -sin);
    for (Angle part : angle) {
      part.addGradient(slope, x, gradient);
    }
  }

  private void turn(double[] u, double[] v, double[] p, double[] q, double s, double t) {
    Runs.PLAIN.turn(pairs.single, u, v, p, q, cos, s, t);
    if (pairs.wide.length > 0) {
      Runs.FASTEST.turn(pairs.wide, u, v, p, q, cos, s, t);
    }
  }

  private double unturn(double[] u, double[] v, double[] lu, double[] lv, double s) {
    double slope = Runs.PLAIN.unturn(pairs.single, u, v, lu, lv, cos, s, lanes);
    return pairs.wide.length > 0
        ? slope + Runs.FASTEST.unturn(pairs.wide, u, v, lu, lv, cos, s, lanes)
        : slope;
  }
}
