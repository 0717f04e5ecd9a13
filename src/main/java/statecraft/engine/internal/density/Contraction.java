package statecraft.engine.internal.density;

import java.lang.invoke.MethodHandles;
import statecraft.math.internal.VectorApi;

/**
 * The engine's one kernel. The bits of {@code mask} in an index of {@code in} select a column of a
 * real matrix, stored column by column, and the other bits number the groups g:
 *
 * <pre>out[g · rows + i] = Σ_j matrix[j · rows + i] · in[g, j]</pre>
 */
class Contraction {
  /** The vectorised form where the Vector API is on, and otherwise this plain one. */
  static final Contraction BEST =
      VectorApi.load(MethodHandles.lookup(), "SimdContraction", Contraction.class)
          .orElseGet(Contraction::new);

  /** Contracts the first {@code size} entries of {@code in}, a power of two. */
  void apply(double[] matrix, int rows, int mask, double[] in, int size, double[] out) {
    int rest = (size - 1) & ~mask;
    int base = 0;
    int to = 0;
    do {
      if (rows == 1) {
        out[to] = oneRow(matrix, mask, in, base);
      }
      for (int i = 0; i + 3 < rows; i += 4) {
        fourRows(matrix, i, rows, mask, in, base, out, to + i);
      }
      to += rows;
      base = next(base, rest);
    } while (base != 0);
  }

  /** The next larger number made of the mask's bits, and 0 after the last. */
  static int next(int bits, int mask) {
    return (bits - mask) & mask;
  }

  private static double oneRow(double[] matrix, int mask, double[] in, int base) {
    double sum = 0;
    int offset = 0;
    int m = 0;
    do {
      sum += matrix[m++] * in[base + offset];
      offset = next(offset, mask);
    } while (offset != 0);
    return sum;
  }

  private static void fourRows(
      double[] matrix, int row, int rows, int mask, double[] in, int base, double[] out, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int offset = 0;
    int m = row;
    do {
      double v = in[base + offset];
      s0 += matrix[m] * v;
      s1 += matrix[m + 1] * v;
      s2 += matrix[m + 2] * v;
      s3 += matrix[m + 3] * v;
      m += rows;
      offset = next(offset, mask);
    } while (offset != 0);
    out[to] = s0;
    out[to + 1] = s1;
    out[to + 2] = s2;
    out[to + 3] = s3;
  }
}
