package statecraft.view.internal.html;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.math.internal.Numbers;

/** Short text for arrays, optionals and collections, whose own is an address or has no end. */
public final class Brief {
  public static final List<Class<?>> TYPES =
      List.of(
          Object[].class,
          double[].class,
          float[].class,
          long[].class,
          int[].class,
          short[].class,
          byte[].class,
          char[].class,
          boolean[].class,
          Optional.class,
          OptionalDouble.class,
          OptionalInt.class,
          OptionalLong.class,
          Collection.class,
          Map.class);

  private static final int MOST_ITEMS = 100;
  private static final int MOST_NESTED_ITEMS = 12;
  private static final int DEEPEST = 4;
  private static final int DIGITS = 8;
  private static final Pattern ARRAY_ADDRESS = Pattern.compile("=\\[+[\\w.$;]+@\\p{XDigit}+[,\\]]");

  private Brief() {}

  public static boolean suits(Object value) {
    return TYPES.stream().anyMatch(type -> type.isInstance(value)) || hidesAnArray(value);
  }

  /** Whether a value is a record whose text has the address of an array in it. */
  private static boolean hidesAnArray(Object value) {
    return value instanceof Record && ARRAY_ADDRESS.matcher(value.toString()).find();
  }

  public static String of(Object value) {
    return of(value, 0);
  }

  private static String of(Object value, int depth) {
    if (value == null) {
      return "null";
    }
    if (depth > DEEPEST) {
      return value instanceof Number ? value.toString() : "…";
    }
    if (value.getClass().isArray()) {
      return items("[]", Array.getLength(value), i -> element(value, i, depth + 1), depth);
    }
    if (value instanceof Collection<?> collection) {
      return items("[]", collection.size(), i -> of(nth(collection, i), depth + 1), depth);
    }
    if (value instanceof Map<?, ?> map) {
      return items("{}", map.size(), i -> of(nth(map.entrySet(), i), depth + 1), depth);
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return of(entry.getKey(), depth) + "=" + of(entry.getValue(), depth);
    }
    return content(value)
        .map(held -> held.findAny().map(it -> of(it, depth)).orElse("empty"))
        .orElseGet(() -> hidesAnArray(value) ? components(value, depth) : value.toString());
  }

  /** What an optional of any kind holds. */
  private static Optional<Stream<?>> content(Object value) {
    if (value instanceof OptionalDouble number) {
      return Optional.of(number.stream().boxed());
    }
    if (value instanceof OptionalInt number) {
      return Optional.of(number.stream().boxed());
    }
    if (value instanceof OptionalLong number) {
      return Optional.of(number.stream().boxed());
    }
    return value instanceof Optional<?> any ? Optional.of(any.stream()) : Optional.empty();
  }

  private static Object nth(Collection<?> items, int index) {
    return items instanceof List<?> list
        ? list.get(index)
        : items.stream().skip(index).limit(1).toArray()[0];
  }

  private static String element(Object array, int index, int depth) {
    return array instanceof double[] numbers
        ? Numbers.format(numbers[index], DIGITS)
        : of(Array.get(array, index), depth);
  }

  /** All the items or those at the ends, with a line for each if they are long. */
  private static String items(String brackets, int size, IntFunction<String> item, int depth) {
    int most = depth == 0 ? MOST_ITEMS : MOST_NESTED_ITEMS;
    int end = depth == 0 ? 10 : 3;
    List<String> shown =
        size <= most
            ? IntStream.range(0, size).mapToObj(item).toList()
            : IntStream.concat(IntStream.rangeClosed(0, end), IntStream.range(size - end, size))
                .mapToObj(i -> i == end ? "…" : item.apply(i))
                .toList();
    boolean tall = depth == 0 && shown.stream().anyMatch(text -> text.length() > 30);
    return brackets.charAt(0)
        + String.join(tall ? ",\n " : ", ", shown)
        + brackets.charAt(1)
        + (size <= most ? "" : " (" + size + " in all)");
  }

  private static String components(Object record, int depth) {
    return Arrays.stream(record.getClass().getRecordComponents())
        .map(part -> part.getName() + "=" + of(read(record, part), depth + 1))
        .collect(joining(", ", record.getClass().getSimpleName() + "[", "]"));
  }

  private static Object read(Object record, RecordComponent part) {
    try {
      Method accessor = part.getAccessor();
      return accessor.trySetAccessible() ? accessor.invoke(record) : "…";
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
