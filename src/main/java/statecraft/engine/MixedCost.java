package statecraft.engine;

import statecraft.engine.internal.AmplitudeCost;
import statecraft.math.Matrix;
import statecraft.model.Qubits;

/**
 * A cost of your own that is defined on mixed states, so that the density-matrix engine can
 * evaluate and differentiate it. Energy and infidelity need no such help.
 */
public interface MixedCost extends Cost {
  /** The cost of ρ. */
  double value(DensityMatrix rho);

  /** The Hermitian matrix G for which d cost = Tr G dρ. */
  Matrix derivative(DensityMatrix rho);

  /** The same cost at ρ = |ψ⟩⟨ψ|, where ∂cost/∂ψ* = Gψ. Override it to avoid the dense matrices. */
  @Override
  default AmplitudeCost onAmplitudes() {
    return (psi, lambda) -> {
      int n = psi.re.length;
      Qubits space = new Qubits(Integer.numberOfTrailingZeros(n));
      DensityMatrix rho = new StateVector(space, psi.re, psi.im).toDensityMatrix();
      Matrix image = derivative(rho).times(Matrix.ofRowMajor(n, 1, psi.re, psi.im));
      for (int i = 0; i < n; i++) {
        lambda.re[i] = image.re(i, 0);
        lambda.im[i] = image.im(i, 0);
      }
      return value(rho);
    };
  }
}
