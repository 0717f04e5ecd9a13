package statecraft.io.internal.pauli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.io.internal.text.Fields;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Records;
import statecraft.io.internal.text.Remarks;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.Complex;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** A Pauli sum with a row for each term: a string, and a coefficient in one or two cells. */
final class PauliTable {
  static final List<String> STRING =
      List.of(
          "label labels pauli paulis paulistring paulistrings paulilabel string strings term terms operator op ops"
              .split(" "));
  static final List<String> REAL =
      List.of(
          "coeff coeffs coefficient coefficients coef weight weights value real re realpart coeffreal coefficientreal coeffre"
              .split(" "));

  private static final Set<String> ANNOTATIONS = Set.of("order");
  private static final Pattern SAYS_REAL = Pattern.compile("(?i)(?<!\\p{L})re(?:al)?(?!\\p{L})");
  private static final Pattern SAYS_IMAGINARY =
      Pattern.compile("(?i)(?<!\\p{L})im(?:ag(?:inary)?)?(?!\\p{L})");
  private static final int LINES_SAMPLED = 20;
  private static final int LONGEST_ROW = 100_000;

  private final TextFile file;
  private final PauliTerms terms;

  PauliTable(TextFile file) {
    this.file = file;
    terms = new PauliTerms(file);
  }

  /** Whether a line names both columns, so that all below it is data. */
  static boolean isHeader(String line) {
    List<String> cells = withPlainParts(Sheet.roughCells(line));
    return cells.stream().noneMatch(Numerals::isNumber)
        && cells.stream().anyMatch(cell -> Sheet.isNamed(cell, STRING))
        && !line.matches(".*[\"']\\s*+[:\\]].*|\\s*+[\\[({].*")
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

  /** Reads the rows of a sheet from a line on. The row before it may be a header. */
  PauliSum read(Sheet sheet, int firstLine) {
    int from = Math.max(firstLine, sheet.indexedHeader() + 1);
    int first = (int) sheet.rows().stream().takeWhile(row -> row.line() < from).count();
    List<Row> rows = sheet.rows().subList(first, sheet.rows().size());
    Row above = first > 0 ? sheet.rows().get(first - 1) : new Row(firstLine, List.of());
    Row header = new Row(above.line(), withPlainParts(above.cells()));
    boolean string = sheet.column(header, STRING).isPresent();
    boolean real = header.cells().stream().anyMatch(cell -> Sheet.isNamed(cell, REAL));
    boolean imaginary = sheet.column(header, PauliTerms.IMAGINARY).isPresent();
    int width = rows.isEmpty() ? 0 : rows.get(0).size();
    if (!string && real && imaginary && header.size() == 3) {
      List<String> names =
          header.cells().stream().map(c -> c.matches("real|imag") ? c : "label").toList();
      addRecords(file, terms, Records.of(file, sheet, new Row(header.line(), names), rows));
    } else if (string && real) {
      addRecords(file, terms, Records.of(file, sheet, header, rows));
    } else if (header.size() == width
        && !Sheet.isCounting(header.cells())
        && (imaginary || (width == 3 && (string || sheet.delimiter() != ' ')))) {
      throw file.error(header.line(), "name the columns: label, and then coeff, or real and imag");
    } else {
      requireNoNumbering(rows);
      rows.forEach(row -> addByPosition(sheet, row, width));
    }
    return terms.build();
  }

  /** Adds terms whose parts have names, and accounts for all the other columns. */
  static void addRecords(TextFile file, PauliTerms terms, List<Fields> records) {
    for (Fields term : records) {
      Literal label = term.get(STRING);
      Literal value = term.get(REAL);
      Complex coefficient =
          term.find(PauliTerms.IMAGINARY)
              .map(im -> new Complex(terms.real(value), terms.real(im)))
              .orElseGet(() -> terms.coefficient(value));
      Optional<Literal> qubits = term.find(PauliTerms.QUBITS);
      boolean lettersAlone =
          label.isScalar() && (label.text().isEmpty() || PauliTerms.isLabel(label.text()));
      PauliString string =
          qubits.isPresent() && lettersAlone
              ? terms.string(label, qubits.get())
              : terms.string(label);
      if (qubits.isPresent() && !lettersAlone) {
        // The string names its qubits itself, so the list has only to agree.
        Literal letters = Literal.scalar(label.line(), "Z".repeat(string.weight()));
        if (!Arrays.equals(string.qubits(), terms.string(letters, qubits.get()).qubits())) {
          throw file.error(label.line(), string + " is not on the qubits that are listed with it");
        }
      }
      terms.add(term.line(), coefficient, string);
    }
    Remarks.requireColumns(file, records, ANNOTATIONS, terms.repeats());
  }

  /** Refuses "1,0.5,XX" and "2,0.3,ZZ", whose real parts more likely number the rows. */
  private void requireNoNumbering(List<Row> rows) {
    boolean numbered =
        rows.size() > 1
            && rows.get(0).size() == 3
            && IntStream.of(0, 1)
                .anyMatch(
                    from ->
                        IntStream.range(0, rows.size())
                            .allMatch(k -> rows.get(k).cell(0).equals(Integer.toString(from + k))));
    if (numbered && !rows.stream().allMatch(row -> row.cell(1).matches("[-+0.,]+"))) {
      throw file.error(
          rows.get(0).line(),
          "the first column may number the rows or hold real parts: add a header, such as"
              + " index,coeff,label");
    }
  }

  private void addByPosition(Sheet sheet, Row row, int width) {
    if (row.size() != width || width < 2 || width > 3) {
      throw sheet.wrongWidth(
          row, "a Pauli string and a coefficient" + (width == 3 ? " in two parts" : ""));
    }
    boolean stringLast = Numerals.isNumber(row.cell(0)) || PauliTerms.isString(row.cell(width - 1));
    int real = stringLast ? 0 : 1;
    String string = row.cell(stringLast ? width - 1 : 0);
    if (width == 2) {
      Complex coefficient = terms.numerals.complex(row.line(), sheet.numeral(row, real));
      terms.add(row.line(), coefficient, terms.string(row.line(), string));
      return;
    }
    if (sheet.delimiter() == ','
        && row.cell(real).matches("[-+]?\\d+")
        && row.cell(real + 1).matches("0*+[1-9]\\d*(?:[eE][-+]?\\d+)?")) {
      throw file.error(
          row.line(),
          "the last comma may mark decimals or an imaginary part: use semicolons between the cells,"
              + " or the header label,real,imag");
    }
    terms.requireNoQubit(row.line(), string, row.cell(real), row.cell(real + 1));
    terms.add(
        row.line(),
        new Complex(
            terms.numerals.real(row.line(), sheet.numeral(row, real)),
            terms.numerals.real(row.line(), sheet.numeral(row, real + 1))),
        terms.string(row.line(), string));
  }
}
