package statecraft.measure;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.special.Gamma;
import statecraft.math.internal.Interrupts;

/**
 * The NSB integral over symmetric Dirichlet priors of total weight κ = Kα. The posterior is smooth
 * in t = ln κ and no narrower than 1/√(occupied bins), so the trapezoid rule with a step of that
 * size, walked outwards from the peak, is exact to rounding after few points.
 */
final class Nsb {
  private static final double REACH = 30;
  private static final double NEGLIGIBLE = 22;
  private static final double ASYMPTOTIC = 12;
  private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

  private final double bins;
  private final double shots;
  private final double occupied;

  /** The distinct counts, and how many bins hold each. */
  private final double[] counts;

  private final double[] repeats;

  Nsb(long[] byBin, double bins) {
    this.bins = bins;
    Map<Long, Integer> histogram = new TreeMap<>();
    Arrays.stream(byBin).filter(c -> c > 0).forEach(c -> histogram.merge(c, 1, Integer::sum));
    counts = histogram.keySet().stream().mapToDouble(Long::doubleValue).toArray();
    repeats = histogram.values().stream().mapToDouble(Integer::doubleValue).toArray();
    shots = EntropyEstimator.shots(byBin);
    occupied = Arrays.stream(repeats).sum();
  }

  double mean() {
    double step = Math.min(0.5, 0.9 / Math.sqrt(Math.min(occupied, shots - occupied) + 2));
    double highest = Math.log(bins) + Math.log(shots) + REACH;
    double peak = peak(-REACH, highest, step);
    double top = logWeight(peak);
    double total = 0;
    double moment = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      double logWeight = 0;
      for (int k = direction < 0 ? 1 : 0; logWeight > -NEGLIGIBLE; k++) {
        Interrupts.poll();
        double t = peak + direction * k * step;
        logWeight = t < -2 * REACH || t > highest ? Double.NEGATIVE_INFINITY : logWeight(t) - top;
        total += Math.exp(logWeight);
        moment += Math.exp(logWeight) * meanEntropy(Math.exp(t));
      }
    }
    return moment / total;
  }

  private double peak(double from, double to, double tolerance) {
    double low = from;
    double high = to;
    while (high - low > tolerance) {
      double left = high - GOLDEN_SECTION * (high - low);
      double right = low + GOLDEN_SECTION * (high - low);
      if (logWeight(left) < logWeight(right)) {
        low = left;
      } else {
        high = right;
      }
    }
    return (low + high) / 2;
  }

  /** ln of α · [K ψ₁(κ + 1) − ψ₁(α + 1)] · Γ(κ)/Γ(N + κ) · Π Γ(n_i + α)/Γ(α). */
  private double logWeight(double t) {
    double kappa = Math.exp(t);
    double alpha = kappa / bins;
    double prior =
        alpha > 1e3
            ? (1 - 1 / bins) / (2 * alpha) - (1 - 1 / (bins * bins)) / (6 * alpha * alpha)
            : kappa * trigamma(kappa + 1) - alpha * trigamma(alpha + 1);
    double sum = Math.log(prior) - logRising(kappa, shots);
    for (int k = 0; k < counts.length; k++) {
      sum += repeats[k] * logRising(alpha, counts[k]);
    }
    return sum;
  }

  private double meanEntropy(double kappa) {
    double alpha = kappa / bins;
    double sum = (bins - occupied) * alpha * digamma(alpha + 1);
    for (int k = 0; k < counts.length; k++) {
      sum += repeats[k] * (counts[k] + alpha) * digamma(counts[k] + alpha + 1);
    }
    return digamma(shots + kappa + 1) - sum / (shots + kappa);
  }

  /** ln Γ(z + j)/Γ(z), without the cancellation of two large logarithms. */
  private static double logRising(double z, double j) {
    if (z < ASYMPTOTIC) {
      return logGamma(z + j) - logGamma(z);
    }
    return (z - 0.5) * Math.log1p(j / z)
        + j * (Math.log(z + j) - 1)
        + stirling(z + j)
        - stirling(z);
  }

  private static double logGamma(double z) {
    return z < ASYMPTOTIC
        ? Gamma.logGamma(z)
        : (z - 0.5) * Math.log(z) - z + 0.5 * Math.log(2 * Math.PI) + stirling(z);
  }

  /** The remainder of Stirling's formula. */
  private static double stirling(double z) {
    double w = 1 / (z * z);
    return (1.0 / 12 - w * (1.0 / 360 - w * (1.0 / 1260 - w / 1680))) / z;
  }

  /** Commons Math gives ψ and ψ₁ to 1e-8 only, after up to 49 steps of recursion. */
  private static double digamma(double argument) {
    double z = argument;
    double sum = 0;
    for (; z < ASYMPTOTIC; z++) {
      sum -= 1 / z;
    }
    double w = 1 / (z * z);
    return sum
        + Math.log(z)
        - 0.5 / z
        - w * (1.0 / 12 - w * (1.0 / 120 - w * (1.0 / 252 - w / 240)));
  }

  private static double trigamma(double argument) {
    double z = argument;
    double sum = 0;
    for (; z < ASYMPTOTIC; z++) {
      sum += 1 / (z * z);
    }
    double w = 1 / (z * z);
    return sum + w / 2 + (1 + w * (1.0 / 6 - w * (1.0 / 30 - w * (1.0 / 42 - w / 30)))) / z;
  }
}
