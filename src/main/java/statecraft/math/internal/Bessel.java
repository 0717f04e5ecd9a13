package statecraft.math.internal;

/** Bessel functions, the weights of a Chebyshev series of the exponential. */
public final class Bessel {
  private static final double HUGE = 1e100;

  private Bessel() {}

  /**
   * J₀(x), J₁(x), … for x ≥ 0, up to the order 3x + 60, by Miller's downward recurrence and the sum
   * rule J₀ + 2 Σ J_2k = 1.
   */
  public static double[] firstKind(double x) {
    double[] j = new double[(int) (3 * x) + 62];
    if (x < 1 / HUGE) {
      j[0] = 1;
      return j;
    }
    j[j.length - 2] = 1 / HUGE;
    for (int k = j.length - 2; k > 0; k--) {
      j[k - 1] = 2 * k / x * j[k] - j[k + 1];
      if (Math.abs(j[k - 1]) > HUGE) {
        Reals.scale(j, 1 / Math.abs(j[k - 1]));
      }
    }
    double sum = j[0];
    for (int k = 2; k < j.length; k += 2) {
      sum += 2 * j[k];
    }
    Reals.scale(j, 1 / sum);
    return j;
  }
}
