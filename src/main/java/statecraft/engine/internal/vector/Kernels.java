package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.lang.invoke.MethodHandles;
import statecraft.math.internal.VectorApi;

/**
 * The inner loops, in plain Java; {@code SimdKernels} overrides them with vector instructions. They
 * check nothing. Most walk {@code count} indices upwards from {@code start}, without changing the
 * bits of {@code skip}. Totals go to an array of {@link PartSums}.
 *
 * <p>A rotation about a Pauli string splits into real plane rotations: about X, one between Re a
 * and Im b, and one between Im a and Re b. So most kernels take two real arrays, and are called
 * twice.
 */
class Kernels {
  private static final Kernels SCALAR = new Kernels(1);
  private static final Kernels FASTEST =
      VectorApi.load(MethodHandles.lookup(), "SimdKernels", Kernels.class).orElse(SCALAR);

  /**
   * The amplitudes that one instruction handles; the qubits below log₂ of it lie within a vector.
   */
  final int lanes;

  Kernels(int lanes) {
    this.lanes = lanes;
  }

  /** The best kernels for a register; vectors need three more qubits above their own. */
  static Kernels forBits(int bits) {
    return bits >= 4 && 1 << bits >= 8 * FASTEST.lanes ? FASTEST : SCALAR;
  }

  /**
   * Turns each pair (u[i], v[i ⊕ x]) by an angle times (−1)^|i ∧ z|, where z has no bit within a
   * vector. From {@code at}, the table holds each lane's cosine, then its sine and then minus its
   * sine.
   */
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
    for (int k = 0, i = start; k < count; k++, i = (((i | skip) + 1) & ~skip) | (start & skip)) {
      int lane = at + (i & (lanes - 1));
      double c = table[lane];
      double s = table[lane + lanes * (1 + Bits.parity(i & z))];
      double a = u[PAD + i];
      double b = v[PAD + (i ^ x)];
      u[PAD + i] = c * a + s * b;
      v[PAD + (i ^ x)] = c * b - s * a;
    }
  }

  /**
   * Adds the slope of {@link #turn}, Σ (−1)^|i ∧ z| (λu[i] v[i ⊕ x] − λv[i ⊕ x] u[i]), to sum
   * number at/3 lane by lane, and then turns both vectors back.
   */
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
    for (int k = 0, i = start; k < count; k++, i = (((i | skip) + 1) & ~skip) | (start & skip)) {
      int lane = i & (lanes - 1);
      double sign = Bits.sign(i & z);
      double c = table[at + lane];
      double s = sign * table[at + lanes + lane];
      int p = PAD + i;
      int q = PAD + (i ^ x);
      double a = u[p];
      double b = v[q];
      double la = lu[p];
      double lb = lv[q];
      sums[at / 3 + lane] += sign * (la * b - lb * a);
      u[p] = c * a - s * b;
      v[q] = c * b + s * a;
      lu[p] = c * la - s * lb;
      lv[q] = c * lb + s * la;
    }
  }

  /**
   * X rotations on three qubits at once, without their scale. Of the eight amplitudes that they
   * mix, those an even number of flips away come from {@code a} and the others from {@code b}.
   */
  void flip(
      double[] a, double[] b, int start, int count, int fixed, Triple qubits, double direction) {
    int h0 = qubits.bit0;
    int h1 = qubits.bit1;
    int h2 = qubits.bit2;
    int skip = fixed | h0 | h1 | h2;
    double t0 = direction * qubits.tangents[0];
    double t1 = direction * qubits.tangents[lanes];
    double t2 = direction * qubits.tangents[2 * lanes];
    for (int k = 0, i = start; k < count; k++, i = (((i | skip) + 1) & ~skip) | (start & skip)) {
      int p = PAD + i;
      double u0 = a[p] + t0 * b[p + h0];
      double u1 = b[p + h0] - t0 * a[p];
      double u2 = b[p + h1] - t0 * a[p + h1 + h0];
      double u3 = a[p + h1 + h0] + t0 * b[p + h1];
      int q = p + h2;
      double u4 = b[q] - t0 * a[q + h0];
      double u5 = a[q + h0] + t0 * b[q];
      double u6 = a[q + h1] + t0 * b[q + h1 + h0];
      double u7 = b[q + h1 + h0] - t0 * a[q + h1];
      double v0 = u0 + t1 * u2;
      double v1 = u1 - t1 * u3;
      double v2 = u2 - t1 * u0;
      double v3 = u3 + t1 * u1;
      double v4 = u4 - t1 * u6;
      double v5 = u5 + t1 * u7;
      double v6 = u6 + t1 * u4;
      double v7 = u7 - t1 * u5;
      a[p] = v0 + t2 * v4;
      b[p + h0] = v1 - t2 * v5;
      b[p + h1] = v2 - t2 * v6;
      a[p + h1 + h0] = v3 + t2 * v7;
      b[q] = v4 - t2 * v0;
      a[q + h0] = v5 + t2 * v1;
      a[q + h1] = v6 + t2 * v2;
      b[q + h1 + h0] = v7 - t2 * v3;
    }
  }

  /**
   * Half of the slopes of {@link #flip}. For each of the three qubits it adds weight · Σ λa[i] b[i
   * ⊕ bit] to {@code sums}, over the four indices i of each group of eight whose flips have the
   * given parity.
   *
   * @param corner 0 for the even indices, or one qubit's bit for the odd ones
   */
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
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    for (int k = 0, i = start; k < count; k++, i = (((i | skip) + 1) & ~skip) | (start & skip)) {
      int p = PAD + i + corner;
      int q = PAD + i + (corner ^ h0);
      double l0 = la[p];
      double l3 = la[q + h1];
      double l5 = la[q + h2];
      double l6 = la[p + h1 + h2];
      double b1 = b[q];
      double b2 = b[p + h1];
      double b4 = b[p + h2];
      double b7 = b[q + h1 + h2];
      sum0 += l0 * b1 + l3 * b2 + l5 * b4 + l6 * b7;
      sum1 += l0 * b2 + l3 * b1 + l5 * b7 + l6 * b4;
      sum2 += l0 * b4 + l3 * b7 + l5 * b1 + l6 * b2;
    }
    sums[0] += weight * sum0;
    sums[1] += weight * sum1;
    sums[2] += weight * sum2;
  }

  /**
   * Multiplies the amplitudes at i, i ⊕ low, i ⊕ high and i ⊕ low ⊕ high by a 4 × 4 matrix. For
   * each of those places that begins a vector, and each of the four sources, the padded table has
   * every lane's real factor and then its imaginary one.
   */
  void mix(
      double[] re, double[] im, int start, int count, int skip, int low, int high, double[] table) {
    for (int k = 0, i = start; k < count; k++, i = (((i | skip) + 1) & ~skip) | (start & skip)) {
      int p = PAD + i;
      double a0 = re[p];
      double b0 = im[p];
      double a1 = re[p + low];
      double b1 = im[p + low];
      double a2 = re[p + high];
      double b2 = im[p + high];
      double a3 = re[p + high + low];
      double b3 = im[p + high + low];
      for (int row = 0, t = PAD; row < 4; row++, t += 8) {
        int q = p + (row & 1) * low + (row >> 1) * high;
        re[q] =
            (table[t] * a0 + table[t + 2] * a1 + table[t + 4] * a2 + table[t + 6] * a3)
                - (table[t + 1] * b0 + table[t + 3] * b1 + table[t + 5] * b2 + table[t + 7] * b3);
        im[q] =
            (table[t] * b0 + table[t + 2] * b1 + table[t + 4] * b2 + table[t + 6] * b3)
                + (table[t + 1] * a0 + table[t + 3] * a1 + table[t + 5] * a2 + table[t + 7] * a3);
      }
    }
  }

  /** Whether {@link #flipLanes} and {@link #unflipLanes} exist. */
  boolean flipsLanes() {
    return false;
  }

  /** X rotations on the qubits 0, 1 and 2, with their scale. */
  void flipLanes(Register psi, int start, int count, Triple qubits) {
    throw new UnsupportedOperationException("scalar kernels have no lanes");
  }

  /**
   * Turns both vectors back, one qubit q after another, and adds Im⟨λ|X_q|ψ⟩ to {@code sums} before
   * each. The scale comes last, so the vectors grow on the way.
   */
  void unflipLanes(
      Register psi, Register lambda, int start, int count, Triple qubits, double[] sums) {
    throw new UnsupportedOperationException("scalar kernels have no lanes");
  }

  /** Multiplies amplitudes by (c + is) times the table's entries from {@code row}. */
  void phase(Register psi, int start, int count, PhaseTable table, int row, double c, double s) {
    double[] re = psi.re;
    double[] im = psi.im;
    for (int k = 0; k < count; k++) {
      double pr = c * table.re[PAD + row + k] - s * table.im[PAD + row + k];
      double pi = c * table.im[PAD + row + k] + s * table.re[PAD + row + k];
      double a = re[PAD + start + k];
      double b = im[PAD + start + k];
      re[PAD + start + k] = a * pr - b * pi;
      im[PAD + start + k] = a * pi + b * pr;
    }
  }

  /**
   * Adds Im(λ* ψ) of each amplitude to {@code weights} from {@code row}, and their sum to {@code
   * sums}. Then it undoes {@link #phase} on both vectors.
   */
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
    double sum = 0;
    for (int k = 0; k < count; k++) {
      int i = PAD + start + k;
      int t = PAD + row + k;
      double a = psi.re[i];
      double b = psi.im[i];
      double la = lambda.re[i];
      double lb = lambda.im[i];
      double weight = la * b - lb * a;
      weights[t] += weight;
      sum += weight;
      double pr = c * table.re[t] - s * table.im[t];
      double pi = c * table.im[t] + s * table.re[t];
      psi.re[i] = a * pr + b * pi;
      psi.im[i] = b * pr - a * pi;
      lambda.re[i] = la * pr + lb * pi;
      lambda.im[i] = lb * pr - la * pi;
    }
    sums[0] += sum;
  }

  /**
   * out[at + k] += weight · factors[lane of i] · in[i ⊕ x], where i is the k-th index of the walk.
   * The walk skips no bit within a vector.
   */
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
    for (int k = 0, i = start; k < count; k++, i = (((i | skip) + 1) & ~skip) | (start & skip)) {
      out[PAD + at + k] += weight * factors[i & (factors.length - 1)] * in[PAD + (i ^ x)];
    }
  }

  /** out[i + corner] = in[at + k], where i is the k-th index of the walk. */
  void scatter(double[] in, int at, double[] out, int start, int count, int skip, int corner) {
    for (int k = 0, i = start; k < count; k++, i = (((i | skip) + 1) & ~skip) | (start & skip)) {
      out[PAD + i + corner] = in[PAD + at + k];
    }
  }

  /**
   * a[i] += f · inA[i ⊕ x] and b[i] += sign · f · inB[i ⊕ x], where f is the lane's factor from
   * {@code at} times (−1)^|i ∧ z|. The factors are followed by their negatives. Neither z nor the
   * skipped bits lie within a vector.
   */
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
    for (int k = 0, i = start; k < count; k++, i = (((i | skip) + 1) & ~skip) | (start & skip)) {
      double f = factors[at + lanes * Bits.parity(i & z) + (i & (lanes - 1))];
      a[PAD + i] += f * inA[PAD + (i ^ x)];
      b[PAD + i] += sign * f * inB[PAD + (i ^ x)];
    }
  }

  /** Adds Σ a[i] b[i]. */
  void dot(double[] a, double[] b, int start, int count, double[] sums) {
    double sum = 0;
    for (int i = PAD + start; i < PAD + start + count; i++) {
      sum += a[i] * b[i];
    }
    sums[0] += sum;
  }
}
