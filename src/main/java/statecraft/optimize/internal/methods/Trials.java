package statecraft.optimize.internal.methods;

import java.util.stream.DoubleStream;
import statecraft.engine.Evaluator;
import statecraft.optimize.Run;
import statecraft.optimize.Stop;

/**
 * Watches the evaluations of an optimiser that owns its loop. The history holds the first value,
 * then the lowest so far after each batch.
 */
final class Trials {
  private final Evaluator objective;
  private final double goal;
  private final int batch;
  private final long budget;
  private final DoubleStream.Builder history = DoubleStream.builder();
  private double[] best;
  private double lowest;
  private long count;

  /** Thrown through the optimiser to end its loop. */
  static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Stop stop;

    Ended(Stop stop) {
      super(stop.toString(), null, false, false);
      this.stop = stop;
    }
  }

  Trials(Evaluator objective, double goal, int batch, long budget) {
    this.objective = objective;
    this.goal = goal;
    this.batch = batch;
    this.budget = budget;
  }

  double value(double[] x) {
    if (count == budget) {
      throw new Ended(Stop.BUDGET);
    }
    // A batch is recorded when the next begins, since the last entry belongs to the run's end.
    if (count > 0 && (count - 1) % batch == 0) {
      history.add(lowest);
    }
    double value = objective.value(x);
    if (count++ == 0 || (value < lowest && Double.isFinite(value))) {
      lowest = value;
      best = x.clone();
    }
    if (!Double.isFinite(value) || value <= goal) {
      throw new Ended(Double.isFinite(value) ? Stop.GOAL : Stop.NOT_FINITE);
    }
    return value;
  }

  double[] best() {
    return best.clone();
  }

  double lowest() {
    return lowest;
  }

  Run endAtBest(Stop stop) {
    return new Run(best, history.add(lowest).build().toArray(), 0, stop);
  }

  Run endAt(double[] x, Stop stop) {
    return new Run(x, history.add(objective.value(x)).build().toArray(), 0, stop);
  }
}
