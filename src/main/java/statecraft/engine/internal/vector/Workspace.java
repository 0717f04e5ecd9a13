package statecraft.engine.internal.vector;

import java.util.Arrays;
import java.util.function.IntConsumer;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Workers;

/**
 * The memory that the steps of a program share: the state ψ, the adjoint λ, and scratch space that
 * does not grow with the depth. A large register is cut into parts that threads take in turn. The
 * cut depends only on the size, so sums round alike on any number of threads.
 */
public final class Workspace {
  /** A tile of 2^14 amplitudes of ψ and λ takes 512 KiB, and stays in the L2 cache. */
  static final int BLOCK_BITS = 14;

  private static final int MOST_PARTS = 64;
  private static final int FEWEST_BITS_FOR_THREADS = 18;

  public final int bits;
  public final Register psi;

  /** Null without gradients. */
  public final Register lambda;

  final Kernels kernels;
  final int parts;
  final int partSize;

  private double[] spare;
  private PhaseScratch phases;
  private Register[] tiles;

  /** Allocates ψ, and λ if gradients are wanted. */
  public Workspace(int bits, boolean gradients) {
    this.bits = bits;
    psi = new Register(bits);
    lambda = gradients ? new Register(bits) : null;
    kernels = Kernels.forBits(bits);
    parts = Math.max(1, Math.min(MOST_PARTS, psi.size >> BLOCK_BITS));
    partSize = psi.size / parts;
  }

  /** The kernels that large registers use in this JVM, such as "8 lanes" or "scalar". */
  public static String kernelName() {
    int lanes = Kernels.forBits(BLOCK_BITS).lanes;
    return lanes == 1 ? "scalar" : lanes + " lanes";
  }

  /** The index bits that a tile holds fixed. */
  int outside(int free) {
    return (psi.size - 1) & ~free;
  }

  /** Runs a body on every part. */
  void sweep(IntConsumer body) {
    if (bits >= FEWEST_BITS_FOR_THREADS && Workers.available() > 1) {
      Workers.forEach(parts, Workers.available(), body);
      return;
    }
    for (int part = 0; part < parts; part++) {
      Interrupts.poll();
      body.accept(part);
    }
  }

  /** An array shaped like a register's, for a step that cannot work in place. */
  double[] spare() {
    if (spare == null) {
      spare = new double[psi.re.length];
    }
    return spare;
  }

  /** Takes the spare array, and leaves another in its place. */
  double[] exchangeSpare(double[] replacement) {
    double[] taken = spare();
    spare = replacement;
    return taken;
  }

  /** Makes room for each part to set that many amplitudes aside. */
  void reserveTiles(int size) {
    if (tiles == null || tiles[0].size < size) {
      tiles = new Register[parts];
      Arrays.setAll(tiles, part -> new Register(Integer.numberOfTrailingZeros(size)));
    }
  }

  Register tile(int part) {
    return tiles[part];
  }

  PhaseScratch phases() {
    if (phases == null) {
      phases = new PhaseScratch(this);
    }
    return phases;
  }
}
