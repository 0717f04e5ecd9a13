package statecraft.io.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import statecraft.io.internal.graph.Listing.Mirror;
import statecraft.io.internal.text.Fields;
import statecraft.io.internal.text.Form;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Literal.Entry;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Records;
import statecraft.io.internal.text.Remarks;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.TextFile;
import statecraft.model.Lattice;

/** The forms of a graph in JSON, and as Python prints one: those of NetworkX and pandas. */
final class GraphLiterals {
  private static final List<String> EDGES = List.of("edges", "links", "edgelist");
  private static final List<String> SIZE =
      List.of("n", "numnodes", "nnodes", "numvertices", "nvertices", "numsites", "nsites", "nodes");
  private static final Set<String> PLACE = Remarks.words("pos position x y z club");

  private final TextFile file;
  private final Listing listing;
  private final List<Fields> attributes = new ArrayList<>();

  GraphLiterals(TextFile file, Listing listing) {
    this.file = file;
    this.listing = listing;
  }

  static Form<Listing> form(TextFile file, Literal root) {
    GraphLiterals reader = new GraphLiterals(file, new Listing(file, root.line()));
    String name = reader.addAll(root);
    reader.finish();
    return new Form<>(name, () -> reader.listing);
  }

  /** Adds the edges, and returns the name of their form. */
  private String addAll(Literal root) {
    if (root.isMap()) {
      return addDictionary(root);
    }
    List<Literal> items = root.items(file, "a list or a dictionary of edges");
    if (!items.isEmpty() && items.stream().allMatch(Literal::isMap)) {
      return addRecords(items.stream());
    }
    boolean single = items.size() > 1 && items.get(0).isScalar();
    for (Literal edge : single ? List.of(root) : items) {
      if (!edge.isList() || edge.items().size() < 2 || edge.items().size() > 3) {
        throw edge.unexpected(file, "an edge such as (0, 1) or (0, 1, 0.5)");
      }
      addEdge(edge.items());
    }
    return "list of edges";
  }

  /** Two sites, and then perhaps a weight or a dictionary of attributes. */
  void addEdge(List<Literal> parts) {
    Optional<Literal> weight = parts.stream().skip(2).findFirst();
    if (weight.filter(Literal::isMap).isPresent()) {
      Fields fields = Fields.of(file, weight.get());
      attributes.add(fields);
      weight = fields.find(EdgeColumns.WEIGHT);
      if (weight.isEmpty()) {
        fields.forEachLeft(
            (name, value) -> {
              if (Numerals.isNumber(value.text())) {
                throw file.error(
                    value.line(),
                    "the key " + TextFile.quote(name) + " may be the weight: name it weight if so");
              }
            });
      }
    }
    EdgeColumns.add(file, listing, parts.get(0), parts.get(1), weight);
  }

  void finish() {
    EdgeColumns.requireRemarks(file, attributes);
  }

  private String addDictionary(Literal root) {
    List<Entry> entries = root.entries();
    if (entries.stream().anyMatch(entry -> entry.key().isList())) {
      listing.mirror = Mirror.SEPARATE;
      for (Entry entry : entries) {
        List<Literal> pair = entry.key().items(file, "a pair of sites");
        if (pair.size() != 2) {
          throw entry.key().unexpected(file, "a pair of sites");
        }
        addEdge(List.of(pair.get(0), pair.get(1), entry.value()));
      }
      return "dictionary of pairs";
    }
    if (Records.isSplit(root)) {
      EdgeColumns.add(file, listing, Records.ofSplit(file, root));
      return "edge table as JSON";
    }
    if (Records.isNumbered(root) && has(entries.get(0).value(), "source")) {
      return addRecords(entries.stream().map(Entry::value));
    }
    Fields fields = Fields.of(file, root);
    Optional<Literal> edges = fields.find(EDGES);
    if (edges.isPresent()) {
      addNodeLink(edges.get(), fields);
      return "NetworkX node-link data";
    }
    if (!has(root, "source") && !has(root, "from") && !has(root, "src")) {
      entries.forEach(this::addNeighbours);
      return "NetworkX adjacency dictionary";
    }
    List<Fields> rows = Records.ofColumns(file, "source", fields.get(EdgeColumns.FIRST), fields);
    Records.requireNoRagged(file, fields, EdgeColumns.WEIGHT, rows.size(), "edges");
    EdgeColumns.add(file, listing, rows);
    Remarks.requireKeys(file, fields);
    return "edge table as JSON";
  }

  private static boolean has(Literal map, String key) {
    return map.entries().stream()
        .anyMatch(entry -> Sheet.isNamed(entry.key().text(), List.of(key)));
  }

  private String addRecords(Stream<Literal> records) {
    EdgeColumns.add(file, listing, records.map(edge -> Fields.of(file, edge)).toList());
    return "edge table as JSON";
  }

  private void addNodeLink(Literal edges, Fields fields) {
    addAll(edges);
    List<Fields> nodes = new ArrayList<>();
    for (Literal node :
        fields
            .find(List.of("nodes", "vertices"), Literal::isList)
            .map(Literal::items)
            .orElse(List.of())) {
      if (node.isMap()) {
        nodes.add(Fields.of(file, node));
      }
      addNode(node.isMap() ? nodes.get(nodes.size() - 1).get(List.of("id")) : node);
    }
    Remarks.requireColumns(file, nodes, PLACE, false);
    if (listing.nodes.isEmpty()) {
      fields
          .find(SIZE, Literal::isScalar)
          .ifPresent(
              n ->
                  listing.sites =
                      new Numerals(file).index(n.line(), n.text(), "size", Lattice.LIMIT));
    }
    Remarks.requireKeys(file, fields);
  }

  private void addNeighbours(Entry node) {
    listing.mirror = Mirror.SEPARATE;
    addNode(node.key());
    if (!node.value().isList() && !node.value().isMap()) {
      throw node.value().unexpected(file, "the neighbours of " + TextFile.quote(node.key().text()));
    }
    node.value().items().forEach(other -> addEdge(List.of(node.key(), other)));
    node.value().entries().forEach(to -> addEdge(List.of(node.key(), to.key(), to.value())));
  }

  private void addNode(Literal node) {
    listing.nodes.add(node.as(Literal.Kind.SCALAR, file, "a site that is a number or a name"));
  }
}
