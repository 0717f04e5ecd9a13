package statecraft.engine;

import statecraft.engine.internal.AmplitudeCost;
import statecraft.math.Matrix;
import statecraft.model.Qubits;

/**
 * A cost of your own, as a function of the density matrix. It runs on qubits, levels and photons,
 * for pure and for mixed states. Energy and infidelity need no such help.
 */
public interface MixedCost extends Cost {
  /** The cost of ρ. */
  double value(DensityMatrix rho);

  /** The Hermitian matrix G for which d cost = Tr G dρ. */
  Matrix derivative(DensityMatrix rho);

  @Override
  @Deprecated(since = "0.2")
  default AmplitudeCost onAmplitudes() {
    // The same cost at ρ = |ψ⟩⟨ψ| on qubits, where ∂cost/∂ψ* = Gψ.
    return (psi, lambda) -> {
      Qubits space = new Qubits(Integer.numberOfTrailingZeros(psi.re.length));
      return new FactorCost(this, space).evaluate(psi, lambda);
    };
  }
}
