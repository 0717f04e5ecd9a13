package statecraft.optimize.internal.methods;

import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Reals;
import statecraft.optimize.Limits;
import statecraft.optimize.Run;
import statecraft.optimize.Stop;
import statecraft.optimize.internal.landscape.Compiled;
import statecraft.optimize.internal.landscape.Landscape;

/**
 * Tells a minimum from the floor of a narrow valley, such as a large penalty makes. The steps of a
 * method without a gradient shrink to nothing in both, while BFGS on finite differences soon finds
 * the way along a valley.
 */
final class Valley {
  private static final int ITERATIONS = 20;
  private static final double DIFFERENCE = 1e-6;

  /** How many times its tolerance a run may lie from the minimum. */
  private static final double FAR = 100;

  /** With a looser tolerance, a few steps would not get that far. */
  private static final double LOOSEST = 1e-4;

  private Valley() {}

  /** The run, stalled instead of converged if a lower point lies well beyond its tolerance. */
  static Run checked(Landscape objective, Run run, double tolerance, RandomStream random) {
    if (run.stop() != Stop.CONVERGED || tolerance > LOOSEST) {
      return run;
    }
    Evaluator differenced =
        new Evaluator() {
          @Override
          public double value(double[] y) {
            return objective.value(y);
          }

          @Override
          public double valueAndGradient(double[] y, double[] gradient) {
            double[] beside = y.clone();
            for (int i = 0; i < y.length; i++) {
              beside[i] = y[i] + DIFFERENCE;
              double above = value(beside);
              beside[i] = y[i] - DIFFERENCE;
              gradient[i] = (above - value(beside)) / (2 * DIFFERENCE);
              beside[i] = y[i];
            }
            return value(y);
          }
        };
    double[] end = run.parameters();
    Run further =
        QuasiNewton.BY_SIZE.descend(
            new Landscape(Compiled.of(differenced, end.length)),
            end,
            new Limits(ITERATIONS, 0, Double.NEGATIVE_INFINITY),
            random);
    Reals.addScaled(end, -1, further.parameters());
    boolean elsewhere =
        objective.isLower(further.value(), run.value())
            && Reals.maxAbs(end) > FAR * Math.max(tolerance, DIFFERENCE);
    return elsewhere ? new Run(run.parameters(), run.history(), 0, Stop.STALLED) : run;
  }
}
