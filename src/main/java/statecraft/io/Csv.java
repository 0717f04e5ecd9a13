package statecraft.io;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import statecraft.io.internal.Cells;
import statecraft.io.internal.WholeFiles;
import statecraft.math.internal.Interrupts;
import tech.tablesaw.api.Table;

/** Tables as CSV (RFC 4180, UTF-8), with every digit of each number and in any locale. */
public final class Csv {
  /** What a spreadsheet would run: anything but a plain number that starts like a formula. */
  private static final Pattern FORMULA =
      Pattern.compile("(?s)(?![+-][0-9.]+([eE][+-]?[0-9]+)?\\z)( *[=+@-]|[\t\r]).*");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^ | $");

  private Csv() {}

  /**
   * Writes a table and returns the path. A missing value is an empty field, and a list of numbers
   * is one field, {@code "[0.1, 2.0]"}. Text that a spreadsheet would take for a formula gets an
   * apostrophe in front; {@link Arrow} keeps it as it is.
   */
  public static Path write(Table table, Path file) {
    Cells.requireRoomForValues(table);
    List<List<Object>> columns = table.columns().stream().map(c -> Cells.values(table, c)).toList();
    return WholeFiles.write(
        file,
        bytes -> {
          Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
          out.write(line(table.columnNames().stream()));
          for (int i = 0; i < table.rowCount(); i++) {
            Interrupts.poll();
            int row = i;
            out.write(line(columns.stream().map(column -> column.get(row))));
          }
          out.flush();
        });
  }

  private static String line(Stream<?> values) {
    String line = values.map(Csv::field).collect(Collectors.joining(","));
    // Readers skip an empty line, which would drop a lone missing value.
    return (line.isEmpty() ? "\"\"" : line) + "\r\n";
  }

  private static String field(Object value) {
    String text = Cells.text(value);
    if (value instanceof String && FORMULA.matcher(text).matches()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
