package statecraft.optimize;

import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;

/** One run of an optimiser from one start. */
public final class Run {
  private final double[] parameters;
  private final double[] history;
  private final int evaluations;
  private final Stop stop;

  /**
   * Copies the arrays.
   *
   * @param history the objective at the start and after each iteration, ending at {@code
   *     parameters}
   */
  public Run(double[] parameters, double[] history, int evaluations, Stop stop) {
    Checks.require(history.length > 0, "a run's history needs at least its last value");
    this.parameters = parameters.clone();
    this.history = history.clone();
    this.evaluations = evaluations;
    this.stop = stop;
  }

  /** Where it ended. */
  public double[] parameters() {
    return parameters.clone();
  }

  /** The objective there. */
  public double value() {
    return history[history.length - 1];
  }

  /** The objective at the start and after each iteration. */
  public double[] history() {
    return history.clone();
  }

  /** The number of iterations. */
  public int iterations() {
    return history.length - 1;
  }

  /** The number of times that the objective was evaluated. */
  public int evaluations() {
    return evaluations;
  }

  /** Why it ended. */
  public Stop stop() {
    return stop;
  }

  @Override
  public String toString() {
    return Numbers.format(value(), 10) + " after " + iterations() + " iterations: " + stop;
  }
}
