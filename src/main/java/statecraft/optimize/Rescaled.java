package statecraft.optimize;

import java.util.Arrays;
import statecraft.circuit.Circuit;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;

/**
 * An optimiser that works in y_i = x_i / s_i, for parameters whose natural sizes differ. Starts and
 * results stay in x; tolerances and step sizes apply to y.
 */
public final class Rescaled implements Optimizer {
  private final Optimizer inner;
  private final double[] scales;

  private Rescaled(Optimizer inner, double[] scales) {
    this.inner = inner;
    this.scales = scales;
  }

  /** With the scale s for one family of a circuit's parameters, and 1 for the rest. */
  public static Optimizer of(Optimizer inner, Circuit circuit, String family, double scale) {
    Checks.require(
        scale > 0 && Double.isFinite(scale), "a scale must be positive, but is %s", scale);
    double[] scales = new double[circuit.parameterCount()];
    Arrays.fill(scales, 1);
    Arrays.stream(circuit.indicesOf(family)).forEach(i -> scales[i] = scale);
    return new Rescaled(inner, scales);
  }

  @Override
  public Run minimize(Evaluator objective, double[] start, Limits limits, RandomStream random) {
    Checks.require(
        start.length == scales.length,
        "the scales are for %d parameters, but this circuit has %d",
        scales.length,
        start.length);
    double[] x = new double[start.length];
    Evaluator scaled =
        new Evaluator() {
          @Override
          public double value(double[] y) {
            return objective.value(stretch(y, x));
          }

          @Override
          public double valueAndGradient(double[] y, double[] gradient) {
            double value = objective.valueAndGradient(stretch(y, x), gradient);
            stretch(gradient, gradient);
            return value;
          }
        };
    double[] first = new double[start.length];
    Arrays.setAll(first, i -> start[i] / scales[i]);
    Run run = inner.minimize(scaled, first, limits, random);
    return new Run(stretch(run.parameters(), x), run.history(), run.evaluations(), run.stop());
  }

  private double[] stretch(double[] from, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] = from[i] * scales[i];
    }
    return to;
  }

  @Override
  public String toString() {
    return "rescaled " + inner;
  }
}
