package statecraft.study.internal.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The places of the rows that hold each value of one column, so that a look-up reads no others. */
public final class ColumnIndex {
  private static final int END = -1;

  /** The first place of each value, by its key; the others follow from there in {@code next}. */
  private final Map<String, Integer> first = new HashMap<>();

  private final int[] next;

  public ColumnIndex(int rows, IntFunction<Object> column, HeapWatch heap) {
    next = new int[rows];
    for (int i = rows - 1; i >= 0; i--) {
      String key = Keys.ofValue(column.apply(i));
      Integer later = first.put(key, i);
      next[i] = later == null ? END : later;
      if (later == null) {
        heap.add(HeapWatch.bytes(1, 0) + key.length(), 1 - i / (double) rows);
      }
    }
  }

  /** The places of the values with those keys, in ascending order. */
  public IntStream places(List<String> keys) {
    return keys.stream()
        .flatMapToInt(
            key -> IntStream.iterate(first.getOrDefault(key, END), i -> i != END, i -> next[i]))
        .sorted();
  }
}
