package statecraft.engine;

import java.util.Arrays;
import java.util.function.Function;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.Rough;
import statecraft.engine.internal.SplitCost;

/**
 * Validates at the boundary, so that backends need not, and hands them a cleared gradient.
 *
 * @param constant what is added to the compiled value
 */
record CheckedEvaluator(Circuit circuit, Evaluator compiled, double constant) implements Rough {
  /**
   * Compiles a cost without a constant that exceeds all other terms, and would drown the gradient.
   */
  static Evaluator of(Circuit circuit, Cost cost, Function<Cost, Evaluator> compiler) {
    SplitCost split = SplitCost.of(cost);
    return new CheckedEvaluator(circuit, compiler.apply(split.rest()), split.constant());
  }

  @Override
  public double value(double[] x) {
    circuit.requireValues(x);
    return constant + compiled.value(x);
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    circuit.requireValues(x);
    if (gradient.length != x.length) {
      throw new IllegalArgumentException(
          "the gradient has room for "
              + gradient.length
              + " entries, but there are "
              + x.length
              + " parameters");
    }
    Arrays.fill(gradient, 0);
    return constant + compiled.valueAndGradient(x, gradient);
  }

  @Override
  public double jump() {
    return Rough.jumpOf(compiled);
  }

  @Override
  public String toString() {
    return "evaluator of a " + circuit;
  }
}
