package statecraft.model.internal.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import statecraft.math.internal.Checks;
import statecraft.model.internal.NumberBasis;

/** The orbits of a group of moves on the states of a filling, each known by its least state. */
final class Orbits {
  private final List<Move> moves;
  private final int order;

  /** What each value of each byte of a state adds to its image under each move. */
  private final long[][] tables;

  /** The states themselves if the group is trivial, and null otherwise. */
  private final NumberBasis plain;

  private final long[] least;

  /** One more than the number of an orbit, by open addressing on its least state. */
  private final int[] slots;

  Orbits(Filling filling, List<Move> moves) {
    this.moves = moves;
    order = moves.size();
    tables = new long[(filling.qubits() + 7) / 8][];
    Arrays.setAll(tables, b -> table(8 * b, Math.min(8, filling.qubits() - 8 * b)));
    Checks.require(
        filling.size() / order <= 1 << 28,
        "a sector of %d qubits has more than 2^28 states",
        filling.qubits());
    plain = order == 1 ? filling.basis() : null;
    LongStream.Builder found = LongStream.builder();
    if (order > 1) {
      filling.forEach(
          state -> {
            if (isLeast(state)) {
              found.add(state);
            }
          });
    }
    least = found.build().toArray();
    slots = new int[4 * Integer.highestOneBit(least.length + 1)];
    for (int orbit = 0; orbit < least.length; orbit++) {
      slots[slot(least[orbit])] = orbit + 1;
    }
  }

  private long[] table(int shift, int bits) {
    long[] table = new long[order << bits];
    for (int g = 0; g < order; g++) {
      table[g] = shift == 0 ? moves.get(g).flips() : 0;
    }
    for (int value = 1; value < 1 << bits; value++) {
      long bit = Long.lowestOneBit(value) << shift;
      int rest = value & (value - 1);
      for (int g = 0; g < order; g++) {
        table[value * order + g] = table[rest * order + g] ^ moves.get(g).permute(bit);
      }
    }
    return table;
  }

  private boolean isLeast(long state) {
    for (int g = 1; g < order; g++) {
      long image = 0;
      for (int b = 0; b < tables.length; b++) {
        image ^= tables[b][(int) (state >> (8 * b) & 255) * order + g];
      }
      if (image < state) {
        return false;
      }
    }
    return true;
  }

  private int slot(long state) {
    int slot = (int) ((state * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
    while (slots[slot] != 0 && least[slots[slot] - 1] != state) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  List<Move> moves() {
    return moves;
  }

  int count() {
    return order == 1 ? plain.dimension() : least.length;
  }

  long least(int orbit) {
    return order == 1 ? plain.state(orbit) : least[orbit];
  }

  /** The orbit with that least state, or −1 if the state lies outside the filling. */
  int find(long state) {
    return order == 1 ? plain.indexOf(state) : slots[slot(state)] - 1;
  }

  /** Writes the image of a state under each move. */
  void images(long state, long[] images) {
    Arrays.fill(images, 0);
    for (int b = 0; b < tables.length; b++) {
      long[] table = tables[b];
      int from = (int) (state >> (8 * b) & 255) * order;
      for (int g = 0; g < images.length; g++) {
        images[g] ^= table[from + g];
      }
    }
  }
}
