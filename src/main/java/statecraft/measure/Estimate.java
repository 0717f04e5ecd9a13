package statecraft.measure;

import java.util.Arrays;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;

/** A mean from finitely many samples, with its standard error. */
public record Estimate(double mean, double standardError) {
  /** Refuses a negative error. */
  public Estimate {
    if (standardError < 0) {
      throw new IllegalArgumentException("a standard error cannot be " + standardError);
    }
  }

  /** A value that is known without error. */
  public static Estimate exact(double value) {
    return new Estimate(value, 0);
  }

  /** The mean of independent samples. One sample alone has an infinite error. */
  public static Estimate ofSamples(double... samples) {
    long[] once = new long[samples.length];
    Arrays.fill(once, 1);
    return ofCounts(once, samples);
  }

  /** The mean score of shots, of which {@code counts[i]} scored {@code scores[i]}. */
  public static Estimate ofCounts(long[] counts, double[] scores) {
    if (counts.length != scores.length) {
      throw new IllegalArgumentException(
          "there are " + counts.length + " counts, but " + scores.length + " scores");
    }
    double shots = 0;
    double sum = 0;
    for (int i = 0; i < counts.length; i++) {
      shots += (double) counts[i];
      sum += counts[i] * scores[i];
    }
    Checks.require(shots > 0, "an estimate needs at least one sample");
    double mean = sum / shots;
    double squares = 0;
    for (int i = 0; i < counts.length; i++) {
      squares += counts[i] * (scores[i] - mean) * (scores[i] - mean);
    }
    return new Estimate(
        mean, shots == 1 ? Double.POSITIVE_INFINITY : Math.sqrt(squares / (shots * (shots - 1))));
  }

  /** The sum with an independent estimate. */
  public Estimate plus(Estimate other) {
    return new Estimate(mean + other.mean, Math.hypot(standardError, other.standardError));
  }

  /** The multiple. */
  public Estimate times(double factor) {
    return new Estimate(mean * factor, standardError * Math.abs(factor));
  }

  @Override
  public String toString() {
    return Numbers.format(mean, 8) + " ± " + Numbers.format(standardError, 2);
  }
}
