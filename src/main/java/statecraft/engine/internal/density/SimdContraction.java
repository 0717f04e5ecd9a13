package statecraft.engine.internal.density;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernel in tiles of two vectors of rows by four groups: eight sums hide the latency. */
final class SimdContraction extends Contraction {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  void apply(double[] matrix, int rows, int mask, double[] in, int size, double[] out) {
    int rest = (size - 1) & ~mask;
    if (rows % (2 * LANES) != 0 || Integer.bitCount(rest) < 2) {
      super.apply(matrix, rows, mask, in, size, out);
      return;
    }
    // Whole digits are masked, so four consecutive groups lie one stride apart.
    int stride = Integer.lowestOneBit(rest);
    int outer = rest & ~(3 * stride);
    int base = 0;
    int to = 0;
    do {
      for (int i = 0; i < rows; i += 2 * LANES) {
        tile(matrix, i, rows, mask, in, base, stride, out, to + i);
      }
      to += 4 * rows;
      base = next(base, outer);
    } while (base != 0);
  }

  private static void tile(
      double[] matrix,
      int row,
      int rows,
      int mask,
      double[] in,
      int base,
      int stride,
      double[] out,
      int to) {
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = a0;
    DoubleVector b0 = a0;
    DoubleVector b1 = a0;
    DoubleVector c0 = a0;
    DoubleVector c1 = a0;
    DoubleVector d0 = a0;
    DoubleVector d1 = a0;
    int columns = 1 << Integer.bitCount(mask);
    int offset = 0;
    for (int j = 0; j < columns; j++) {
      DoubleVector low = DoubleVector.fromArray(SPECIES, matrix, j * rows + row);
      DoubleVector high = DoubleVector.fromArray(SPECIES, matrix, j * rows + row + LANES);
      DoubleVector a = DoubleVector.broadcast(SPECIES, in[base + offset]);
      DoubleVector b = DoubleVector.broadcast(SPECIES, in[base + offset + stride]);
      DoubleVector c = DoubleVector.broadcast(SPECIES, in[base + offset + 2 * stride]);
      DoubleVector d = DoubleVector.broadcast(SPECIES, in[base + offset + 3 * stride]);
      a0 = low.fma(a, a0);
      a1 = high.fma(a, a1);
      b0 = low.fma(b, b0);
      b1 = high.fma(b, b1);
      c0 = low.fma(c, c0);
      c1 = high.fma(c, c1);
      d0 = low.fma(d, d0);
      d1 = high.fma(d, d1);
      offset = (offset - mask) & mask;
    }
    a0.intoArray(out, to);
    a1.intoArray(out, to + LANES);
    b0.intoArray(out, to + rows);
    b1.intoArray(out, to + rows + LANES);
    c0.intoArray(out, to + 2 * rows);
    c1.intoArray(out, to + 2 * rows + LANES);
    d0.intoArray(out, to + 3 * rows);
    d1.intoArray(out, to + 3 * rows + LANES);
  }
}
