package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import statecraft.math.RandomStream;
import statecraft.model.internal.NumberBasis;

/** The number of ones in each of some disjoint groups of qubits, which are bit masks. */
public record Filling(int qubits, List<Long> groups, List<Integer> counts) {
  /** Every filling of the groups, from those with the most states down. */
  static List<Filling> all(int qubits, List<Long> groups) {
    List<List<Integer>> lists = List.of(List.of());
    for (long group : groups) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> list : lists) {
        for (int count = 0; count <= Long.bitCount(group); count++) {
          List<Integer> counts = new ArrayList<>(list);
          counts.add(count);
          longer.add(counts);
        }
      }
      lists = longer;
    }
    return lists.stream()
        .map(counts -> new Filling(qubits, groups, counts))
        .sorted(Comparator.comparingDouble(filling -> -filling.size()))
        .toList();
  }

  /** With one more group, unless it shares a qubit with another. */
  public Optional<Filling> with(long group, int count) {
    if (groups.stream().anyMatch(other -> (other & group) != 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new Filling(
            qubits,
            Stream.concat(groups.stream(), Stream.of(group)).toList(),
            Stream.concat(counts.stream(), Stream.of(count)).toList()));
  }

  /** The number of basis states. */
  double size() {
    return NumberBasis.size(qubits, masks(), numbers());
  }

  NumberBasis basis() {
    return new NumberBasis(qubits, masks(), numbers());
  }

  void forEach(LongConsumer visitor) {
    NumberBasis.forEach(qubits, masks(), numbers(), visitor);
  }

  /** Whether a move takes each group to a group, and flips all of it or none. */
  boolean isRespectedBy(Move move) {
    return groups.stream()
        .map(move::permute)
        .allMatch(g -> groups.contains(g) && ((move.flips() & g) == 0 || (move.flips() & g) == g));
  }

  /** The filling that such a move makes of this one. */
  Filling movedBy(Move move) {
    List<Integer> moved = new ArrayList<>(counts);
    for (int g = 0; g < groups.size(); g++) {
      long image = move.permute(groups.get(g));
      boolean flipped = (move.flips() & image) != 0;
      moved.set(
          groups.indexOf(image), flipped ? Long.bitCount(image) - counts.get(g) : counts.get(g));
    }
    return new Filling(qubits, groups, moved);
  }

  /** One of the states, at random. */
  long sample(RandomStream random) {
    long state = random.nextLong() >>> (64 - qubits);
    for (int g = 0; g < groups.size(); g++) {
      long group = groups.get(g);
      while (Long.bitCount(state & group) != counts.get(g)) {
        long bit = group & (1L << random.nextInt(qubits));
        state = Long.bitCount(state & group) < counts.get(g) ? state | bit : state & ~bit;
      }
    }
    return state;
  }

  private long[] masks() {
    return groups.stream().mapToLong(Long::longValue).toArray();
  }

  private int[] numbers() {
    return counts.stream().mapToInt(Integer::intValue).toArray();
  }
}
