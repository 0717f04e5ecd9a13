package statecraft.view.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import statecraft.view.internal.canvas.Text;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A Tablesaw table as HTML. A row with text in the column "error" has failed, and stays in view.
 */
public final class TableHtml {
  private static final int MOST_ROWS = 60;
  private static final int ROWS_AT_EACH_END = 10;
  private static final int MOST_COLUMNS = 40;
  private static final int LONGEST_TEXT = 600;
  private static final int NUMBERS_OF_A_LIST = 3;

  private TableHtml() {}

  public static String of(Table table) {
    List<Column<?>> columns = table.columns().stream().limit(MOST_COLUMNS).toList();
    StringBuilder rows = new StringBuilder("<thead>");
    rows.append(Html.row(columns.stream().map(c -> aligned("th", c, c.name())).toList()));
    rows.append("</thead><tbody>");
    int previous = -1;
    for (int row : shownRows(table)) {
      if (row > previous + 1) {
        rows.append(Html.row(columns.stream().map(c -> aligned("td", c, "⋮")).toList()));
      }
      rows.append(
          failed(table, row) ? "<tr style=\"background-color:" + Html.RED_WASH + "\">" : "<tr>");
      columns.forEach(column -> rows.append(aligned("td", column, text(column, row))));
      rows.append("</tr>");
      previous = row;
    }
    String name = table.name() == null || table.name().isBlank() ? "" : Html.heading(table.name());
    boolean complete = table.rowCount() <= MOST_ROWS && table.columnCount() <= MOST_COLUMNS;
    boolean plain = complete && table.rowCount() > 0 && failures(table).findAny().isEmpty();
    return name + Html.table(rows + "</tbody>") + (plain ? "" : Html.note(summary(table)));
  }

  public static String summary(Table table) {
    long failed = failures(table).count();
    return "table of "
        + table.rowCount()
        + (table.rowCount() == 1 ? " row and " : " rows and ")
        + table.columnCount()
        + (table.columnCount() == 1 ? " column" : " columns")
        + (failed > 0 ? ", " + failed + " failed" : "");
  }

  private static SortedSet<Integer> shownRows(Table table) {
    int count = table.rowCount();
    int end = count <= MOST_ROWS ? count : ROWS_AT_EACH_END;
    TreeSet<Integer> shown = new TreeSet<>();
    IntStream.range(0, end).forEach(shown::add);
    IntStream.range(count - end, count).forEach(shown::add);
    failures(table).limit(ROWS_AT_EACH_END).forEach(shown::add);
    return shown;
  }

  private static IntStream failures(Table table) {
    return table.containsColumn("error")
        ? IntStream.range(0, table.rowCount()).filter(row -> failed(table, row))
        : IntStream.empty();
  }

  private static boolean failed(Table table, int row) {
    return table.containsColumn("error")
        && !(table.column("error") instanceof NumericColumn)
        && !table.column("error").isMissing(row);
  }

  private static String aligned(String element, Column<?> column, String text) {
    return column instanceof NumericColumn
        ? "<" + element + ">" + Text.escape(text) + "</" + element + ">"
        : Html.left(element, Text.escape(text));
  }

  private static String text(Column<?> column, int row) {
    if (column instanceof DoubleColumn || column instanceof FloatColumn) {
      return Html.number(((NumericColumn<?>) column).getDouble(row));
    }
    if (column.isMissing(row)) {
      return column instanceof NumericColumn ? "–" : "";
    }
    String text =
        column instanceof NumericColumn ? column.get(row).toString() : column.getString(row);
    return Text.shorten(
        text.startsWith("[") && text.endsWith("]") ? list(text) : text, LONGEST_TEXT);
  }

  /** The start of a list of numbers, or the text as it is if it is none. */
  private static String list(String text) {
    String[] entries = text.substring(1, text.length() - 1).split(",", -1);
    if (text.length() <= 30) {
      return text;
    }
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < Math.min(NUMBERS_OF_A_LIST, entries.length); i++) {
      try {
        shown.add(Text.number(Double.parseDouble(entries[i]), 3));
      } catch (NumberFormatException notNumbers) {
        return text;
      }
    }
    String rest = entries.length > shown.size() ? ", … " + entries.length + " in all" : "";
    // No-break spaces keep the list on one line.
    return ("[" + String.join(", ", shown) + rest + "]").replace(' ', '\u00a0');
  }
}
