package statecraft.io.internal.device;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.circuit.Device;
import statecraft.io.internal.device.Calibration.Link;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;

/**
 * The CSV file that IBM's platform offers for download, with a row for each qubit. A cell of a
 * two-qubit gate lists pairs, as {@code 0_1:0.002;0_3:0.004} or by the neighbour alone.
 */
final class CalibrationTable {
  private static final List<String> QUBIT = List.of("qubit");
  private static final List<String> SX_ERROR = List.of("x", "sxerror", "xsxerror", "sqrtxerror");
  private static final List<String> SX_LENGTH = List.of("singlequbitgatelength");
  private static final List<String> LENGTH = List.of("gatelength", "gatetime");
  private static final Map<String, List<String>> GATES =
      Map.of(
          "cx", List.of("cnoterror", "cxerror"),
          "ecr", List.of("ecrerror"),
          "cz", List.of("czerror"),
          "rzz", List.of("rzzerror"));
  private static final Pattern PAIR =
      Pattern.compile("\\s*+[a-zA-Z]*+(?:(\\d++)_)?(\\d++)\\s*+:\\s*+([^;\\s]+?)\\s*+(?:;|,\\s|$)");
  private static final Pattern UNIT = Pattern.compile(".*[(\\[]\\s*+(\\S*?)\\s*+[)\\]]");

  private final TextFile file;
  private final Numerals numerals;

  /** A spreadsheet that writes decimal commas leaves the points in a list of pairs. */
  private final Numerals ofPairs;

  private final Sheet sheet;
  private final Row header;
  private final Row[] qubits;
  private final Set<Integer> used = new HashSet<>();

  private CalibrationTable(TextFile file) {
    this.file = file;
    numerals = new Numerals(file);
    ofPairs = new Numerals(file);
    List<Line> body = file.lines().stream().dropWhile(line -> !isHeader(line)).toList();
    sheet = new Sheet(file, body, Sheet.delimiterOf(body.get(0).text()));
    header = sheet.rows().get(0);
    qubits = new Row[sheet.rows().size() - 1];
    if (qubits.length == 0) {
      throw file.error(header.line(), "there are no qubits");
    }
    int column = column(QUBIT, "Qubit");
    for (Row row : sheet.rows().subList(1, sheet.rows().size())) {
      if (row.size() > header.size()) {
        throw sheet.wrongWidth(row, header.size() + " cells, as in the header");
      }
      int q = qubit(row, row.cell(column).replaceFirst("^[Qq]", ""));
      if (qubits[q] != null) {
        throw file.error(row.line(), "qubit " + q + " is on line " + qubits[q].line() + " too");
      }
      qubits[q] = row;
    }
  }

  static boolean fits(TextFile file) {
    return file.lines().stream()
        .takeWhile(line -> !line.text().contains("{"))
        .anyMatch(CalibrationTable::isHeader);
  }

  private static boolean isHeader(Line line) {
    List<String> cells = Sheet.roughCells(line.text());
    return cells.stream().anyMatch(cell -> Sheet.isNamed(cell, QUBIT))
        && cells.stream().anyMatch(cell -> Sheet.isNamed(cell, List.of("t1")));
  }

  static Calibration read(TextFile file) {
    CalibrationTable table = new CalibrationTable(file);
    List<Link> links = table.links();
    table.accountForColumns();
    return new Calibration(file, "device", "", table.qubits.length, table::figures, links);
  }

  private List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (String gate : GATES.keySet().stream().sorted().toList()) {
      OptionalInt errors = find(GATES.get(gate));
      if (errors.isPresent()) {
        int length = column(LENGTH, "Gate length (ns)");
        for (int q = 0; q < qubits.length; q++) {
          Row row = qubits[q];
          Map<List<Integer>, String> lengths =
              Numerals.isNumber(row.cell(length)) ? Map.of() : pairs(q, length);
          pairs(q, errors.getAsInt())
              .forEach((on, error) -> links.add(link(row, gate, on, error, length, lengths)));
        }
      }
    }
    return links;
  }

  private Link link(
      Row row,
      String gate,
      List<Integer> on,
      String error,
      int column,
      Map<List<Integer>, String> lengths) {
    String length = lengths.isEmpty() ? row.cell(column) : lengths.getOrDefault(on, "");
    boolean working = isOperational(qubits[on.get(0)]) && isOperational(qubits[on.get(1)]);
    String owner = "the gate on " + on;
    return new Link(
        row.line(),
        gate,
        on.get(0),
        on.get(1),
        () -> working ? number(ofPairs, row, error, owner, "error") : 1,
        () -> number(ofPairs, row, length, owner, "length") * nanos(column));
  }

  private boolean isOperational(Row row) {
    OptionalInt column = find(List.of("operational"));
    return column.isEmpty() || !row.cell(column.getAsInt()).matches("(?i)no|false|0");
  }

  private Map<List<Integer>, String> pairs(int q, int column) {
    Row row = qubits[q];
    String cell = row.cell(column);
    Map<List<Integer>, String> pairs = new LinkedHashMap<>();
    Matcher pair = PAIR.matcher(cell);
    for (int from = 0; from < cell.length(); from = pair.end()) {
      if (!pair.region(from, cell.length()).lookingAt()
          || pairs.put(
                  List.of(
                      pair.group(1) == null ? q : qubit(row, pair.group(1)),
                      qubit(row, pair.group(2))),
                  pair.group(3))
              != null) {
        throw file.error(
            row.line(), "expected distinct pairs such as 0_1:0.002, but found " + quote(cell));
      }
    }
    return pairs;
  }

  /** Notes the figures that the noise model has no use for, and refuses gates that it lacks. */
  private void accountForColumns() {
    for (String name :
        "t1 t2 probmeas1prep0 probmeas0prep1 readoutassignmenterror readouterror operational"
            .split(" ", -1)) {
      find(List.of(name));
    }
    find(SX_ERROR);
    find(SX_LENGTH);
    for (int k = 0; k < header.size(); k++) {
      if (!used.contains(k)) {
        for (Row row : qubits) {
          if (PAIR.matcher(row.cell(k)).matches() || row.cell(k).contains(";")) {
            throw file.error(
                row.line(),
                "the column " + quote(header.cell(k)) + " lists pairs, but is no known gate");
          }
        }
        file.leaveOut("the column " + quote(header.cell(k)));
      }
    }
  }

  private Device.Qubit figures(int q) {
    boolean asymmetric =
        find(List.of("probmeas1prep0")).isPresent() && find(List.of("probmeas0prep1")).isPresent();
    List<String> readout = List.of("readoutassignmenterror", "readouterror");
    int t1 = column(List.of("t1"), "T1 (us)");
    int t2 = column(List.of("t2"), "T2 (us)");
    int falseOne = column(asymmetric ? List.of("probmeas1prep0") : readout, "Readout error");
    int falseZero = column(asymmetric ? List.of("probmeas0prep1") : readout, "Readout error");
    int error = column(SX_ERROR, "√x (sx) error");
    int length = column(SX_LENGTH, "Single-qubit gate length (ns)");
    return file.at(
        qubits[q].line(),
        () ->
            new Device.Qubit(
                figure(q, t1) * (nanos(t1) / 1e3),
                figure(q, t2) * (nanos(t2) / 1e3),
                figure(q, falseOne),
                figure(q, falseZero),
                figure(q, error),
                figure(q, length) * nanos(length)));
  }

  private double figure(int q, int column) {
    return number(
        numerals, qubits[q], sheet.numeral(qubits[q], column), "qubit " + q, header.cell(column));
  }

  private double number(Numerals marks, Row row, String text, String owner, String name) {
    if (text.isEmpty()) {
      throw Calibration.missing(file, row.line(), owner, name);
    }
    return marks.real(row.line(), text);
  }

  private double nanos(int column) {
    Matcher unit = UNIT.matcher(header.cell(column));
    return Calibration.nanos(
        file, header.line(), quote(header.cell(column)), unit.matches() ? unit.group(1) : "");
  }

  private int qubit(Row row, String text) {
    return numerals.index(row.line(), text, "qubit", qubits.length);
  }

  private OptionalInt find(List<String> names) {
    OptionalInt column = sheet.column(header, names);
    column.ifPresent(used::add);
    return column;
  }

  private int column(List<String> names, String usual) {
    return find(names)
        .orElseThrow(
            () -> file.error(header.line(), "the column " + quote(usual) + " is missing: add it"));
  }
}
