package statecraft.engine.internal.vector;

import java.util.List;
import statecraft.circuit.Angle;

/**
 * exp(−iθP/2) for one Pauli string that flips some qubits. A real string pairs each Re a with one
 * Im b. An imaginary one pairs numbers within each array, so only one index of each pair is
 * visited.
 */
final class PauliPass implements Pass {
  /** Pairs per kernel call on the way back, few enough for ψ and λ to stay in the L1 cache. */
  private static final int CHUNK = 512;

  private final Workspace work;
  private final Masks masks;
  private final double sign;
  private final HalfAngles angle;
  private final PartSums sums;
  private final double[] slope = new double[1];

  PauliPass(Workspace work, Masks masks, Angle theta) {
    this.work = work;
    this.masks = masks;
    sign = masks.imaginary() ? -masks.sign() : masks.sign();
    angle = new HalfAngles(List.of(List.of(theta)));
    sums = new PartSums(work, 1);
  }

  @Override
  public int flips() {
    return masks.x();
  }

  @Override
  public boolean flipsAtOnce() {
    return true;
  }

  @Override
  public void prepare(double[] x) {
    angle.evaluate(x);
  }

  @Override
  public void apply(int base, int free) {
    int pivot = pivot(free);
    if ((base & pivot) == 0) {
      turn(work.psi, base, Bits.span(free & ~pivot), work.outside(free) | pivot, sign);
    }
  }

  @Override
  public void prepareUndo() {
    sums.clear();
  }

  @Override
  public void undo(int part, int base, int free) {
    Register psi = work.psi;
    Register lambda = work.lambda;
    int pivot = pivot(free);
    int skip = work.outside(free) | pivot;
    int pairs = (base & pivot) == 0 ? Bits.span(free & ~pivot) : 0;
    int count = Math.min(CHUNK, pairs);
    for (int k = 0; k < pairs; k += count) {
      int start = base | Bits.skipping(k, skip);
      if (masks.imaginary()) {
        addSlope(part, psi.re, psi.re, lambda.re, lambda.re, start, count, skip);
        addSlope(part, psi.im, psi.im, lambda.im, lambda.im, start, count, skip);
      } else {
        addSlope(part, psi.re, psi.im, lambda.re, lambda.im, start, count, skip);
      }
      turn(psi, start, count, skip, -sign);
      turn(lambda, start, count, skip, -sign);
    }
  }

  @Override
  public void addGradient(double[] x, double[] gradient) {
    slope[0] = sign * sums.take(0);
    angle.addGradient(slope, x, gradient);
  }

  /** A bit that tells the two indices of a pair apart, outside the tile if there is one. */
  private int pivot(int free) {
    int outside = masks.x() & ~free;
    return masks.imaginary() ? Integer.highestOneBit(outside == 0 ? masks.x() : outside) : 0;
  }

  private void addSlope(
      int part, double[] u, double[] v, double[] lu, double[] lv, int start, int count, int skip) {
    work.kernels.turnSlope(u, v, lu, lv, start, count, skip, masks.x(), masks.z(), sums.of(part));
  }

  private void turn(Register register, int start, int count, int skip, double direction) {
    double c = angle.cos[0];
    double s = direction * angle.sin[0];
    if (masks.imaginary()) {
      work.kernels.turn(register.re, register.re, start, count, skip, masks.x(), masks.z(), c, s);
      work.kernels.turn(register.im, register.im, start, count, skip, masks.x(), masks.z(), c, s);
    } else {
      work.kernels.turn(register.re, register.im, start, count, skip, masks.x(), masks.z(), c, s);
    }
  }
}
