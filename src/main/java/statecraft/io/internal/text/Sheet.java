package statecraft.io.internal.text;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.io.internal.text.TextFile.Line;

/** Lines split into cells, at the delimiter that most of them use: ; | tab, comma or space. */
public final class Sheet {
  private static final int MOST_INDICES = 16;
  private static final Pattern DELIMITER_HINT = Pattern.compile("(?i)\"?sep=.\"?\\s*+");
  private static final Pattern PROSE = Pattern.compile("\\p{Ll}{3} \\p{Ll}{2}");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACES = Pattern.compile("\\s++");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern INDEX_NAME = Pattern.compile("(?i)|Unnamed: ?0(?:\\.\\d++)?");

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
  private int indexedHeader;
  private int cellCount;

  public Sheet(TextFile file, List<Line> lines) {
    this(file, lines, commonest(lines));
  }

  public Sheet(TextFile file, List<Line> lines, char delimiter) {
    this.file = file;
    this.delimiter = delimiter;
    for (Line line : lines) {
      file.poll();
      List<String> cells = split(line);
      if (!cells.isEmpty() && !DELIMITER_HINT.matcher(line.text()).matches()) {
        rows.add(new Row(line.number(), List.copyOf(cells)));
      }
    }
    if (rows.isEmpty()) {
      throw file.error("there is no data");
    }
    if (rows.size() > 1) {
      dropEmptyColumns();
    }
    int width = rows.get(rows.size() - 1).size();
    int titles = (int) rows.stream().takeWhile(row -> row.size() < width).count();
    List<Row> table = rows.subList(titles, rows.size());
    for (int k = 0; k < MOST_INDICES && hasIndex(table); k++) {
      indexedHeader = table.get(0).line;
      file.leaveOut("the index column");
      table.replaceAll(row -> new Row(row.line, row.cells.subList(1, row.size())));
    }
  }

  /** The rows; never empty. */
  public List<Row> rows() {
    return rows;
  }

  /** The line of a header below which pandas has numbered the rows, or 0. They lose that number. */
  public int indexedHeader() {
    return indexedHeader;
  }

  public char delimiter() {
    return delimiter;
  }

  /** The column that a header gives one of these names, ignoring case, punctuation and units. */
  public OptionalInt column(Row header, Collection<String> names) {
    int[] found =
        IntStream.range(0, header.size()).filter(k -> isNamed(header.cell(k), names)).toArray();
    if (found.length > 1) {
      throw file.error(
          header.line, sameMeaning("column", header.cell(found[0]), header.cell(found[1])));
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

  /** Whether a cell is one of these names, apart from case, punctuation and a unit in brackets. */
  public static boolean isNamed(String cell, Collection<String> names) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < cell.length() && "([".indexOf(cell.charAt(i)) < 0; i++) {
      if (Character.isLetterOrDigit(cell.charAt(i))) {
        name.append(Character.toLowerCase(cell.charAt(i)));
      }
    }
    return names.contains(name.toString());
  }

  static String sameMeaning(String noun, String first, String second) {
    return "the "
        + noun
        + "s "
        + quote(first)
        + " and "
        + quote(second)
        + " mean the same: keep one";
  }

  /** Whether a row is 0, 1, 2, …, as pandas heads the columns that have no names. */
  public static boolean isCounting(List<String> cells) {
    return IntStream.range(0, cells.size()).allMatch(k -> cells.get(k).equals(Integer.toString(k)));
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

  /** By default pandas numbers the rows in a column without a name, or "Unnamed: 0" once reread. */
  private static boolean hasIndex(List<Row> rows) {
    Row header = rows.get(0);
    if (rows.size() < 2 || header.size() < 2 || !INDEX_NAME.matcher(header.cell(0)).matches()) {
      return false;
    }
    List<String> names = header.cells.subList(1, header.size());
    List<String> index = rows.stream().skip(1).map(row -> row.cell(0)).toList();
    return !names.contains("")
        && (header.numbers() == 0 || isCounting(names))
        && header.size() == rows.get(1).size()
        && index.stream().allMatch(cell -> cell.matches("\\d+"))
        && index.stream().distinct().count() == index.size();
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
      // Titles say little, so a line with a number and without prose counts for more.
      boolean digits = line.text().chars().anyMatch(Character::isDigit);
      int weight = digits && !PROSE.matcher(line.text()).find() ? 8 : 1;
      if (votes.merge(own, weight, Integer::sum) >= votes.getOrDefault(best, 0)) {
        best = own;
      }
    }
    return best;
  }

  /** The delimiter of one line. */
  public static char delimiterOf(String line) {
    String bare = QUOTED.matcher(line).replaceAll("q").strip();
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
