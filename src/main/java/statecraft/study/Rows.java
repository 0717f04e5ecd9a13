package statecraft.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import statecraft.io.internal.Cells;
import statecraft.math.internal.Checks;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A table as an immutable list of rows, for looking results up.
 *
 * <pre>{@code
 * Rows.of(table).where("n", 12).where("p", 6).value("objective")
 * }</pre>
 *
 * <p>Unlike Tablesaw's summaries, these never skip a failed run: the minimum, maximum or mean of a
 * column is NaN if any of its values is NaN or missing, or if there are no rows.
 */
public final class Rows implements Iterable<DataRow>, Serializable {
  private static final long serialVersionUID = 1;

  private final DataRow[] rows;

  /** The rows that these were selected from, whose columns they count as having; or null. */
  private final transient Rows whole;

  private Rows(Stream<? extends DataRow> rows) {
    this(rows, null);
  }

  private Rows(Stream<? extends DataRow> rows, Rows whole) {
    this.rows = rows.toArray(DataRow[]::new);
    this.whole = whole;
  }

  /** These rows, whose columns may differ. */
  public static Rows of(List<? extends DataRow> rows) {
    return new Rows(List.copyOf(rows).stream());
  }

  /** The rows of a table. */
  public static Rows of(Table table) {
    Map<String, List<Object>> columns = new LinkedHashMap<>();
    for (Column<?> column : table.columns()) {
      columns.put(column.name(), Cells.values(table, column));
    }
    List<DataRow> rows = new ArrayList<>();
    for (int i = 0; i < table.rowCount(); i++) {
      Map<String, Object> values = new LinkedHashMap<>();
      for (var column : columns.entrySet()) {
        values.put(column.getKey(), column.getValue().get(i));
      }
      rows.add(new DataRow(values));
    }
    return of(rows);
  }

  /** A new table with every column of any row. A list of numbers becomes exact text. */
  public Table toTable(String name) {
    Set<String> names = new LinkedHashSet<>();
    stream().forEach(row -> names.addAll(row.values().keySet()));
    if (names.remove(Study.ERROR)) {
      names.add(Study.ERROR);
    }
    Table table = Table.create(name);
    for (String column : names) {
      Checks.require(
          !table.containsColumn(column),
          "the column %s differs from another only in case, which a Tablesaw table does not allow",
          column);
      List<Object> values = stream().map(row -> row.values().get(column)).toList();
      table.addColumns(Cells.column(column, values, Cells.Kind.DOUBLE));
    }
    return table;
  }

  /** The rows whose column holds any of the values. */
  public Rows where(String name, Object... values) {
    requireColumn(name);
    return where(row -> Arrays.stream(values).anyMatch(value -> row.is(name, value)));
  }

  /** The rows that pass the test. */
  public Rows where(Predicate<DataRow> test) {
    return new Rows(stream().filter(test), this);
  }

  /** The rows of tasks that threw, each with its point and an {@code error}. */
  public Rows failures() {
    return where(row -> row.has(Study.ERROR));
  }

  /** These rows and then the others. */
  public Rows plus(Rows others) {
    return new Rows(Stream.concat(stream(), others.stream()));
  }

  /** Each row changed, as by {@code row -> row.with("gap", …)}. */
  public Rows map(UnaryOperator<DataRow> change) {
    return new Rows(stream().map(change));
  }

  /** The groups that agree in those columns, in order of appearance, each under those values. */
  public Map<DataRow, Rows> groups(String... names) {
    Arrays.stream(names).forEach(this::requireColumn);
    Map<DataRow, List<DataRow>> members = new LinkedHashMap<>();
    for (DataRow row : rows) {
      Map<String, Object> shared = new LinkedHashMap<>();
      Arrays.stream(names).forEach(name -> shared.put(name, row.values().get(name)));
      members.computeIfAbsent(new DataRow(shared), key -> new ArrayList<>()).add(row);
    }
    Map<DataRow, Rows> groups = new LinkedHashMap<>();
    members.forEach((shared, group) -> groups.put(shared, new Rows(group.stream(), this)));
    return groups;
  }

  /** One row for each group: the values that it shares, and what the summary makes of it. */
  public Rows summarize(Function<Rows, DataRow> summary, String... by) {
    return new Rows(
        groups(by).entrySet().stream().map(g -> g.getKey().with(summary.apply(g.getValue()))));
  }

  /** The one row; refuses none or several. */
  public DataRow only() {
    Checks.require(rows.length == 1, "expected one row, but found %d", rows.length);
    return rows[0];
  }

  /** The first row with the lowest number in that column, where NaN counts as highest. */
  public DataRow lowest(String name) {
    Checks.require(rows.length > 0, "there is no row with the lowest %s among no rows", name);
    requireColumn(name);
    return stream().min(Comparator.comparingDouble(row -> numberOf(row, name))).orElseThrow();
  }

  /** The number in the one row, or NaN if there is no row; refuses several. */
  public double value(String name) {
    requireColumn(name);
    return rows.length == 0 ? Double.NaN : numberOf(only(), name);
  }

  /** The numbers of a column, with NaN where one is missing. */
  public double[] column(String name) {
    requireColumn(name);
    return stream().mapToDouble(row -> numberOf(row, name)).toArray();
  }

  /** The lowest number of a column. */
  public double min(String name) {
    return Arrays.stream(column(name)).min().orElse(Double.NaN);
  }

  /** The highest number of a column. */
  public double max(String name) {
    return Arrays.stream(column(name)).max().orElse(Double.NaN);
  }

  /** The mean of a column. */
  public double mean(String name) {
    return Arrays.stream(column(name)).average().orElse(Double.NaN);
  }

  /** The number of rows. */
  public int size() {
    return rows.length;
  }

  /** Whether there are no rows. */
  public boolean isEmpty() {
    return rows.length == 0;
  }

  /** The row at that place. */
  public DataRow get(int index) {
    return rows[Checks.index("row", index, rows.length)];
  }

  /** The rows, in order. */
  public Stream<DataRow> stream() {
    return Arrays.stream(rows);
  }

  @Override
  public Iterator<DataRow> iterator() {
    return stream().iterator();
  }

  private static double numberOf(DataRow row, String name) {
    return row.has(name) ? row.number(name) : Double.NaN;
  }

  private void requireColumn(String name) {
    if (rows.length == 0 || stream().anyMatch(row -> row.values().containsKey(name))) {
      return;
    }
    Checks.require(whole != null, "there is no %s among %s", name, rows[0].names());
    whole.requireColumn(name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rows those && Arrays.equals(rows, those.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rows);
  }

  @Override
  public String toString() {
    return rows.length + (rows.length == 1 ? " row" : " rows");
  }
}
