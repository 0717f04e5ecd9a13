package statecraft.io.internal.angles;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Fields;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Remarks;
import statecraft.io.internal.text.TextFile;
import statecraft.math.internal.Checks;

/** Collects the values of one file, in radians, and refuses the results that stand among them. */
final class AngleCollector {
  static final List<String> VALUE = List.of("value", "values", "angle", "angles", "radians");

  private static final List<String> NAME = List.of("name", "parameter", "param", "symbol");
  private static final Set<String> ANNOTATIONS =
      Remarks.words("layer qubit site symbol param unit");
  private static final Set<String> RESULTS =
      Remarks.words(
          """
          total sum mean energy cost loss fidelity infidelity objective fun error ratio seed depth
          layers qubits shots iterations nit nfev""");
  private static final Pattern MULTIPLE_OF_PI =
      Pattern.compile(
          "(?i)([-+]?)(?:(" + Numerals.UNSIGNED + ")\\*?)?(?:pi|π)(?:/([1-9]\\d{0,8}))?");
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)(?<!\\p{L})deg(?:rees?)?(?!\\p{L}| of)|°|(?:/ ?|units of |[(\\[])(?:pi|π)(?!\\p{L})");

  private final TextFile file;
  private final Numerals numerals;
  private final List<Double> values = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  AngleCollector(TextFile file) {
    this.file = file;
    numerals = new Numerals(file);
  }

  static boolean isValue(String cell) {
    return Numerals.isNumber(cell) || MULTIPLE_OF_PI.matcher(cell).matches();
  }

  /** Refuses a title, a name or a remark that speaks of degrees or of multiples of π. */
  static void requireRadians(TextFile file, int line, String text) {
    if (OTHER_UNIT.matcher(text).find()) {
      throw file.error(
          line, "angles are read in radians, but this names another unit: convert them");
    }
  }

  void add(int line, String cell) {
    file.poll();
    file.requireFew(line, values.size() + 1, "values");
    Matcher pi = MULTIPLE_OF_PI.matcher(cell);
    if (!pi.matches()) {
      values.add(numerals.real(line, cell));
      return;
    }
    double multiple =
        numerals.real(line, pi.group(1) + Objects.requireNonNullElse(pi.group(2), "1"));
    double angle =
        multiple * Math.PI / Integer.parseInt(Objects.requireNonNullElse(pi.group(3), "1"));
    values.add(file.at(line, () -> Checks.finite("an angle", angle)));
  }

  void add(int line, String name, String numeral) {
    if (name.matches("[pnN]") && numeral.matches("\\d+")) {
      throw noParameter(line, name);
    }
    name(line, name);
    add(line, numeral);
  }

  /** Adds the rows of a table with a column of values, and accounts for the other columns. */
  void addRecords(List<Fields> rows) {
    for (Fields row : rows) {
      add(row.line(), row.get(VALUE).text(file, "a number"));
      row.find(NAME).ifPresent(name -> name(row.line(), name.text(file, "a name")));
      row.forEachLeft(
          (column, cell) -> {
            requireRadians(file, row.line(), cell.text());
            if (cell.text().matches("(?i)total|sum")) {
              throw noParameter(row.line(), cell.text());
            }
          });
    }
    Remarks.requireColumns(file, rows, ANNOTATIONS, false);
  }

  /** Adds a list of numbers, or a matrix with one row or one column. */
  void addList(Literal list) {
    List<Literal> items = list.items(file, "a list of numbers");
    if (items.size() == 1 && items.get(0).isList()) {
      addList(items.get(0));
      return;
    }
    for (Literal item : items) {
      Literal value = item.isList() && item.items().size() == 1 ? item.items().get(0) : item;
      add(value.line(), value.text(file, "a number (flatten an array with ravel)"));
    }
  }

  Angles build(int line) {
    if (values.isEmpty()) {
      throw file.error(line, "expected a list of numbers");
    }
    return new Angles(values, names.size() == values.size() ? names : List.of());
  }

  private void name(int line, String name) {
    requireRadians(file, line, name);
    boolean angle = name.matches("(?i).*(?:[\\d₀-₉]|angle).*") || Remarks.says(name, Remarks.GREEK);
    if (!angle && Remarks.says(name, RESULTS)) {
      throw noParameter(line, name);
    }
    names.add(name);
  }

  private IllegalArgumentException noParameter(int line, String name) {
    return file.error(
        line, quote(name) + " is no parameter, as totals, settings and results are not: remove it");
  }
}
