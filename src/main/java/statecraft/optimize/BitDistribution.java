package statecraft.optimize;

import statecraft.optimize.internal.costs.MarkovChain;

/** A distribution over bit strings with parameters θ, which a classical computer can sample. */
public interface BitDistribution {
  /** The length of θ. */
  int parameterCount();

  /** The probability of each string, with bit q for qubit q. */
  double[] probabilities(double[] theta);

  /** Σ_i slopes_i ∂p_i/∂θ. */
  double[] gradient(double[] theta, double[] slopes);

  /**
   * A Markov chain with 2n − 1 parameters. Bit 0 is set with probability sin²(θ₀/2), and bit q with
   * sin²(θ_(2q − 1 + b) / 2), where b is the bit before it.
   */
  static BitDistribution markovChain(int bits) {
    return new MarkovChain(bits);
  }
}
