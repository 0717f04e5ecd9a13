package statecraft.study;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * An ordered set of points, each with a value on some named axes.
 *
 * <pre>{@code
 * Grid.of("h", 0.5, 1.0).times("n", 4, 6).times(Grid.range("p", 1, 6))
 *     .where(point -> point.integer("p") <= point.integer("n"))
 * }</pre>
 */
public final class Grid {
  private static final int MOST_POINTS = 10_000_000;
  private static final double BYTES_PER_POINT = 400;

  private final List<DataRow> points;

  private Grid(List<DataRow> points) {
    this.points = points;
  }

  /** The one point with no axes, for a study of a single task. */
  public static Grid single() {
    return new Grid(List.of(DataRow.empty()));
  }

  /**
   * One axis. Its values are listed, or given as one array or collection. An object other than a
   * number, a boolean or a list of numbers stands for its {@code toString}, and {@link
   * DataRow#choice} finds it again.
   */
  public static Grid of(String axis, Object... values) {
    Checks.require(
        !axis.equals("seed") && !axis.equals(Study.ERROR),
        "an axis cannot be called %s, which is a column of the results: try \"sample\"",
        axis);
    List<DataRow> points = new ArrayList<>();
    Set<DataRow> seen = new HashSet<>();
    for (Object value : values.length == 1 ? spread(values[0]) : Arrays.asList(values)) {
      Checks.require(value != null, "the axis %s has a null value", axis);
      DataRow point = DataRow.of(axis, DataRow.label(axis, value));
      Checks.require(
          !(value instanceof Number x && Double.isNaN(x.doubleValue())),
          "the axis %s has a NaN",
          axis);
      Checks.require(seen.add(point), "the axis %s has the value %s twice", axis, point.text(axis));
      points.add(point);
    }
    return new Grid(points);
  }

  /** Those columns of earlier results as points, each distinct point once. */
  public static Grid from(Rows rows, String... axes) {
    List<DataRow> points = new ArrayList<>();
    for (DataRow row : rows) {
      Grid point = single();
      for (String axis : axes) {
        Checks.require(row.has(axis), "the row (%s) has no %s", row, axis);
        point = point.times(axis, List.of(row.values().get(axis)));
      }
      points.addAll(point.points);
    }
    return new Grid(points.stream().distinct().toList());
  }

  /** The whole numbers from the first to the last, both included. */
  public static Grid range(String axis, int first, int last) {
    requireSize(last - (double) first + 1);
    return of(axis, IntStream.rangeClosed(first, last).boxed().toList());
  }

  /** That many evenly spaced numbers, both ends included. */
  public static Grid linear(String axis, double first, double last, int count) {
    return of(axis, spaced(first, last, count).toList());
  }

  /** That many numbers evenly spaced on a logarithmic scale, both ends included. */
  public static Grid logarithmic(String axis, double first, double last, int count) {
    Checks.require(
        first > 0 && last > 0,
        "a logarithmic axis needs positive ends, not %s and %s",
        first,
        last);
    Double[] values =
        spaced(StrictMath.log10(first), StrictMath.log10(last), count)
            .map(exponent -> StrictMath.pow(10, exponent))
            .toArray(Double[]::new);
    values[0] = first;
    values[count - 1] = last;
    return of(axis, Arrays.asList(values));
  }

  /** The product with one more axis, which varies fastest; see {@link #of}. */
  public Grid times(String axis, Object... values) {
    return times(of(axis, values));
  }

  /** The product with a grid on other axes, which vary fastest. */
  public Grid times(Grid other) {
    requireSize((double) size() * other.size());
    return timesEach(point -> other);
  }

  /** The product with a grid that depends on the point, such as depths up to the size. */
  public Grid timesEach(Function<DataRow, Grid> inner) {
    List<DataRow> product = new ArrayList<>();
    for (DataRow point : points) {
      Interrupts.poll();
      List<DataRow> others = inner.apply(point).points;
      requireCount((double) product.size() + others.size());
      for (DataRow other : others) {
        for (String axis : other.names()) {
          Checks.require(!point.has(axis), "both grids of a product have the axis %s", axis);
        }
        product.add(point.with(other));
      }
    }
    return new Grid(product);
  }

  /** The union with another grid, whose axes may differ. */
  public Grid plus(Grid other) {
    requireSize((double) size() + other.size());
    return new Grid(Stream.concat(points.stream(), other.points.stream()).distinct().toList());
  }

  /** The points that pass the test. */
  public Grid where(Predicate<DataRow> test) {
    return new Grid(points.stream().filter(test).toList());
  }

  /** The number of points. */
  public int size() {
    return points.size();
  }

  /** The points, in order. */
  public Rows points() {
    return Rows.of(points);
  }

  private static Stream<Double> spaced(double first, double last, int count) {
    Checks.finite("the first value", first);
    Checks.finite("the last value", last);
    requireSize(Checks.atLeast("the number of values", count, 2));
    // In decimal arithmetic, so that a step of 0.1 passes through 0.3 as it is typed.
    BigDecimal start = BigDecimal.valueOf(first);
    BigDecimal span = BigDecimal.valueOf(last).subtract(start);
    BigDecimal steps = BigDecimal.valueOf(count - 1L);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                start
                    .add(span.multiply(BigDecimal.valueOf(i)).divide(steps, MathContext.DECIMAL128))
                    .doubleValue());
  }

  private static Collection<?> spread(Object value) {
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    return value instanceof Collection<?> values ? values : Arrays.asList(value);
  }

  private static void requireSize(double count) {
    requireCount(count);
    Memory.require(BYTES_PER_POINT * count, "A grid of " + (long) count + " points");
  }

  private static void requireCount(double count) {
    Checks.require(
        count <= MOST_POINTS, "a grid has at most %d points, not %.0f", MOST_POINTS, count);
  }

  @Override
  public String toString() {
    List<String> axes = points.stream().flatMap(p -> p.names().stream()).distinct().toList();
    return "grid of "
        + size()
        + (size() == 1 ? " point" : " points")
        + (axes.isEmpty() ? "" : " over " + String.join(", ", axes));
  }
}
