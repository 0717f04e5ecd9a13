package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on 2, 4 or 8 lanes. Each loop is a method of its own and calls the Vector API
 * directly: a helper that the compiler declined to inline would put every vector on the heap.
 */
final class SimdKernels extends Kernels {
  private static final VectorSpecies<Double> S =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int L = S.length();

  /**
   * HotSpot has no instruction for shuffling two doubles, so on two lanes those loops stay scalar.
   */
  private static final boolean SHUFFLES = L > 2;

  private static final VectorShuffle<Double> FLIP_0 = flipping(1);
  private static final VectorShuffle<Double> FLIP_01 = flipping(3);
  private static final VectorShuffle<Double> FLIP_12 = flipping(6);
  private static final VectorShuffle<Double> FLIP_2 = flipping(4);
  private static final List<VectorShuffle<Double>> FLIPS =
      IntStream.range(0, L).mapToObj(SimdKernels::flipping).toList();

  /** A vector of ones, and then one of minus ones. */
  private static final double[] SIGNS =
      IntStream.range(0, 2 * L).mapToDouble(k -> Bits.sign(k & L)).toArray();

  SimdKernels() {
    super(L);
  }

  private static VectorShuffle<Double> flipping(int mask) {
    return VectorShuffle.fromOp(S, lane -> (lane ^ mask) % L);
  }

  @Override
  void turn(
      double[] u,
      double[] v,
      int start,
      int count,
      int skip,
      int x,
      int z,
      double[] table,
      int at) {
    if (x % L == 0) {
      turnAcross(u, v, start, count, skip, x, z, table, at);
    } else if (!SHUFFLES) {
      super.turn(u, v, start, count, skip, x, z, table, at);
    } else {
      // If both members of a pair share a vector, every lane is visited, and both stores agree.
      turnShuffled(u, v, start, skip % L == 0 ? count : 2 * count, skip & -L, x, z, table, at);
    }
  }

  private static void turnAcross(
      double[] u,
      double[] v,
      int start,
      int count,
      int skip,
      int x,
      int z,
      double[] table,
      int at) {

    var cos = DoubleVector.fromArray(S, table, at);
    int across = x & -L;
    for (int k = 0, i = start; k < count; k += L, i = (((i | skip) + L) & ~skip) | (start & skip)) {
      var sin = DoubleVector.fromArray(S, table, at + L + L * (Integer.bitCount(i & z) & 1));
      var a = DoubleVector.fromArray(S, u, PAD + i);
      var b = DoubleVector.fromArray(S, v, PAD + (i ^ across));
      b.fma(sin, a.mul(cos)).intoArray(u, PAD + i);
      b.mul(cos).sub(a.mul(sin)).intoArray(v, PAD + (i ^ across));
    }
  }

  private static void turnShuffled(
      double[] u,
      double[] v,
      int start,
      int count,
      int skip,
      int x,
      int z,
      double[] table,
      int at) {
    VectorShuffle<Double> flip = FLIPS.get(x & (L - 1));
    var cos = DoubleVector.fromArray(S, table, at);
    int across = x & -L;
    for (int k = 0, i = start; k < count; k += L, i = (((i | skip) + L) & ~skip) | (start & skip)) {
      var sin = DoubleVector.fromArray(S, table, at + L + L * (Integer.bitCount(i & z) & 1));
      var a = DoubleVector.fromArray(S, u, PAD + i);
      var b = DoubleVector.fromArray(S, v, PAD + (i ^ across)).rearrange(flip);
      b.fma(sin, a.mul(cos)).intoArray(u, PAD + i);
      b.mul(cos).sub(a.mul(sin)).rearrange(flip).intoArray(v, PAD + (i ^ across));
    }
  }

  @Override
  void unturn(
      double[] u,
      double[] v,
      double[] lu,
      double[] lv,
      int start,
      int count,
      int skip,
      int x,
      int z,
      double[] table,
      int at,
      double[] sums) {
    if (x % L == 0) {
      unturnAcross(u, v, lu, lv, start, count, skip, x, z, table, at, 1, sums);
    } else if (!SHUFFLES) {
      super.unturn(u, v, lu, lv, start, count, skip, x, z, table, at, sums);
    } else {
      int twice = skip % L == 0 ? 1 : 2;
      unturnShuffled(
          u, v, lu, lv, start, twice * count, skip & -L, x, z, table, at, 1.0 / twice, sums);
    }
  }

  private static void unturnAcross(
      double[] u,
      double[] v,
      double[] lu,
      double[] lv,
      int start,
      int count,
      int skip,
      int x,
      int z,
      double[] table,
      int at,
      double weight,
      double[] sums) {

    var cos = DoubleVector.fromArray(S, table, at);
    var unsigned = DoubleVector.fromArray(S, table, at + L);
    var sum = DoubleVector.zero(S);
    int across = x & -L;
    for (int k = 0, i = start; k < count; k += L, i = (((i | skip) + L) & ~skip) | (start & skip)) {
      var sign = DoubleVector.fromArray(S, SIGNS, L * (Integer.bitCount(i & z) & 1));
      var sin = unsigned.mul(sign);
      int q = PAD + (i ^ across);
      var a = DoubleVector.fromArray(S, u, PAD + i);
      var b = DoubleVector.fromArray(S, v, q);
      var la = DoubleVector.fromArray(S, lu, PAD + i);
      var lb = DoubleVector.fromArray(S, lv, q);
      sum = la.mul(b).sub(lb.mul(a)).fma(sign, sum);
      a.mul(cos).sub(b.mul(sin)).intoArray(u, PAD + i);
      a.fma(sin, b.mul(cos)).intoArray(v, q);
      la.mul(cos).sub(lb.mul(sin)).intoArray(lu, PAD + i);
      la.fma(sin, lb.mul(cos)).intoArray(lv, q);
    }
    sum.fma(DoubleVector.broadcast(S, weight), DoubleVector.fromArray(S, sums, at / 3))
        .intoArray(sums, at / 3);
  }

  private static void unturnShuffled(
      double[] u,
      double[] v,
      double[] lu,
      double[] lv,
      int start,
      int count,
      int skip,
      int x,
      int z,
      double[] table,
      int at,
      double weight,
      double[] sums) {
    VectorShuffle<Double> flip = FLIPS.get(x & (L - 1));
    var cos = DoubleVector.fromArray(S, table, at);
    var unsigned = DoubleVector.fromArray(S, table, at + L);
    var sum = DoubleVector.zero(S);
    int across = x & -L;
    for (int k = 0, i = start; k < count; k += L, i = (((i | skip) + L) & ~skip) | (start & skip)) {
      var sign = DoubleVector.fromArray(S, SIGNS, L * (Integer.bitCount(i & z) & 1));
      var sin = unsigned.mul(sign);
      int q = PAD + (i ^ across);
      var a = DoubleVector.fromArray(S, u, PAD + i);
      var b = DoubleVector.fromArray(S, v, q).rearrange(flip);
      var la = DoubleVector.fromArray(S, lu, PAD + i);
      var lb = DoubleVector.fromArray(S, lv, q).rearrange(flip);
      sum = la.mul(b).sub(lb.mul(a)).fma(sign, sum);
      a.mul(cos).sub(b.mul(sin)).intoArray(u, PAD + i);
      a.fma(sin, b.mul(cos)).rearrange(flip).intoArray(v, q);
      la.mul(cos).sub(lb.mul(sin)).intoArray(lu, PAD + i);
      la.fma(sin, lb.mul(cos)).rearrange(flip).intoArray(lv, q);
    }
    sum.fma(DoubleVector.broadcast(S, weight), DoubleVector.fromArray(S, sums, at / 3))
        .intoArray(sums, at / 3);
  }

  @Override
  void flip(
      double[] a, double[] b, int start, int count, int fixed, Triple qubits, double direction) {
    int h0 = qubits.bit0;
    int h1 = qubits.bit1;
    int h2 = qubits.bit2;
    int skip = fixed | h0 | h1 | h2;
    int forth = direction > 0 ? 0 : 3 * L;
    int back = 3 * L - forth;
    var plus0 = DoubleVector.fromArray(S, qubits.tangents, forth);
    var plus1 = DoubleVector.fromArray(S, qubits.tangents, forth + L);
    var plus2 = DoubleVector.fromArray(S, qubits.tangents, forth + 2 * L);
    var minus0 = DoubleVector.fromArray(S, qubits.tangents, back);
    var minus1 = DoubleVector.fromArray(S, qubits.tangents, back + L);
    var minus2 = DoubleVector.fromArray(S, qubits.tangents, back + 2 * L);
    int h10 = h1 + h0;
    int h20 = h2 + h0;
    int h21 = h2 + h1;
    int h210 = h21 + h0;
    // Only in a plain inner loop does the compiler check the bounds once, and not at every load.
    int run = Math.min(count, Integer.lowestOneBit(skip));
    for (int k = 0, j = start;
        k < count;
        k += run, j = (((j | skip) + run) & ~skip) | (start & skip)) {
      for (int i = j, end = j + run; i < end; i += L) {
        int p = PAD + i;
        var w0 = DoubleVector.fromArray(S, a, p);
        var w1 = DoubleVector.fromArray(S, b, p + h0);
        var w2 = DoubleVector.fromArray(S, b, p + h1);
        var w3 = DoubleVector.fromArray(S, a, p + h10);
        var w4 = DoubleVector.fromArray(S, b, p + h2);
        var w5 = DoubleVector.fromArray(S, a, p + h20);
        var w6 = DoubleVector.fromArray(S, a, p + h21);
        var w7 = DoubleVector.fromArray(S, b, p + h210);
        var u0 = w1.fma(plus0, w0);
        var u1 = w0.fma(minus0, w1);
        var u2 = w3.fma(minus0, w2);
        var u3 = w2.fma(plus0, w3);
        var u4 = w5.fma(minus0, w4);
        var u5 = w4.fma(plus0, w5);
        var u6 = w7.fma(plus0, w6);
        var u7 = w6.fma(minus0, w7);
        var v0 = u2.fma(plus1, u0);
        var v1 = u3.fma(minus1, u1);
        var v2 = u0.fma(minus1, u2);
        var v3 = u1.fma(plus1, u3);
        var v4 = u6.fma(minus1, u4);
        var v5 = u7.fma(plus1, u5);
        var v6 = u4.fma(plus1, u6);
        var v7 = u5.fma(minus1, u7);
        v4.fma(plus2, v0).intoArray(a, p);
        v5.fma(minus2, v1).intoArray(b, p + h0);
        v6.fma(minus2, v2).intoArray(b, p + h1);
        v7.fma(plus2, v3).intoArray(a, p + h10);
        v0.fma(minus2, v4).intoArray(b, p + h2);
        v1.fma(plus2, v5).intoArray(a, p + h20);
        v2.fma(plus2, v6).intoArray(a, p + h21);
        v3.fma(minus2, v7).intoArray(b, p + h210);
      }
    }
  }

  @Override
  void flipSlopes(
      double[] la,
      double[] b,
      int start,
      int count,
      int fixed,
      Triple qubits,
      int corner,
      double weight,
      double[] sums) {
    int h0 = qubits.bit0;
    int h1 = qubits.bit1;
    int h2 = qubits.bit2;
    int skip = fixed | h0 | h1 | h2;
    int h21 = h2 + h1;
    int other = (corner ^ h0) - corner;
    int other1 = other + h1;
    int other2 = other + h2;
    int other21 = other + h21;
    var w = DoubleVector.broadcast(S, weight);
    int run = Math.min(count, Integer.lowestOneBit(skip));
    for (int k = 0, j = start;
        k < count;
        k += run, j = (((j | skip) + run) & ~skip) | (start & skip)) {
      for (int p = PAD + j + corner, end = p + run; p < end; p += L) {
        var l0 = DoubleVector.fromArray(S, la, p);
        var l3 = DoubleVector.fromArray(S, la, p + other1);
        var l5 = DoubleVector.fromArray(S, la, p + other2);
        var l6 = DoubleVector.fromArray(S, la, p + h21);
        var b1 = DoubleVector.fromArray(S, b, p + other);
        var b2 = DoubleVector.fromArray(S, b, p + h1);
        var b4 = DoubleVector.fromArray(S, b, p + h2);
        var b7 = DoubleVector.fromArray(S, b, p + other21);
        // The sums stay in their array: carried through two loops, they would be put on the heap.
        l0.fma(b1, l3.fma(b2, l5.fma(b4, l6.mul(b7))))
            .fma(w, DoubleVector.fromArray(S, sums, 0))
            .intoArray(sums, 0);
        l0.fma(b2, l3.fma(b1, l5.fma(b7, l6.mul(b4))))
            .fma(w, DoubleVector.fromArray(S, sums, L))
            .intoArray(sums, L);
        l0.fma(b4, l3.fma(b7, l5.fma(b1, l6.mul(b2))))
            .fma(w, DoubleVector.fromArray(S, sums, 2 * L))
            .intoArray(sums, 2 * L);
      }
    }
  }

  @Override
  void mix(
      double[] re, double[] im, int start, int count, int skip, int low, int high, double[] table) {
    if (low >= L) {
      mixAcross(re, im, start, count, skip, low, high, table);
    } else {
      mixShuffled(re, im, start, count, skip, low, high, table);
    }
  }

  private static void mixAcross(
      double[] re, double[] im, int start, int count, int skip, int low, int high, double[] table) {
    int both = high + low;
    int run = Math.min(count, Integer.lowestOneBit(skip));
    for (int k = 0, j = start;
        k < count;
        k += run, j = (((j | skip) + run) & ~skip) | (start & skip)) {
      for (int p = PAD + j, end = p + run; p < end; p += L) {
        var a0 = DoubleVector.fromArray(S, re, p);
        var b0 = DoubleVector.fromArray(S, im, p);
        var a1 = DoubleVector.fromArray(S, re, p + low);
        var b1 = DoubleVector.fromArray(S, im, p + low);
        var a2 = DoubleVector.fromArray(S, re, p + high);
        var b2 = DoubleVector.fromArray(S, im, p + high);
        var a3 = DoubleVector.fromArray(S, re, p + both);
        var b3 = DoubleVector.fromArray(S, im, p + both);

        // The rows are written out, as only the innermost loop has its bounds checked once.
        var c0 = DoubleVector.fromArray(S, table, PAD);
        var d0 = DoubleVector.fromArray(S, table, PAD + L);
        var c1 = DoubleVector.fromArray(S, table, PAD + 2 * L);
        var d1 = DoubleVector.fromArray(S, table, PAD + 3 * L);
        var c2 = DoubleVector.fromArray(S, table, PAD + 4 * L);
        var d2 = DoubleVector.fromArray(S, table, PAD + 5 * L);
        var c3 = DoubleVector.fromArray(S, table, PAD + 6 * L);
        var d3 = DoubleVector.fromArray(S, table, PAD + 7 * L);
        a3.fma(c3, a2.fma(c2, a1.fma(c1, a0.mul(c0))))
            .sub(b3.fma(d3, b2.fma(d2, b1.fma(d1, b0.mul(d0)))))
            .intoArray(re, p);
        b3.fma(c3, b2.fma(c2, b1.fma(c1, b0.mul(c0))))
            .add(a3.fma(d3, a2.fma(d2, a1.fma(d1, a0.mul(d0)))))
            .intoArray(im, p);
        c0 = DoubleVector.fromArray(S, table, PAD + 8 * L);
        d0 = DoubleVector.fromArray(S, table, PAD + 9 * L);
        c1 = DoubleVector.fromArray(S, table, PAD + 10 * L);
        d1 = DoubleVector.fromArray(S, table, PAD + 11 * L);
        c2 = DoubleVector.fromArray(S, table, PAD + 12 * L);
        d2 = DoubleVector.fromArray(S, table, PAD + 13 * L);
        c3 = DoubleVector.fromArray(S, table, PAD + 14 * L);
        d3 = DoubleVector.fromArray(S, table, PAD + 15 * L);
        a3.fma(c3, a2.fma(c2, a1.fma(c1, a0.mul(c0))))
            .sub(b3.fma(d3, b2.fma(d2, b1.fma(d1, b0.mul(d0)))))
            .intoArray(re, p + low);
        b3.fma(c3, b2.fma(c2, b1.fma(c1, b0.mul(c0))))
            .add(a3.fma(d3, a2.fma(d2, a1.fma(d1, a0.mul(d0)))))
            .intoArray(im, p + low);
        c0 = DoubleVector.fromArray(S, table, PAD + 16 * L);
        d0 = DoubleVector.fromArray(S, table, PAD + 17 * L);
        c1 = DoubleVector.fromArray(S, table, PAD + 18 * L);
        d1 = DoubleVector.fromArray(S, table, PAD + 19 * L);
        c2 = DoubleVector.fromArray(S, table, PAD + 20 * L);
        d2 = DoubleVector.fromArray(S, table, PAD + 21 * L);
        c3 = DoubleVector.fromArray(S, table, PAD + 22 * L);
        d3 = DoubleVector.fromArray(S, table, PAD + 23 * L);
        a3.fma(c3, a2.fma(c2, a1.fma(c1, a0.mul(c0))))
            .sub(b3.fma(d3, b2.fma(d2, b1.fma(d1, b0.mul(d0)))))
            .intoArray(re, p + high);
        b3.fma(c3, b2.fma(c2, b1.fma(c1, b0.mul(c0))))
            .add(a3.fma(d3, a2.fma(d2, a1.fma(d1, a0.mul(d0)))))
            .intoArray(im, p + high);
        c0 = DoubleVector.fromArray(S, table, PAD + 24 * L);
        d0 = DoubleVector.fromArray(S, table, PAD + 25 * L);
        c1 = DoubleVector.fromArray(S, table, PAD + 26 * L);
        d1 = DoubleVector.fromArray(S, table, PAD + 27 * L);
        c2 = DoubleVector.fromArray(S, table, PAD + 28 * L);
        d2 = DoubleVector.fromArray(S, table, PAD + 29 * L);
        c3 = DoubleVector.fromArray(S, table, PAD + 30 * L);
        d3 = DoubleVector.fromArray(S, table, PAD + 31 * L);
        a3.fma(c3, a2.fma(c2, a1.fma(c1, a0.mul(c0))))
            .sub(b3.fma(d3, b2.fma(d2, b1.fma(d1, b0.mul(d0)))))
            .intoArray(re, p + both);
        b3.fma(c3, b2.fma(c2, b1.fma(c1, b0.mul(c0))))
            .add(a3.fma(d3, a2.fma(d2, a1.fma(d1, a0.mul(d0)))))
            .intoArray(im, p + both);
      }
    }
  }

  /** The low qubit lies within a vector, and the high one may too. */
  private static void mixShuffled(
      double[] re, double[] im, int start, int count, int skip, int low, int high, double[] table) {
    VectorShuffle<Double> flipLow = FLIPS.get(low);
    VectorShuffle<Double> flipHigh = FLIPS.get(high & (L - 1));
    int across = high & -L;
    int rows = across == 0 ? 1 : 2;
    for (int k = 0, i = start; k < count; k += L, i = (((i | skip) + L) & ~skip) | (start & skip)) {
      int p = PAD + i;
      var a0 = DoubleVector.fromArray(S, re, p);
      var b0 = DoubleVector.fromArray(S, im, p);
      var a1 = a0.rearrange(flipLow);
      var b1 = b0.rearrange(flipLow);
      var a2 = DoubleVector.fromArray(S, re, p + across).rearrange(flipHigh);
      var b2 = DoubleVector.fromArray(S, im, p + across).rearrange(flipHigh);
      var a3 = a2.rearrange(flipLow);
      var b3 = b2.rearrange(flipLow);
      for (int row = 0; row < rows; row++) {
        int t = PAD + 8 * L * row;
        int q = p + row * across;
        var c = DoubleVector.fromArray(S, table, t);
        var d = DoubleVector.fromArray(S, table, t + L);
        var ac = a0.mul(c);
        var bc = b0.mul(c);
        var ad = a0.mul(d);
        var bd = b0.mul(d);
        c = DoubleVector.fromArray(S, table, t + 2 * L);
        d = DoubleVector.fromArray(S, table, t + 3 * L);
        ac = a1.fma(c, ac);
        bc = b1.fma(c, bc);
        ad = a1.fma(d, ad);
        bd = b1.fma(d, bd);
        c = DoubleVector.fromArray(S, table, t + 4 * L);
        d = DoubleVector.fromArray(S, table, t + 5 * L);
        ac = a2.fma(c, ac);
        bc = b2.fma(c, bc);
        ad = a2.fma(d, ad);
        bd = b2.fma(d, bd);
        c = DoubleVector.fromArray(S, table, t + 6 * L);
        d = DoubleVector.fromArray(S, table, t + 7 * L);
        ac = a3.fma(c, ac);
        bc = b3.fma(c, bc);
        ad = a3.fma(d, ad);
        bd = b3.fma(d, bd);
        ac.sub(bd).intoArray(re, q);
        bc.add(ad).intoArray(im, q);
      }
    }
  }

  @Override
  boolean flipsLanes() {
    return SHUFFLES;
  }

  /**
   * Re stays in its lanes, and Im is brought beside its partner for one qubit after another. On
   * four lanes, the partner for qubit 2 is in the other of the two vectors.
   */
  @Override
  void flipLanes(Register psi, int start, int count, Triple qubits) {
    double[] re = psi.re;
    double[] im = psi.im;
    var c = DoubleVector.broadcast(S, qubits.scale);
    var plus0 = DoubleVector.fromArray(S, qubits.tangents, 0);
    var plus1 = DoubleVector.fromArray(S, qubits.tangents, L);
    var plus2 = DoubleVector.fromArray(S, qubits.tangents, 2 * L);
    var minus0 = DoubleVector.fromArray(S, qubits.tangents, 3 * L);
    var minus1 = DoubleVector.fromArray(S, qubits.tangents, 4 * L);
    var minus2 = DoubleVector.fromArray(S, qubits.tangents, 5 * L);
    for (int p = PAD + start, end = p + count; p < end; p += 2 * L) {
      var r0 = DoubleVector.fromArray(S, re, p);
      var s0 = DoubleVector.fromArray(S, re, p + L);
      var m0 = DoubleVector.fromArray(S, im, p).rearrange(FLIP_0);
      var n0 = DoubleVector.fromArray(S, im, p + L).rearrange(FLIP_0);
      var r1 = m0.fma(plus0, r0);
      var s1 = n0.fma(plus0, s0);
      var m1 = r0.fma(minus0, m0).rearrange(FLIP_01);
      var n1 = s0.fma(minus0, n0).rearrange(FLIP_01);
      var r2 = m1.fma(plus1, r1);
      var s2 = n1.fma(plus1, s1);
      var m2 = (L > 4 ? r1.fma(minus1, m1) : s1.fma(minus1, n1)).rearrange(FLIP_12);
      var n2 = (L > 4 ? s1.fma(minus1, n1) : r1.fma(minus1, m1)).rearrange(FLIP_12);
      m2.fma(plus2, r2).mul(c).intoArray(re, p);
      n2.fma(plus2, s2).mul(c).intoArray(re, p + L);
      var m3 = r2.fma(minus2, m2).mul(c);
      var n3 = s2.fma(minus2, n2).mul(c);
      (L > 4 ? m3.rearrange(FLIP_2) : n3).intoArray(im, p);
      (L > 4 ? n3.rearrange(FLIP_2) : m3).intoArray(im, p + L);
    }
  }

  @Override
  void unflipLanes(
      Register psi, Register lambda, int start, int count, Triple qubits, double[] sums) {
    double[] re = psi.re;
    double[] im = psi.im;
    double[] lambdaRe = lambda.re;
    double[] lambdaIm = lambda.im;
    var c = DoubleVector.broadcast(S, qubits.scale);
    var plus0 = DoubleVector.fromArray(S, qubits.tangents, 0);
    var plus1 = DoubleVector.fromArray(S, qubits.tangents, L);
    var plus2 = DoubleVector.fromArray(S, qubits.tangents, 2 * L);
    var minus0 = DoubleVector.fromArray(S, qubits.tangents, 3 * L);
    var minus1 = DoubleVector.fromArray(S, qubits.tangents, 4 * L);
    var minus2 = DoubleVector.fromArray(S, qubits.tangents, 5 * L);
    var sum0 = DoubleVector.zero(S);
    var sum1 = DoubleVector.zero(S);
    var sum2 = DoubleVector.zero(S);
    for (int p = PAD + start, end = p + count; p < end; p += 2 * L) {
      var r0 = DoubleVector.fromArray(S, re, p);
      var m0 = DoubleVector.fromArray(S, im, p).rearrange(FLIP_0);
      var lr0 = DoubleVector.fromArray(S, lambdaRe, p);
      var lm0 = DoubleVector.fromArray(S, lambdaIm, p).rearrange(FLIP_0);
      sum0 = lr0.fma(m0, sum0).sub(lm0.mul(r0));
      var r1 = m0.fma(minus0, r0);
      var m1 = r0.fma(plus0, m0).rearrange(FLIP_01);
      var lr1 = lm0.fma(minus0, lr0);
      var lm1 = lr0.fma(plus0, lm0).rearrange(FLIP_01);
      sum1 = lr1.fma(m1, sum1).sub(lm1.mul(r1));
      var r2 = m1.fma(minus1, r1);
      var m = r1.fma(plus1, m1).rearrange(FLIP_12);
      var lr2 = lm1.fma(minus1, lr1);
      var lm = lr1.fma(plus1, lm1).rearrange(FLIP_12);

      var s0 = DoubleVector.fromArray(S, re, p + L);
      var n0 = DoubleVector.fromArray(S, im, p + L).rearrange(FLIP_0);
      var ls0 = DoubleVector.fromArray(S, lambdaRe, p + L);
      var ln0 = DoubleVector.fromArray(S, lambdaIm, p + L).rearrange(FLIP_0);
      sum0 = ls0.fma(n0, sum0).sub(ln0.mul(s0));
      var s1 = n0.fma(minus0, s0);
      var n1 = s0.fma(plus0, n0).rearrange(FLIP_01);
      var ls1 = ln0.fma(minus0, ls0);
      var ln1 = ls0.fma(plus0, ln0).rearrange(FLIP_01);
      sum1 = ls1.fma(n1, sum1).sub(ln1.mul(s1));
      var s2 = n1.fma(minus1, s1);
      var n = s1.fma(plus1, n1).rearrange(FLIP_12);
      var ls2 = ln1.fma(minus1, ls1);
      var ln = ls1.fma(plus1, ln1).rearrange(FLIP_12);

      var m2 = L > 4 ? m : n;
      var n2 = L > 4 ? n : m;
      var lm2 = L > 4 ? lm : ln;
      var ln2 = L > 4 ? ln : lm;
      sum2 = lr2.fma(m2, ls2.fma(n2, sum2)).sub(lm2.fma(r2, ln2.mul(s2)));
      m2.fma(minus2, r2).mul(c).intoArray(re, p);
      n2.fma(minus2, s2).mul(c).intoArray(re, p + L);
      var m3 = r2.fma(plus2, m2).mul(c);
      var n3 = s2.fma(plus2, n2).mul(c);
      (L > 4 ? m3.rearrange(FLIP_2) : n3).intoArray(im, p);
      (L > 4 ? n3.rearrange(FLIP_2) : m3).intoArray(im, p + L);
      lm2.fma(minus2, lr2).mul(c).intoArray(lambdaRe, p);
      ln2.fma(minus2, ls2).mul(c).intoArray(lambdaRe, p + L);
      var lm3 = lr2.fma(plus2, lm2).mul(c);
      var ln3 = ls2.fma(plus2, ln2).mul(c);
      (L > 4 ? lm3.rearrange(FLIP_2) : ln3).intoArray(lambdaIm, p);
      (L > 4 ? ln3.rearrange(FLIP_2) : lm3).intoArray(lambdaIm, p + L);
    }
    sum0.add(DoubleVector.fromArray(S, sums, 0)).intoArray(sums, 0);
    sum1.add(DoubleVector.fromArray(S, sums, L)).intoArray(sums, L);
    sum2.add(DoubleVector.fromArray(S, sums, 2 * L)).intoArray(sums, 2 * L);
  }

  @Override
  void phase(Register psi, int start, int count, PhaseTable table, int row, double c, double s) {
    double[] re = psi.re;
    double[] im = psi.im;
    double[] tableRe = table.re;
    double[] tableIm = table.im;
    var cos = DoubleVector.broadcast(S, c);
    var sin = DoubleVector.broadcast(S, s);
    for (int k = 0; k < count; k += L) {
      var tr = DoubleVector.fromArray(S, tableRe, PAD + row + k);
      var ti = DoubleVector.fromArray(S, tableIm, PAD + row + k);
      var pr = tr.mul(cos).sub(ti.mul(sin));
      var pi = tr.fma(sin, ti.mul(cos));
      var a = DoubleVector.fromArray(S, re, PAD + start + k);
      var b = DoubleVector.fromArray(S, im, PAD + start + k);
      a.mul(pr).sub(b.mul(pi)).intoArray(re, PAD + start + k);
      a.fma(pi, b.mul(pr)).intoArray(im, PAD + start + k);
    }
  }

  @Override
  void unphase(
      Register psi,
      Register lambda,
      int start,
      int count,
      PhaseTable table,
      int row,
      double c,
      double s,
      double[] weights,
      double[] sums) {
    double[] re = psi.re;
    double[] im = psi.im;
    double[] lambdaRe = lambda.re;
    double[] lambdaIm = lambda.im;
    double[] tableRe = table.re;
    double[] tableIm = table.im;
    var cos = DoubleVector.broadcast(S, c);
    var sin = DoubleVector.broadcast(S, s);
    var sum = DoubleVector.zero(S);
    for (int k = 0; k < count; k += L) {
      int i = PAD + start + k;
      int t = PAD + row + k;
      var tr = DoubleVector.fromArray(S, tableRe, t);
      var ti = DoubleVector.fromArray(S, tableIm, t);
      var a = DoubleVector.fromArray(S, re, i);
      var b = DoubleVector.fromArray(S, im, i);
      var la = DoubleVector.fromArray(S, lambdaRe, i);
      var lb = DoubleVector.fromArray(S, lambdaIm, i);
      var weight = la.mul(b).sub(lb.mul(a));
      DoubleVector.fromArray(S, weights, t).add(weight).intoArray(weights, t);
      sum = sum.add(weight);
      var pr = tr.mul(cos).sub(ti.mul(sin));
      var pi = tr.fma(sin, ti.mul(cos));
      a.fma(pr, b.mul(pi)).intoArray(re, i);
      b.mul(pr).sub(a.mul(pi)).intoArray(im, i);
      la.fma(pr, lb.mul(pi)).intoArray(lambdaRe, i);
      lb.mul(pr).sub(la.mul(pi)).intoArray(lambdaIm, i);
    }
    sum.add(DoubleVector.fromArray(S, sums, 0)).intoArray(sums, 0);
  }

  @Override
  void gather(
      double[] out,
      int at,
      double[] in,
      int start,
      int count,
      int skip,
      int x,
      double[] factors,
      double weight) {
    if (!SHUFFLES) {
      super.gather(out, at, in, start, count, skip, x, factors, weight);
      return;
    }
    VectorShuffle<Double> flip = FLIPS.get(x & (L - 1));
    var factor = DoubleVector.fromArray(S, factors, 0).mul(DoubleVector.broadcast(S, weight));
    int across = x & -L;
    for (int k = 0, i = start; k < count; k += L, i = (((i | skip) + L) & ~skip) | (start & skip)) {
      DoubleVector.fromArray(S, in, PAD + (i ^ across))
          .rearrange(flip)
          .fma(factor, DoubleVector.fromArray(S, out, PAD + at + k))
          .intoArray(out, PAD + at + k);
    }
  }

  @Override
  void scatter(double[] in, int at, double[] out, int start, int count, int skip, int corner) {
    for (int k = 0, i = start; k < count; k += L, i = (((i | skip) + L) & ~skip) | (start & skip)) {
      DoubleVector.fromArray(S, in, PAD + at + k).intoArray(out, PAD + i + corner);
    }
  }

  @Override
  void addPauli(
      double[] a,
      double[] b,
      double[] inA,
      double[] inB,
      int start,
      int count,
      int skip,
      int x,
      int z,
      double[] factors,
      int at,
      int sign) {
    if (x % L == 0) {
      addAcross(a, b, inA, inB, start, count, skip, x, z, factors, at, sign);
    } else if (SHUFFLES) {
      addShuffled(a, b, inA, inB, start, count, skip, x, z, factors, at, sign);
    } else {
      super.addPauli(a, b, inA, inB, start, count, skip, x, z, factors, at, sign);
    }
  }

  private static void addAcross(
      double[] a,
      double[] b,
      double[] inA,
      double[] inB,
      int start,
      int count,
      int skip,
      int x,
      int z,
      double[] factors,
      int at,
      int sign) {

    var second = DoubleVector.broadcast(S, (double) sign);
    int across = x & -L;
    int run = Integer.lowestOneBit(count | skip | across | z);
    for (int k = 0, j = start;
        k < count;
        k += run, j = (((j | skip) + run) & ~skip) | (start & skip)) {

      var f = DoubleVector.fromArray(S, factors, at + L * (Integer.bitCount(j & z) & 1));
      var g = f.mul(second);
      int shift = (j ^ across) - j;
      for (int p = PAD + j, end = p + run; p < end; p += L) {
        DoubleVector.fromArray(S, inA, p + shift)
            .fma(f, DoubleVector.fromArray(S, a, p))
            .intoArray(a, p);
        DoubleVector.fromArray(S, inB, p + shift)
            .fma(g, DoubleVector.fromArray(S, b, p))
            .intoArray(b, p);
      }
    }
  }

  private static void addShuffled(
      double[] a,
      double[] b,
      double[] inA,
      double[] inB,
      int start,
      int count,
      int skip,
      int x,
      int z,
      double[] factors,
      int at,
      int sign) {
    VectorShuffle<Double> flip = FLIPS.get(x & (L - 1));
    var second = DoubleVector.broadcast(S, (double) sign);
    int across = x & -L;
    int run = Integer.lowestOneBit(count | skip | across | z);
    for (int k = 0, j = start;
        k < count;
        k += run, j = (((j | skip) + run) & ~skip) | (start & skip)) {

      var f = DoubleVector.fromArray(S, factors, at + L * (Integer.bitCount(j & z) & 1));
      var g = f.mul(second);
      int shift = (j ^ across) - j;
      for (int p = PAD + j, end = p + run; p < end; p += L) {
        DoubleVector.fromArray(S, inA, p + shift)
            .rearrange(flip)
            .fma(f, DoubleVector.fromArray(S, a, p))
            .intoArray(a, p);
        DoubleVector.fromArray(S, inB, p + shift)
            .rearrange(flip)
            .fma(g, DoubleVector.fromArray(S, b, p))
            .intoArray(b, p);
      }
    }
  }

  @Override
  void dot(double[] a, double[] b, int start, int count, double[] sums) {
    var sum = DoubleVector.zero(S);
    for (int i = PAD + start; i < PAD + start + count; i += L) {
      sum = DoubleVector.fromArray(S, a, i).fma(DoubleVector.fromArray(S, b, i), sum);
    }
    sum.add(DoubleVector.fromArray(S, sums, 0)).intoArray(sums, 0);
  }
}
