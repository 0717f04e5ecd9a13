package statecraft.measure;

import java.util.Arrays;
import statecraft.circuit.ReadoutError;
import statecraft.math.internal.Checks;

/** Undoes readout error in counts, by inverting its matrix M one bit at a time. */
public final class Mitigation {
  private Mitigation() {}

  /** The distribution nearest to M⁻¹ applied to the frequencies. */
  public static double[] probabilities(long[] counts, ReadoutError readout) {
    return nearestDistribution(readout.invert(frequencies(counts)));
  }

  /**
   * The mean score that a perfect readout would give. It is unbiased, as nothing is projected, and
   * its standard error includes the noise that the inversion amplifies.
   */
  public static Estimate estimate(long[] counts, double[] scores, ReadoutError readout) {
    return Estimate.ofCounts(counts, scores(scores, readout));
  }

  /** M⁻ᵀ applied to the scores: what a shot must score for the mean to be that without error. */
  public static double[] scores(double[] scores, ReadoutError readout) {
    readout.invert(scores); // Refuses a wrong length, and an error that cannot be undone.
    double[] corrected = scores.clone();
    for (int bit = 0; bit < readout.bits(); bit++) {
      double up = readout.falseOne().get(bit);
      double down = readout.falseZero().get(bit);
      int stride = 1 << bit;
      for (int i = 0; i < corrected.length; i = (i + stride + 1) & ~stride) {
        double gap = (corrected[i + stride] - corrected[i]) / (1 - up - down);
        corrected[i] -= up * gap;
        corrected[i + stride] += down * gap;
      }
    }
    return corrected;
  }

  /** The Euclidean projection on the simplex: max(0, q_i − t), with t such that the sum is 1. */
  public static double[] nearestDistribution(double... quasi) {
    Checks.atLeast("the number of outcomes", quasi.length, 1);
    double[] sorted = Checks.finite("the quasi-probabilities", quasi.clone());
    Arrays.sort(sorted);
    double sum = 0;
    double threshold = Double.NEGATIVE_INFINITY;
    for (int kept = 1; kept <= sorted.length; kept++) {
      sum += sorted[sorted.length - kept];
      threshold = Math.max(threshold, (sum - 1) / kept);
    }
    double[] p = new double[quasi.length];
    for (int i = 0; i < p.length; i++) {
      p[i] = Math.max(0, quasi[i] - threshold);
    }
    return p;
  }

  static double[] frequencies(long[] counts) {
    double shots = EntropyEstimator.shots(counts);
    double[] frequencies = new double[counts.length];
    Arrays.setAll(frequencies, i -> counts[i] / shots);
    return frequencies;
  }
}
