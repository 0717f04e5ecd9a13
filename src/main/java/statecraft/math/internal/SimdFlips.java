package statecraft.math.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The loop on vectors of four lanes. A flip of the two lowest bits is a constant shuffle. */
final class SimdFlips extends Flips {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;
  private static final boolean FITS = DoubleVector.SPECIES_PREFERRED.length() >= 4;
  private static final VectorShuffle<Double> ONE = VectorShuffle.fromValues(SPECIES, 1, 0, 3, 2);
  private static final VectorShuffle<Double> TWO = VectorShuffle.fromValues(SPECIES, 2, 3, 0, 1);
  private static final VectorShuffle<Double> BOTH = VectorShuffle.fromValues(SPECIES, 3, 2, 1, 0);

  @Override
  public void add(double[] out, int at, double factor, double[] weights, double[] in, int flips) {
    if (!FITS || weights.length < 4) {
      super.add(out, at, factor, weights, in, flips);
      return;
    }
    switch (flips & 3) {
      case 0 -> straight(out, at, factor, weights, in, flips);
      case 1 -> one(out, at, factor, weights, in, flips - 1);
      case 2 -> two(out, at, factor, weights, in, flips - 2);
      default -> both(out, at, factor, weights, in, flips - 3);
    }
  }

  private static void straight(double[] out, int at, double f, double[] w, double[] in, int flips) {
    for (int i = 0; i < w.length; i += 4) {
      store(out, at + i, f, w, i, DoubleVector.fromArray(SPECIES, in, (at + i) ^ flips));
    }
  }

  private static void one(double[] out, int at, double f, double[] w, double[] in, int flips) {
    for (int i = 0; i < w.length; i += 4) {
      DoubleVector source = DoubleVector.fromArray(SPECIES, in, (at + i) ^ flips);
      store(out, at + i, f, w, i, source.rearrange(ONE));
    }
  }

  private static void two(double[] out, int at, double f, double[] w, double[] in, int flips) {
    for (int i = 0; i < w.length; i += 4) {
      DoubleVector source = DoubleVector.fromArray(SPECIES, in, (at + i) ^ flips);
      store(out, at + i, f, w, i, source.rearrange(TWO));
    }
  }

  private static void both(double[] out, int at, double f, double[] w, double[] in, int flips) {
    for (int i = 0; i < w.length; i += 4) {
      DoubleVector source = DoubleVector.fromArray(SPECIES, in, (at + i) ^ flips);
      store(out, at + i, f, w, i, source.rearrange(BOTH));
    }
  }

  private static void store(double[] out, int to, double f, double[] w, int i, DoubleVector in) {
    DoubleVector.fromArray(SPECIES, w, i)
        .mul(f)
        .mul(in)
        .add(DoubleVector.fromArray(SPECIES, out, to))
        .intoArray(out, to);
  }
}
