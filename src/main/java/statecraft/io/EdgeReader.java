package statecraft.io;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.io.internal.text.Decoding;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.internal.Interrupts;
import statecraft.model.Lattice;
import statecraft.model.Lattice.Edge;

/** Reads one {@link EdgeList}. */
final class EdgeReader {
  private static final Set<String> FIRST =
      Set.of(
          "source", "from", "u", "i", "a", "node1", "site1", "qubit1", "nodea", "sitea", "sitei");
  private static final Set<String> SECOND =
      Set.of("target", "to", "v", "j", "b", "node2", "site2", "qubit2", "nodeb", "siteb", "sitej");
  private static final Set<String> WEIGHT =
      Set.of("weight", "w", "coupling", "jij", "value", "strength");
  private static final Set<String> NO_WEIGHT =
      Set.of("", "id", "edgeid", "edge", "index", "key", "name", "label", "type");
  private static final Pattern NETWORKX = Pattern.compile("\\{(?:'weight': *+([^,{}]++))?}\\s*+$");

  private final TextFile file;
  private final Sheet sheet;
  private final Numerals numerals;
  private final Map<String, Integer> named = new LinkedHashMap<>();

  /** Whether sites are numbers, as in most rows. */
  private final boolean numbered;

  private int[] columns;
  private int width;

  EdgeReader(TextFile file) {
    this.file = file;
    sheet = new Sheet(file, file.lines().stream().map(EdgeReader::plain).toList());
    numerals = new Numerals(file);
    List<Row> rows = sheet.rows();
    numbered =
        rows.stream().filter(row -> row.numbers() >= 2).count()
            >= Math.max(1, rows.stream().filter(row -> row.numbers() == 1).count());
  }

  /** Without NetworkX's braces, and with spaces alone between numbers that have tabs too. */
  private static Line plain(Line line) {
    String text = NETWORKX.matcher(line.text()).replaceFirst("$1");
    boolean mixed = text.strip().contains(" ") && text.matches("[-+.,\\deE\\s]*+");
    return new Line(line.number(), mixed ? text.replace('\t', ' ') : text);
  }

  EdgeList read(OptionalInt firstSite) {
    List<Row> rows = data();
    int sites = 0;
    int offset = firstSite.orElse(0);
    if (isSizeLine(rows)) {
      sites =
          numerals.index(rows.get(0).line(), rows.get(0).cell(0), "number of sites", Lattice.LIMIT);
      rows = rows.subList(1, rows.size());
    }
    boolean byPosition = columns == null;
    if (byPosition) {
      width = Math.max(2, Math.min(3, rows.get(0).size()));
      columns = IntStream.range(0, width).toArray();
    }
    List<Edge> edges = new ArrayList<>();
    Map<Edge, Integer> seen = new HashMap<>();
    double[] weights = new double[rows.size()];
    for (Row row : rows) {
      Interrupts.poll();
      if (row.size() > width || (byPosition && row.size() < width)) {
        throw sheet.wrongWidth(row, columns.length == 2 ? "two sites" : "two sites and a weight");
      }
      int a = site(row, columns[0], offset);
      int b = site(row, columns[1], offset);
      if (a == b) {
        throw file.error(
            row.line(), "the edge joins the site " + quote(row.cell(columns[0])) + " to itself");
      }
      Integer earlier = seen.put(new Edge(Math.min(a, b), Math.max(a, b)), row.line());
      if (earlier != null) {
        throw file.error(
            row.line(), "this edge is on line " + earlier + " too: list each edge once");
      }
      weights[edges.size()] =
          columns.length == 2 ? 1 : numerals.real(row.line(), sheet.numeral(row, columns[2]));
      edges.add(new Edge(a, b));
      sites = Math.max(sites, Math.max(a, b) + 1);
    }
    if (firstSite.isEmpty() && seen.keySet().stream().noneMatch(edge -> edge.a() == 0)) {
      throw file.error(
          rows.get(0).line(),
          "no edge has the site 0, so the sites may count from 1: say which, as in EdgeList.read(file, 1)");
    }
    List<String> names =
        numbered
            ? IntStream.range(offset, offset + sites).mapToObj(Integer::toString).toList()
            : List.copyOf(named.keySet());
    return new EdgeList(Lattice.of(sites, edges), weights, names);
  }

  /** The rows below any titles and the header, which sets the columns if it names them. */
  private List<Row> data() {
    List<Row> rows = sheet.rows();
    int usual = rows.get(rows.size() - 1).size();
    int first = 0;
    while (first < rows.size() && columns == null && isHeading(rows.get(first), usual)) {
      takeColumns(rows.get(first++));
    }
    if (first == rows.size()) {
      throw file.error(
          rows.get(first - 1).line(), "expected edges such as 0,1,0.5, but found only words");
    }
    return rows.subList(first, rows.size());
  }

  /** Whether a row is a title or a header. A mistyped edge must never pass for one and be lost. */
  private boolean isHeading(Row row, int usual) {
    if (numbered) {
      return row.numbers() == 0 || (row.size() != usual && row.cell(0).matches(".*\\p{L}{3}.*"));
    }
    boolean header =
        row.numbers() == 0
            && row.cells().stream()
                .anyMatch(
                    cell ->
                        Sheet.isNamed(cell, WEIGHT)
                            || (cell.length() > 1 && Sheet.isNamed(cell, FIRST)));
    return header || row.size() == 1 || (sheet.delimiter() == ' ' && row.size() > 3);
  }

  private void takeColumns(Row header) {
    // In i,j,J the capital is the coupling.
    Row row =
        new Row(
            header.line(), header.cells().stream().map(c -> c.equals("J") ? "jij" : c).toList());
    if (row.numbers() > 0
        || row.size() < 2
        || row.cells().stream().filter(c -> c.equalsIgnoreCase("j")).count() > 1) {
      return;
    }
    OptionalInt a = sheet.column(row, FIRST);
    OptionalInt b = sheet.column(row, SECOND);
    boolean prose = sheet.delimiter() == ' ' && row.size() > 3;
    if (prose) {
      return;
    }
    if (a.isEmpty() || b.isEmpty()) {
      // Whatever the sites are called, a weight that comes first must not be taken for one.
      if (row.size() == 3 && sheet.delimiter() != ' ' && Sheet.isNamed(row.cell(0), WEIGHT)) {
        width = 3;
        columns = new int[] {1, 2, 0};
      }
      return;
    }
    OptionalInt weight = sheet.column(row, WEIGHT);
    int[] others =
        IntStream.range(0, row.size())
            .filter(
                k ->
                    k != a.getAsInt()
                        && k != b.getAsInt()
                        && !Sheet.isNamed(row.cell(k), NO_WEIGHT))
            .toArray();
    if (weight.isEmpty() && others.length > 1) {
      throw file.error(
          row.line(), "several columns could hold the weight: name one of them weight");
    }
    width = row.size();
    columns =
        IntStream.concat(
                IntStream.of(a.getAsInt(), b.getAsInt()),
                weight.isPresent() ? weight.stream() : IntStream.of(others))
            .toArray();
  }

  /** The Gset and rudy formats start with the numbers of sites and of edges. */
  private boolean isSizeLine(List<Row> rows) {
    return numbered
        && rows.size() > 1
        && rows.get(0).size() == 2
        && rows.get(1).size() == 3
        && sheet.delimiter() == ' '
        && rows.get(0).cell(1).equals(Integer.toString(rows.size() - 1))
        && rows.stream()
            .skip(1)
            .allMatch(
                row ->
                    isAtMost(row.cell(0), rows.get(0).cell(0))
                        && isAtMost(row.cell(1), rows.get(0).cell(0)));
  }

  private static boolean isAtMost(String a, String b) {
    return a.matches("\\d{1,9}")
        && b.matches("\\d{1,9}")
        && Integer.parseInt(a) <= Integer.parseInt(b);
  }

  private int site(Row row, int column, int offset) {
    String cell = row.cell(column);
    if (numbered) {
      int site = numerals.index(row.line(), cell, "site", Lattice.LIMIT);
      if (site < offset) {
        throw file.error(row.line(), "the site " + site + " is below the first site " + offset);
      }
      return site - offset;
    }
    if (cell.isEmpty() || Numerals.isNumber(cell) || cell.indexOf(Decoding.UNKNOWN) >= 0) {
      throw file.error(
          row.line(), "the sites of this file have names, but " + quote(cell) + " is none");
    }
    return named.computeIfAbsent(cell, name -> named.size());
  }
}
