package statecraft.optimize.internal.landscape;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import statecraft.engine.Evaluator;
import statecraft.engine.internal.Rough;
import statecraft.math.Matrix;
import statecraft.optimize.Objective;

/**
 * The evaluator of an {@link Objective}, which also tells the library's optimisers what the
 * objective knows of itself.
 *
 * @param varying the objective less {@code units.offset()}
 * @param scales the natural size of each parameter
 * @param metric the Fubini-Study metric at a point, if there is a circuit
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
public record Compiled(
    Evaluator varying, Units units, double[] scales, Optional<Function<double[], Matrix>> metric)
    implements Rough {
  /** Any evaluator of that many parameters, with whatever it knows. */
  public static Compiled of(Evaluator evaluator, int size) {
    return evaluator instanceof Compiled known && known.scales.length == size
        ? known
        : new Compiled(evaluator, Units.UNKNOWN, ones(size), Optional.empty());
  }

  public static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }

  @Override
  public double value(double[] x) {
    return varying.value(x) + units.offset();
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    return varying.valueAndGradient(x, gradient) + units.offset();
  }

  @Override
  public double jump() {
    return Rough.jumpOf(varying);
  }

  @Override
  public String toString() {
    return varying.toString();
  }
}
