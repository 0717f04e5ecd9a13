package statecraft.measure;

import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;

/** Ways to estimate a Shannon entropy, in nats, from N shots of which n_i fell in bin i. */
public enum EntropyEstimator {
  /** −Σ (n_i/N) ln(n_i/N). It is too low on average, and never passes ln N. */
  MAXIMUM_LIKELIHOOD("ML"),
  /** Maximum likelihood plus (occupied bins − 1) / 2N, which removes the bias of order 1/N. */
  MILLER_MADOW("Miller-Madow"),
  /**
   * The posterior mean under the prior of Nemenman, Shafee and Bialek, which is nearly flat in the
   * entropy. It needs only coincidences, so about e^(S/2) shots, but must know the number of bins.
   */
  NSB("NSB");

  private final String label;

  EntropyEstimator(String label) {
    this.label = label;
  }

  /** The estimate from the count of every bin. */
  public double estimate(long[] counts) {
    return estimate(counts, counts.length);
  }

  /** The estimate when the bins that are not listed are empty. There may be up to 1e100 bins. */
  public double estimate(long[] counts, double bins) {
    double shots = shots(counts);
    int occupied = 0;
    double entropy = 0;
    for (long count : counts) {
      if (count > 0) {
        occupied++;
        entropy -= count / shots * Math.log(count / shots);
      }
    }
    if (!(bins >= occupied && bins <= 1e100)) {
      throw new IllegalArgumentException(
          "the number of bins must lie between the " + occupied + " occupied and 1e100: " + bins);
    }
    return switch (this) {
      case MAXIMUM_LIKELIHOOD -> entropy;
      case MILLER_MADOW -> entropy + (occupied - 1) / (2 * shots);
      case NSB -> bins == 1 ? 0 : new Nsb(counts, bins).mean();
    };
  }

  /** The leading term of the spread of maximum likelihood, √((Σ q ln²q − S²) / N). */
  public static double standardError(long[] counts) {
    double shots = shots(counts);
    double[] surprises = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      surprises[i] = counts[i] == 0 ? 0 : -Math.log(counts[i] / shots);
    }
    return Estimate.ofCounts(counts, surprises).standardError();
  }

  /** The exact mean of maximum likelihood over all samples of a distribution, in O(bins · N). */
  public static double meanMaximumLikelihood(double[] probabilities, int shots) {
    Metrics.entropy(probabilities); // Refuses what is no distribution.
    Checks.atLeast("the number of shots", shots, 1);
    double mean = 0;
    double logWays = 0;
    for (int count = 1; count < shots; count++) {
      Interrupts.poll();
      logWays += Math.log((shots - count + 1.0) / count);
      double frequency = (double) count / shots;
      double bins = 0;
      for (double p : probabilities) {
        bins +=
            Math.exp(logWays + count * Math.log(p) + (shots - count) * Math.log1p(-Math.min(1, p)));
      }
      mean -= bins * frequency * Math.log(frequency);
    }
    return mean;
  }

  static double shots(long[] counts) {
    double shots = 0;
    for (long count : counts) {
      if (count < 0) {
        throw new IllegalArgumentException("a count cannot be " + count);
      }
      shots += (double) count;
    }
    if (shots == 0) {
      throw new IllegalArgumentException("the counts hold no shot");
    }
    return shots;
  }

  @Override
  public String toString() {
    return label;
  }
}
