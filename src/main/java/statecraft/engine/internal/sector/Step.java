package statecraft.engine.internal.sector;

import statecraft.math.internal.ComplexArray;

/** A compiled unitary on the amplitudes of a sector. */
interface Step {
  /** ψ ← Uψ, at the parameters x. */
  void apply(double[] x, ComplexArray psi);

  /** After {@link #apply} at the same x: adds its part of the gradient, and undoes U on ψ and λ. */
  void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient);
}
