package statecraft.view.internal.html;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Picks the entries of a long vector that are worth showing. */
public final class Ranking {
  private Ranking() {}

  /** The indices of the largest values, in ascending order. Of equal values the first win. */
  public static int[] largest(double[] values, int count) {
    PriorityQueue<Integer> kept =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(i -> values[i])
                .thenComparing(Comparator.reverseOrder()));
    for (int i = 0; i < values.length; i++) {
      if (kept.size() < count) {
        kept.add(i);
      } else if (values[i] > values[kept.peek()]) {
        kept.poll();
        kept.add(i);
      }
    }
    return kept.stream().mapToInt(i -> i).sorted().toArray();
  }
}
