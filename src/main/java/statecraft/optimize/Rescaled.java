package statecraft.optimize;

import java.util.Arrays;
import statecraft.circuit.Circuit;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.optimize.internal.landscape.Compiled;
import statecraft.optimize.internal.landscape.Landscape;

/**
 * An optimiser that works in y_i = x_i / s_i, for parameters whose natural sizes differ. Starts and
 * results stay in x; tolerances and step sizes apply to y. These scales replace those that an
 * optimiser would take from the circuit.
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
    double[] scales = Compiled.ones(circuit.parameterCount());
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
    Compiled known = Compiled.of(objective, start.length);
    Landscape scaled =
        new Landscape(new Compiled(known.varying(), known.units(), scales, known.metric()));
    return scaled.restore(
        inner.minimize(
            scaled.asObjective(), scaled.coordinates(start), scaled.within(limits), random));
  }

  @Override
  public String toString() {
    return "rescaled " + inner;
  }
}
