package statecraft.study.internal.identity;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Random;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** What the known objects of the JDK and of Tablesaw hold, as their fields do not tell. */
final class Contents {
  /** Counters, and what only makes threads wait: they are no input of a task. */
  private static final Pattern EXEMPT =
      Pattern.compile(
          "java.util.concurrent.(atomic.(Atomic(Boolean|Integer|Long)(Array)?|(Long|Double)Adder)"
              + "|locks.\\w+|CountDownLatch|Semaphore)");

  /** Values whose text says all. */
  private static final Pattern SPELT_OUT =
      Pattern.compile(
          "java.(math.\\w+|lang.StringBu(ilder|ffer)|time.(Duration|Period)|net.URI"
              + "|util.(BitSet|Locale|UUID|Optional(Int|Long)))");

  private Contents() {}

  /** Plain values that stand for an object of the JDK other than a container or a lambda. */
  static Object ofPlatform(Object value) {
    String type = value.getClass().getName();
    if (EXEMPT.matcher(type).matches()
        || value instanceof PrintStream
        || value instanceof PrintWriter
        || value.equals(Collections.reverseOrder())
        || value.equals(String.CASE_INSENSITIVE_ORDER)) {
      return null;
    } else if (SPELT_OUT.matcher(type).matches()
        || value instanceof TemporalAccessor
        || value instanceof Charset
        || value instanceof Path
        || value instanceof File) {
      return value.toString();
    } else if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalDouble optional) {
      return optional.stream().toArray();
    } else if (value instanceof AtomicReference<?> reference) {
      return reference.get();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Pattern pattern) {
      return List.of(pattern.pattern(), pattern.flags());
    } else if (value instanceof Color colour) {
      return colour.getRGB();
    } else if (value.getClass() == Random.class) {
      return serialized(value);
    }
    Class<?> known = value instanceof ThreadLocal ? ThreadLocal.class : value.getClass();
    throw Unidentified.value(
        "a "
            + Classes.shortName(known)
            + ", whose content cannot be told: create it inside the task, or capture what it gives");
  }

  /** What decides a container's answers, beside its items. */
  static Object besideItems(Object container) {
    if (container instanceof Properties properties) {
      return properties.stringPropertyNames().stream()
          .collect(Collectors.toMap(name -> name, properties::getProperty));
    }
    return comparatorOf(container);
  }

  private static Comparator<?> comparatorOf(Object container) {
    if (container instanceof SortedMap<?, ?> map) {
      return map.comparator();
    } else if (container instanceof SortedSet<?> set) {
      return set.comparator();
    } else if (container instanceof PriorityBlockingQueue<?> queue) {
      return queue.comparator();
    }
    return container instanceof PriorityQueue<?> queue ? queue.comparator() : null;
  }

  static Object of(Table table) {
    return Arrays.asList(table.name(), new ArrayList<>(table.columns()));
  }

  /** The first cell's text stands for the format. A missing double is a NaN with other bits. */
  static Object of(Column<?> column) {
    IntStream rows = IntStream.range(0, column.size());
    return Arrays.asList(
        column.name(),
        column.isEmpty() ? "" : column.getString(0),
        column instanceof DoubleColumn doubles
            ? rows.mapToLong(row -> Double.doubleToRawLongBits(doubles.getDouble(row))).toArray()
            : rows.mapToObj(column::get).toArray());
  }

  private static byte[] serialized(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
