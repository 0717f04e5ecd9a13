package statecraft.engine.internal.sector;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The same on vectors. The two stretches of a run never overlap. */
final class SimdRuns extends Runs {
  private static final VectorSpecies<Double> S =
      DoubleVector.SPECIES_PREFERRED.length() > 4
          ? DoubleVector.SPECIES_256
          : DoubleVector.SPECIES_PREFERRED;
  private static final int L = S.length();

  /** The vector from index k has ones in its last k lanes. */
  private static final double[] TAIL =
      IntStream.range(0, 2 * L).mapToDouble(k -> k < L ? 0 : 1).toArray();

  @Override
  void add(int[] runs, double[] entries, double[] in, double[] out) {
    for (int r = 0; r < entries.length; r++) {
      int i = runs[3 * r];
      int j = runs[3 * r + 1];
      int last = runs[3 * r + 2] - L;
      var entry = DoubleVector.broadcast(S, entries[r]);
      // The last vector ends with the run, and leaves out the lanes that the others cover.
      var tail = DoubleVector.fromArray(S, TAIL, 1 + ((last - 1) & (L - 1))).mul(entry);
      var atI = DoubleVector.fromArray(S, in, j + last).mul(tail);
      var atJ = DoubleVector.fromArray(S, in, i + last).mul(tail);
      for (int k = 0; k < last; k += L) {
        DoubleVector.fromArray(S, in, j + k)
            .fma(entry, DoubleVector.fromArray(S, out, i + k))
            .intoArray(out, i + k);
        DoubleVector.fromArray(S, in, i + k)
            .fma(entry, DoubleVector.fromArray(S, out, j + k))
            .intoArray(out, j + k);
      }
      atI.add(DoubleVector.fromArray(S, out, i + last)).intoArray(out, i + last);
      atJ.add(DoubleVector.fromArray(S, out, j + last)).intoArray(out, j + last);
    }
  }

  @Override
  int lanes() {
    return L;
  }

  @Override
  void turn(
      int[] pairs, double[] u, double[] v, double[] p, double[] q, double c, double s, double t) {
    var cos = DoubleVector.broadcast(S, c);
    var first = DoubleVector.broadcast(S, s);
    var second = DoubleVector.broadcast(S, t);
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      var a = DoubleVector.fromArray(S, u, i);
      var b = DoubleVector.fromArray(S, v, j);
      var d = DoubleVector.fromArray(S, p, i);
      var e = DoubleVector.fromArray(S, q, j);
      b.fma(first, a.mul(cos)).intoArray(u, i);
      b.mul(cos).sub(a.mul(first)).intoArray(v, j);
      e.fma(second, d.mul(cos)).intoArray(p, i);
      e.mul(cos).sub(d.mul(second)).intoArray(q, j);
    }
  }

  @Override
  double unturn(
      int[] pairs,
      double[] u,
      double[] v,
      double[] lu,
      double[] lv,
      double c,
      double s,
      double[] scratch) {
    var cos = DoubleVector.broadcast(S, c);
    var sin = DoubleVector.broadcast(S, s);
    var slopes = DoubleVector.zero(S);
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      var a = DoubleVector.fromArray(S, u, i);
      var b = DoubleVector.fromArray(S, v, j);
      var la = DoubleVector.fromArray(S, lu, i);
      var lb = DoubleVector.fromArray(S, lv, j);
      slopes = slopes.add(la.mul(b).sub(lb.mul(a)));
      a.mul(cos).sub(b.mul(sin)).intoArray(u, i);
      a.fma(sin, b.mul(cos)).intoArray(v, j);
      la.mul(cos).sub(lb.mul(sin)).intoArray(lu, i);
      la.fma(sin, lb.mul(cos)).intoArray(lv, j);
    }
    slopes.intoArray(scratch, 0);
    double slope = 0;
    for (int lane = 0; lane < L; lane++) {
      slope += scratch[lane];
    }
    return slope;
  }
}
