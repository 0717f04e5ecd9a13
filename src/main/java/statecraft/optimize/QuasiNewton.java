package statecraft.optimize;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Reals;

/** The descent loop that BFGS and L-BFGS share. */
record QuasiNewton(String name, IntFunction<Curvature> curvatures) implements Optimizer {
  /** The most iterations in a row that may change the objective by rounding only. */
  private static final int PATIENCE = 12;

  @Override
  public Run minimize(Evaluator objective, double[] start, Limits limits, RandomStream random) {
    return new Descent(objective, start, curvatures.apply(start.length)).run(limits);
  }

  @Override
  public String toString() {
    return name;
  }

  private static final class Descent {
    private final Curvature curvature;
    private final LineSearch line;
    private final double[] x;
    private final double[] gradient;
    private final double[] direction;
    private final double[] step;
    private final double[] change;
    private double value;
    private int idleIterations;

    Descent(Evaluator objective, double[] start, Curvature curvature) {
      this.curvature = curvature;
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
        double steepest = Reals.maxAbs(gradient);
        if (!Double.isFinite(value + steepest)) {
          stop = Stop.NOT_FINITE;
        } else if (value <= limits.goal()) {
          stop = Stop.GOAL;
        } else if (steepest <= limits.tolerance()) {
          stop = Stop.CONVERGED;
        } else if (iteration == limits.iterations()) {
          stop = Stop.BUDGET;
        } else if (idleIterations == PATIENCE
            || !(advance() || (iteration > 0 && advanceAfresh()))) {
          stop = Stop.STALLED;
        }
      }
      return new Run(x, history.build().toArray(), line.evaluations + 1, stop);
    }

    private boolean advanceAfresh() {
      curvature.forget();
      return advance();
    }

    private boolean advance() {
      curvature.descend(gradient, direction);
      double slope = Reals.dot(gradient, direction);
      if (!Double.isFinite(slope) || slope >= 0 || !line.search(x, value, slope, direction)) {
        return false;
      }
      for (int i = 0; i < x.length; i++) {
        step[i] = line.x[i] - x[i];
        change[i] = line.gradient[i] - gradient[i];
        x[i] = line.x[i];
        gradient[i] = line.gradient[i];
      }
      idleIterations =
          value - line.value > LineSearch.ROUNDING * Math.abs(value) ? 0 : idleIterations + 1;
      value = line.value;
      if (Reals.dot(step, change) > 1e-14 * Reals.norm(step) * Reals.norm(change)) {
        curvature.update(step, change);
      }
      return true;
    }
  }
}
