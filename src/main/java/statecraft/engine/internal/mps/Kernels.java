package statecraft.engine.internal.mps;

import java.lang.invoke.MethodHandles;
import statecraft.math.internal.VectorApi;

/** The inner loops on {@link Tile}s, in plain Java. */
class Kernels {
  static final Kernels BEST =
      VectorApi.load(MethodHandles.lookup(), "SimdKernels", Kernels.class).orElseGet(Kernels::new);

  /** Adds one or two rows of ab, from row {@code from} on, to c, from row {@code to} on. */
  void addProductRows(Tile c, int to, Tile a, int from, int count, Tile b) {
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < a.columns; k++) {
        addRow(
            c.data, c.at(to + i), a.re(from + i, k), a.im(from + i, k), b.data, b.at(k), b.width);
      }
    }
  }

  /** Adds (re + i im) times the row that starts at x[from] to the one that starts at y[to]. */
  void addRow(double[] y, int to, double re, double im, double[] x, int from, int width) {
    for (int j = 0; j < width; j++) {
      double a = x[from + j];
      double b = x[from + width + j];
      y[to + j] += re * a - im * b;
      y[to + width + j] += re * b + im * a;
    }
  }

  /** Writes Σ x* y over two rows to {@code sum}, real part first. */
  void dot(double[] x, int from, double[] y, int to, int width, double[] sum) {
    double re = 0;
    double im = 0;
    for (int j = 0; j < width; j++) {
      re += x[from + j] * y[to + j] + x[from + width + j] * y[to + width + j];
      im += x[from + j] * y[to + width + j] - x[from + width + j] * y[to + j];
    }
    sum[0] = re;
    sum[1] = im;
  }

  /** As {@link #addRow} within one array, and returns the squared norm of the new row. */
  double addRowAndWeigh(double[] x, int to, double re, double im, int from, int width) {
    addRow(x, to, re, im, x, from, width);
    double weight = 0;
    for (int j = to; j < to + 2 * width; j++) {
      weight += x[j] * x[j];
    }
    return weight;
  }
}
