package statecraft.engine.internal.fermion;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The row loops on vector registers of 2, 4 or 8 lanes. */
final class SimdRows extends Rows {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > BLOCK
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();

  private final double[] lanes = new double[BLOCK];

  @Override
  void rotate(double[] m, int u, int v, int length, double c, double s) {
    for (int k = 0; k < length; k += LANES) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, m, u + k);
      DoubleVector b = DoubleVector.fromArray(SPECIES, m, v + k);
      a.mul(c).add(b.mul(s)).intoArray(m, u + k);
      b.mul(c).sub(a.mul(s)).intoArray(m, v + k);
    }
  }

  @Override
  double rewind(double[] m, double[] adjoint, int u, int v, int length, double c, double s) {
    DoubleVector slope = DoubleVector.zero(SPECIES);
    for (int k = 0; k < length; k += LANES) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, m, u + k);
      DoubleVector b = DoubleVector.fromArray(SPECIES, m, v + k);
      DoubleVector p = DoubleVector.fromArray(SPECIES, adjoint, u + k);
      DoubleVector q = DoubleVector.fromArray(SPECIES, adjoint, v + k);
      slope = slope.add(p.mul(b).sub(q.mul(a)));
      a.mul(c).sub(b.mul(s)).intoArray(m, u + k);
      b.mul(c).add(a.mul(s)).intoArray(m, v + k);
      p.mul(c).sub(q.mul(s)).intoArray(adjoint, u + k);
      q.mul(c).add(p.mul(s)).intoArray(adjoint, v + k);
    }
    return total(slope);
  }

  @Override
  double dot(double[] m, int u, int v, int length) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = 0; k < length; k += LANES) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, m, u + k);
      sum = sum.add(a.mul(DoubleVector.fromArray(SPECIES, m, v + k)));
    }
    return total(sum);
  }

  @Override
  void combine(double[] out, int row, double[] weights, double[] m, int from, int to, int length) {
    for (int k = 0; k < length; k += LANES) {
      DoubleVector sum = DoubleVector.fromArray(SPECIES, out, row + k);
      for (int j = from; j < to; j++) {
        sum = sum.add(DoubleVector.fromArray(SPECIES, m, j * length + k).mul(weights[j]));
      }
      sum.intoArray(out, row + k);
    }
  }

  /** In a fixed order. The JVM's own reduction changes its order once it has been compiled. */
  private double total(DoubleVector vector) {
    double[] v = lanes;
    vector.intoArray(v, 0);
    return ((v[0] + v[1]) + (v[2] + v[3])) + ((v[4] + v[5]) + (v[6] + v[7]));
  }
}
