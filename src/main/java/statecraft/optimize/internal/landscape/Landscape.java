package statecraft.optimize.internal.landscape;

import java.util.Arrays;
import java.util.Optional;
import statecraft.engine.internal.Rough;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Reals;
import statecraft.optimize.Limits;
import statecraft.optimize.Run;

/**
 * An objective as one run sees it: without its constant, and in the coordinates y_i = x_i / s_i, in
 * which every parameter is like an angle. It counts the evaluations.
 */
public final class Landscape implements Rough {
  private final Compiled objective;
  private final double[] x;
  private int evaluations;

  public Landscape(Compiled objective) {
    this.objective = objective;
    x = new double[objective.scales().length];
  }

  @Override
  public double value(double[] y) {
    count();
    return objective.varying().value(stretch(y, x));
  }

  @Override
  public double valueAndGradient(double[] y, double[] gradient) {
    count();
    double value = objective.varying().valueAndGradient(stretch(y, x), gradient);
    stretch(gradient, gradient);
    return value;
  }

  @Override
  public double jump() {
    return objective.jump();
  }

  /** The Fubini-Study metric in these coordinates. */
  public Matrix metric(double[] y) {
    Checks.require(
        objective.metric().isPresent(),
        "the natural gradient needs a circuit: give it the evaluator of an Objective");
    return Geometry.scaled(objective.metric().get().apply(stretch(y, x)), objective.scales());
  }

  public int evaluations() {
    return evaluations;
  }

  /** The least change of the objective near this value that is more than rounding. */
  public double resolution(double value) {
    return objective.units().resolution(value);
  }

  /** Whether the first value lies below the second by more than rounding. */
  public boolean isLower(double value, double than) {
    return value < than - resolution(than);
  }

  /**
   * The size of a typical slope, given the gradient at a point. The point may be stationary, so the
   * gradient half a radian away counts too. It is 0 if both are rounding.
   */
  public double typicalSlope(double[] y, double[] gradient, RandomStream random) {
    if (isDimensionless()) {
      return 1;
    }
    double[] nearby = new double[y.length];
    valueAndGradient(displaced(y, 0.5 / Math.sqrt(Math.max(1, y.length)), random), nearby);
    double there = Reals.maxAbs(nearby);
    double slope = Math.max(Reals.maxAbs(gradient), Double.isFinite(there) ? there : 0);
    return slope > resolution(0) ? slope : 0;
  }

  public boolean isDimensionless() {
    return objective.units().dimensionless();
  }

  /** A point that differs from y by ±size, or up to half less, in every coordinate. */
  public static double[] displaced(double[] y, double size, RandomStream random) {
    return Arrays.stream(y)
        .map(entry -> entry + (random.nextBoolean() ? size : -size) * random.uniform(0.5, 1))
        .toArray();
  }

  public double[] coordinates(double[] parameters) {
    double[] y = new double[parameters.length];
    Arrays.setAll(y, i -> parameters[i] / objective.scales()[i]);
    return y;
  }

  /** The limits, with the goal for values that lack the constant. */
  public Limits within(Limits limits) {
    return new Limits(
        limits.iterations(), limits.tolerance(), limits.goal() - objective.units().offset());
  }

  /** A run here as its caller sees it, with every evaluation so far. */
  public Run restore(Run run) {
    return new Run(
        stretch(run.parameters(), new double[x.length]),
        Arrays.stream(run.history()).map(value -> value + objective.units().offset()).toArray(),
        evaluations,
        run.stop());
  }

  /** This landscape as an objective whose parameters need no further scaling. */
  public Compiled asObjective() {
    Units units = objective.units();
    return new Compiled(
        this,
        new Units(0, units.magnitude(), units.dimensionless()),
        Compiled.ones(x.length),
        Optional.of(this::metric));
  }

  private void count() {
    Interrupts.poll();
    evaluations += evaluations < Integer.MAX_VALUE ? 1 : 0;
  }

  private double[] stretch(double[] from, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] = from[i] * objective.scales()[i];
    }
    return to;
  }
}
