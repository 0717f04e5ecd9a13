package statecraft.engine.internal.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.math.internal.Interrupts;

/**
 * Strings that flip the same bits, and whose signs differ in only a few bits. Once those bits are
 * fixed to a pattern, the strings act alike, so their weights add up, and often cancel.
 *
 * @param members where the strings lie in the list that they were taken from
 * @param bits those few bits, without the ones within a vector
 * @param z the sign mask that all share, outside those bits and a vector
 */
record Patterns(List<Integer> members, int x, boolean imaginary, int bits, int z) {
  private static final int MOST_BITS = 5;

  /** Splits strings into as few groups as a greedy choice finds. */
  static List<Patterns> of(List<Masks> strings, int lanes) {
    List<Patterns> groups = new ArrayList<>();
    Map<Long, List<Integer>> open = new HashMap<>();
    for (int k = 0; k < strings.size(); k++) {
      Interrupts.poll();
      Masks next = strings.get(k);
      int z = next.z() & -lanes;
      List<Integer> candidates =
          open.computeIfAbsent(
              2L * next.x() + (next.imaginary() ? 1 : 0), key -> new ArrayList<>());
      int chosen = -1;
      for (int c = Math.max(0, candidates.size() - 16); c < candidates.size() && chosen < 0; c++) {
        Patterns group = groups.get(candidates.get(c));
        int bits = group.bits | (group.z ^ z);
        if (Integer.bitCount(bits) <= MOST_BITS) {
          chosen = candidates.get(c);
          groups.set(
              chosen, new Patterns(group.members, group.x, group.imaginary, bits, group.z & ~bits));
        }
      }
      if (chosen < 0) {
        chosen = groups.size();
        candidates.add(chosen);
        groups.add(new Patterns(new ArrayList<>(), next.x(), next.imaginary(), 0, z));
      }
      groups.get(chosen).members.add(k);
    }
    return groups;
  }

  /** Every pattern of the bits. */
  int[] all() {
    return IntStream.iterate(0, pattern -> (pattern - bits) & bits)
        .limit(Bits.span(bits))
        .toArray();
  }

  /** Each member's sign on the index with one pattern and lane, and zeros elsewhere. */
  double[] signs(List<Masks> strings, int index) {
    return members.stream()
        .map(strings::get)
        .mapToDouble(m -> m.sign() * Bits.sign(index & m.z()))
        .toArray();
  }
}
