package statecraft.engine;

/**
 * A compiled function of a parameter vector. It reuses its buffers, so it allocates nothing and
 * belongs to one thread. Both methods leave x alone.
 */
@FunctionalInterface
public interface Evaluator {
  /** The value at x. */
  double value(double[] x);

  /** The value at x; overwrites {@code gradient} with the exact gradient there. */
  default double valueAndGradient(double[] x, double[] gradient) {
    throw new IllegalArgumentException(
        "this objective has no gradient: use a derivative-free optimiser");
  }
}
