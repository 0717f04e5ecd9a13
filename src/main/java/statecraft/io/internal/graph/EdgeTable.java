package statecraft.io.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.io.internal.text.Form;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Records;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.io.internal.text.Titles;
import statecraft.model.Lattice;

/** The forms with an edge on each line, below titles and perhaps a header or the graph's size. */
final class EdgeTable {
  private static final int MOST_HEADINGS = 200;
  private static final Pattern NUMBERS = Pattern.compile("[-+.,\\deE\\s]*+");
  private static final Pattern ATTRIBUTES = Pattern.compile("\\{.*}\\s*+$");

  /** One letter, or a stem with a number: A and B are kin, as q0 and q7 are. */
  private static final Pattern SERIAL = Pattern.compile("\\p{L}|\\D++\\d++");

  private final TextFile file;
  private final Sheet sheet;

  /** NetworkX's dictionary at the end of a line, by the number of that line. */
  private final Map<Integer, Line> attributes = new HashMap<>();

  /** The numbers of the lines that have a tab. */
  private final BitSet tabbed = new BitSet();

  /** Whether sites are numbers, as in most rows. */
  private final boolean numbered;

  private List<Row> rows;
  private Row header;

  EdgeTable(TextFile file) {
    this.file = file;
    sheet = new Sheet(file, file.lines().stream().map(this::plain).toList());
    rows = sheet.rows();
    numbered =
        rows.stream().filter(row -> row.numbers() >= 2).count()
            >= Math.max(
                1, rows.stream().filter(row -> row.size() > 1 && row.numbers() == 1).count());
    for (int k = 1;
        header == null && k <= MOST_HEADINGS && rows.size() > 1 && takesHeading(rows.get(0));
        k++) {
      rows = sheet.rows().subList(k, sheet.rows().size());
    }
  }

  /** Without NetworkX's braces, and with spaces alone between numbers that have tabs too. */
  private Line plain(Line line) {
    String text = line.text();
    tabbed.set(line.number(), text.strip().contains("\t"));
    int brace = text.indexOf('{');
    if (brace > 0 && ATTRIBUTES.matcher(text).region(brace, text.length()).matches()) {
      attributes.put(line.number(), new Line(line.number(), text.substring(brace)));
      text = text.substring(0, brace);
    }
    boolean mixed = text.strip().contains(" ") && NUMBERS.matcher(text).matches();
    file.poll();
    return new Line(line.number(), mixed ? text.replace('\t', ' ') : text);
  }

  /** All that the rows could be. The first line decides: an edge, a header of numbers, or sizes. */
  List<Form<Listing>> forms() {
    if (header != null) {
      return List.of(new Form<>("edge table with a header", this::byHeader));
    }
    List<Form<Listing>> forms = new ArrayList<>();
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    boolean whole = !rest.isEmpty() && first.cells().stream().allMatch(c -> c.matches("\\d{1,9}"));
    if (whole && first.size() == 1) {
      return List.of(
          new Form<>("edge list below the number of sites", () -> sized(0, -1)),
          new Form<>("edge list below the number of edges", () -> sized(-1, 0)));
    }
    if (whole && first.size() == 2 && mayBeSizes(first, rest)) {
      forms.add(new Form<>("edge list below the numbers of sites and edges", () -> sized(0, 1)));
      if (!first.cell(1).equals(Integer.toString(rest.size()))) {
        return forms;
      }
    }
    if (whole && first.size() == 3 && mayBeCountingHeader(first, rest)) {
      forms.add(new Form<>("edge table with pandas' header 0,1,2", () -> byPosition(rest)));
    }
    String name = attributes.isEmpty() ? "edge list" : "NetworkX edge list";
    forms.add(new Form<>(name, () -> byPosition(rows)));
    return forms;
  }

  /** As an edge, the sizes would be too short, or join a site that lies apart from all others. */
  private boolean mayBeSizes(Row first, List<Row> rest) {
    double largest =
        rest.stream()
            .flatMap(row -> row.cells().stream().limit(2))
            .mapToDouble(cell -> cell.matches("\\d{1,9}") ? Integer.parseInt(cell) : 0)
            .max()
            .orElse(0);
    int sites = Integer.parseInt(first.cell(0));
    int edges = Integer.parseInt(first.cell(1));
    return !attributes.containsKey(first.line())
        && sites >= largest
        && (edges == rest.size()
            || rest.get(0).size() == 3
            || (edges > rest.size() && edges > Math.max(sites, largest + 1) + 1));
  }

  /** pandas writes each number of a column of floats with a point, but its header without. */
  private boolean mayBeCountingHeader(Row first, List<Row> rest) {
    return Sheet.isCounting(first.cells())
        && sheet.delimiter() != ' '
        && rest.stream().noneMatch(row -> row.cell(2).matches("[-+]?\\d+"));
  }

  private Listing sized(int sitesColumn, int edgesColumn) {
    Row sizes = rows.get(0);
    Listing listing = new Listing(file, sizes.line());
    addByPosition(listing, rows.subList(1, rows.size()));
    if (sitesColumn >= 0) {
      listing.sites =
          new Numerals(file).index(sizes.line(), sizes.cell(sitesColumn), "size", Lattice.LIMIT);
    }
    if (edgesColumn >= 0) {
      listing.requireCount(Integer.parseInt(sizes.cell(edgesColumn)));
    }
    return listing;
  }

  private Listing byPosition(List<Row> edges) {
    Listing listing = new Listing(file, edges.get(0).line());
    addByPosition(listing, edges);
    return listing;
  }

  private void addByPosition(Listing listing, List<Row> edges) {
    if (attributes.isEmpty()) {
      addRows(listing, sheet, edges, Math.max(2, Math.min(3, edges.get(0).size())));
      return;
    }
    GraphLiterals literals = new GraphLiterals(file, listing);
    for (Row row : edges) {
      Line more = attributes.get(row.line());
      if (row.size() != 2 && (more != null || row.size() != 3)) {
        throw sheet.wrongWidth(row, "two sites and their attributes");
      }
      List<Literal> parts = new ArrayList<>();
      row.cells().forEach(cell -> parts.add(Literal.scalar(row.line(), cell)));
      if (more != null) {
        parts.add(Literal.parse(file, List.of(more)));
      }
      literals.addEdge(parts);
    }
    literals.finish();
  }

  /** Adds rows of two sites, and of a weight if they are three cells wide. */
  static void addRows(Listing listing, Sheet sheet, List<Row> rows, int width) {
    for (Row row : rows) {
      if (row.size() != width) {
        throw sheet.wrongWidth(row, width == 2 ? "two sites" : "two sites and a weight");
      }
      listing.add(row.line(), row.cell(0), row.cell(1), width == 2 ? null : sheet.numeral(row, 2));
    }
  }

  private Listing byHeader() {
    if (!attributes.isEmpty() || Sheet.isCounting(header.cells())) {
      return byPosition(rows);
    }
    Listing listing = new Listing(file, rows.get(0).line());
    EdgeColumns.add(
        file, listing, Records.of(file, sheet, EdgeColumns.complete(file, sheet, header), rows));
    return listing;
  }

  /** Takes a title or a header. A mistyped edge must never pass for one and be lost. */
  private boolean takesHeading(Row row) {
    int usual = rows.get(rows.size() - 1).size();
    String text = String.join(isSpaced(row) ? " " : ", ", row.cells());
    if (attributes.containsKey(row.line())) {
      return false;
    }
    if (isHeader(row)) {
      header = row;
      return true;
    }
    if (row.size() == 2 && EdgeColumns.namesSites(row) && isPrintedFrame()) {
      throw file.error(
          row.line(), "the first column may number the rows or hold sites: name all three columns");
    }
    boolean shaped =
        numbered
            ? row.numbers() == 0 || (row.size() != usual && GraphForms.isTitle(row.cell(0)))
            : (row.size() == 1 && GraphForms.isTitle(text) && !recurs(row.cells()))
                || (isSpaced(row)
                    && row.size() > 3
                    && !recurs(row.cells().subList(row.size() - 3, row.size())));
    boolean title =
        shaped && Titles.isProse(text) && !text.matches(".*[\\[({]\\s*+\\d++\\s*+[,;].*");
    if (title) {
      file.leaveOutTitle(row.line());
    }
    return title;
  }

  /** Whether the rows below the first are 0, 1, 2, … and two sites, as pandas prints a table. */
  private boolean isPrintedFrame() {
    List<Row> below = rows.subList(1, rows.size());
    return below.stream().allMatch(row -> row.size() == 3 && row.cell(2).matches("\\d+"))
        && Sheet.isCounting(below.stream().map(row -> row.cell(0)).toList());
  }

  private boolean isHeader(Row row) {
    if (sheet.indexedHeader() > 0) {
      return row.line() == sheet.indexedHeader();
    }
    if (row.numbers() > 0 || row.size() < 2) {
      return false;
    }
    boolean spaced = isSpaced(row);
    boolean weighted =
        row.cells().stream().anyMatch(cell -> Sheet.isNamed(cell, EdgeColumns.WEIGHT));
    boolean known = weighted || EdgeColumns.namesSites(row);
    if (numbered) {
      // Words between spaces are a title unless they name the columns.
      boolean asWide = row.size() == rows.get(1).size();
      return rows.get(1).numbers() > 1
          && row.cells().stream().noneMatch(cell -> cell.contains("="))
          && (spaced ? known && asWide : asWide || EdgeColumns.namesSites(row));
    }
    if ((spaced && row.size() != rows.get(1).size())
        || (recurs(row.cells().subList(0, 2)) && !(weighted && row.size() > 2))) {
      return false;
    }
    boolean kin = isKin(row);
    if (row.size() > 2) {
      return weighted || (!kin && (known || !spaced || row.size() == 3));
    }
    if (kin && (!known || row.cell(0).equalsIgnoreCase("a"))) {
      return false;
    }
    if (known && !kin) {
      return true;
    }
    throw file.error(
        row.line(),
        "this may be a header or an edge, since neither name occurs again: make source,target the"
            + " first line");
  }

  /** Whether spaces part the row's cells, as they part a title's words. */
  private boolean isSpaced(Row row) {
    return sheet.delimiter() == ' ' || (sheet.delimiter() == '\t' && !tabbed.get(row.line()));
  }

  /** Whether a later row has one of these names. */
  private boolean recurs(List<String> names) {
    List<String> sites = names.stream().filter(name -> !Numerals.isNumber(name)).toList();
    return rows.stream()
        .skip(1)
        .anyMatch(other -> sites.stream().anyMatch(other.cells()::contains));
  }

  /** Whether the first two cells are named as the sites of the next row are. */
  private boolean isKin(Row row) {
    return IntStream.range(0, 2)
        .allMatch(
            k ->
                SERIAL.matcher(row.cell(k)).matches()
                    && pattern(row.cell(k)).equals(pattern(rows.get(1).cell(k))));
  }

  private static String pattern(String name) {
    return name.length() == 1
        ? name.replaceAll("\\p{Lu}", "A").replaceAll("\\p{Ll}", "a")
        : name.replaceAll("\\d++", "0");
  }
}
