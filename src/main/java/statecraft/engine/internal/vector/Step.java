package statecraft.engine.internal.vector;

/** One pass, or a few, over the registers of a workspace. */
public interface Step {
  /** ψ ← Uψ, at the parameters x. */
  void forward(double[] x);

  /**
   * Adds this step's share of the gradient, and then sets ψ ← U†ψ and λ ← U†λ. It uses the angles
   * of the last {@link #forward}, which must have had the same x.
   */
  void backward(double[] x, double[] gradient);
}
