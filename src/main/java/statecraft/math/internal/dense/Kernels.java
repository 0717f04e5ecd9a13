package statecraft.math.internal.dense;

import java.lang.invoke.MethodHandles;
import statecraft.math.internal.VectorApi;

/** The inner loops of a {@link Block}. Every width and length is a multiple of {@link #PAD}. */
class Kernels {
  static final int PAD = 4;

  static final Kernels BEST =
      VectorApi.load(MethodHandles.lookup(), "SimdKernels", Kernels.class).orElseGet(Kernels::new);

  /** The entries data[at + i · stride + j]. */
  @SuppressWarnings("ArrayRecordComponent")
  record View(double[] data, int at, int stride) {}

  static int padded(int length) {
    return (length + PAD - 1) / PAD * PAD;
  }

  /** c += factor · ab, where a is rows × inner and b is inner × width. */
  void multiply(int rows, int inner, int width, double factor, View a, View b, View c) {
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < inner; k++) {
        double entry = factor * a.data[a.at + i * a.stride + k];
        add(width, entry, b.data, b.at + k * b.stride, c.data, c.at + i * c.stride);
      }
    }
  }

  /** y += factor · x. */
  void add(int length, double factor, double[] x, int xAt, double[] y, int yAt) {
    for (int j = 0; j < length; j++) {
      y[yAt + j] += factor * x[xAt + j];
    }
  }

  /** (x, y) ← (cos x + sin y, cos y − sin x), for the row x and the row y that follows it. */
  void rotate(int width, double cos, double sin, double[] data, int at) {
    for (int j = at; j < at + width; j++) {
      double x = data[j];
      double y = data[j + width];
      data[j] = cos * x + sin * y;
      data[j + width] = cos * y - sin * x;
    }
  }
}
