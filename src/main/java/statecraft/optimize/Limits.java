package statecraft.optimize;

import statecraft.math.internal.Checks;

/**
 * When one run of an optimiser ends.
 *
 * @param iterations the most iterations
 * @param tolerance the largest gradient entry at which a run has converged. It shrinks with an
 *     objective whose slopes are all far below 1, such as an energy in joules. For CMA-ES and
 *     BOBYQA, which see no gradient, it is the size of the last steps in radians.
 * @param goal a value at or below which a run is good enough
 */
public record Limits(int iterations, double tolerance, double goal) {
  /** 2000 iterations, a tolerance of 1e-11 and no goal. */
  public static final Limits DEFAULT = new Limits(2000, 1e-11, Double.NEGATIVE_INFINITY);

  /** Refuses negative limits and NaN. */
  public Limits {
    Checks.atLeast("the number of iterations", iterations, 0);
    Checks.require(tolerance >= 0, "the tolerance must be at least 0, but is %s", tolerance);
    Checks.require(!Double.isNaN(goal), "the goal must be a number, but is %s", goal);
  }
}
