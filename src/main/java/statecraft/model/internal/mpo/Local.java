package statecraft.model.internal.mpo;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A real operator on one site, as its nonzero elements. */
record Local(List<Element> elements) {
  static final Local X = new Local(List.of(new Element(0, 1, 1), new Element(1, 0, 1)));

  /** iY, which is real. */
  static final Local IY = new Local(List.of(new Element(0, 1, 1), new Element(1, 0, -1)));

  static final Local Z = shifting(2, 0, n -> 1 - 2 * n);
  static final Local RAISE = unit(1, 0);
  static final Local LOWER = unit(0, 1);

  record Element(int row, int column, double value) {}

  /** |row⟩⟨column|. */
  static Local unit(int row, int column) {
    return new Local(List.of(new Element(row, column, 1)));
  }

  /** Σ amplitude(n) |n + shift⟩⟨n| over the levels that exist. */
  static Local shifting(int levels, int shift, IntToDoubleFunction amplitude) {
    return new Local(
        IntStream.range(Math.max(0, -shift), Math.min(levels, levels - shift))
            .mapToObj(n -> new Element(n + shift, n, amplitude.applyAsDouble(n)))
            .filter(element -> element.value != 0)
            .toList());
  }

  /** By how much its first element raises the level. All agree on that modulo 2. */
  int shift() {
    return elements.get(0).row - elements.get(0).column;
  }

  /** Whether every element raises the level by the same amount. */
  boolean hasOneShift() {
    return elements.stream().allMatch(element -> element.row - element.column == shift());
  }
}
