package statecraft.engine.internal.fermion;

import statecraft.model.PauliSum;

/**
 * weight · Pρ for a Gaussian ρ, where P projects on a parity, or is 1 for the parity 0. A state is
 * a sum of such parts with no common support. A pure ρ is never projected on the other parity.
 */
record Part(double weight, int parity, Covariance state) {
  /** The trace. */
  double trace() {
    return parity == 0 ? weight : weight * (1 + parity * state.parity()) / 2;
  }

  /** Whether it has a share in a parity. */
  boolean meets(int other) {
    return parity != -other && state.parity() != -other;
  }

  /** Its share of the mean of a sum, less the constant. */
  double mean(PauliSum seen, JordanWigner order) {
    Wick wick =
        state.isPure()
            ? Wick.ofPure(seen, order, (int) state.parity())
            : Wick.ofMixed(seen, order, parity);
    return weight * wick.of(state);
  }

  /** The same fermions, with Γ_uv standing for the trace of this part times i m_u m_v. */
  Covariance moments() {
    double[] lambdas = state.timesParity().lambdas();
    for (int k = 0; k < lambdas.length; k++) {
      double own = state.lambdas()[k];
      lambdas[k] = weight * (parity == 0 ? own : (own + parity * lambdas[k]) / 2);
    }
    return new Covariance(state.modes(), lambdas);
  }

  /**
   * −Tr(τ ln(weight · ρ)), for a τ with that trace and those moments of this part's fermions. It is
   * infinite if τ has more than a stray weight where ρ has none.
   */
  double crossEntropy(double trace, double[] moments, double stray) {
    double sum = -trace * Math.log(weight);
    for (int k = 0; k < moments.length; k++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double share = (trace + sign * moments[k]) / 2;
        double p = (1 + sign * state.lambdas()[k]) / 2;
        sum -= p > 0 || share > stray ? share * Math.log(p) : 0;
      }
    }
    return sum;
  }
}
