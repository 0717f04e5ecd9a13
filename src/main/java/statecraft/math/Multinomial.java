package statecraft.math;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import statecraft.math.internal.Checks;

/**
 * Shares shots out among outcomes, exactly as independent draws would, in a time that grows with
 * the number of outcomes only. It keeps scratch space and a random stream, so it belongs to one
 * thread.
 */
public final class Multinomial {
  /** The most shots of one draw. */
  public static final long MOST_SHOTS = 1_000_000_000_000L;

  /** Below this many shots for each outcome, placing them one by one is the faster way. */
  private static final int FEW_SHOTS = 8;

  private static final int MOST_PLACED = 1 << 20;

  private final RandomStream random;
  private final ZigguratSampler.Exponential exponential;
  private double[] scratch = {};

  private Multinomial(RandomStream random) {
    this.random = random;
    exponential = ZigguratSampler.Exponential.of(random);
  }

  /** A sampler that draws from that stream. */
  public static Multinomial using(RandomStream random) {
    return new Multinomial(random);
  }

  /**
   * Returns the number of shots, if it lies between 1 and {@link #MOST_SHOTS}.
   *
   * @deprecated Every call that takes shots checks this by itself.
   */
  @Deprecated(since = "0.2")
  @SuppressWarnings("InlineMeSuggester") // What it calls is internal.
  public static long requireShots(long shots) {
    return Checks.shots(shots);
  }

  /** How often each outcome occurs. The weights need not sum to 1. */
  public long[] draw(long shots, double[] weights) {
    long[] counts = new long[weights.length];
    draw(shots, weights, counts);
    return counts;
  }

  /** As {@link #draw(long, double[])}, overwriting {@code counts}. */
  public void draw(long shots, double[] weights, long[] counts) {
    Checks.shots(shots);
    if (counts.length != weights.length) {
      throw new IllegalArgumentException(
          "there are " + weights.length + " weights, but room for " + counts.length + " counts");
    }
    double total = total(weights);
    Arrays.fill(counts, 0);
    if (shots < Math.min((long) FEW_SHOTS * weights.length, MOST_PLACED)) {
      placeSorted((int) shots, weights, total, counts);
    } else {
      splitInTurn(shots, weights, counts);
    }
  }

  /** Partial sums of exponential variates are sorted uniform points, so one pass places them. */
  private void placeSorted(int shots, double[] weights, double total, long[] counts) {
    double[] points = scratch(shots + 1);
    double sum = 0;
    for (int k = 0; k < shots; k++) {
      sum += exponential.sample();
      points[k] = sum;
    }
    points[shots] = Double.POSITIVE_INFINITY;
    double length = sum + exponential.sample();
    int last = weights.length - 1;
    while (weights[last] == 0) {
      last--;
    }
    double scale = length / Math.max(total, Double.MIN_NORMAL * length);
    double edge = 0;
    int placed = 0;
    for (int i = 0; i < last; i++) {
      edge += weights[i] * scale;
      long before = placed;
      while (points[placed] < edge) {
        placed++;
      }
      counts[i] = placed - before;
    }
    counts[last] = (long) shots - placed;
  }

  /** Each outcome takes a binomial share of the shots that are left. */
  private void splitInTurn(long shots, double[] weights, long[] counts) {
    double[] after = scratch(weights.length);
    double sum = 0;
    for (int i = weights.length - 1; i >= 0; i--) {
      after[i] = sum;
      sum += weights[i];
    }
    long left = shots;
    for (int i = 0; left > 0; i++) {
      double both = weights[i] + after[i];
      counts[i] =
          weights[i] <= after[i]
              ? Binomial.draw(left, weights[i] / both, random)
              : left - Binomial.draw(left, after[i] / both, random);
      left -= counts[i];
    }
  }

  private double[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new double[length];
    }
    return scratch;
  }

  private static double total(double[] weights) {
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] < 0) {
        throw new IllegalArgumentException("weight " + i + " is negative: " + weights[i]);
      }
      total += weights[i];
    }
    if (total == 0 || !Double.isFinite(total)) {
      Checks.finite("weights", weights);
      throw new IllegalArgumentException("weights that sum to " + total + " cannot be sampled");
    }
    return total;
  }

  @Override
  public String toString() {
    return "multinomial sampler on a " + random;
  }
}
