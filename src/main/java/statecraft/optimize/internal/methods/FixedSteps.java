package statecraft.optimize.internal.methods;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import statecraft.math.RandomStream;
import statecraft.math.internal.Numbers;
import statecraft.math.internal.Reals;
import statecraft.optimize.Limits;
import statecraft.optimize.Run;
import statecraft.optimize.Stop;
import statecraft.optimize.internal.landscape.Geometry;
import statecraft.optimize.internal.landscape.Landscape;

/**
 * The optimisers with no line search: y ← y − step · d, where d follows from the gradient. An
 * iteration is one gradient, and a run ends at its last point, which need not be its lowest.
 *
 * @param regularisation what the natural gradient adds to the diagonal of the metric
 */
public record FixedSteps(Rule rule, double step, double regularisation) implements LocalMethod {
  private static final double MEAN_DECAY = 0.9;
  private static final double SQUARE_DECAY = 0.99;
  private static final double EPSILON = 1e-8;

  /** Adam's ε has the units of a slope, so it follows slopes that are further than this from 1. */
  private static final double ORDINARY = 1e3;

  private static final double OFF_SADDLE = 0.03;

  public enum Rule {
    PLAIN,
    ADAM,
    NATURAL
  }

  @Override
  public Run descend(Landscape objective, double[] start, Limits limits, RandomStream random) {
    double[] y = start.clone();
    double[] gradient = new double[y.length];
    double[] mean = new double[y.length];
    double[] square = new double[y.length];
    DoubleStream.Builder history = DoubleStream.builder();
    double unit = 0;
    boolean moved = true;
    Stop stop = null;
    for (int iteration = 0; stop == null; iteration++) {
      double value = objective.valueAndGradient(y, gradient);
      history.add(value);
      double steepest = Reals.maxAbs(gradient);
      if (!Double.isFinite(value + steepest)) {
        stop = Stop.NOT_FINITE;
      } else if (value <= limits.goal()) {
        stop = Stop.GOAL;
      } else if (iteration == limits.iterations()) {
        stop = Stop.BUDGET;
      } else {
        unit = iteration == 0 ? objective.typicalSlope(y, gradient, random) : unit;
        boolean rounding = !moved || steepest <= objective.resolution(0);
        if (unit == 0) {
          stop = Stop.CONVERGED; // Whether to a minimum is for the caller to find out.
        } else if (!rounding && steepest > limits.tolerance() * Math.min(1, unit)) {
          double[] direction =
              switch (rule) {
                case PLAIN -> gradient;
                case ADAM -> adam(gradient, mean, square, iteration + 1, unit);
                case NATURAL -> new Geometry(objective.metric(y)).solve(gradient, regularisation);
              };
          double[] before = y.clone();
          Reals.addScaled(y, -step, direction);
          moved = !Arrays.equals(y, before);
        } else if (iteration > 0 && leaveSaddle(objective, start, y, gradient, unit, random)) {
          moved = true;
        } else {
          stop = steepest <= limits.tolerance() * unit ? Stop.CONVERGED : Stop.STALLED;
        }
      }
    }
    return new Run(y, history.build().toArray(), 0, stop);
  }

  private static double[] adam(
      double[] gradient, double[] mean, double[] square, int count, double unit) {
    double epsilon = EPSILON * Math.max(unit / ORDINARY, Math.min(1, unit * ORDINARY));
    double bias = Math.sqrt(1 - Math.pow(SQUARE_DECAY, count)) / (1 - Math.pow(MEAN_DECAY, count));
    double[] direction = new double[gradient.length];
    for (int i = 0; i < gradient.length; i++) {
      mean[i] = MEAN_DECAY * mean[i] + (1 - MEAN_DECAY) * gradient[i];
      square[i] = SQUARE_DECAY * square[i] + (1 - SQUARE_DECAY) * gradient[i] * gradient[i];
      direction[i] = bias * mean[i] / (Math.sqrt(square[i]) + epsilon);
    }
    return direction;
  }

  private static boolean leaveSaddle(
      Landscape objective,
      double[] start,
      double[] y,
      double[] gradient,
      double unit,
      RandomStream random) {
    double[] down = Saddle.downhill(objective, start, y, gradient, unit, random);
    if (down == null) {
      return false;
    }
    double[] beside = y.clone();
    Reals.addScaled(beside, OFF_SADDLE, down);
    boolean lower = objective.isLower(objective.value(beside), objective.value(y));
    System.arraycopy(lower ? beside : y, 0, y, 0, y.length);
    return lower;
  }

  @Override
  public String toString() {
    String name =
        switch (rule) {
          case PLAIN -> "gradient descent";
          case ADAM -> "Adam";
          case NATURAL -> "natural gradient";
        };
    return name + " with the step " + Numbers.format(step);
  }
}
