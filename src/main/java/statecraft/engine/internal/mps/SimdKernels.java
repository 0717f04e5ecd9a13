package statecraft.engine.internal.mps;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The same loops on vectors, of at most {@link Tile#PADDING} lanes as most blocks are small. */
final class SimdKernels extends Kernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() >= Tile.PADDING
          ? DoubleVector.SPECIES_256
          : DoubleVector.SPECIES_128;
  private static final int LANES = SPECIES.length();

  @Override
  void addProductRows(Tile c, int to, Tile a, int from, int count, Tile b) {
    int c0 = c.at(to);
    int c1 = c.at(to + count - 1);
    int a0 = a.at(from);
    int a1 = a.at(from + count - 1);
    int j = 0;
    for (; j + LANES < b.width; j += 2 * LANES) {
      wide(c.data, c0 + j, c1 + j, a, a0, a1, b.data, j, b.width);
    }
    if (j < b.width) {
      narrow(c.data, c0 + j, c1 + j, a, a0, a1, b.data, j, b.width);
    }
  }

  /** Two rows by two vectors. The rows may be the same, as both are read before either is set. */
  private static void wide(
      double[] c, int c0, int c1, Tile left, int a0, int a1, double[] b, int column, int width) {
    double[] a = left.data;
    int imaginary = left.width;
    DoubleVector re00 = load(c, c0);
    DoubleVector re01 = load(c, c0 + LANES);
    DoubleVector im00 = load(c, c0 + width);
    DoubleVector im01 = load(c, c0 + width + LANES);
    DoubleVector re10 = load(c, c1);
    DoubleVector re11 = load(c, c1 + LANES);
    DoubleVector im10 = load(c, c1 + width);
    DoubleVector im11 = load(c, c1 + width + LANES);
    for (int k = 0, at = column; k < left.columns; k++, at += 2 * width) {
      DoubleVector x0 = load(b, at);
      DoubleVector x1 = load(b, at + LANES);
      DoubleVector y0 = load(b, at + width);
      DoubleVector y1 = load(b, at + width + LANES);
      DoubleVector s = DoubleVector.broadcast(SPECIES, a[a0 + k]);
      re00 = x0.fma(s, re00);
      re01 = x1.fma(s, re01);
      im00 = y0.fma(s, im00);
      im01 = y1.fma(s, im01);
      s = DoubleVector.broadcast(SPECIES, a[a1 + k]);
      re10 = x0.fma(s, re10);
      re11 = x1.fma(s, re11);
      im10 = y0.fma(s, im10);
      im11 = y1.fma(s, im11);
      y0 = y0.neg();
      y1 = y1.neg();
      s = DoubleVector.broadcast(SPECIES, a[a0 + imaginary + k]);
      re00 = y0.fma(s, re00);
      re01 = y1.fma(s, re01);
      im00 = x0.fma(s, im00);
      im01 = x1.fma(s, im01);
      s = DoubleVector.broadcast(SPECIES, a[a1 + imaginary + k]);
      re10 = y0.fma(s, re10);
      re11 = y1.fma(s, re11);
      im10 = x0.fma(s, im10);
      im11 = x1.fma(s, im11);
    }
    re00.intoArray(c, c0);
    re01.intoArray(c, c0 + LANES);
    im00.intoArray(c, c0 + width);
    im01.intoArray(c, c0 + width + LANES);
    re10.intoArray(c, c1);
    re11.intoArray(c, c1 + LANES);
    im10.intoArray(c, c1 + width);
    im11.intoArray(c, c1 + width + LANES);
  }

  private static void narrow(
      double[] c, int c0, int c1, Tile left, int a0, int a1, double[] b, int column, int width) {
    double[] a = left.data;
    int imaginary = left.width;
    DoubleVector re0 = load(c, c0);
    DoubleVector im0 = load(c, c0 + width);
    DoubleVector re1 = load(c, c1);
    DoubleVector im1 = load(c, c1 + width);
    for (int k = 0, at = column; k < left.columns; k++, at += 2 * width) {
      DoubleVector x = load(b, at);
      DoubleVector y = load(b, at + width);
      DoubleVector minusY = y.neg();
      DoubleVector s = DoubleVector.broadcast(SPECIES, a[a0 + k]);
      DoubleVector t = DoubleVector.broadcast(SPECIES, a[a0 + imaginary + k]);
      re0 = minusY.fma(t, x.fma(s, re0));
      im0 = x.fma(t, y.fma(s, im0));
      s = DoubleVector.broadcast(SPECIES, a[a1 + k]);
      t = DoubleVector.broadcast(SPECIES, a[a1 + imaginary + k]);
      re1 = minusY.fma(t, x.fma(s, re1));
      im1 = x.fma(t, y.fma(s, im1));
    }
    re0.intoArray(c, c0);
    im0.intoArray(c, c0 + width);
    re1.intoArray(c, c1);
    im1.intoArray(c, c1 + width);
  }

  @Override
  void addRow(double[] y, int to, double re, double im, double[] x, int from, int width) {
    DoubleVector s = DoubleVector.broadcast(SPECIES, re);
    DoubleVector t = DoubleVector.broadcast(SPECIES, im);
    DoubleVector minusT = DoubleVector.broadcast(SPECIES, -im);
    for (int j = 0; j < width; j += LANES) {
      DoubleVector a = load(x, from + j);
      DoubleVector b = load(x, from + width + j);
      b.fma(minusT, a.fma(s, load(y, to + j))).intoArray(y, to + j);
      a.fma(t, b.fma(s, load(y, to + width + j))).intoArray(y, to + width + j);
    }
  }

  @Override
  void dot(double[] x, int from, double[] y, int to, int width, double[] sum) {
    DoubleVector ac = DoubleVector.zero(SPECIES);
    DoubleVector bd = ac;
    DoubleVector ad = ac;
    DoubleVector bc = ac;
    for (int j = 0; j < width; j += LANES) {
      DoubleVector a = load(x, from + j);
      DoubleVector b = load(x, from + width + j);
      DoubleVector c = load(y, to + j);
      DoubleVector d = load(y, to + width + j);
      ac = a.fma(c, ac);
      bd = b.fma(d, bd);
      ad = a.fma(d, ad);
      bc = b.fma(c, bc);
    }
    DoubleVector re = ac.add(bd);
    DoubleVector im = ad.sub(bc);
    sum[0] = re.lane(0) + re.lane(1) + (LANES == 2 ? 0 : re.lane(2) + re.lane(3));
    sum[1] = im.lane(0) + im.lane(1) + (LANES == 2 ? 0 : im.lane(2) + im.lane(3));
  }

  @Override
  double addRowAndWeigh(double[] x, int to, double re, double im, int from, int width) {
    DoubleVector s = DoubleVector.broadcast(SPECIES, re);
    DoubleVector t = DoubleVector.broadcast(SPECIES, im);
    DoubleVector minusT = DoubleVector.broadcast(SPECIES, -im);
    DoubleVector cc = DoubleVector.zero(SPECIES);
    DoubleVector dd = cc;
    for (int j = 0; j < width; j += LANES) {
      DoubleVector a = load(x, from + j);
      DoubleVector b = load(x, from + width + j);
      DoubleVector c = b.fma(minusT, a.fma(s, load(x, to + j)));
      DoubleVector d = a.fma(t, b.fma(s, load(x, to + width + j)));
      c.intoArray(x, to + j);
      d.intoArray(x, to + width + j);
      cc = c.fma(c, cc);
      dd = d.fma(d, dd);
    }
    DoubleVector sum = cc.add(dd);
    return sum.lane(0) + sum.lane(1) + (LANES == 2 ? 0 : sum.lane(2) + sum.lane(3));
  }

  private static DoubleVector load(double[] array, int at) {
    return DoubleVector.fromArray(SPECIES, array, at);
  }
}
