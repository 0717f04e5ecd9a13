package statecraft.testing;

import statecraft.engine.Evaluator;

/** Rosenbrock's curved valley, whose minimum is 0 at (1, 1). */
public final class Rosenbrock implements Evaluator {
  @Override
  public double value(double[] x) {
    return valueAndGradient(x, new double[2]);
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    double valley = x[1] - x[0] * x[0];
    gradient[0] = -400 * valley * x[0] - 2 * (1 - x[0]);
    gradient[1] = 200 * valley;
    return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
  }
}
