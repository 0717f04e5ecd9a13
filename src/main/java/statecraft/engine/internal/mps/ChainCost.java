package statecraft.engine.internal.mps;

import java.util.List;
import statecraft.math.Complex;
import statecraft.model.internal.mpo.Mpo;

/** A real function of the direction of a state. */
@FunctionalInterface
interface ChainCost {
  /** The value. If asked, it adds its slope to each tensor. */
  double evaluate(Register state, boolean withSlopes);

  /** ⟨ψ|H|ψ⟩ / ⟨ψ|ψ⟩. */
  static ChainCost energy(Mpo h) {
    return (state, withSlopes) -> {
      Sandwich sandwich = Sandwich.mean(state.sites, h);
      double mean =
          (withSlopes ? sandwich.addSlopes(v -> Complex.of(2 * h.scale())) : sandwich.value()).re();
      if (withSlopes) {
        state.addNormSlope(-h.scale() * mean);
      }
      return h.constant() + h.scale() * mean;
    };
  }

  /** 1 − Σ |⟨ψ|t⟩|² / ⟨ψ|ψ⟩. */
  static ChainCost infidelity(List<TensorChain> basis) {
    return (state, withSlopes) -> {
      double fidelity = 0;
      for (TensorChain target : basis) {
        Sandwich sandwich = Sandwich.overlap(state.sites, target.sites);
        Complex overlap =
            withSlopes ? sandwich.addSlopes(v -> v.conjugate().times(-2)) : sandwich.value();
        fidelity += overlap.abs() * overlap.abs();
      }
      if (withSlopes) {
        state.addNormSlope(fidelity);
      }
      return Math.max(0, 1 - fidelity);
    };
  }
}
