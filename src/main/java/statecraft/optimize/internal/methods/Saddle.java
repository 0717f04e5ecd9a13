package statecraft.optimize.internal.methods;

import java.util.Arrays;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Reals;

/**
 * Looks for negative curvature at a stationary point: conjugate gradients on the Hessian, whose
 * products are differences of gradients, break down at such a direction (Nocedal and Wright,
 * Numerical Optimization, Algorithm 7.1). A few steps find a plain saddle, not a shallow one.
 */
final class Saddle {
  private static final int MOST_STEPS = 8;
  private static final double DIFFERENCE = 1e-6;

  /** The weakest curvature that counts, as a share of the typical slope. */
  private static final double SHALLOWEST = 1e-3;

  /** Parameters that never moved are the likeliest to sit on a maximum, so they weigh more. */
  private static final double UNMOVED = 1e-9;

  private Saddle() {}

  /** A unit vector along which the objective curves down from x, or null if none is found. */
  static double[] downhill(
      Evaluator objective,
      double[] start,
      double[] x,
      double[] gradient,
      double typicalSlope,
      RandomStream random) {
    double[] residual = new double[x.length];
    Arrays.setAll(residual, i -> random.normal(0, Math.abs(x[i] - start[i]) <= UNMOVED ? 1 : 0.01));
    double[] direction = residual.clone();
    double[] product = new double[x.length];
    double squared = Reals.dot(residual, residual);
    double negligible = 1e-12 * squared;
    for (int k = 0; k < Math.min(MOST_STEPS, x.length) && squared > negligible; k++) {
      double length = Reals.norm(direction);
      double[] beside = x.clone();
      Reals.addScaled(beside, DIFFERENCE / length, direction);
      objective.valueAndGradient(beside, product);
      Reals.addScaled(product, -1, gradient);
      Reals.scale(product, length / (DIFFERENCE * typicalSlope));
      Reals.addScaled(product, SHALLOWEST, direction);
      double curvature = Reals.dot(direction, product);
      if (curvature <= 0) {
        Reals.scale(direction, (Reals.dot(gradient, direction) > 0 ? -1 : 1) / length);
        return direction;
      }
      Reals.addScaled(residual, -squared / curvature, product);
      double next = Reals.dot(residual, residual);
      Reals.scale(direction, next / squared);
      Reals.addScaled(direction, 1, residual);
      squared = next;
    }
    return null;
  }
}
