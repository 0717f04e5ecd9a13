package statecraft.engine.internal.vector;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;

/**
 * X rotations on up to three qubits: either the lowest three, or any that lie outside a vector. The
 * passes of one layer leave their cosines to the last, which multiplies by them all.
 */
final class FlipPass implements Pass {
  /** Amplitudes per kernel call on the way back, few enough to stay in the L1 cache. */
  private static final int CHUNK = 1024;

  /** A smaller product of cosines is not left to the next pass, so that nothing overflows. */
  private static final double LEAST_OWED = 1e-50;

  private final Workspace work;
  private final Triple triple;
  private final boolean withinVector;
  private final HalfAngles angles;
  private final PartSums sums;
  private final double[] slopes = new double[3];

  /** The pass that takes over this one's cosines, or null in the last. */
  private final FlipPass next;

  /** The product of the cosines that the earlier passes have left out. */
  private double inherited = 1;

  /** That product after this pass. On the way back, it is what the vectors are too short by. */
  private double owed;

  /** Whether a pass of this kind can rotate that qubit. */
  static boolean reaches(Workspace work, int qubit) {
    return work.bits >= 3 && (1 << qubit >= work.kernels.lanes || work.kernels.flipsLanes());
  }

  /** The passes for the angles about each one-bit mask. */
  static List<Pass> of(Workspace work, Map<Integer, List<Angle>> byMask) {
    int laneBits = Integer.numberOfTrailingZeros(work.kernels.lanes);
    boolean inLanes = byMask.keySet().stream().anyMatch(mask -> mask < work.kernels.lanes);
    List<int[]> groups = new ArrayList<>();
    int[] turned =
        IntStream.range(inLanes ? 3 : laneBits, work.bits)
            .filter(q -> byMask.containsKey(1 << q))
            .toArray();
    // No group straddles the top of the low tile, unless avoiding that would cost a pass.
    int low = (int) Arrays.stream(turned).filter(q -> q < Workspace.BLOCK_BITS).count();
    int spare = Math.floorMod(-turned.length, 3);
    for (int first = 0, end; first < turned.length; first = end) {
      end = Math.min(first + 3, turned.length);
      if (first < low && low < end && first + 3 - low <= spare) {
        end = low;
      }
      groups.add(Arrays.copyOfRange(turned, first, end));
    }
    if (inLanes) {
      groups.add(new int[] {0, 1, 2});
    }
    Deque<FlipPass> passes = new ArrayDeque<>();
    for (int k = groups.size() - 1; k >= 0; k--) {
      // The highest qubits that every tile has leave the longest runs.
      IntStream idle = IntStream.iterate(Math.min(work.bits, Trip.RUN_BITS) - 1, q -> q - 1);
      int[] qubits =
          IntStream.concat(Arrays.stream(groups.get(k)), idle).distinct().limit(3).toArray();
      passes.push(new FlipPass(work, qubits, groups.get(k).length, byMask, passes.peek()));
    }
    return List.copyOf(passes);
  }

  /** Only the first {@code count} qubits turn; the others fill up the three. */
  private FlipPass(
      Workspace work, int[] qubits, int count, Map<Integer, List<Angle>> byMask, FlipPass next) {
    this.work = work;
    this.next = next;
    triple = new Triple(qubits, work.kernels.lanes);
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
    double product = inherited * angles.cos[0] * angles.cos[1] * angles.cos[2];
    boolean pays = next == null || Math.abs(product) < LEAST_OWED;
    triple.set(angles.cos, angles.sin, pays ? product : 1);
    owed = pays ? 1 : product;
    if (next != null) {
      next.inherited = owed;
    }
  }

  @Override
  public void apply(int base, int free) {
    Register psi = work.psi;
    int fixed = work.outside(free);
    if (withinVector) {
      int run = Integer.lowestOneBit(~free);
      for (int k = 0; k < Bits.span(free); k += run) {
        work.kernels.flipLanes(psi, base | Bits.skipping(k, fixed), run, triple);
      }
    } else {
      work.kernels.flip(psi.re, psi.im, base, Bits.span(free) / 8, fixed, triple, 1);
      work.kernels.flip(psi.im, psi.re, base, Bits.span(free) / 8, fixed, triple, -1);
      scale(psi, base, free);
    }
  }

  private void scale(Register register, int base, int free) {
    int run = Integer.lowestOneBit(~free);
    for (int k = 0; k < Bits.span(free) && triple.scale != 1; k += run) {
      int start = Register.PAD + (base | Bits.skipping(k, work.outside(free)));
      multiply(register.re, start, start + run, triple.scale);
      multiply(register.im, start, start + run, triple.scale);
    }
  }

  private static void multiply(double[] values, int from, int to, double factor) {
    for (int i = from; i < to; i++) {
      values[i] *= factor;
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
      scale(psi, base, free);
      scale(lambda, base, free);
    }
  }

  private void undoLanes(int base, int free, double[] totals) {
    int run = Integer.lowestOneBit(~free);
    for (int k = 0; k < Bits.span(free); k += run) {
      int start = base | Bits.skipping(k, work.outside(free));
      work.kernels.unflipLanes(work.psi, work.lambda, start, run, triple, totals);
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
    double shrink = 1 / owed;
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] = shrink * shrink * sums.take(k);
      shrink *= withinVector ? angles.cos[k] : 1;
    }
    angles.addGradient(slopes, x, gradient);
  }
}
