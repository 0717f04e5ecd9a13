package statecraft.engine.internal.mixture;

/** The weights p_i(x) of a mixture. Only a call of {@link #probabilities} precedes a gradient. */
public interface Weights {
  /** Overwrites p. */
  void probabilities(double[] x, double[] p);

  /** Adds Σ_i slopes_i ∂p_i/∂x to the gradient, at the x of the call just before. */
  void addGradient(double[] x, double[] slopes, double[] gradient);
}
