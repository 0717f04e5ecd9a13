package statecraft.optimize.internal.methods;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Reals;
import statecraft.optimize.Limits;
import statecraft.optimize.Run;
import statecraft.optimize.Stop;
import statecraft.optimize.internal.landscape.Landscape;

/**
 * Simultaneous perturbation (Spall, 1992). Iteration k probes f(x ± c δ / k^0.101) along random
 * signs δ, and steps a / k^0.602 against the slope found. The gain a is calibrated so that the
 * first step changes each parameter by about a tenth of a turn (Kandala et al., 2017).
 *
 * <p>The history holds the mean of each iteration's probes, which costs nothing. Its last entry is
 * the mean of fresh evaluations at the last point, so that runs can be ranked in spite of noise. A
 * goal costs one more evaluation in each iteration, and counts as reached only by such a mean. The
 * run has converged when the slopes found stay within the tolerance for many iterations.
 */
public record Spsa(int directions) implements LocalMethod {
  private static final double PERTURBATION = 0.2;
  private static final double PERTURBATION_DECAY = 0.101;
  private static final double GAIN_DECAY = 0.602;
  private static final double FIRST_STEP = 2 * Math.PI / 10;
  private static final int CALIBRATION_DIRECTIONS = 25;
  private static final int FINAL_EVALUATIONS = 20;

  /** One random direction may miss the gradient, but hardly this many in a row. */
  private static final int LEVEL_ITERATIONS = 20;

  @Override
  public Run descend(Landscape objective, double[] y, Limits limits, RandomStream random) {
    double[] x = y.clone();
    DoubleStream.Builder history = DoubleStream.builder();
    double reached = reached(objective, x, limits.goal());
    if (reached <= limits.goal()) {
      return new Run(x, new double[] {reached}, 0, Stop.GOAL);
    }
    Probe probe = new Probe(objective, x, random);
    double steepness = 0;
    for (int k = 0; k < CALIBRATION_DIRECTIONS; k++) {
      steepness += Math.abs(probe.slope(PERTURBATION)) / CALIBRATION_DIRECTIONS;
    }
    Stop stop = Double.isFinite(steepness) ? Stop.BUDGET : Stop.NOT_FINITE;
    if (steepness * PERTURBATION <= objective.resolution(probe.mean)) {
      stop = Stop.CONVERGED; // Whether to a minimum is for the caller to find out.
    }
    double[] gradient = new double[x.length];
    int level = 0;
    for (int k = 1; k <= limits.iterations() && stop == Stop.BUDGET; k++) {
      double mean = probe.estimate(k, directions, gradient);
      history.add(mean);
      if (!Double.isFinite(mean)) {
        stop = Stop.NOT_FINITE;
        break;
      }
      Reals.addScaled(x, -FIRST_STEP / steepness / Math.pow(k, GAIN_DECAY), gradient);
      reached = reached(objective, x, limits.goal());
      if (reached <= limits.goal()) {
        return new Run(x, history.add(reached).build().toArray(), 0, Stop.GOAL);
      }
      level = Reals.maxAbs(gradient) <= limits.tolerance() * Math.min(1, steepness) ? level + 1 : 0;
      stop = level == LEVEL_ITERATIONS ? Stop.CONVERGED : stop;
    }
    double value = mean(objective, x);
    if (!Double.isFinite(value) || value <= limits.goal()) {
      stop = Double.isFinite(value) ? Stop.GOAL : Stop.NOT_FINITE;
    }
    return new Run(x, history.add(value).build().toArray(), 0, stop);
  }

  /** The value at x as far as a goal needs it: one lucky draw of shots does not reach it. */
  private static double reached(Evaluator objective, double[] x, double goal) {
    if (goal == Double.NEGATIVE_INFINITY) {
      return Double.NaN;
    }
    double value = objective.value(x);
    boolean settled =
        value > goal
            || DoubleStream.generate(() -> objective.value(x))
                .limit(2)
                .allMatch(again -> again == value);
    return settled ? value : mean(objective, x);
  }

  private static double mean(Evaluator objective, double[] x) {
    double first = objective.value(x);
    double shift = 0;
    for (int k = 1; k < FINAL_EVALUATIONS; k++) {
      shift += (objective.value(x) - first) / FINAL_EVALUATIONS;
    }
    return first + shift;
  }

  @Override
  public String toString() {
    return directions == 1 ? "SPSA" : "SPSA with " + directions + " directions";
  }

  private static final class Probe {
    private final Evaluator objective;
    private final double[] x;
    private final RandomStream random;
    private final double[] shifted;
    private final double[] signs;
    double mean;

    Probe(Evaluator objective, double[] x, RandomStream random) {
      this.objective = objective;
      this.x = x;
      this.random = random;
      shifted = new double[x.length];
      signs = new double[x.length];
    }

    /** Estimates the gradient in iteration k, and returns the mean of the values seen. */
    double estimate(int k, int directions, double[] gradient) {
      Arrays.fill(gradient, 0);
      double width = PERTURBATION / Math.pow(k, PERTURBATION_DECAY);
      double sum = 0;
      for (int d = 0; d < directions; d++) {
        Reals.addScaled(gradient, slope(width) / directions, signs);
        sum += mean;
      }
      return sum / directions;
    }

    /** The central difference along new random signs. */
    double slope(double width) {
      long bits = 0;
      for (int i = 0; i < x.length; i++) {
        bits = i % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
        signs[i] = 1 - 2 * (int) (bits & 1);
      }
      double above = at(width);
      double below = at(-width);
      mean = (above + below) / 2;
      return (above - below) / (2 * width);
    }

    private double at(double shift) {
      for (int i = 0; i < x.length; i++) {
        shifted[i] = x[i] + shift * signs[i];
      }
      return objective.value(shifted);
    }
  }
}
