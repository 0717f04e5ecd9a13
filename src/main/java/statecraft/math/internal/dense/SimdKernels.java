package statecraft.math.internal.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Keeps tiles of four rows by two vectors in registers, so that eight sums hide their latency. */
final class SimdKernels extends Kernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > PAD
          ? DoubleVector.SPECIES_256
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  void multiply(int rows, int inner, int width, double factor, View a, View b, View c) {
    if (rows == 1) {
      super.multiply(rows, inner, width, factor, a, b, c);
      return;
    }
    for (int j = 0; j < width; j += 2 * LANES) {
      for (int i = 0; i < rows; i += 4) {
        if (j + LANES < width) {
          wide(i, Math.min(4, rows - i), j, inner, factor, a, b, c);
        } else {
          narrow(i, Math.min(4, rows - i), j, inner, factor, a, b, c);
        }
      }
    }
  }

  @Override
  void add(int length, double factor, double[] x, int xAt, double[] y, int yAt) {
    DoubleVector f = DoubleVector.broadcast(SPECIES, factor);
    for (int j = 0; j < length; j += LANES) {
      DoubleVector.fromArray(SPECIES, x, xAt + j)
          .fma(f, DoubleVector.fromArray(SPECIES, y, yAt + j))
          .intoArray(y, yAt + j);
    }
  }

  @Override
  void rotate(int width, double cos, double sin, double[] data, int at) {
    DoubleVector c = DoubleVector.broadcast(SPECIES, cos);
    DoubleVector s = DoubleVector.broadcast(SPECIES, sin);
    DoubleVector minus = DoubleVector.broadcast(SPECIES, -sin);
    for (int j = at; j < at + width; j += LANES) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, data, j);
      DoubleVector y = DoubleVector.fromArray(SPECIES, data, j + width);
      x.fma(c, y.mul(s)).intoArray(data, j);
      y.fma(c, x.mul(minus)).intoArray(data, j + width);
    }
  }

  /** A tile with fewer than four rows repeats its last one, and stores only those that exist. */
  private static void wide(
      int i, int rows, int j, int inner, double factor, View a, View b, View c) {
    double[] x = a.data();
    double[] y = b.data();
    int row0 = a.at() + i * a.stride();
    int row1 = row0 + Math.min(1, rows - 1) * a.stride();
    int row2 = row0 + Math.min(2, rows - 1) * a.stride();
    int row3 = row0 + (rows - 1) * a.stride();
    int stride = b.stride();
    DoubleVector left0 = DoubleVector.zero(SPECIES);
    DoubleVector left1 = left0;
    DoubleVector left2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right0 = left0;
    DoubleVector right1 = left0;
    DoubleVector right2 = left0;
    DoubleVector right3 = left0;
    for (int k = 0, at = b.at() + j; k < inner; k++, at += stride) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, y, at);
      DoubleVector right = DoubleVector.fromArray(SPECIES, y, at + LANES);
      DoubleVector x0 = DoubleVector.broadcast(SPECIES, x[row0 + k]);
      left0 = left.fma(x0, left0);
      right0 = right.fma(x0, right0);
      DoubleVector x1 = DoubleVector.broadcast(SPECIES, x[row1 + k]);
      left1 = left.fma(x1, left1);
      right1 = right.fma(x1, right1);
      DoubleVector x2 = DoubleVector.broadcast(SPECIES, x[row2 + k]);
      left2 = left.fma(x2, left2);
      right2 = right.fma(x2, right2);
      DoubleVector x3 = DoubleVector.broadcast(SPECIES, x[row3 + k]);
      left3 = left.fma(x3, left3);
      right3 = right.fma(x3, right3);
    }
    double[] z = c.data();
    DoubleVector f = DoubleVector.broadcast(SPECIES, factor);
    for (int row = 0, at = c.at() + i * c.stride() + j; row < rows; row++, at += c.stride()) {
      left0.fma(f, DoubleVector.fromArray(SPECIES, z, at)).intoArray(z, at);
      right0.fma(f, DoubleVector.fromArray(SPECIES, z, at + LANES)).intoArray(z, at + LANES);
      left0 = left1;
      left1 = left2;
      left2 = left3;
      right0 = right1;
      right1 = right2;
      right2 = right3;
    }
  }

  private static void narrow(
      int i, int rows, int j, int inner, double factor, View a, View b, View c) {
    double[] x = a.data();
    double[] y = b.data();
    int row0 = a.at() + i * a.stride();
    int row1 = row0 + Math.min(1, rows - 1) * a.stride();
    int row2 = row0 + Math.min(2, rows - 1) * a.stride();
    int row3 = row0 + (rows - 1) * a.stride();
    int stride = b.stride();
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    for (int k = 0, at = b.at() + j; k < inner; k++, at += stride) {
      DoubleVector row = DoubleVector.fromArray(SPECIES, y, at);
      sum0 = row.fma(DoubleVector.broadcast(SPECIES, x[row0 + k]), sum0);
      sum1 = row.fma(DoubleVector.broadcast(SPECIES, x[row1 + k]), sum1);
      sum2 = row.fma(DoubleVector.broadcast(SPECIES, x[row2 + k]), sum2);
      sum3 = row.fma(DoubleVector.broadcast(SPECIES, x[row3 + k]), sum3);
    }
    double[] z = c.data();
    DoubleVector f = DoubleVector.broadcast(SPECIES, factor);
    for (int row = 0, at = c.at() + i * c.stride() + j; row < rows; row++, at += c.stride()) {
      sum0.fma(f, DoubleVector.fromArray(SPECIES, z, at)).intoArray(z, at);
      sum0 = sum1;
      sum1 = sum2;
      sum2 = sum3;
    }
  }
}
