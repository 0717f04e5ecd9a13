package statecraft.engine.internal.sector;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.internal.NumberBasis;

/** The pairs of a sector's states that differ in some bits. */
final class Pairs {
  /** Fewer vectors do not pay for a loop of their own. */
  private static final int FEWEST_VECTORS = 32;

  /** Those that begin a vector of neighbouring pairs. */
  final int[] wide;

  /** Those that are in no such vector. */
  final int[] single;

  /** Sorts a list that ascends as that of {@link #of} does. */
  Pairs(int[] all) {
    int step = 2 * Runs.FASTEST.lanes();
    IntStream.Builder starts = IntStream.builder();
    IntStream.Builder rest = IntStream.builder();
    for (int k = 0; k < all.length; ) {
      int run = 2;
      while (run < step
          && k + run < all.length
          && all[k + run] == all[k] + run / 2
          && all[k + run + 1] == all[k + 1] + run / 2) {
        run += 2;
      }
      if (run == step) {
        starts.add(all[k]).add(all[k + 1]);
      } else {
        Arrays.stream(all, k, k + run).forEach(rest);
      }
      k += run;
    }
    int[] found = starts.build().toArray();
    boolean pays = found.length >= 2 * FEWEST_VECTORS;
    wide = pays ? found : new int[0];
    single = pays ? rest.build().toArray() : all;
  }

  /** Their indices side by side, the lower first. */
  static int[] of(NumberBasis basis, long flips) {
    Interrupts.poll();
    Memory.require(8.0 * basis.dimension(), "A table of the sector engine");
    int[] pairs = new int[basis.dimension()];
    long top = Long.highestOneBit(flips);
    int half = Long.bitCount(flips) / 2;
    int count = 0;
    for (int i = 0; i < pairs.length; i++) {
      long state = basis.state(i);
      int j =
          (state & top) == 0 && Long.bitCount(state & flips) == half
              ? basis.indexOf(state ^ flips)
              : -1;
      if (j >= 0) {
        pairs[count++] = i;
        pairs[count++] = j;
      }
    }
    return Arrays.copyOf(pairs, count);
  }
}
