package statecraft.optimize;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Reals;

/**
 * Simultaneous perturbation (Spall, 1992). Iteration k probes f(x ± c δ / k^0.101) along random
 * signs δ, and steps a / k^0.602 against the slope found. The gain a is calibrated so that the
 * first step changes each parameter by about a tenth of a turn (Kandala et al., 2017).
 *
 * <p>The history holds the mean of each iteration's probes, which costs nothing. Its last entry is
 * the mean of fresh evaluations at the last point, so that runs can be ranked in spite of noise.
 */
record Spsa(int directions) implements Optimizer {
  private static final double PERTURBATION = 0.2;
  private static final double PERTURBATION_DECAY = 0.101;
  private static final double GAIN_DECAY = 0.602;
  private static final double FIRST_STEP = 2 * Math.PI / 10;
  private static final int CALIBRATION_DIRECTIONS = 25;
  private static final int FINAL_EVALUATIONS = 20;

  @Override
  public Run minimize(Evaluator objective, double[] start, Limits limits, RandomStream random) {
    double[] x = start.clone();
    Probe probe = new Probe(objective, x, random);
    double steepness = 0;
    for (int k = 0; k < CALIBRATION_DIRECTIONS; k++) {
      steepness += Math.abs(probe.slope(PERTURBATION)) / CALIBRATION_DIRECTIONS;
    }
    double gain = steepness > 0 ? FIRST_STEP / steepness : FIRST_STEP;
    DoubleStream.Builder history = DoubleStream.builder();
    double[] gradient = new double[x.length];
    boolean finite = Double.isFinite(steepness);
    for (int k = 1; k <= limits.iterations() && finite; k++) {
      Arrays.fill(gradient, 0);
      double width = PERTURBATION / Math.pow(k, PERTURBATION_DECAY);
      double mean = 0;
      for (int d = 0; d < directions; d++) {
        Reals.addScaled(gradient, probe.slope(width) / directions, probe.signs);
        mean += probe.mean / directions;
      }
      history.add(mean);
      finite = Double.isFinite(mean);
      if (finite) {
        Reals.addScaled(x, -gain / Math.pow(k, GAIN_DECAY), gradient);
      }
    }
    double value = 0;
    for (int k = 0; k < FINAL_EVALUATIONS; k++) {
      value += objective.value(x) / FINAL_EVALUATIONS;
    }
    Stop stop = value <= limits.goal() ? Stop.GOAL : Stop.BUDGET;
    return new Run(
        x,
        history.add(value).build().toArray(),
        probe.evaluations + FINAL_EVALUATIONS,
        finite && Double.isFinite(value) ? stop : Stop.NOT_FINITE);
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
    final double[] signs;
    double mean;
    int evaluations;

    Probe(Evaluator objective, double[] x, RandomStream random) {
      this.objective = objective;
      this.x = x;
      this.random = random;
      shifted = new double[x.length];
      signs = new double[x.length];
    }

    /** The central difference along new random signs. */
    double slope(double width) {
      Interrupts.poll();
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
      evaluations++;
      return objective.value(shifted);
    }
  }
}
