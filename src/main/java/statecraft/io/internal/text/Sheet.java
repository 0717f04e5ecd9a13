package statecraft.io.internal.text;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.internal.Interrupts;

/** Lines split into cells, at the delimiter that most of them use: ; | tab, comma or space. */
public final class Sheet {
  private static final Pattern DELIMITER_HINT = Pattern.compile("(?i)\"?sep=.\"?\\s*+");
  private static final Pattern SPACES = Pattern.compile("\\s++");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("[(\\[].*|[^\\p{L}\\d]");

  /** The cells of one line, without the empty ones at its end. */
  public record Row(int line, List<String> cells) {
    public int size() {
      return cells.size();
    }

    public String cell(int column) {
      return column < size() ? cells.get(column) : "";
    }

    public long numbers() {
      return cells.stream().filter(Numerals::isNumber).count();
    }
  }

  private final TextFile file;
  private final char delimiter;
  private final List<Row> rows = new ArrayList<>();
  private final boolean indexed;
  private int cellCount;

  public Sheet(TextFile file, List<Line> lines) {
    this(file, lines, commonest(lines));
  }

  public Sheet(TextFile file, List<Line> lines, char delimiter) {
    this.file = file;
    this.delimiter = delimiter;
    for (Line line : lines) {
      Interrupts.poll();
      List<String> cells = split(line);
      if (!cells.isEmpty() && !DELIMITER_HINT.matcher(line.text()).matches()) {
        rows.add(new Row(line.number(), cells));
      }
    }
    if (rows.isEmpty()) {
      throw file.error("there is no data");
    }
    if (rows.size() > 1) {
      dropEmptyColumns();
    }
    indexed = hasIndex();
    if (indexed) {
      rows.replaceAll(row -> new Row(row.line, row.cells.subList(1, row.size())));
    }
  }

  /** The rows; never empty. */
  public List<Row> rows() {
    return rows;
  }

  /** Whether each line starts with its number in the table, which the rows leave out. */
  public boolean indexed() {
    return indexed;
  }

  public char delimiter() {
    return delimiter;
  }

  /** The column that a header gives one of these names, ignoring case, punctuation and units. */
  public OptionalInt column(Row header, Set<String> names) {
    int[] found =
        IntStream.range(0, header.size()).filter(k -> isNamed(header.cell(k), names)).toArray();
    if (found.length > 1) {
      throw file.error(
          header.line,
          "the columns "
              + quote(header.cell(found[0]))
              + " and "
              + quote(header.cell(found[1]))
              + " mean the same: keep one");
    }
    return Arrays.stream(found).findFirst();
  }

  /** The first cells of a line that may be a title, which is judged before a delimiter is known. */
  public static List<String> roughCells(String line) {
    return Arrays.stream(line.replace("\"", "").split("[,;|\t]", 32))
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  public static boolean isNamed(String cell, Set<String> names) {
    return names.contains(NOT_IN_A_NAME.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll(""));
  }

  /** A cell that is to be a number. Between commas, a quoted "1,250" may well mean 1250. */
  public String numeral(Row row, int column) {
    String cell = row.cell(column);
    if (delimiter == ',' && MAYBE_THOUSANDS.matcher(cell).matches()) {
      throw file.error(
          row.line, "the comma of " + quote(cell) + " may mark decimals or thousands: use a point");
    }
    return cell;
  }

  /** The refusal of a row with the wrong number of cells. */
  public IllegalArgumentException wrongWidth(Row row, String expected) {
    return file.error(
        row.line,
        "expected "
            + expected
            + ", but found "
            + row.size()
            + (row.size() == 1 ? " cell: " : " cells: ")
            + quote(String.join(String.valueOf(delimiter), row.cells))
            + (delimiter == ',' && row.numbers() > 1
                ? " (decimal commas need semicolons between the cells)"
                : "")
            + (row.numbers() == 0 ? " (a comment starts with #)" : ""));
  }

  /** By default pandas writes a first column of 0, 1, 2, …, the only one without a name. */
  private boolean hasIndex() {
    Row header = rows.get(0);
    return rows.size() > 1
        && header.cells.lastIndexOf("") == 0
        && header.numbers() == 0
        && header.size() == rows.get(1).size()
        && IntStream.range(1, rows.size())
            .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i - 1)));
  }

  private void dropEmptyColumns() {
    BitSet used = new BitSet();
    rows.forEach(
        row ->
            IntStream.range(0, row.size()).filter(k -> !row.cell(k).isEmpty()).forEach(used::set));
    if (used.cardinality() < used.length()) {
      rows.replaceAll(
          row ->
              new Row(
                  row.line,
                  IntStream.range(0, row.size()).filter(used::get).mapToObj(row::cell).toList()));
    }
  }

  /** Ties go to the later lines, since titles come first. */
  private static char commonest(List<Line> lines) {
    Map<Character, Integer> votes = new HashMap<>();
    char best = ' ';
    for (Line line : lines) {
      char own = delimiterOf(line.text());
      if (own == ' ' && !line.text().strip().contains(" ")) {
        continue;
      }
      // Titles say little, so a line with a digit counts for more.
      int weight = line.text().chars().anyMatch(Character::isDigit) ? 8 : 1;
      if (votes.merge(own, weight, Integer::sum) >= votes.getOrDefault(best, 0)) {
        best = own;
      }
    }
    return best;
  }

  private static char delimiterOf(String line) {
    String bare = line.replaceAll("\"[^\"]*+\"", "q").strip();
    for (char candidate : new char[] {';', '|'}) {
      if (bare.indexOf(candidate) >= 0) {
        return candidate;
      }
    }
    boolean decimalCommas =
        SPACES.matcher(bare).find()
            && SPACES
                .splitAsStream(bare)
                .allMatch(word -> !word.contains(",") || Numerals.isNumber(word));
    if (bare.contains(",") && !decimalCommas) {
      return ',';
    }
    return bare.contains("\t") ? '\t' : ' ';
  }

  private List<String> split(Line line) {
    String text = line.text();
    boolean spaced = delimiter == ' ' || (delimiter == '\t' && !text.strip().contains("\t"));
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '\n';
      if (c == '"') {
        quoted = !quoted;
      } else if (c == '\n'
          || (!quoted && (c == delimiter || (spaced && Character.isWhitespace(c))))) {
        String content = withoutApostrophes(cell.toString().strip());
        if (!spaced || !content.isEmpty()) {
          cells.add(content);
          file.requireFew(line.number(), ++cellCount, "cells");
        }
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static String withoutApostrophes(String cell) {
    return cell.length() > 1 && cell.startsWith("'") && cell.endsWith("'")
        ? cell.substring(1, cell.length() - 1)
        : cell;
  }
}
