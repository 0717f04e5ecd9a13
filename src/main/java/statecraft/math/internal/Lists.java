package statecraft.math.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;

/** Lists that take no memory, so that their size can be refused before any is taken. */
public final class Lists {
  private Lists() {}

  /** The list whose items are computed whenever they are asked for. */
  public static <T> List<T> lazy(int size, IntFunction<T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
