package statecraft.engine.internal.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * One trip through memory, on which consecutive passes are all made on a tile while it is in the
 * cache. A tile spans the lowest bits, so that it is made of long runs, and whichever high bits the
 * passes flip.
 */
final class Trip implements Step {
  /** Runs of 2 KiB are long enough for the memory to stream. */
  static final int RUN_BITS = 8;

  private final Workspace work;
  private final Pass[] passes;
  private final int free;

  /** The fixed bits in which a second tile differs from the first, or 0 if tiles go singly. */
  private final int partner;

  private final int tilesPerPart;
  private final IntConsumer forward;
  private final IntConsumer backward;

  /** Collects passes for as long as one tile can hold what they flip. */
  static final class Builder {
    private final Workspace work;
    private final List<Pass> passes = new ArrayList<>();
    private int free;
    private int partner;
    private boolean diagonal;

    Builder(Workspace work) {
      this.work = work;
      free = (1 << Math.min(work.bits, RUN_BITS)) - 1;
    }

    /** Whether a tile can span those bits too. */
    boolean holds(int flips) {
      return tileBits(free | flips, partner) <= Workspace.BLOCK_BITS;
    }

    /** Takes the pass if it fits. Diagonal passes share their tables, so only one fits. */
    boolean offer(Pass pass) {
      if (pass instanceof DiagonalPass && diagonal) {
        return false;
      }
      if (holds(pass.flips())) {
        free |= pass.flips();
      } else if (pass.flipsAtOnce()
          && partner == 0
          && tileBits(free, pass.flips()) <= Workspace.BLOCK_BITS) {
        partner = pass.flips();
      } else {
        return false;
      }
      diagonal |= pass instanceof DiagonalPass;
      return passes.add(pass);
    }

    Trip build() {
      while (tileBits(free, partner) < Math.min(work.bits, Workspace.BLOCK_BITS)) {
        free |= free + 1;
      }
      return new Trip(work, passes, free, partner & ~free);
    }

    private static int tileBits(int free, int partner) {
      return Integer.bitCount(free) + ((partner & ~free) == 0 ? 0 : 1);
    }
  }

  private Trip(Workspace work, List<Pass> passes, int free, int partner) {
    this.work = work;
    this.passes = passes.toArray(Pass[]::new);
    this.free = free;
    this.partner = partner;
    tilesPerPart = Math.max(1, work.partSize >> Workspace.BLOCK_BITS);
    forward = this::applyPart;
    backward = this::undoPart;
  }

  @Override
  public void forward(double[] x) {
    for (Pass pass : passes) {
      pass.prepare(x);
    }
    work.sweep(forward);
  }

  @Override
  public void backward(double[] x, double[] gradient) {
    for (Pass pass : passes) {
      pass.prepareUndo();
    }
    work.sweep(backward);
    for (Pass pass : passes) {
      pass.addGradient(x, gradient);
    }
  }

  private void applyPart(int part) {
    for (int tile = part * tilesPerPart; tile < (part + 1) * tilesPerPart; tile++) {
      int base = baseOf(tile);
      for (Pass pass : passes) {
        pass.apply(base, free);
        if (partner != 0) {
          pass.apply(base ^ partner, free);
        }
      }
    }
  }

  private void undoPart(int part) {
    for (int tile = part * tilesPerPart; tile < (part + 1) * tilesPerPart; tile++) {
      int base = baseOf(tile);
      for (int k = passes.length - 1; k >= 0; k--) {
        passes[k].undo(part, base, free);
        if (partner != 0) {
          passes[k].undo(part, base ^ partner, free);
        }
      }
    }
  }

  private int baseOf(int tile) {
    return Bits.skipping(tile, free | Integer.highestOneBit(partner));
  }
}
