package statecraft.engine.internal.fermion;

/** A cost as a function of a Gaussian state. It may hold buffers, so it belongs to one thread. */
interface ModeCost {
  /** The cost. */
  double of(Covariance state);

  /** The cost. Adds ∂cost/∂O to an adjoint of zeros, and ∂cost/∂λ to any slopes. */
  double of(Covariance state, double[] adjoint, double[] slopes);
}
