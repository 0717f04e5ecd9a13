package statecraft.engine.internal.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;

/** X rotations on up to three qubits: either those within a vector, or any three above them. */
final class FlipPass implements Pass {
  /** Amplitudes per kernel call on the way back, few enough to stay in the L1 cache. */
  private static final int CHUNK = 1024;

  private final Workspace work;
  private final Triple triple;
  private final boolean withinVector;
  private final HalfAngles angles;
  private final PartSums sums;
  private final double[] slopes = new double[3];

  /** Whether a pass of this kind can rotate that qubit. */
  static boolean reaches(Workspace work, int qubit) {
    return work.bits >= 3 && (1 << qubit >= work.kernels.lanes || work.kernels.flipsLanes());
  }

  /** The passes for the angles about each one-bit mask. */
  static List<Pass> of(Workspace work, Map<Integer, List<Angle>> byMask) {
    int laneBits = Integer.numberOfTrailingZeros(work.kernels.lanes);
    List<Pass> passes = new ArrayList<>();
    if (byMask.keySet().stream().anyMatch(mask -> mask < work.kernels.lanes)) {
      passes.add(new FlipPass(work, new int[] {0, 1, 2}, laneBits, byMask));
    }
    int[] turned =
        IntStream.range(laneBits, work.bits).filter(q -> byMask.containsKey(1 << q)).toArray();
    // No group straddles the top of the low tile, unless avoiding that would cost a pass.
    int low = (int) Arrays.stream(turned).filter(q -> q < Workspace.BLOCK_BITS).count();
    int spare = Math.floorMod(-turned.length, 3);
    for (int first = 0, end; first < turned.length; first = end) {
      end = Math.min(first + 3, turned.length);
      if (first < low && low < end && first + 3 - low <= spare) {
        end = low;
      }
      IntStream idle = IntStream.range(laneBits, work.bits);
      int[] qubits =
          IntStream.concat(Arrays.stream(turned, first, end), idle).distinct().limit(3).toArray();
      passes.add(new FlipPass(work, qubits, end - first, byMask));
    }
    return passes;
  }

  /** Only the first {@code count} qubits turn; the others fill up the three. */
  private FlipPass(Workspace work, int[] qubits, int count, Map<Integer, List<Angle>> byMask) {
    this.work = work;
    triple = new Triple(qubits);
    withinVector = triple.bit0 < work.kernels.lanes;
    angles =
        new HalfAngles(
            IntStream.range(0, 3)
                .mapToObj(
                    k ->
                        k < count
                            ? byMask.getOrDefault(1 << qubits[k], List.of())
                            : List.<Angle>of())
                .toList());
    sums = new PartSums(work, 3);
  }

  @Override
  public int flips() {
    return triple.skip();
  }

  @Override
  public void prepare(double[] x) {
    angles.evaluate(x);
    triple.set(angles.cos, angles.sin);
  }

  @Override
  public void apply(int base, int free) {
    Register psi = work.psi;
    int fixed = work.outside(free);
    if (withinVector) {
      int run = Integer.lowestOneBit(~free);
      for (int k = 0; k < Bits.span(free); k += run) {
        work.kernels.flipLanes(psi.re, psi.im, base | Bits.skipping(k, fixed), run, triple, 1);
      }
    } else {
      work.kernels.flip(psi.re, psi.im, base, Bits.span(free) / 8, fixed, triple, 1);
      work.kernels.flip(psi.im, psi.re, base, Bits.span(free) / 8, fixed, triple, -1);
    }
  }

  @Override
  public void prepareUndo() {
    sums.clear();
  }

  @Override
  public void undo(int part, int base, int free) {
    if (withinVector) {
      undoLanes(base, free, sums.of(part));
    } else {
      Register psi = work.psi;
      Register lambda = work.lambda;
      undoHalf(psi.re, psi.im, lambda.re, lambda.im, base, free, 1, sums.of(part));
      undoHalf(psi.im, psi.re, lambda.im, lambda.re, base, free, -1, sums.of(part));
    }
  }

  private void undoLanes(int base, int free, double[] totals) {
    int run = Math.min(CHUNK, Integer.lowestOneBit(~free));
    for (int k = 0; k < Bits.span(free); k += run) {
      int start = base | Bits.skipping(k, work.outside(free));
      work.kernels.flipLaneSlopes(work.psi, work.lambda, start, run, totals);
      work.kernels.flipLanes(work.psi.re, work.psi.im, start, run, triple, -1);
      work.kernels.flipLanes(work.lambda.re, work.lambda.im, start, run, triple, -1);
    }
  }

  private void undoHalf(
      double[] a,
      double[] b,
      double[] la,
      double[] lb,
      int base,
      int free,
      double sign,
      double[] totals) {
    int fixed = work.outside(free);
    int groups = Bits.span(free) / 8;
    int count = Math.min(CHUNK / 4, groups);
    for (int k = 0; k < groups; k += count) {
      int start = base | Bits.skipping(k, fixed | triple.skip());
      work.kernels.flipSlopes(la, b, start, count, fixed, triple, 0, sign, totals);
      work.kernels.flipSlopes(lb, a, start, count, fixed, triple, triple.bit0, -sign, totals);
      work.kernels.flip(a, b, start, count, fixed, triple, -sign);
      work.kernels.flip(la, lb, start, count, fixed, triple, -sign);
    }
  }

  @Override
  public void addGradient(double[] x, double[] gradient) {
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] = sums.take(k);
    }
    angles.addGradient(slopes, x, gradient);
  }
}
