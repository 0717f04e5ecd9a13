package statecraft.engine.internal.sector;

import java.util.Arrays;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.internal.NumberBasis;

/** The pairs of a sector's states that differ in some bits. */
final class Pairs {
  private Pairs() {}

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
