package statecraft.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import statecraft.io.internal.Cells;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.optimize.Result;
import statecraft.study.internal.rows.Keys;

/**
 * One row of a tidy table: named numbers, flags, text and lists of numbers, in order.
 *
 * <pre>{@code
 * DataRow.of(result).with("gap", gap)
 * }</pre>
 */
public sealed class DataRow implements Serializable permits Point {
  private static final long serialVersionUID = 1;

  /** Each value is null or of one of the {@link Cells.Kind}s. */
  private final LinkedHashMap<String, Object> values;

  DataRow(Map<String, Object> values) {
    this.values = new LinkedHashMap<>(values);
  }

  /** A row that shares another's values, which never change once it is handed out. */
  DataRow(DataRow other) {
    values = other.values;
  }

  /** The row with no values. */
  public static DataRow empty() {
    return new DataRow(Map.of());
  }

  /** The row with one value; see {@link #with(String, Object)}. */
  public static DataRow of(String name, Object value) {
    return empty().with(name, value);
  }

  /** The row with the entries of a map, in its order; see {@link #with(String, Object)}. */
  public static DataRow fromMap(Map<String, ?> entries) {
    DataRow row = empty();
    entries.forEach(row::put);
    return row;
  }

  /** The row of a search; see {@link #with(Result)}. */
  public static DataRow of(Result result) {
    return empty().with(result);
  }

  /**
   * This row with a value added or replaced. It may be a number, a boolean, text, an enum constant
   * (kept as its {@code toString}), an array or list of numbers, or null or an empty optional for a
   * missing value.
   */
  public DataRow with(String name, Object value) {
    DataRow row = new DataRow(values);
    row.put(name, value);
    return row;
  }

  private void put(String name, Object value) {
    Checks.require(!name.isBlank(), "a column needs a name");
    values.put(name, plain(name, value));
  }

  /** This row with all the values of another. */
  public DataRow with(DataRow other) {
    DataRow row = new DataRow(values);
    row.values.putAll(other.values);
    return row;
  }

  /**
   * This row with a search's {@code seed}, {@code objective}, {@code fidelity} (missing without a
   * target), {@code parameters}, {@code iterations} and {@code stop} reason. On matrix product
   * states it also gets the {@code bond} and the {@code discarded_weight}.
   */
  public DataRow with(Result result) {
    DataRow row =
        with("seed", result.seed())
            .with("objective", result.value())
            .with("fidelity", result.fidelity())
            .with("parameters", result.parameters())
            .with("iterations", result.best().iterations())
            .with("stop", result.stop().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    return result.bond().isEmpty()
        ? row
        : row.with("bond", result.bond()).with("discarded_weight", result.discardedWeight());
  }

  /** A row for each search, numbered from 1 in that column: the depths of a growth, say. */
  public static List<DataRow> numbered(String column, List<Result> results) {
    return IntStream.range(0, results.size())
        .mapToObj(k -> of(column, k + 1).with(results.get(k)))
        .toList();
  }

  /** This row without those columns. */
  public DataRow without(String... names) {
    DataRow row = new DataRow(values);
    Arrays.stream(names).forEach(row.values::remove);
    return row;
  }

  /** The names of the columns, in order. */
  public List<String> names() {
    return List.copyOf(values.keySet());
  }

  /** Whether the row has that column, and a value in it. */
  public boolean has(String name) {
    return values.get(name) != null;
  }

  /** Whether the column holds that value. Numbers of any type compare by value. */
  public boolean is(String name, Object value) {
    return same(values.get(name), label(name, value));
  }

  /** A number; NaN if the value is missing. */
  public double number(String name) {
    return values.containsKey(name) && !has(name)
        ? Double.NaN
        : get(name, Number.class, "a number").doubleValue();
  }

  /** A whole number. */
  public int integer(String name) {
    double value = get(name, Number.class, "a number").doubleValue();
    Checks.require(value == (int) value, "%s is %s, which is no int", name, values.get(name));
    return (int) value;
  }

  /** A boolean. */
  public boolean flag(String name) {
    return get(name, Boolean.class, "true or false");
  }

  /** Any value as text; empty if it is missing. */
  public String text(String name) {
    return Cells.text(values.containsKey(name) ? values.get(name) : get(name, String.class, ""));
  }

  /** A list of numbers, such as {@code parameters}. */
  public double[] numbers(String name) {
    return get(name, double[].class, "a list of numbers").clone();
  }

  /** The constant whose {@code toString} the column holds. */
  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    return choice(name, List.of(type.getEnumConstants()));
  }

  /** The option whose {@code toString} the column holds. */
  public <T> T choice(String name, Collection<T> options) {
    List<T> found = options.stream().filter(option -> is(name, option)).toList();
    Checks.require(
        found.size() == 1, "%s is %s, which is not exactly one of %s", name, text(name), options);
    return found.get(0);
  }

  /** The {@code seed} column. */
  public long seed() {
    return get("seed", Number.class, "a number").longValue();
  }

  /**
   * The values by name, in order, as a map that cannot be changed. Each is a Boolean, Integer,
   * Long, Double, String or double[], or null if it is missing.
   */
  public Map<String, Object> toMap() {
    for (Object value : values.values()) {
      if (value instanceof double[]) {
        return fromMap(values).values();
      }
    }
    return values();
  }

  Map<String, Object> values() {
    return Collections.unmodifiableMap(values);
  }

  /** Text that is equal for rows with the same values, whatever their order and number types. */
  String key() {
    return Keys.ofRow(values);
  }

  private static boolean same(Object a, Object b) {
    return a instanceof String
        ? a.equals(b)
        : Objects.equals(a, b) || Keys.ofValue(a).equals(Keys.ofValue(b));
  }

  /** As {@link #plain}, where any other object stands for its {@code toString}. */
  static Object label(String name, Object value) {
    boolean plain =
        value == null
            || value instanceof Number
            || value instanceof Boolean
            || value instanceof Collection
            || value.getClass().isArray();
    return plain ? plain(name, value) : value.toString();
  }

  private static Object plain(String name, Object value) {
    if (value == null || value instanceof Boolean || value instanceof Long) {
      return value;
    } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).intValue();
    } else if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof CharSequence
        || value instanceof Enum
        || value instanceof Character) {
      return value.toString();
    } else if (value instanceof double[] list) {
      return list.clone();
    } else if (value instanceof int[] list) {
      return Arrays.stream(list).asDoubleStream().toArray();
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? (Object) optional.getAsDouble() : null;
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? (Object) optional.getAsInt() : null;
    } else if (value instanceof Collection<?> list
        && list.stream().allMatch(Number.class::isInstance)) {
      return list.stream().mapToDouble(x -> ((Number) x).doubleValue()).toArray();
    }
    throw new IllegalArgumentException(
        "the column "
            + name
            + " cannot hold a "
            + value.getClass().getSimpleName()
            + ": give a number, a boolean, text or a list of numbers");
  }

  private <T> T get(String name, Class<T> type, String expected) {
    Object value = values.get(name);
    if (!type.isInstance(value)) {
      Checks.require(values.containsKey(name), "there is no %s among %s", name, names());
      throw new IllegalArgumentException(name + " is " + brief(value) + ", not " + expected);
    }
    return type.cast(value);
  }

  private static String brief(Object value) {
    if (value instanceof double[] list) {
      return "[" + list.length + " numbers]";
    }
    return value instanceof Double x ? Numbers.format(x) : Objects.toString(value, "missing");
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof DataRow row && key().equals(row.key());
  }

  @Override
  public final int hashCode() {
    return key().hashCode();
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + brief(entry.getValue()))
        .collect(Collectors.joining(", "));
  }
}
