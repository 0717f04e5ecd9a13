package statecraft.measure;

import java.util.Arrays;
import statecraft.engine.State;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Reals;
import statecraft.model.BosonSpace;
import statecraft.model.Fock;
import statecraft.model.internal.Numbering;

/** How a state spreads over its basis, and how its bosons spread over the sites. */
public final class NumberStatistics {
  private NumberStatistics() {}

  /** 1 / Σ P_i²: about how many basis states take part. It is also called the IPR. */
  public static double participationRatio(State state) {
    double[] p = state.probabilities();
    return 1 / Reals.dot(p, p);
  }

  /** The probability of finding 0, 1, 2, … bosons on one site. */
  public static double[] distribution(State state, int site) {
    Checks.require(
        state.space() instanceof BosonSpace, "%s hold no bosons to count", state.space());
    BosonSpace space = (BosonSpace) state.space();
    Checks.index("site", site, space.sites());
    if (Metrics.chain(state).isPresent()) {
      return Metrics.partialTrace(state, site).probabilities();
    }
    Numbering numbering = Numbering.of(space);
    int[] occupations = space.occupations(0);
    double[] distribution = new double[space.capacity() + 1];
    for (double p : state.probabilities()) {
      distribution[occupations[site]] += p;
      numbering.advance(occupations);
    }
    return distribution;
  }

  /**
   * The von Neumann entropy of one site, −Σ_k P(n = k) ln P(n = k). It takes a fixed number of
   * bosons, which makes the site's density matrix diagonal.
   */
  public static double siteEntropy(State state, int site) {
    Checks.require(
        state.space() instanceof Fock,
        "counts give a site's entropy only on a Fock space, not on %s",
        state.space());
    return Arrays.stream(distribution(state, site)).map(p -> p > 0 ? -p * Math.log(p) : 0).sum();
  }
}
