package statecraft.engine.internal.levels;

import statecraft.math.internal.ComplexArray;

/** A compiled unitary. The state holds the columns of A in ρ = AA†, one after the other. */
interface Step {
  void apply(double[] x, ComplexArray psi);

  /**
   * After {@link #apply} at the same x: adds its part of the gradient, then takes both ψ and λ =
   * ∂cost/∂ψ* back to before it.
   */
  void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient);
}
