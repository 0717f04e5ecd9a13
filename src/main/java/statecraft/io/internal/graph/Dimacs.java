package statecraft.io.internal.graph;

import java.util.List;
import java.util.regex.Pattern;
import statecraft.io.internal.graph.Listing.Mirror;
import statecraft.io.internal.text.Form;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.model.Lattice;

/**
 * Files with comments after "c" and a problem line after "p": DIMACS graphs, with {@code p edge N
 * M} and lines {@code e i j}, and qbsolv's QUBOs, with {@code p qubo 0 N diagonals couplers}.
 */
final class Dimacs {
  private static final Pattern PROBLEM =
      Pattern.compile("(?i)\\s*+p[\\s,;]++(?:[a-z]++(?:[\\s,;]++\\d++){2}|qubo[\\s,;])");
  private static final Pattern COMMENT = Pattern.compile("(?i)\\s*+c(?:[\\s,;].*)?");

  private final TextFile file;
  private final Sheet sheet;
  private final Row problem;
  private final List<Row> rows;
  private final Listing listing;

  private Dimacs(TextFile file) {
    this.file = file;
    List<Line> body =
        file.lines().stream()
            .filter(line -> !COMMENT.matcher(line.text()).matches())
            .dropWhile(line -> !isProblem(line) && GraphForms.isTitle(line.text()))
            .toList();
    if (!isProblem(body.get(0))) {
      throw file.error(body.get(0).number(), "data stands before the line that starts with p");
    }
    sheet = new Sheet(file, body);
    problem = sheet.rows().get(0);
    rows = sheet.rows().subList(1, sheet.rows().size());
    listing = new Listing(file, problem.line());
    listing.mirror = Mirror.SEPARATE;
  }

  static boolean fits(TextFile file) {
    return file.lines().stream().anyMatch(Dimacs::isProblem);
  }

  static Form<Listing> form(TextFile file) {
    Dimacs reader = new Dimacs(file);
    return reader.problem.cell(1).equalsIgnoreCase("qubo")
        ? new Form<>("qbsolv QUBO", reader::qubo)
        : new Form<>("DIMACS graph", reader::graph);
  }

  private static boolean isProblem(Line line) {
    return PROBLEM.matcher(line.text()).lookingAt();
  }

  private Listing graph() {
    if (problem.size() != 4 || !problem.cell(1).matches("(?i)edges?|col|clq|sp|max-?cut")) {
      throw sheet.wrongWidth(problem, "p edge, and the numbers of sites and edges");
    }
    listing.sites = number(2);
    listing.firstSite = 1;
    for (Row row : rows) {
      if (!row.cell(0).matches("(?i)[ea]") || row.size() < 3 || row.size() > 4) {
        throw sheet.wrongWidth(row, "e, two sites and perhaps a weight");
      }
      listing.add(
          row.line(), row.cell(1), row.cell(2), row.size() == 4 ? sheet.numeral(row, 3) : null);
    }
    // Where edges are listed both ways, the count may be that of the lines or of the edges.
    long distinct =
        listing.entries.stream()
            .map(e -> e.a().compareTo(e.b()) < 0 ? List.of(e.a(), e.b()) : List.of(e.b(), e.a()))
            .distinct()
            .count();
    if (number(3) != distinct) {
      listing.requireCount(number(3));
    }
    return listing;
  }

  private Listing qubo() {
    if (problem.size() != 6) {
      throw sheet.wrongWidth(
          problem, "p qubo 0, and the numbers of variables, diagonals and pairs");
    }
    listing.quadratic = true;
    listing.sites = number(3);
    listing.firstSite = 0;
    EdgeTable.addRows(listing, sheet, rows, 3);
    listing.requireCount(number(4) + number(5));
    return listing;
  }

  private int number(int column) {
    return new Numerals(file).index(problem.line(), problem.cell(column), "size", Lattice.LIMIT);
  }
}
