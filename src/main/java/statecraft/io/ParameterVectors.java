package statecraft.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.circuit.Circuit;
import statecraft.io.internal.text.Json;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.internal.Checks;

/**
 * Reads a parameter vector: one row or column of numbers, a column headed "value", a list in square
 * brackets as JSON or NumPy write it, or a JSON object with the key "parameters". The order is the
 * file's: names beside the numbers are not matched. A refusal names the file, the line and the
 * cause. The limits are 16 MiB and a million lines or cells.
 */
public final class ParameterVectors {
  private static final Set<String> VALUE = Set.of("value", "values", "angle", "angles", "radians");
  private static final Set<String> SUMMARY = Set.of("total", "sum");
  private static final Pattern OPENING = Pattern.compile("(?i)\\s*+\"?(?:(?:np\\.)?array\\()?\\[");
  private static final Pattern CLOSING = Pattern.compile("]\\)?\"?\\s*+$");
  private static final Pattern ONE_NUMBER =
      Pattern.compile("\\s*+[-+]?\\d++(?:,\\d++)?+(?:[eE][-+]?\\d++)?\\s*+");
  private static final Pattern MULTIPLE_OF_PI =
      Pattern.compile(
          "(?i)([-+]?)(?:(" + Numerals.UNSIGNED + ")\\*?)?(?:pi|π)(?:/([1-9]\\d{0,8}))?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\uFFFD](?![.,]\\d).*");

  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)(?<!\\p{L})deg(?:rees?)?(?!\\p{L}| of)|°|(?:/ ?|units of |[(\\[])(?:pi|π)(?!\\p{L})");

  private final TextFile file;
  private final Numerals numerals;
  private final List<Double> values = new ArrayList<>();

  private ParameterVectors(TextFile file) {
    this.file = file;
    numerals = new Numerals(file);
  }

  /** The vector in a file. */
  public static double[] read(Path file) {
    return new ParameterVectors(TextFile.read(file)).vector();
  }

  /** The vector in a file, which must have as many entries as the circuit has parameters. */
  public static double[] read(Path file, Circuit circuit) {
    TextFile text = TextFile.read(file);
    double[] x = new ParameterVectors(text).vector();
    if (x.length != circuit.parameterCount()) {
      throw text.error(
          "there are "
              + x.length
              + " values, but the circuit has "
              + circuit.parameterCount()
              + " parameters");
    }
    return x;
  }

  /** The vector in a text. */
  public static double[] parse(String text) {
    return new ParameterVectors(TextFile.of(text)).vector();
  }

  private double[] vector() {
    List<Line> lines = file.lines();

    List<Line> body = lines.subList(Math.min(titles(lines), lines.size() - 1), lines.size());
    for (Line title : lines.subList(0, lines.size() - body.size())) {
      if (OTHER_UNIT.matcher(title.text()).find()) {
        throw file.error(
            title.number(),
            "angles are read in radians, but this names another unit: convert them");
      }
    }
    String first = body.get(0).text().strip();
    if (first.startsWith("{")) {
      Json list = Json.parse(file, file.from(body.get(0))).get(file, "parameters", "x", "values");
      list.items().forEach(item -> values.add(numerals.real(item.line(), item.text())));
    } else if (OPENING.matcher(first).lookingAt()) {
      bracketed(body);
    } else {
      table(lines, body);
    }
    if (values.isEmpty()) {
      throw file.error(body.get(0).number(), "expected a list of numbers");
    }
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The number of lines of prose, down to and including any header. */
  private static int titles(List<Line> lines) {
    int count = 0;
    while (count < lines.size() && isTitle(lines.get(count).text())) {
      List<String> cells = Sheet.roughCells(lines.get(count++).text());
      if (cells.size() > 1 && cells.stream().anyMatch(cell -> Sheet.isNamed(cell, VALUE))) {
        break;
      }
    }
    return count;
  }

  /** Whether a line is prose or a header. A name with a mistyped value must not pass for one. */
  private static boolean isTitle(String line) {
    List<String> cells = Sheet.roughCells(line);
    if (cells.size() == 1) {
      List<String> words = List.of(cells.get(0).split(" ++", 3));
      cells = words.size() == 2 ? words : cells;
    }
    return !cells.isEmpty()
        && NAME.matcher(cells.get(0)).matches()
        && !OPENING.matcher(line).lookingAt()
        && cells.stream().noneMatch(ParameterVectors::isValue)
        && !(cells.size() == 2 && isSubscripted(cells.get(0)) && !isSubscripted(cells.get(1)));
  }

  private static boolean isValue(String cell) {
    return Numerals.isNumber(cell) || MULTIPLE_OF_PI.matcher(cell).matches();
  }

  private static boolean isSubscripted(String name) {
    return NAME.matcher(name).matches() && name.matches(".*[\\d₀-₉\\]]");
  }

  private void bracketed(List<Line> lines) {
    List<Line> inside = new ArrayList<>(lines);
    Line first = inside.get(0);
    inside.set(0, new Line(first.number(), OPENING.matcher(first.text()).replaceFirst("")));
    Line last = inside.get(inside.size() - 1);
    Matcher closing = CLOSING.matcher(last.text());
    if (!closing.find()) {
      throw file.error(last.number(), "the list does not end with ]");
    }
    inside.set(inside.size() - 1, new Line(last.number(), closing.replaceFirst("")));
    inside.removeIf(line -> line.text().isBlank());
    Sheet sheet = new Sheet(file, inside);
    sheet.rows().forEach(row -> addRow(sheet, row));
  }

  private void table(List<Line> lines, List<Line> body) {
    int firstLine = body.get(0).number();
    Sheet sheet = new Sheet(file, lines);
    List<Row> above = sheet.rows().stream().filter(row -> row.line() < firstLine).toList();
    Row header = above.isEmpty() ? new Row(firstLine, List.of()) : above.get(above.size() - 1);
    OptionalInt column =
        sheet.delimiter() == ' ' && header.size() > 2
            ? OptionalInt.empty()
            : sheet.column(header, VALUE);
    boolean twoColumns =
        header.size() == 2 && sheet.delimiter() == ',' && (column.isPresent() || body.size() == 1);
    if (!twoColumns
        && !sheet.indexed()
        && body.stream().allMatch(line -> ONE_NUMBER.matcher(line.text()).matches())) {
      if (body.size() == 1 && body.get(0).text().contains(",")) {
        throw file.error(
            firstLine,
            "this may be one number or two: use a decimal point, or a space after the comma");
      }
      body.forEach(line -> values.add(numerals.real(line.number(), line.text().strip())));
      return;
    }
    List<Row> rows = sheet.rows().subList(above.size(), sheet.rows().size());
    for (Row row : rows) {
      if (Sheet.isNamed(row.cell(0), SUMMARY)) {
        throw file.error(row.line(), "a row of totals is no parameter: remove it");
      }
      if (column.isPresent() && (header.size() > 1 || rows.size() > 1)) {
        if (row.size() > header.size()) {
          throw sheet.wrongWidth(row, "as many cells as the header has");
        }
        add(sheet, row, column.getAsInt());
      } else if (row.size() != rows.get(0).size()) {
        throw sheet.wrongWidth(
            row, "as many cells as line " + firstLine + " has (a title starts with #)");
      } else if (row.size() == 2 && NAME.matcher(row.cell(0)).matches() && !isValue(row.cell(0))) {
        add(sheet, row, 1);
      } else if (rows.size() == 1 || row.size() == 1) {
        addRow(sheet, row);
      } else {
        throw sheet.wrongWidth(row, "one row, one column, or a column headed value");
      }
    }
  }

  private void addRow(Sheet sheet, Row row) {
    for (int k = 0; k < row.size(); k++) {
      add(sheet, row, k);
    }
  }

  private void add(Sheet sheet, Row row, int column) {
    String cell = sheet.numeral(row, column);
    Matcher pi = MULTIPLE_OF_PI.matcher(cell);
    if (!pi.matches()) {
      values.add(numerals.real(row.line(), cell));
      return;
    }
    double multiple =
        numerals.real(row.line(), pi.group(1) + Objects.requireNonNullElse(pi.group(2), "1"));
    double angle =
        multiple * Math.PI / Integer.parseInt(Objects.requireNonNullElse(pi.group(3), "1"));
    values.add(file.at(row.line(), () -> Checks.finite("an angle", angle)));
  }
}
