package statecraft.engine.internal.levels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Keeps up to four vectors of rows in registers, so that eight sums hide each other's latency. */
final class SimdProduct implements Product {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void multiply(
      double[] matrix,
      int stride,
      int size,
      double[] re,
      double[] im,
      double[] outRe,
      double[] outIm) {
    int row = 0;
    for (; row + 3 * LANES < size; row += 4 * LANES) {
      four(matrix, stride, size, row, re, im, outRe, outIm);
    }
    if (row + LANES < size) {
      two(matrix, stride, size, row, re, im, outRe, outIm);
      row += 2 * LANES;
    }
    if (row < size) {
      one(matrix, stride, size, row, re, im, outRe, outIm);
    }
  }

  private static void four(
      double[] m,
      int stride,
      int size,
      int row,
      double[] re,
      double[] im,
      double[] outRe,
      double[] outIm) {
    DoubleVector re0 = DoubleVector.zero(SPECIES);
    DoubleVector re1 = re0;
    DoubleVector re2 = re0;
    DoubleVector re3 = re0;
    DoubleVector im0 = re0;
    DoubleVector im1 = re0;
    DoubleVector im2 = re0;
    DoubleVector im3 = re0;
    for (int j = 0, at = row; j < size; j++, at += stride) {
      DoubleVector a = DoubleVector.broadcast(SPECIES, re[j]);
      DoubleVector b = DoubleVector.broadcast(SPECIES, im[j]);
      DoubleVector m0 = DoubleVector.fromArray(SPECIES, m, at);
      DoubleVector m1 = DoubleVector.fromArray(SPECIES, m, at + LANES);
      DoubleVector m2 = DoubleVector.fromArray(SPECIES, m, at + 2 * LANES);
      DoubleVector m3 = DoubleVector.fromArray(SPECIES, m, at + 3 * LANES);
      re0 = m0.fma(a, re0);
      im0 = m0.fma(b, im0);
      re1 = m1.fma(a, re1);
      im1 = m1.fma(b, im1);
      re2 = m2.fma(a, re2);
      im2 = m2.fma(b, im2);
      re3 = m3.fma(a, re3);
      im3 = m3.fma(b, im3);
    }
    re0.intoArray(outRe, row);
    im0.intoArray(outIm, row);
    re1.intoArray(outRe, row + LANES);
    im1.intoArray(outIm, row + LANES);
    re2.intoArray(outRe, row + 2 * LANES);
    im2.intoArray(outIm, row + 2 * LANES);
    re3.intoArray(outRe, row + 3 * LANES);
    im3.intoArray(outIm, row + 3 * LANES);
  }

  private static void two(
      double[] m,
      int stride,
      int size,
      int row,
      double[] re,
      double[] im,
      double[] outRe,
      double[] outIm) {
    DoubleVector re0 = DoubleVector.zero(SPECIES);
    DoubleVector re1 = re0;
    DoubleVector im0 = re0;
    DoubleVector im1 = re0;
    for (int j = 0, at = row; j < size; j++, at += stride) {
      DoubleVector m0 = DoubleVector.fromArray(SPECIES, m, at);
      DoubleVector m1 = DoubleVector.fromArray(SPECIES, m, at + LANES);
      re0 = m0.fma(DoubleVector.broadcast(SPECIES, re[j]), re0);
      im0 = m0.fma(DoubleVector.broadcast(SPECIES, im[j]), im0);
      re1 = m1.fma(DoubleVector.broadcast(SPECIES, re[j]), re1);
      im1 = m1.fma(DoubleVector.broadcast(SPECIES, im[j]), im1);
    }
    re0.intoArray(outRe, row);
    im0.intoArray(outIm, row);
    re1.intoArray(outRe, row + LANES);
    im1.intoArray(outIm, row + LANES);
  }

  private static void one(
      double[] m,
      int stride,
      int size,
      int row,
      double[] re,
      double[] im,
      double[] outRe,
      double[] outIm) {
    DoubleVector re0 = DoubleVector.zero(SPECIES);
    DoubleVector im0 = re0;
    for (int j = 0, at = row; j < size; j++, at += stride) {
      DoubleVector m0 = DoubleVector.fromArray(SPECIES, m, at);
      re0 = m0.fma(DoubleVector.broadcast(SPECIES, re[j]), re0);
      im0 = m0.fma(DoubleVector.broadcast(SPECIES, im[j]), im0);
    }
    re0.intoArray(outRe, row);
    im0.intoArray(outIm, row);
  }
}
