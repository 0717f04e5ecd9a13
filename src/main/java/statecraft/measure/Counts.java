package statecraft.measure;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.engine.MatrixProductState;
import statecraft.engine.State;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * How often each basis state came up, in shots that measure every site of a state. Those of a
 * matrix product state with more than 2^20 basis states have labels, but no indices.
 */
public final class Counts {
  private static final int SHOWN = 8;
  private static final int MOST_INDEXED = 1 << 20;

  private final Space space;
  private final long shots;
  private final long[] counts;

  /** The counts, the most frequent first, if there are none by index. */
  private final Map<String, Long> labelled;

  private Counts(Space space, long shots, long[] counts, Map<String, Long> labelled) {
    this.space = space;
    this.shots = shots;
    this.counts = counts;
    this.labelled = labelled;
  }

  /** The counts of that many shots of a state, which the seed fixes. */
  public static Counts of(State state, long shots, long seed) {
    Checks.shots(shots);
    Space space = state.space();
    Optional<MatrixProductState> chain =
        state instanceof MatrixProductState own ? Optional.of(own) : Metrics.chain(state);
    if (chain.isPresent() && space.size() > MOST_INDEXED) {
      Memory.require(shots * (200 + 8.0 * space.sites()), shots + " samples of " + space);
      return new Counts(
          space,
          shots,
          new long[0],
          tally(space, chain.get().samples(Math.toIntExact(shots), seed)));
    }
    Memory.require(16 * space.size(), "Counting the outcomes of " + space);
    long[] counts = Multinomial.using(RandomStream.of(seed)).draw(shots, state.probabilities());
    return new Counts(space, shots, counts, Map.of());
  }

  private static Map<String, Long> tally(Space space, int[][] samples) {
    Map<String, Long> counts = new TreeMap<>();
    for (int[] levels : samples) {
      String digits =
          IntStream.of(levels)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(space instanceof Qubits ? "" : ","));
      counts.merge(
          space instanceof Qubits ? new StringBuilder(digits).reverse().toString() : digits,
          1L,
          Long::sum);
    }
    Map<String, Long> ranked = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(entry -> ranked.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableMap(ranked);
  }

  private long[] indexed() {
    Checks.require(labelled.isEmpty(), "these counts on %s have no indices: use toMap()", space);
    return counts;
  }

  /** The space of the outcomes, which gives their labels. */
  public Space space() {
    return space;
  }

  /** The number of shots. */
  public long shots() {
    return shots;
  }

  /** The count of the basis state with that index. */
  public long count(int index) {
    return indexed()[Checks.index("basis state", index, counts.length)];
  }

  /** The count of every basis state, as {@link Estimate} and {@link Mitigation} take them. */
  public long[] toArray() {
    Memory.require(8.0 * counts.length, "The counts of " + space);
    return indexed().clone();
  }

  /** The indices of the outcomes that came up, the most frequent first. */
  public int[] outcomes() {
    requireRoom(40);
    return seen()
        .boxed()
        .sorted(Comparator.comparingLong(index -> -counts[index]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The counts by label, the most frequent first. Qubit 0 is the last letter of a label. */
  public Map<String, Long> toMap() {
    if (!labelled.isEmpty()) {
      return labelled;
    }
    requireRoom(200);
    Map<String, Long> byLabel = new LinkedHashMap<>();
    IntStream.of(outcomes()).forEach(index -> byLabel.put(space.label(index), counts[index]));
    return Collections.unmodifiableMap(byLabel);
  }

  private IntStream seen() {
    return IntStream.range(0, indexed().length).filter(index -> counts[index] > 0);
  }

  private void requireRoom(double bytesEach) {
    Memory.require(bytesEach * seen().count(), "A list of the outcomes of " + shots + " shots");
  }

  @Override
  public String toString() {
    Stream<String> entries =
        labelled.isEmpty()
            ? IntStream.of(outcomes()).mapToObj(index -> space.label(index) + ": " + counts[index])
            : labelled.entrySet().stream().map(entry -> entry.getKey() + ": " + entry.getValue());
    long distinct = labelled.isEmpty() ? seen().count() : labelled.size();
    return entries
        .limit(SHOWN)
        .collect(Collectors.joining(", ", shots + " shots: ", distinct > SHOWN ? ", …" : ""));
  }
}
