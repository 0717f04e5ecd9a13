package statecraft.math.internal.dense;

import java.util.Arrays;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/** Products of real matrices by OpenBLAS, a panel of rows at a time so that they can be stopped. */
public final class Products {
  private static final int PANEL = 1024;

  private Products() {}

  /** sum += factor · ab. */
  public static void add(double factor, double[][] a, double[][] b, double[][] sum) {
    if (Arrays.stream(a).allMatch(row -> Arrays.stream(row).allMatch(entry -> entry == 0))) {
      return;
    }
    int panel = Math.min(PANEL, a.length);
    int width = b[0].length;
    Memory.require(
        8.0 * b.length * width + 8.0 * panel * (b.length + width), "A product of matrices");
    double[] right = flatten(b, 0, b.length);
    for (int from = 0; from < a.length; from += panel) {
      Interrupts.poll();
      int to = Math.min(a.length, from + panel);
      double[] part = flatten(sum, from, to);
      OpenBlas.addProduct(to - from, b.length, width, factor, flatten(a, from, to), right, part);
      for (int i = from; i < to; i++) {
        System.arraycopy(part, (i - from) * width, sum[i], 0, width);
      }
    }
  }

  private static double[] flatten(double[][] rows, int from, int to) {
    int width = rows[0].length;
    double[] flat = new double[(to - from) * width];
    for (int i = from; i < to; i++) {
      System.arraycopy(rows[i], 0, flat, (i - from) * width, width);
    }
    return flat;
  }
}
