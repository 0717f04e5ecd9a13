package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

/**
 * The phases Π_k exp(−iθ_k (−1)^|s ∧ z_k| / 2) of a few bits s. The table is doubled bit by bit,
 * and a term is multiplied in as soon as its top bit exists, so a chain costs two products per
 * entry and no sine.
 */
final class PhaseTable {
  final double[] re;
  final double[] im;

  /**
   * Terms of one table, in ascending order of their masks.
   *
   * @param slots where each term's angle and slope are kept
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Terms(int bits, int[] masks, int[] slots) {}

  PhaseTable(int bits) {
    re = new double[PAD + (1 << bits)];
    im = new double[PAD + (1 << bits)];
  }

  void fill(Terms terms, HalfAngles angles) {
    re[PAD] = 1;
    im[PAD] = 0;
    int next = 0;
    for (int size = 1; size <= 1 << terms.bits; size *= 2) {
      System.arraycopy(re, PAD, re, PAD + size / 2, size / 2);
      System.arraycopy(im, PAD, im, PAD + size / 2, size / 2);
      for (; next < terms.masks.length && terms.masks[next] < size; next++) {
        int slot = terms.slots[next];
        multiply(size, terms.masks[next], angles.cos[slot], angles.sin[slot]);
      }
    }
  }

  private void multiply(int size, int mask, double cos, double sin) {
    long sinBits = Double.doubleToRawLongBits(sin);
    for (int s = 0; s < size; s++) {
      double signed = Double.longBitsToDouble(sinBits ^ ((long) Integer.bitCount(s & mask) << 63));
      double a = re[PAD + s];
      double b = im[PAD + s];
      re[PAD + s] = a * cos + b * signed;
      im[PAD + s] = b * cos - a * signed;
    }
  }

  /**
   * The doubling in reverse: sets each term's slope to Σ_s (−1)^|s ∧ z| weights[s], and spoils the
   * weights.
   */
  static void fold(Terms terms, double[] weights, double[] slopes) {
    int next = terms.masks.length - 1;
    for (int size = 1 << terms.bits; next >= 0; size /= 2) {
      for (; next >= 0 && terms.masks[next] >= size / 2; next--) {
        slopes[terms.slots[next]] = signedSum(weights, size, terms.masks[next]);
      }
      for (int s = PAD; s < PAD + size / 2; s++) {
        weights[s] += weights[s + size / 2];
      }
    }
  }

  private static double signedSum(double[] weights, int size, int mask) {
    double sum = 0;
    for (int s = 0; s < size; s++) {
      long sign = (long) Integer.bitCount(s & mask) << 63;
      sum += Double.longBitsToDouble(Double.doubleToRawLongBits(weights[PAD + s]) ^ sign);
    }
    return sum;
  }
}
