package statecraft.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.io.internal.Cells;
import statecraft.math.internal.Checks;
import statecraft.study.internal.dispatch.Work;
import statecraft.study.internal.rows.ColumnIndex;
import statecraft.study.internal.rows.HeapWatch;
import statecraft.study.internal.rows.Keys;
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

  /** Up to this many rows are read sooner than looked up. */
  private static final int FEW = 32;

  private static final String FEWER = "take a part of the rows at a time";

  private final DataRow[] rows;

  /** The rows that these were selected from, whose columns they count as having; or null. */
  private final transient Rows whole;

  /** What earlier calls have found out, so that many look-ups do not each read every row. */
  private transient Lookups lookups;

  private static final class Lookups {
    final Set<String> columns = new HashSet<>();
    final Set<String> searched = new HashSet<>();
    final Map<String, ColumnIndex> indices = new HashMap<>();
    final Map<List<String>, Rows> answers = new HashMap<>();
  }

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
    return HeapWatch.over(
        "Reading " + table.rowCount() + " rows",
        "work on the table itself, or on a part of it",
        HeapWatch.bytes(table.rowCount(), table.columnCount()),
        heap -> read(table, heap));
  }

  private static Rows read(Table table, HeapWatch heap) {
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
      rows.add(heap.add(new DataRow(values), (i + 1.0) / table.rowCount()));
    }
    return of(rows);
  }

  /** A new table with every column of any row. A list of numbers becomes exact text. */
  public Table toTable(String name) {
    return watched("A table of", heap -> tabulate(name, heap));
  }

  private Table tabulate(String name, HeapWatch heap) {
    Set<String> names = new LinkedHashSet<>();
    stream().forEach(row -> names.addAll(row.values().keySet()));
    if (names.remove(Work.ERROR)) {
      names.add(Work.ERROR);
    }
    Table table = Table.create(name);
    for (String column : names) {
      Checks.require(
          !table.containsColumn(column),
          "the column %s differs from another only in case, which a Tablesaw table does not allow",
          column);
      List<Object> values = stream().map(row -> row.values().get(column)).toList();
      heap.expect(values.stream().mapToDouble(Rows::bytesInTable).sum());
      table.addColumns(Cells.column(column, values, Cells.Kind.DOUBLE));
    }
    return table;
  }

  /** The rows whose column holds any of the values. */
  public Rows where(String name, Object... values) {
    requireColumn(name);
    List<String> keys =
        Arrays.stream(values).map(v -> Keys.ofValue(DataRow.label(name, v))).distinct().toList();
    return lookUp(name, keys)
        .orElseGet(() -> where(row -> keys.contains(Keys.ofValue(row.values().get(name)))));
  }

  /** The rows that pass the test. */
  public Rows where(Predicate<DataRow> test) {
    return new Rows(stream().filter(test), this);
  }

  /** The rows of tasks that threw, each with its point and an {@code error}. */
  public Rows failures() {
    return where(row -> row.has(Work.ERROR));
  }

  /** These rows and then the others. */
  public Rows plus(Rows others) {
    double size = (double) size() + others.size();
    return HeapWatch.over(
        "A list of " + (long) size + " rows",
        FEWER,
        4 * size,
        heap -> new Rows(Stream.concat(stream(), others.stream())));
  }

  /** Each row changed, as by {@code row -> row.with("gap", …)}. */
  public Rows map(UnaryOperator<DataRow> change) {
    return watched(
        "Changing",
        heap ->
            new Rows(
                IntStream.range(0, rows.length)
                    .mapToObj(i -> heap.add(change.apply(rows[i]), (i + 1.0) / rows.length))));
  }

  /** The groups that agree in those columns, in order of appearance, each under those values. */
  public Map<DataRow, Rows> groups(String... names) {
    Arrays.stream(names).forEach(this::requireColumn);
    return watched("Grouping", heap -> group(names, heap));
  }

  private Map<DataRow, Rows> group(String[] names, HeapWatch heap) {
    Map<DataRow, List<DataRow>> members = new LinkedHashMap<>();
    for (int i = 0; i < rows.length; i++) {
      Map<String, Object> shared = new LinkedHashMap<>();
      for (String name : names) {
        shared.put(name, rows[i].values().get(name));
      }
      double done = 0.5 * i / rows.length;
      members.computeIfAbsent(new DataRow(shared), key -> newGroup(heap, key, done)).add(rows[i]);
    }
    Map<DataRow, Rows> groups = new LinkedHashMap<>();
    members.forEach(
        (shared, group) ->
            groups.put(
                heap.add(shared, 0.5 + 0.5 * groups.size() / members.size()),
                new Rows(group.stream(), this)));
    return groups;
  }

  private static List<DataRow> newGroup(HeapWatch heap, DataRow shared, double done) {
    heap.add(shared, done);
    return new ArrayList<>(1);
  }

  /** One row for each group: the values that it shares, and what the summary makes of it. */
  public Rows summarize(Function<Rows, DataRow> summary, String... by) {
    Map<DataRow, Rows> groups = groups(by);
    return new Rows(groups.keySet().stream())
        .map(shared -> shared.with(summary.apply(groups.get(shared))));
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

  /** A list becomes text, of five characters a number at the least. */
  private static double bytesInTable(Object value) {
    return value instanceof double[] list ? 5.0 * list.length : 1;
  }

  private <T> T watched(String doing, Function<HeapWatch, T> work) {
    return HeapWatch.over(doing + " " + rows.length + " rows", FEWER, 0, work);
  }

  /**
   * The second search of a column builds its index. A large answer is kept, and so is its own
   * index, which serves a chain of calls to {@code where}.
   */
  private synchronized Optional<Rows> lookUp(String name, List<String> keys) {
    if (rows.length <= FEW || lookups().searched.add(name)) {
      return Optional.empty();
    }
    List<String> question = keys.size() == 1 ? List.of(name, keys.get(0)) : List.of();
    Rows answer = lookups.answers.get(question);
    if (answer == null) {
      ColumnIndex index =
          lookups.indices.computeIfAbsent(
              name,
              key ->
                  watched(
                      "An index of",
                      heap -> new ColumnIndex(rows.length, i -> rows[i].values().get(name), heap)));
      answer = new Rows(index.places(keys).mapToObj(i -> rows[i]), this);
      if (answer.size() > FEW && !question.isEmpty()) {
        lookups.answers.put(question, answer);
      }
    }
    return Optional.of(answer);
  }

  private synchronized Lookups lookups() {
    if (lookups == null) {
      lookups = new Lookups();
    }
    return lookups;
  }

  private synchronized boolean hasColumn(String name) {
    Set<String> columns = lookups().columns;
    if (columns.isEmpty()) {
      stream().forEach(row -> columns.addAll(row.values().keySet()));
    }
    return columns.contains(name);
  }

  private void requireColumn(String name) {
    if (rows.length == 0 || rows[0].values().containsKey(name) || hasColumn(name)) {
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
