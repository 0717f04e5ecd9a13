package statecraft.engine.internal;

import statecraft.math.internal.ComplexArray;

/** A compiled unitary on an array of amplitudes. */
public interface Step {
  /** ψ ← Uψ, at the parameters x. */
  void apply(double[] x, ComplexArray psi);

  /**
   * After {@link #apply} at the same x: adds its part of the gradient, then takes both ψ and λ =
   * ∂cost/∂ψ* back to before it.
   */
  void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient);
}
