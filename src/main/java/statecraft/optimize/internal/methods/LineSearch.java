package statecraft.optimize.internal.methods;

import statecraft.engine.Evaluator;
import statecraft.engine.internal.Rough;
import statecraft.math.internal.Reals;
import statecraft.optimize.internal.landscape.Units;

/**
 * Finds a step that meets the strong Wolfe conditions, by bracketing and cubic interpolation
 * (Nocedal and Wright, Numerical Optimization, Algorithms 3.5 and 3.6). Values within rounding, or
 * a {@link Rough} objective's jumps, of each other count as equal, so the slope still leads on once
 * the objective has stopped changing.
 */
final class LineSearch {
  private static final double DECREASE = 1e-4;
  private static final double FLATTENING = 0.9;

  /** Objectives are periodic in their angles, so a long first trial would land in another basin. */
  private static final double LONGEST_FIRST_TRIAL = 0.5;

  private static final int MOST_TRIALS = 25;

  /** After these, a bracket that promises less than a jump is given up. */
  private static final int FEW_TRIALS = 4;

  private final Evaluator objective;

  /** The last point tried, which after a successful search is the accepted one. */
  final double[] x;

  final double[] gradient;
  double value;

  private record Trial(double step, double value, double slope) {}

  LineSearch(Evaluator objective, int size) {
    this.objective = objective;
    x = new double[size];
    gradient = new double[size];
  }

  /** Moves from the origin along a direction of negative slope, and says whether that succeeded. */
  boolean search(double[] origin, double originValue, double slope, double[] direction) {
    double jump = Rough.jumpOf(objective);
    double noise = Units.ROUNDING * Math.abs(originValue) + jump;
    Trial low = new Trial(0, originValue, slope);
    Trial high = null;
    double step = Math.min(1, LONGEST_FIRST_TRIAL / Reals.norm(direction));
    for (int k = 0; k < MOST_TRIALS; k++) {
      Trial trial = tryStep(origin, direction, step);
      boolean lower =
          Double.isFinite(trial.value + trial.slope)
              && trial.value <= Math.min(originValue + DECREASE * step * slope, low.value) + noise;
      if (!lower) {
        high = trial;
      } else if (Math.abs(trial.slope) <= -FLATTENING * slope) {
        return true;
      } else {
        if (trial.slope * (trial.step - low.step) >= 0) {
          high = low;
        }
        low = trial;
      }
      if (k >= FEW_TRIALS && high != null && Math.abs((high.step - low.step) * slope) < jump) {
        break;
      }
      step = high == null ? 2.5 * step : between(low, high);
    }
    // The slope never flattened, as on a kink; a real decrease is still worth taking.
    return low.value < originValue - noise
        && tryStep(origin, direction, low.step).value < originValue;
  }

  private Trial tryStep(double[] origin, double[] direction, double step) {
    System.arraycopy(origin, 0, x, 0, x.length);
    Reals.addScaled(x, step, direction);
    value = objective.valueAndGradient(x, gradient);
    return new Trial(step, value, Reals.dot(gradient, direction));
  }

  /** The minimum of the cubic through both trials, kept away from the ends of the bracket. */
  private static double between(Trial a, Trial b) {
    double width = b.step - a.step;
    double d1 = a.slope + b.slope - 3 * (b.value - a.value) / width;
    double d2 = Math.signum(width) * Math.sqrt(d1 * d1 - a.slope * b.slope);
    double fraction = 1 - (b.slope + d2 - d1) / (b.slope - a.slope + 2 * d2);
    return a.step
        + width * (Double.isNaN(fraction) ? 0.5 : Math.min(0.9, Math.max(0.05, fraction)));
  }
}
