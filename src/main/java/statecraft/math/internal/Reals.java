package statecraft.math.internal;

/** Loops over real vectors. */
public final class Reals {
  private Reals() {}

  /** Σ a_i b_i. A long sum is halved, so that its rounding grows only as a logarithm. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** The same over a range of indices, in four running sums so that the additions overlap. */
  public static double dot(double[] a, double[] b, int from, int to) {
    if (to - from > 1024) {
      int middle = (from + to) >>> 1;
      return dot(a, b, from, middle) + dot(a, b, middle, to);
    }
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** The Euclidean length. */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** The largest |a_i|, or NaN if there is one. */
  public static double maxAbs(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** target += factor · source. */
  public static void addScaled(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /**
   * The Walsh-Hadamard transform v_i ← Σ_z (−1)^|i ∧ z| v_z on 2^n entries, times factor^n. The
   * factors 1 and ½ undo each other.
   */
  public static void walshTransform(double[] v, double factor) {
    walshTransform(v, 0, factor);
  }

  /** As {@link #walshTransform(double[], double)}, on the entries from an offset to the end. */
  public static void walshTransform(double[] v, int offset, double factor) {
    int size = v.length - offset;
    for (int bit = 1; bit < size; bit *= 2) {
      for (int i = 0; i < size; i = (i + bit + 1) & ~bit) {
        double a = v[offset + i];
        double b = v[offset + i + bit];
        v[offset + i] = factor * (a + b);
        v[offset + i + bit] = factor * (a - b);
      }
    }
  }

  /** target ·= factor. */
  public static void scale(double[] target, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factor;
    }
  }
}
