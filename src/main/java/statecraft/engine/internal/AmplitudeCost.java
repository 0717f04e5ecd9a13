package statecraft.engine.internal;

import statecraft.engine.Cost;
import statecraft.math.internal.ComplexArray;

/** A cost on a pure state, with the vector that starts an adjoint gradient. */
@FunctionalInterface
public interface AmplitudeCost {
  /**
   * Returns the cost of ψ and sets λ = ∂cost/∂ψ*, so that d cost = 2 Re⟨λ|dψ⟩. A gate exp(−itG)
   * then has ∂cost/∂t = 2 Im⟨λ|G|ψ⟩, with both vectors taken just after it.
   */
  double evaluate(ComplexArray psi, ComplexArray lambda);

  /** The form of any cost on amplitudes, for one thread. */
  @SuppressWarnings("deprecation") // The method is deprecated as API, and called here alone.
  static AmplitudeCost of(Cost cost) {
    return cost.onAmplitudes();
  }
}
