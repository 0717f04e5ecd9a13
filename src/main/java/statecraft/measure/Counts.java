package statecraft.measure;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import statecraft.engine.State;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.model.Space;

/** How often each basis state came up, in shots that measure every site of a state. */
public final class Counts {
  private static final int SHOWN = 8;

  private final Space space;
  private final long shots;
  private final long[] counts;

  private Counts(Space space, long shots, long[] counts) {
    this.space = space;
    this.shots = shots;
    this.counts = counts;
  }

  /** That many shots, which the seed fixes. */
  public static Counts of(State state, long shots, long seed) {
    Multinomial.requireShots(shots);
    Memory.require(16 * state.space().size(), "Counting the outcomes of " + state.space());
    return new Counts(
        state.space(),
        shots,
        Multinomial.using(RandomStream.of(seed)).draw(shots, state.probabilities()));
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
    return counts[Checks.index("basis state", index, counts.length)];
  }

  /** The count of every basis state, as {@link Estimate} and {@link Mitigation} take them. */
  public long[] toArray() {
    Memory.require(8.0 * counts.length, "The counts of " + space);
    return counts.clone();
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
    requireRoom(200);
    Map<String, Long> byLabel = new LinkedHashMap<>();
    IntStream.of(outcomes()).forEach(index -> byLabel.put(space.label(index), counts[index]));
    return Collections.unmodifiableMap(byLabel);
  }

  private IntStream seen() {
    return IntStream.range(0, counts.length).filter(index -> counts[index] > 0);
  }

  private void requireRoom(double bytesEach) {
    Memory.require(bytesEach * seen().count(), "A list of the outcomes of " + shots + " shots");
  }

  @Override
  public String toString() {
    int[] outcomes = outcomes();
    return IntStream.of(outcomes)
        .limit(SHOWN)
        .mapToObj(index -> space.label(index) + ": " + counts[index])
        .collect(
            Collectors.joining(", ", shots + " shots: ", outcomes.length > SHOWN ? ", …" : ""));
  }
}
