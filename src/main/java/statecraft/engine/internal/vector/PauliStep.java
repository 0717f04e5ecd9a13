package statecraft.engine.internal.vector;

import java.util.List;
import java.util.function.IntConsumer;
import statecraft.circuit.Angle;

/** exp(−iθP/2) for one Pauli string that flips some qubits. */
final class PauliStep implements Step {
  /** Indices per kernel call on the way back, few enough for ψ and λ to stay in the L1 cache. */
  private static final int TILE = 512;

  private final Workspace work;
  private final Masks masks;
  private final HalfAngles angle;
  private final PartSums sums;
  private final double[] slope = new double[1];
  private final IntConsumer forward = this::forwardPart;
  private final IntConsumer backward = this::backwardPart;

  /** A real string pairs every Re a with one Im b. An imaginary one pairs within each array. */
  private final int skip;

  private final int count;
  private final double sign;

  PauliStep(Workspace work, Masks masks, Angle theta) {
    this.work = work;
    this.masks = masks;
    angle = new HalfAngles(List.of(List.of(theta)));
    sums = new PartSums(work, 1);
    skip = masks.imaginary() ? Integer.highestOneBit(masks.x()) : 0;
    count = masks.imaginary() ? work.partSize / 2 : work.partSize;
    sign = masks.imaginary() ? -masks.sign() : masks.sign();
  }

  @Override
  public void forward(double[] x) {
    angle.evaluate(x);
    work.sweep(forward);
  }

  @Override
  public void backward(double[] x, double[] gradient) {
    sums.clear();
    work.sweep(backward);
    slope[0] = sign * sums.take(0);
    angle.addGradient(slope, x, gradient);
  }

  private void forwardPart(int part) {
    turn(work.psi, Bits.skipping(part * count, skip), count, sign);
  }

  private void backwardPart(int part) {
    Register psi = work.psi;
    Register lambda = work.lambda;
    int tile = Math.min(TILE, count);

    for (int k = part * count; k < (part + 1) * count; k += tile) {
      int start = Bits.skipping(k, skip);
      if (masks.imaginary()) {
        addSlope(part, psi.re, psi.re, lambda.re, lambda.re, start, tile);
        addSlope(part, psi.im, psi.im, lambda.im, lambda.im, start, tile);
      } else {
        addSlope(part, psi.re, psi.im, lambda.re, lambda.im, start, tile);
      }
      turn(psi, start, tile, -sign);
      turn(lambda, start, tile, -sign);
    }
  }

  private void addSlope(
      int part, double[] u, double[] v, double[] lu, double[] lv, int start, int length) {
    work.kernels.turnSlope(u, v, lu, lv, start, length, skip, masks.x(), masks.z(), sums.of(part));
  }

  private void turn(Register register, int start, int length, double direction) {
    double c = angle.cos[0];
    double s = direction * angle.sin[0];
    if (masks.imaginary()) {
      work.kernels.turn(register.re, register.re, start, length, skip, masks.x(), masks.z(), c, s);
      work.kernels.turn(register.im, register.im, start, length, skip, masks.x(), masks.z(), c, s);
    } else {
      work.kernels.turn(register.re, register.im, start, length, skip, masks.x(), masks.z(), c, s);
    }
  }
}
