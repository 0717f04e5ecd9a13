package statecraft.engine;

import java.util.Arrays;
import statecraft.circuit.Circuit;

/** Validates at the boundary, so that backends need not, and hands them a cleared gradient. */
record CheckedEvaluator(Circuit circuit, Evaluator compiled) implements Evaluator {
  @Override
  public double value(double[] x) {
    circuit.requireValues(x);
    return compiled.value(x);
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
    return compiled.valueAndGradient(x, gradient);
  }

  @Override
  public String toString() {
    return "evaluator of a " + circuit;
  }
}
