package statecraft.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import statecraft.engine.Evaluator;

/** Checks an exact gradient against fourth-order central differences. */
public final class Gradients {
  private static final double STEP = 2e-4;

  private Gradients() {}

  public static void assertMatchesFiniteDifferences(
      Evaluator evaluator, double[] x, double tolerance) {
    double[] gradient = new double[x.length];
    assertEquals(evaluator.value(x), evaluator.valueAndGradient(x, gradient), 1e-11, "value");
    for (int i = 0; i < x.length; i++) {
      double slope =
          (8 * across(evaluator, x, i, STEP) - across(evaluator, x, i, 2 * STEP)) / (12 * STEP);
      assertEquals(slope, gradient[i], tolerance, "derivative " + i);
    }
  }

  private static double across(Evaluator evaluator, double[] x, int i, double step) {
    double[] shifted = x.clone();
    shifted[i] = x[i] + step;
    double above = evaluator.value(shifted);
    shifted[i] = x[i] - step;
    return above - evaluator.value(shifted);
  }
}
