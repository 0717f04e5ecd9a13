package statecraft.view.internal.plot;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.view.internal.canvas.Text;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Reads the columns of a table as numbers or as labels. */
public final class Columns {
  private Columns() {}

  /**
   * A column that sorts rows into groups.
   *
   * @param names the distinct labels: numbers in ascending order, text in order of appearance
   * @param ofRow the label of each row
   */
  public record Groups(List<String> names, List<String> ofRow) {
    public static Groups single(String name, int rows) {
      return new Groups(List.of(name), Collections.nCopies(rows, name));
    }

    Groups rows(int[] rows) {
      return new Groups(names, IntStream.of(rows).mapToObj(ofRow::get).toList());
    }
  }

  public static boolean isNumeric(Table table, String name) {
    return column(table, name) instanceof NumericColumn;
  }

  /** The values, with NaN for each that is missing. */
  public static double[] numbers(Table table, String name) {
    Column<?> column = column(table, name);
    Checks.require(
        column instanceof NumericColumn,
        "the column %s holds %s, not numbers",
        name,
        column.type().name());
    return IntStream.range(0, column.size())
        .mapToDouble(
            i -> column.isMissing(i) ? Double.NaN : ((NumericColumn<?>) column).getDouble(i))
        .toArray();
  }

  /** Groups for an axis, which is labelled with the column's name. */
  public static Groups categories(Table table, String name) {
    return groups(table, name, "");
  }

  /** Groups for a legend, in which a bare number would say nothing: "N = 4". */
  public static Groups series(Table table, String name) {
    boolean text = column(table, name) instanceof StringColumn;
    return groups(table, name, text ? "" : name + " = ");
  }

  private static Groups groups(Table table, String name, String prefix) {
    Column<?> column = column(table, name);
    if (!isNumeric(table, name)) {
      List<String> labels =
          IntStream.range(0, column.size())
              .mapToObj(i -> prefix + (column.isMissing(i) ? "(none)" : column.getString(i)))
              .toList();
      return new Groups(labels.stream().distinct().toList(), labels);
    }
    double[] values = Arrays.stream(numbers(table, name)).map(v -> v + 0.0).toArray();
    double[] distinct = Arrays.stream(values).distinct().sorted().toArray();
    for (int digits = 4; ; digits++) {
      int shown = digits;
      List<String> names =
          Arrays.stream(distinct).mapToObj(v -> prefix + Text.number(v, shown)).toList();
      // Values that still read alike at twelve digits differ by rounding only, and form one group.
      if (digits == 12 || names.stream().distinct().count() == distinct.length) {
        return new Groups(
            names.stream().distinct().toList(),
            Arrays.stream(values)
                .mapToObj(v -> names.get(Arrays.binarySearch(distinct, v)))
                .toList());
      }
    }
  }

  private static Column<?> column(Table table, String name) {
    Checks.require(
        table != null,
        "data from arrays, and averages, have no column %s: plot a table, and average it last",
        name);
    Checks.require(
        table.containsColumn(name),
        "the table has no column %s, only %s",
        name,
        table.columnNames());
    return table.column(name);
  }
}
