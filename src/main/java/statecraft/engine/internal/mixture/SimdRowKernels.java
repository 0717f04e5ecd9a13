package statecraft.engine.internal.mixture;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on whole vectors. Lanes are columns, which never mix, so there are no shuffles. */
final class SimdRowKernels implements RowKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  @Override
  public int lanes() {
    return SPECIES.length();
  }

  @Override
  public void turn(double[] psi, int[] pairs, double cos, double sin) {
    DoubleVector c = DoubleVector.broadcast(SPECIES, cos);
    DoubleVector s = DoubleVector.broadcast(SPECIES, sin);
    DoubleVector minusS = DoubleVector.broadcast(SPECIES, -sin);
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      DoubleVector a = DoubleVector.fromArray(SPECIES, psi, i);
      DoubleVector b = DoubleVector.fromArray(SPECIES, psi, j);
      a.fma(c, b.mul(minusS)).intoArray(psi, i);
      b.fma(c, a.mul(s)).intoArray(psi, j);
    }
  }

  @Override
  public void unturn(
      double[] psi, double[] lambda, int[] pairs, double cos, double sin, double[] slopes) {
    DoubleVector c = DoubleVector.broadcast(SPECIES, cos);
    DoubleVector s = DoubleVector.broadcast(SPECIES, sin);
    DoubleVector minusS = DoubleVector.broadcast(SPECIES, -sin);
    DoubleVector gain = DoubleVector.zero(SPECIES);
    DoubleVector loss = DoubleVector.zero(SPECIES);
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      DoubleVector a = DoubleVector.fromArray(SPECIES, psi, i);
      DoubleVector b = DoubleVector.fromArray(SPECIES, psi, j);
      DoubleVector la = DoubleVector.fromArray(SPECIES, lambda, i);
      DoubleVector lb = DoubleVector.fromArray(SPECIES, lambda, j);
      gain = lb.fma(a, gain);
      loss = la.fma(b, loss);
      a.fma(c, b.mul(s)).intoArray(psi, i);
      b.fma(c, a.mul(minusS)).intoArray(psi, j);
      la.fma(c, lb.mul(s)).intoArray(lambda, i);
      lb.fma(c, la.mul(minusS)).intoArray(lambda, j);
    }
    gain.sub(loss).intoArray(slopes, 0);
  }

  @Override
  public void addScaled(double[] out, double[] in, int[] pairs, double[] factors) {
    for (int k = 0; k < factors.length; k++) {
      int i = pairs[2 * k];
      DoubleVector.fromArray(SPECIES, in, pairs[2 * k + 1])
          .fma(DoubleVector.broadcast(SPECIES, factors[k]), DoubleVector.fromArray(SPECIES, out, i))
          .intoArray(out, i);
    }
  }

  @Override
  public void addProducts(double[] out, double[] left, double[] right, int[] pairs) {
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      DoubleVector.fromArray(SPECIES, left, j)
          .fma(DoubleVector.fromArray(SPECIES, right, j), DoubleVector.fromArray(SPECIES, out, i))
          .intoArray(out, i);
    }
  }

  @Override
  public void weigh(double[] values, double[] weights, int[] pairs) {
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int j = pairs[k + 1];
      DoubleVector.fromArray(SPECIES, values, j)
          .mul(DoubleVector.fromArray(SPECIES, weights, pairs[k]))
          .intoArray(values, j);
    }
  }
}
