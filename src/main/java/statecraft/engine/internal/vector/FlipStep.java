package statecraft.engine.internal.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;

/**
 * X rotations on any set of qubits, three to a pass. All the passes over the low qubits are made on
 * one cache block before the next block is touched; each three high qubits cost one trip through
 * memory.
 */
final class FlipStep implements Step {
  /** Groups of eight per kernel call on the way back, few enough to stay in the L1 cache. */
  private static final int TILE = 256;

  private final Workspace work;
  private final HalfAngles angles;
  private final int blockSize;
  private final Pass[] passes;
  private final Pass[] local;
  private final double[] slopes;
  private final IntConsumer localForward;
  private final IntConsumer localBackward;

  /** Takes the angles of each qubit, of which there may be none. */
  FlipStep(Workspace work, List<List<Angle>> byQubit) {
    this.work = work;
    angles = new HalfAngles(byQubit);
    slopes = new double[work.bits];
    localForward = part -> sweepBlocks(part, false);
    localBackward = part -> sweepBlocks(part, true);
    int laneBits = Integer.numberOfTrailingZeros(work.kernels.lanes);
    int blockBits = Math.min(work.bits, Workspace.BLOCK_BITS);
    blockSize = 1 << blockBits;
    List<Pass> list = new ArrayList<>();
    if (byQubit.subList(0, laneBits).stream().anyMatch(terms -> !terms.isEmpty())) {
      list.add(new LanePass(laneBits));
    }
    addPasses(list, byQubit, laneBits, blockBits);
    local = list.toArray(Pass[]::new);
    addPasses(list, byQubit, blockBits, work.bits);
    passes = list.toArray(Pass[]::new);
  }

  /** Whether a step of this kind can rotate that qubit. */
  static boolean reaches(Workspace work, int qubit) {
    return work.bits >= 3 && (1 << qubit >= work.kernels.lanes || work.kernels.flipsLanes());
  }

  private void addPasses(List<Pass> list, List<List<Angle>> byQubit, int from, int to) {
    int[] active = IntStream.range(from, to).filter(q -> !byQubit.get(q).isEmpty()).toArray();
    int laneBits = Integer.numberOfTrailingZeros(work.kernels.lanes);
    for (int first = 0; first < active.length; first += 3) {
      int size = Math.min(3, active.length - first);
      int[] filled =
          IntStream.concat(
                  Arrays.stream(active, first, first + size), IntStream.range(laneBits, work.bits))
              .distinct()
              .limit(3)
              .toArray();
      list.add(new Pass(new Triple(filled), size));
    }
  }

  @Override
  public void forward(double[] x) {
    angles.evaluate(x);
    for (Pass pass : passes) {
      pass.triple.set(pass.active, angles.cos, angles.sin);
    }
    work.sweep(localForward);
    for (int p = local.length; p < passes.length; p++) {
      work.sweep(passes[p].forward);
    }
  }

  @Override
  public void backward(double[] x, double[] gradient) {
    for (Pass pass : passes) {
      pass.sums.clear();
    }
    for (int p = local.length; p < passes.length; p++) {
      work.sweep(passes[p].backward);
    }
    work.sweep(localBackward);
    for (Pass pass : passes) {
      for (int k = 0; k < pass.active; k++) {
        slopes[pass.triple.qubits[k]] = pass.sums.take(k);
      }
    }
    angles.addGradient(slopes, x, gradient);
  }

  private void sweepBlocks(int part, boolean backward) {
    for (int block = part * work.partSize; block < (part + 1) * work.partSize; block += blockSize) {
      for (Pass pass : local) {
        if (backward) {
          pass.undo(part, block, blockSize);
        } else {
          pass.apply(block, blockSize);
        }
      }
    }
  }

  /**
   * Three qubits above the lanes. A range counts amplitudes, and is a true block only for low
   * qubits.
   */
  private class Pass {
    final Triple triple;
    final int active;
    final PartSums sums = new PartSums(work, 3);
    final IntConsumer forward = part -> apply(part * work.partSize, work.partSize);
    final IntConsumer backward = part -> undo(part, part * work.partSize, work.partSize);

    Pass(Triple triple, int active) {
      this.triple = triple;
      this.active = active;
    }

    void apply(int from, int length) {
      int tile = Math.min(TILE, length / 8);
      for (int k = from / 8; k < (from + length) / 8; k += tile) {
        int start = Bits.skipping(k, triple.skip());
        work.kernels.flip(work.psi.re, work.psi.im, start, tile, triple, 1);
        work.kernels.flip(work.psi.im, work.psi.re, start, tile, triple, -1);
      }
    }

    void undo(int part, int from, int length) {
      Register psi = work.psi;
      Register lambda = work.lambda;
      int tile = Math.min(TILE, length / 8);
      for (int k = from / 8; k < (from + length) / 8; k += tile) {
        int start = Bits.skipping(k, triple.skip());
        undoHalf(psi.re, psi.im, lambda.re, lambda.im, start, tile, 1, sums.of(part));
        undoHalf(psi.im, psi.re, lambda.im, lambda.re, start, tile, -1, sums.of(part));
      }
    }

    private void undoHalf(
        double[] a,
        double[] b,
        double[] la,
        double[] lb,
        int start,
        int count,
        double sign,
        double[] sums) {
      work.kernels.flipSlopes(la, b, start, count, triple, 0, sign, sums);
      work.kernels.flipSlopes(lb, a, start, count, triple, triple.bit0, -sign, sums);
      work.kernels.flip(a, b, start, count, triple, -sign);
      work.kernels.flip(la, lb, start, count, triple, -sign);
    }
  }

  /** The qubits within a vector. */
  private final class LanePass extends Pass {
    LanePass(int laneBits) {
      super(new Triple(0, 1, 2), laneBits);
    }

    @Override
    void apply(int from, int length) {
      work.kernels.flipLanes(work.psi.re, work.psi.im, from, length, triple, 1);
    }

    @Override
    void undo(int part, int from, int length) {
      int tile = Math.min(4 * TILE, length);
      for (int start = from; start < from + length; start += tile) {
        work.kernels.flipLaneSlopes(work.psi, work.lambda, start, tile, sums.of(part));
        work.kernels.flipLanes(work.psi.re, work.psi.im, start, tile, triple, -1);
        work.kernels.flipLanes(work.lambda.re, work.lambda.im, start, tile, triple, -1);
      }
    }
  }
}
