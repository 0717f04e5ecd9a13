package statecraft.math;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * Binomial variates in constant expected time, with no set-up to reuse: inversion for a small mean,
 * and otherwise the transformed rejection BTRS of Hörmann (J. Stat. Comput. Simul. 46, 1993).
 */
final class Binomial {
  private static final double SMALL_MEAN = 10;

  private static final double[] STIRLING_ERRORS =
      IntStream.range(0, 32)
          .mapToDouble(
              k ->
                  Gamma.logGamma(k + 1.0)
                      - (k + 0.5) * Math.log(k + 1.0)
                      + (k + 1)
                      - 0.5 * Math.log(2 * Math.PI))
          .toArray();

  private Binomial() {}

  /** The successes in n trials of probability p ≤ 1/2. */
  static long draw(long n, double p, RandomStream random) {
    if (p == 0) {
      return 0;
    }
    return n * p < SMALL_MEAN ? invert(n, p, random) : reject((double) n, p, random);
  }

  private static long invert(long n, double p, RandomStream random) {
    double odds = p / (1 - p);
    double none = Math.exp(n * Math.log1p(-p));
    while (true) {
      double u = random.nextDouble();
      double mass = none;
      // Rounding can leave u above the whole mass, which then ends at zero; that draw is repeated.
      for (long k = 0; mass > 0; k++) {
        if (u < mass) {
          return k;
        }
        u -= mass;
        mass *= odds * (n - k) / (k + 1);
      }
    }
  }

  private static long reject(double n, double p, RandomStream random) {
    double deviation = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * deviation;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double margin = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / margin + b) * u + n * p + 0.5);
      if (k < 0 || k > n) {
        continue;
      }
      if ((margin >= 0.07 && v * b <= 0.92 * b - 4.2)
          || Math.log(v * (2.83 + 5.1 / b) * deviation / (a / (margin * margin) + b))
              <= logRatioToMode(k, n, p)) {
        return (long) k;
      }
    }
  }

  private static double logRatioToMode(double k, double n, double p) {
    double mode = Math.floor((n + 1) * p);
    double odds = p / (1 - p);
    return (mode + 0.5) * Math.log((mode + 1) / (odds * (n - mode + 1)))
        + (n + 1) * Math.log1p((k - mode) / (n - k + 1))
        + (k + 0.5) * Math.log(odds * (n - k + 1) / (k + 1))
        + stirlingError(mode)
        + stirlingError(n - mode)
        - stirlingError(k)
        - stirlingError(n - k);
  }

  /** ln k! minus Stirling's formula in k + 1. */
  private static double stirlingError(double k) {
    if (k < STIRLING_ERRORS.length) {
      return STIRLING_ERRORS[(int) k];
    }
    double inverse = 1 / (k + 1);
    double square = inverse * inverse;
    return (1.0 / 12 - (1.0 / 360 - square / 1260) * square) * inverse;
  }
}
