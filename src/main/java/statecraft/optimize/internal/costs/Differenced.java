package statecraft.optimize.internal.costs;

import statecraft.engine.Evaluator;

/** An evaluator with its gradient from fourth-order central differences of its values. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
public record Differenced(Evaluator values, double[] scales) implements Evaluator {
  private static final double STEP = 2e-4;

  @Override
  public double value(double[] x) {
    return values.value(x);
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    double[] beside = x.clone();
    for (int i = 0; i < x.length; i++) {
      double step = STEP * scales[i];
      gradient[i] = (8 * across(beside, i, step) - across(beside, i, 2 * step)) / (12 * step);
    }
    return values.value(x);
  }

  private double across(double[] x, int i, double step) {
    double centre = x[i];
    x[i] = centre + step;
    double above = values.value(x);
    x[i] = centre - step;
    double below = values.value(x);
    x[i] = centre;
    return above - below;
  }
}
