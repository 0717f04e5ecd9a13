package statecraft.optimize.internal.methods;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import statecraft.math.RandomStream;
import statecraft.math.internal.Reals;
import statecraft.optimize.Limits;
import statecraft.optimize.Run;
import statecraft.optimize.Stop;
import statecraft.optimize.internal.landscape.Landscape;
import statecraft.optimize.internal.landscape.Units;

/**
 * The descent loop that BFGS and L-BFGS share. It divides the objective by its typical slope u, so
 * that it takes the same steps in any units. It has converged when no entry of the gradient exceeds
 * the tolerance times min(1, u), or when rounding stops it within the tolerance times u.
 */
public record QuasiNewton(String name, IntFunction<Curvature> curvatures) implements LocalMethod {
  /** The most iterations in a row that may lower neither the objective nor its gradient. */
  private static final int PATIENCE = 12;

  /** Up to here the n² of BFGS costs less than the iterations that it saves. */
  private static final int MOST_DENSE_PARAMETERS = 500;

  /** The optimiser of a search that names none. */
  public static final QuasiNewton BY_SIZE =
      new QuasiNewton(
          "BFGS or L-BFGS",
          size ->
              size <= MOST_DENSE_PARAMETERS
                  ? new DenseCurvature(size)
                  : new LimitedCurvature(size, 20));

  /** BFGS, with the whole inverse Hessian. */
  public static QuasiNewton dense() {
    return new QuasiNewton("BFGS", DenseCurvature::new);
  }

  /** L-BFGS, which remembers that many steps. */
  public static QuasiNewton limited(int memory) {
    return new QuasiNewton("L-BFGS", size -> new LimitedCurvature(size, memory));
  }

  @Override
  public Run descend(Landscape objective, double[] y, Limits limits, RandomStream random) {
    return new Descent(objective, y, curvatures.apply(y.length), random).run(limits);
  }

  @Override
  public String toString() {
    return name;
  }

  private static final class Descent {
    /** A slope this many times the typical one shows that the start lay on a plateau. */
    private static final double STEEPER = 100;

    private final Landscape objective;
    private final Curvature curvature;
    private final RandomStream random;
    private final LineSearch line;
    private final double[] start;
    private final double[] x;
    private final double[] gradient;
    private final double[] direction;
    private final double[] step;
    private final double[] change;
    private double value;
    private double unit;
    private double flattest = Double.POSITIVE_INFINITY;
    private double lowest = Double.POSITIVE_INFINITY;
    private int idleIterations;

    Descent(Landscape objective, double[] start, Curvature curvature, RandomStream random) {
      this.objective = objective;
      this.curvature = curvature;
      this.random = random;
      this.start = start;
      line = new LineSearch(objective, start.length);
      x = start.clone();
      gradient = new double[x.length];
      direction = new double[x.length];
      step = new double[x.length];
      change = new double[x.length];
      value = objective.valueAndGradient(x, gradient);
    }

    Run run(Limits limits) {
      DoubleStream.Builder history = DoubleStream.builder();
      Stop stop = null;
      for (int iteration = 0; stop == null; iteration++) {
        history.add(value);
        if (!Double.isFinite(value + Reals.maxAbs(gradient))) {
          stop = Stop.NOT_FINITE;
        } else if (value <= limits.goal()) {
          stop = Stop.GOAL;
        } else if (iteration == limits.iterations()) {
          stop = Stop.BUDGET;
        } else {
          stop = iterate(iteration == 0, limits.tolerance());
        }
      }
      return new Run(x, history.build().toArray(), 0, stop);
    }

    /** Moves downhill and returns null, or says why it cannot. */
    private Stop iterate(boolean first, double tolerance) {
      double steepest = Reals.maxAbs(gradient);
      if (first) {
        unit = objective.typicalSlope(x, gradient, random);
      } else if (steepest > STEEPER * unit && !objective.isDimensionless()) {
        unit = steepest;
        curvature.forget();
      }
      if (unit == 0) {
        return Stop.CONVERGED; // Whether to a minimum is for the caller to find out.
      }
      boolean level = steepest <= tolerance * Math.min(1, unit);
      if (!level && idleIterations < PATIENCE && (advance() || (!first && advanceAfresh()))) {
        return null;
      }
      if (!first && leaveSaddle()) {
        return null;
      }
      return steepest <= tolerance * unit ? Stop.CONVERGED : Stop.STALLED;
    }

    private boolean advanceAfresh() {
      curvature.forget();
      return advance();
    }

    private boolean advance() {
      curvature.descend(gradient, direction);
      Reals.scale(direction, 1 / unit);
      double slope = Reals.dot(gradient, direction);
      if (!Double.isFinite(slope) || slope >= 0 || !line.search(x, value, slope, direction)) {
        return false;
      }
      for (int i = 0; i < x.length; i++) {
        step[i] = line.x[i] - x[i];
        change[i] = (line.gradient[i] - gradient[i]) / unit;
        x[i] = line.x[i];
        gradient[i] = line.gradient[i];
      }
      double steepest = Reals.maxAbs(gradient);
      // Steps up and down over jumps are no progress.
      lowest = objective.jump() > 0 ? Math.min(lowest, value) : value;
      if (lowest - line.value > Units.ROUNDING * Math.abs(value) || steepest < flattest / 2) {
        idleIterations = 0;
        flattest = steepest;
      } else {
        idleIterations++;
      }
      value = line.value;
      if (Reals.dot(step, change) > 1e-14 * Reals.norm(step) * Reals.norm(change)) {
        curvature.update(step, change);
      }
      return true;
    }

    /** A symmetric start keeps the gradient symmetric, and so may lead to a saddle point. */
    private boolean leaveSaddle() {
      double[] down = Saddle.downhill(objective, start, x, gradient, unit, random);
      for (double length = 0.3; down != null && length > 0.01; length /= 10) {
        double[] beside = x.clone();
        Reals.addScaled(beside, length, down);
        double lower = objective.valueAndGradient(beside, change);
        if (objective.isLower(lower + objective.jump(), value)) {
          System.arraycopy(beside, 0, x, 0, x.length);
          System.arraycopy(change, 0, gradient, 0, x.length);
          value = lower;
          idleIterations = 0;
          curvature.forget();
          return true;
        }
      }
      return false;
    }
  }
}
