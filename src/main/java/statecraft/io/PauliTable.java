package statecraft.io;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.Complex;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** A Pauli sum with a row for each term: a string, and a coefficient in one or two cells. */
final class PauliTable {
  private static final Set<String> STRING =
      Set.of(
          "label",
          "labels",
          "pauli",
          "paulis",
          "paulistring",
          "paulilabel",
          "string",
          "term",
          "operator",
          "op");
  private static final Set<String> REAL =
      Set.of(
          "coefficient",
          "coefficients",
          "coeff",
          "coeffs",
          "coef",
          "weight",
          "value",
          "real",
          "realpart",
          "coeffreal",
          "coefficientreal",
          "coeffre");
  private static final Set<String> IMAGINARY =
      Set.of("imag", "imaginarypart", "coeffimag", "coefficientimag", "coeffim");
  private static final Set<String> QUBITS = Set.of(PauliTerms.QUBIT_KEYS);
  private static final Pattern SAYS_REAL = Pattern.compile("(?i)(?<!\\p{L})re(?:al)?(?!\\p{L})");
  private static final Pattern SAYS_IMAGINARY =
      Pattern.compile("(?i)(?<!\\p{L})im(?:ag(?:inary)?)?(?!\\p{L})");
  private static final Pattern BETWEEN_QUBITS = Pattern.compile("[\\s,;()\\[\\]]++");

  private static final int LINES_SAMPLED = 20;
  private static final int LONGEST_ROW = 100_000;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\uFFFD]{3,}+");
  private static final Pattern FORMULA =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])[XYZ][_(]?[\\d₀-₉]|\\*|^\\s*+[\\[{]|SparsePauliOp|^\\s*+hamiltonian\\s*+=");

  private static final Pattern CONSTANT =
      Pattern.compile(
          "(?i)[\\s\"]*+(?:"
              + String.join("|", PauliTerms.CONSTANT_KEYS)
              + ")[\\s\":=]++[-+(]?[.\\d]");

  private final TextFile file;
  private final PauliTerms terms;
  private final Sheet sheet;

  PauliTable(TextFile file, PauliTerms terms) {
    this.file = file;
    this.terms = terms;
    sheet = new Sheet(file, file.lines());
  }

  /** Whether a line is prose or a header. A mistyped term must never pass for one and be lost. */
  static boolean isTitle(String line) {
    if (FORMULA.matcher(line).find() || CONSTANT.matcher(line).lookingAt()) {
      return false;
    }
    int words = 0;
    for (Matcher word = WORD.matcher(line); word.find() && words < 2; ) {
      long foreign = word.group().chars().filter(c -> "IXYZixyz".indexOf(c) < 0).count();
      words += 2 * foreign > word.group().length() && !Numerals.isNumber(word.group()) ? 1 : 0;
    }
    List<String> cells = Sheet.roughCells(line);
    if (cells.size() > 1
        && !line.contains("=")
        && cells.stream().anyMatch(cell -> PauliTerms.isLabel(cell) || Numerals.isNumber(cell))) {
      return false;
    }
    return words > 1 || (words == 1 && !line.matches("[\\s\"]*+[-+(.\\d].*"));
  }

  /** Whether a line names both columns, so that all below it is data. */
  static boolean isHeader(String line) {
    List<String> cells = withPlainParts(Sheet.roughCells(line));
    return cells.stream().anyMatch(cell -> Sheet.isNamed(cell, STRING))
        && cells.stream().anyMatch(cell -> Sheet.isNamed(cell, REAL));
  }

  /** A header in which "Re(c)", "coeff (imag)" and the like have become "real" and "imag". */
  private static List<String> withPlainParts(List<String> names) {
    return names.stream()
        .map(name -> SAYS_IMAGINARY.matcher(name).find() ? "imag" : name)
        .map(name -> SAYS_REAL.matcher(name).find() ? "real" : name)
        .toList();
  }

  /** Whether the first lines hold a row that could not be read as a formula, or not as the same. */
  static boolean isTable(TextFile file, List<Line> lines) {
    List<Line> sample =
        lines.stream()
            .limit(LINES_SAMPLED)
            .filter(line -> line.text().length() < LONGEST_ROW)
            .toList();
    if (sample.stream().noneMatch(line -> line.text().chars().anyMatch(Character::isDigit))) {
      return false;
    }
    Sheet sheet = new Sheet(file, sample);
    boolean spaced = Character.isWhitespace(sheet.delimiter());
    for (Row row : sheet.rows()) {
      List<String> strings = row.cells().stream().filter(PauliTerms::isString).toList();
      boolean tidy =
          row.numbers() == row.size() - 1
              && (row.size() > 2 || PauliTerms.isString(row.cell(0)))
              && (sheet.delimiter() == '\t' || strings.stream().allMatch(PauliTerms::isLabel));
      if (strings.size() == 1 && row.numbers() > 0 && (!spaced || tidy)) {
        return true;
      }
    }
    return false;
  }

  /** Reads the rows from a line on. The row before it may be a header. */
  PauliSum read(int firstLine) {
    List<Row> rows = sheet.rows();
    int first = (int) rows.stream().takeWhile(row -> row.line() < firstLine).count();
    Row above = first > 0 ? rows.get(first - 1) : new Row(firstLine, List.of());
    Row header = new Row(above.line(), withPlainParts(above.cells()));
    OptionalInt string = sheet.column(header, STRING);
    OptionalInt real = sheet.column(header, REAL);
    OptionalInt imaginary = sheet.column(header, IMAGINARY);
    OptionalInt qubits = sheet.column(header, QUBITS);
    boolean byPosition = string.isEmpty() || real.isEmpty();
    boolean headed = string.isPresent() && header.size() == 3;
    if (byPosition && headed && first < rows.size() && rows.get(first).size() == 3) {
      throw file.error(
          header.line(), "name the column of the coefficient: coeff, or real and imag");
    }
    for (Row row : rows.subList(first, rows.size())) {
      if (byPosition) {
        addByPosition(row, rows.get(first).size());
      } else if (row.size() > header.size()) {
        throw sheet.wrongWidth(row, header.size() + " cells, as in the header");
      } else {
        terms.add(
            row.line(),
            coefficient(row, real.getAsInt(), imaginary),
            string(row, string.getAsInt(), qubits));
      }
    }
    return terms.build();
  }

  private void addByPosition(Row row, int width) {
    if (row.size() != width || width < 2 || width > 3) {
      throw sheet.wrongWidth(
          row, "a Pauli string and a coefficient" + (width == 3 ? " in two parts" : ""));
    }
    boolean stringLast = Numerals.isNumber(row.cell(0)) || PauliTerms.isString(row.cell(width - 1));
    int real = stringLast ? 0 : 1;
    if (width == 3
        && sheet.delimiter() == ','
        && row.cell(real).matches("[-+]?\\d+")
        && row.cell(real + 1).matches("0*+[1-9]\\d*")) {
      throw file.error(
          row.line(),
          "the last comma may mark decimals or an imaginary part: use semicolons between the cells,"
              + " or the header label,real,imag");
    }
    int string = stringLast ? width - 1 : 0;
    if (width == 3) {
      terms.requireNoQubit(row.line(), row.cell(string), row.cell(real), row.cell(real + 1));
    }
    terms.add(
        row.line(),
        coefficient(row, real, width == 3 ? OptionalInt.of(real + 1) : OptionalInt.empty()),
        terms.string(row.line(), row.cell(string)));
  }

  private Complex coefficient(Row row, int real, OptionalInt imaginary) {
    Numerals numerals = terms.numerals;
    return imaginary.isEmpty()
        ? numerals.complex(row.line(), sheet.numeral(row, real))
        : new Complex(
            numerals.real(row.line(), sheet.numeral(row, real)),
            numerals.real(row.line(), sheet.numeral(row, imaginary.getAsInt())));
  }

  /** With a column of qubits, such as "0 1" or "[0, 1]", a label gives the letter on each. */
  private PauliString string(Row row, int string, OptionalInt qubits) {
    if (qubits.isEmpty() || !PauliTerms.isLabel(row.cell(string))) {
      return terms.string(row.line(), row.cell(string));
    }
    List<Integer> sites =
        BETWEEN_QUBITS
            .splitAsStream(row.cell(qubits.getAsInt()))
            .filter(word -> !word.isEmpty())
            .map(word -> terms.numerals.index(row.line(), word, "qubit", Lattice.LIMIT))
            .toList();
    return terms.string(row.line(), row.cell(string), sites);
  }
}
