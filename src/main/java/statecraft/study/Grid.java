package statecraft.study;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Lists;
import statecraft.study.internal.dispatch.Work;
import statecraft.study.internal.rows.HeapWatch;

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
        !axis.equals("seed") && !axis.equals(Work.ERROR),
        "an axis cannot be called %s, which is a column of the results: try \"sample\"",
        axis);
    List<?> all = values.length == 1 ? spread(values[0]) : Arrays.asList(values);
    return sized(all.size(), heap -> axisOf(axis, all, heap));
  }

  private static Grid axisOf(String axis, List<?> values, HeapWatch heap) {
    List<DataRow> points = new ArrayList<>();
    Set<DataRow> seen = new HashSet<>();
    for (Object value : values) {
      Checks.require(value != null, "the axis %s has a null value", axis);
      DataRow point = DataRow.of(axis, DataRow.label(axis, value));
      Checks.require(
          !(value instanceof Number x && Double.isNaN(x.doubleValue())),
          "the axis %s has a NaN",
          axis);
      Checks.require(seen.add(point), "the axis %s has the value %s twice", axis, point.text(axis));
      points.add(heap.add(point, (points.size() + 1.0) / values.size()));
    }
    return new Grid(points);
  }

  /** Those columns of earlier results as points, each distinct point once. */
  public static Grid from(Rows rows, String... axes) {
    return watched(
        "up to " + rows.size(),
        0,
        heap -> {
          Set<DataRow> points = new LinkedHashSet<>();
          for (int i = 0; i < rows.size(); i++) {
            DataRow row = rows.get(i);
            Grid point = single();
            for (String axis : axes) {
              Checks.require(row.has(axis), "the row (%s) has no %s", row, axis);
              point = point.times(axis, List.of(row.values().get(axis)));
            }
            if (points.addAll(point.points)) {
              heap.add(point.points.get(0), (i + 1.0) / rows.size());
            }
          }
          return new Grid(List.copyOf(points));
        });
  }

  /** The whole numbers from the first to the last, both included. */
  public static Grid range(String axis, int first, int last) {
    double count = Math.max(0, last - (double) first + 1);
    requireCount(count);
    return of(axis, Lists.lazy((int) count, i -> first + i));
  }

  /** That many evenly spaced numbers, both ends included. */
  public static Grid linear(String axis, double first, double last, int count) {
    return of(axis, spaced(first, last, count));
  }

  /** That many numbers evenly spaced on a logarithmic scale, both ends included. */
  public static Grid logarithmic(String axis, double first, double last, int count) {
    Checks.require(
        first > 0 && last > 0,
        "a logarithmic axis needs positive ends, not %s and %s",
        first,
        last);
    List<Double> exponents = spaced(StrictMath.log10(first), StrictMath.log10(last), count);
    return of(
        axis,
        Lists.lazy(
            count,
            i -> i == 0 ? first : i == count - 1 ? last : StrictMath.pow(10, exponents.get(i))));
  }

  /** The product with one more axis, which varies fastest; see {@link #of}. */
  public Grid times(String axis, Object... values) {
    return times(of(axis, values));
  }

  /** The product with a grid on other axes, which vary fastest. */
  public Grid times(Grid other) {
    return sized((double) size() * other.size(), heap -> product(point -> other, heap));
  }

  /** The product with a grid that depends on the point, such as depths up to the size. */
  public Grid timesEach(Function<DataRow, Grid> inner) {
    return watched("more than " + size(), 0, heap -> product(inner, heap));
  }

  private Grid product(Function<DataRow, Grid> inner, HeapWatch heap) {
    List<DataRow> product = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      DataRow point = points.get(i);
      Interrupts.poll();
      List<DataRow> others = inner.apply(point).points;
      requireCount((double) product.size() + others.size());
      for (DataRow other : others) {
        for (String axis : other.names()) {
          Checks.require(!point.has(axis), "both grids of a product have the axis %s", axis);
        }
        product.add(heap.add(point.with(other), (i + 1.0) / size()));
      }
    }
    return new Grid(product);
  }

  /** The union with another grid, whose axes may differ. */
  public Grid plus(Grid other) {
    requireCount((double) size() + other.size());
    return watched(
        "up to " + (size() + other.size()),
        0,
        heap ->
            new Grid(Stream.concat(points.stream(), other.points.stream()).distinct().toList()));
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

  private static List<Double> spaced(double first, double last, int count) {
    Checks.finite("the first value", first);
    Checks.finite("the last value", last);
    requireCount(Checks.atLeast("the number of values", count, 2));
    // In decimal arithmetic, so that a step of 0.1 passes through 0.3 as it is typed.
    BigDecimal start = BigDecimal.valueOf(first);
    BigDecimal span = BigDecimal.valueOf(last).subtract(start);
    BigDecimal steps = BigDecimal.valueOf(count - 1L);
    return Lists.lazy(
        count,
        i ->
            start
                .add(span.multiply(BigDecimal.valueOf(i)).divide(steps, MathContext.DECIMAL128))
                .doubleValue());
  }

  private static List<?> spread(Object value) {
    if (value != null && value.getClass().isArray()) {
      return Lists.lazy(Array.getLength(value), i -> Array.get(value, i));
    } else if (value instanceof List<?> list) {
      return list;
    }
    return value instanceof Collection<?> values ? new ArrayList<>(values) : Arrays.asList(value);
  }

  private static Grid sized(double count, Function<HeapWatch, Grid> build) {
    requireCount(count);
    return watched(Long.toString((long) count), count, build);
  }

  private static Grid watched(String size, double fewest, Function<HeapWatch, Grid> build) {
    return HeapWatch.over(
        "A grid of " + size + " points",
        "use fewer points and loop inside the task",
        HeapWatch.bytes(fewest, 2),
        build);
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
