package statecraft.io.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import statecraft.io.internal.text.Fields;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Remarks;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;

/** What the parts of an edge are called, in a table's header or as keys. */
final class EdgeColumns {
  static final List<String> FIRST =
      List.of(
          "source from u i a src start tail node1 site1 qubit1 vertex1 nodea sitea sitei fromnode"
              .split(" "));
  static final List<String> SECOND =
      List.of(
          "target to v j b dst dest destination end head node2 site2 qubit2 vertex2 nodeb siteb sitej tonode"
              .split(" "));
  static final List<String> WEIGHT =
      List.of("weight", "weights", "w", "coupling", "jij", "value", "strength");

  /** Columns that are never the weight, even where no other is. */
  private static final List<String> NO_WEIGHT =
      List.of(
          "",
          "unnamed0",
          "id",
          "edgeid",
          "edge",
          "index",
          "idx",
          "key",
          "name",
          "label",
          "type",
          "color",
          "colour",
          "comment",
          "note",
          "notes",
          "timestamp",
          "date");

  private static final Set<String> ANNOTATIONS =
      Remarks.words("distance length capacity timestamp date");

  private EdgeColumns() {}

  static boolean namesSites(Row header) {
    return header.cells().stream().anyMatch(cell -> Sheet.isNamed(cell, FIRST))
        && header.cells().stream().anyMatch(cell -> Sheet.isNamed(cell, SECOND));
  }

  /**
   * The header with the usual names for the sites and the weight. Columns with other names take the
   * parts that are left, in order.
   */
  static Row complete(TextFile file, Sheet sheet, Row header) {
    List<String> names = new ArrayList<>(header.cells());
    // In i,j,J the capital is the coupling, and in i,j,j the last.
    if (names.stream().filter("j"::equalsIgnoreCase).count() == 2) {
      names.set(names.lastIndexOf(names.contains("J") ? "J" : "j"), "weight");
    } else if (names.size() > 2 && !(names.contains("I") && names.indexOf("J") == 1)) {
      names.replaceAll(name -> name.equals("J") ? "weight" : name);
    }
    Row renamed = new Row(header.line(), names);
    int weight = sheet.column(renamed, WEIGHT).orElse(-1);
    boolean sited = namesSites(renamed);
    int first = sited ? sheet.column(renamed, FIRST).orElseThrow() : -1;
    int second = sited ? sheet.column(renamed, SECOND).orElseThrow() : -1;
    int[] free =
        IntStream.range(0, names.size())
            .filter(k -> k != weight && k != first && k != second)
            .filter(k -> !Sheet.isNamed(names.get(k), NO_WEIGHT))
            .toArray();
    int used = sited ? 0 : 2;
    if (free.length < used) {
      throw file.error(header.line(), "name the columns of the two sites: source and target");
    }
    if (!sited) {
      names.set(free[0], FIRST.get(0));
      names.set(free[1], SECOND.get(0));
    }
    if (weight < 0 && free.length > used + 1) {
      throw file.error(
          header.line(), "several columns could hold the weight: name one of them weight");
    }
    if (weight < 0 && free.length > used) {
      names.set(free[used], WEIGHT.get(0));
    }
    return renamed;
  }

  /** Adds edges whose parts have names, and accounts for all the other columns. */
  static void add(TextFile file, Listing listing, List<Fields> records) {
    for (Fields edge : records) {
      add(file, listing, edge.get(FIRST), edge.get(SECOND), edge.find(WEIGHT));
    }
    requireRemarks(file, records);
  }

  static void add(TextFile file, Listing listing, Literal a, Literal b, Optional<Literal> weight) {
    String site = "a site (NetworkX's convert_node_labels_to_integers numbers them)";
    listing.add(
        a.line(),
        a.text(file, site),
        b.text(file, site),
        weight.map(value -> value.text(file, "a weight")).orElse(null));
  }

  /** Accounts for the attributes of edges beside their weights. */
  static void requireRemarks(TextFile file, List<Fields> attributes) {
    Remarks.requireColumns(file, attributes, ANNOTATIONS, false);
  }
}
