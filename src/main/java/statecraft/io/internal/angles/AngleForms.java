package statecraft.io.internal.angles;

import static statecraft.io.internal.angles.AngleCollector.isValue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Form;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Records;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.io.internal.text.Titles;

/**
 * Recognises the form of a text with a parameter vector, and parses those that are made of lines.
 */
public final class AngleForms {
  private static final Pattern LITERAL =
      Pattern.compile("(?i)\\s*+\"?(?:(?:\\w++\\.)?(?:array|tensor)\\(|[\\[({])");

  /** A plain list, whose cells may be parted as a table's are. */
  private static final Pattern FLAT = Pattern.compile("\\s*+\"?\\[([^\\[\\](){}]*+)]\"?\\s*+");

  private static final Pattern ONE_NUMBER =
      Pattern.compile("\\s*+[-+]?\\d++(?:,\\d++)?+(?:[eE][-+]?\\d++)?\\s*+");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\uFFFD](?![.,]\\d).*");
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "\\s*+(\\p{L}[^\\s:=,;]*+)\\s*+[:=]\\s*+((?:[^\\s,;]|,(?=\\d))++)(?: rad)?+\\s*+[,;]?\\s*+");

  private final TextFile file;
  private final List<Line> lines;
  private final List<Line> body;

  private AngleForms(TextFile file) {
    this.file = file;
    lines = file.lines();
    int first = Math.min(titles(), lines.size() - 1);
    // Above named values, "t = 0.4" is one of them and no title.
    while (first > 0 && isAssignments(lines.get(first)) && isAssignments(lines.get(first - 1))) {
      first--;
    }
    for (Line title : lines.subList(0, first)) {
      AngleCollector.requireRadians(file, title.number(), title.text());
      file.leaveOutTitle(title.number());
    }
    List<Line> rest = lines.subList(first, lines.size());
    body = Titles.withoutCaption(file, rest, LITERAL);
    String opening = rest.get(0).text();
    String caption = opening.substring(0, opening.length() - body.get(0).text().length());
    AngleCollector.requireRadians(file, rest.get(0).number(), caption);
  }

  /** The values in a text of any form. */
  public static Angles read(TextFile file) {
    return new AngleForms(file).angles();
  }

  private Angles angles() {
    Line first = body.get(0);
    if (LITERAL.matcher(first.text()).lookingAt()) {
      String all = String.join(" ", body.stream().map(Line::text).toList());
      return FLAT.matcher(all).matches()
          ? form("list of numbers", this::addFlatList).read(file)
          : AngleLiterals.read(file, Literal.parse(file, body));
    }
    if (isAssignments(first)) {
      return form("names with a value each", this::addAssignments).read(file);
    }
    List<Form<Angles>> forms = new ArrayList<>();
    forms.add(form("table of numbers", angles -> addTable(angles, body)));
    List<Line> rest = body.subList(1, body.size());
    String opening = first.text().strip();
    if (body.size() == lines.size()
        && rest.size() > 1
        && rest.stream().allMatch(line -> line.text().matches("[^;\\t]*[.,]\\d[^;\\t]*"))
        && (opening.equals("0") || opening.equals(Integer.toString(rest.size())))) {
      forms.add(
          form(
              opening.equals("0") ? "column below pandas' header 0" : "column below its length",
              angles -> rest.forEach(line -> angles.add(line.number(), line.text().strip()))));
    }
    return Form.only(
        file, forms, "If this line is an angle, write it with decimals. If not, put # before it");
  }

  private Form<Angles> form(String name, Consumer<AngleCollector> parser) {
    return new Form<>(
        name,
        () -> {
          AngleCollector angles = new AngleCollector(file);
          parser.accept(angles);
          return angles.build(body.get(0).number());
        });
  }

  /** The number of lines of prose, down to and including any header. */
  private int titles() {
    int count = 0;
    while (count < lines.size() && isTitle(lines.get(count).text())) {
      List<String> cells = Sheet.roughCells(lines.get(count++).text());
      if (cells.size() > 1
          && cells.stream().anyMatch(cell -> Sheet.isNamed(cell, AngleCollector.VALUE))) {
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
        && !LITERAL.matcher(line).lookingAt()
        && !line.matches(".*[:=]\\s*+(?:[\\[({].*|[-+\\d.*]*+(?i:pi|π)[/\\d\\s]*+)")
        && Titles.isProse(line)
        && cells.stream().noneMatch(AngleCollector::isValue)
        && !(cells.size() == 2 && isSubscripted(cells.get(0)) && !isSubscripted(cells.get(1)));
  }

  private static boolean isSubscripted(String name) {
    return NAME.matcher(name).matches() && name.matches(".*[\\d₀-₉\\]]");
  }

  private static boolean isAssignments(Line line) {
    Matcher assignment = ASSIGNMENT.matcher(line.text());
    return assignment.lookingAt() && isValue(assignment.group(2));
  }

  private void addAssignments(AngleCollector angles) {
    for (Line line : body) {
      String text = line.text();
      Matcher assignment = ASSIGNMENT.matcher(text);
      for (int from = 0; from < text.length(); from = assignment.end()) {
        if (!assignment.region(from, text.length()).lookingAt()) {
          throw file.error(
              line.number(),
              "expected a name and one value, such as beta = 0.4, but found "
                  + TextFile.quote(text.substring(from)));
        }
        angles.add(line.number(), assignment.group(1), assignment.group(2));
      }
    }
  }

  private void addFlatList(AngleCollector angles) {
    List<Line> inside =
        body.stream()
            .map(line -> new Line(line.number(), line.text().replaceAll("\"?\\[|]\"?", "")))
            .filter(line -> !line.text().isBlank())
            .toList();
    Sheet sheet = new Sheet(file, inside);
    sheet.rows().forEach(row -> addRow(angles, sheet, row));
  }

  private void addTable(AngleCollector angles, List<Line> data) {
    Sheet sheet = new Sheet(file, lines);
    int firstLine = data.get(0).number();
    int from = Math.max(firstLine, sheet.indexedHeader() + 1);
    int above = (int) sheet.rows().stream().takeWhile(row -> row.line() < from).count();
    Row header = above == 0 ? new Row(firstLine, List.of()) : sheet.rows().get(above - 1);
    List<Row> rows = sheet.rows().subList(above, sheet.rows().size());
    AngleCollector.requireRadians(file, header.line(), String.join(" ", header.cells()));
    boolean headed =
        (sheet.delimiter() != ' ' || header.size() <= 2)
            && sheet.column(header, AngleCollector.VALUE).isPresent();
    boolean twoColumns =
        header.size() == 2 && sheet.delimiter() == ',' && (headed || data.size() == 1);
    if (!twoColumns
        && sheet.indexedHeader() == 0
        && data.stream().allMatch(line -> ONE_NUMBER.matcher(line.text()).matches())) {
      if (data.size() == 1 && data.get(0).text().contains(",")) {
        throw file.error(
            firstLine,
            "this may be one number or two: use a decimal point, or a space after the comma");
      }
      data.forEach(line -> angles.add(line.number(), line.text().strip()));
    } else if (headed && (header.size() > 1 || rows.size() > 1)) {
      angles.addRecords(Records.of(file, sheet, header, rows));
    } else if (rows.size() == 1
        && header.size() == rows.get(0).size()
        && sheet.delimiter() != ' '
        && isValue(rows.get(0).cell(0))) {
      Row row = rows.get(0);
      for (int k = 0; k < row.size(); k++) {
        angles.add(row.line(), header.cell(k), sheet.numeral(row, k));
      }
    } else {
      rows.forEach(row -> addByPosition(angles, sheet, rows, row));
    }
  }

  private static void addByPosition(AngleCollector angles, Sheet sheet, List<Row> rows, Row row) {
    if (row.size() != rows.get(0).size()) {
      throw sheet.wrongWidth(
          row, "as many cells as line " + rows.get(0).line() + " has (a title starts with #)");
    } else if (row.size() == 2 && NAME.matcher(row.cell(0)).matches() && !isValue(row.cell(0))) {
      angles.add(row.line(), row.cell(0), sheet.numeral(row, 1));
    } else if (rows.size() == 1 || row.size() == 1) {
      addRow(angles, sheet, row);
    } else {
      throw sheet.wrongWidth(row, "one row, one column, or a column headed value");
    }
  }

  private static void addRow(AngleCollector angles, Sheet sheet, Row row) {
    for (int k = 0; k < row.size(); k++) {
      angles.add(row.line(), sheet.numeral(row, k));
    }
  }
}
