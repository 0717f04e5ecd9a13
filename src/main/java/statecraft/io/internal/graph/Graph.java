package statecraft.io.internal.graph;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import statecraft.io.internal.graph.Listing.Entry;
import statecraft.io.internal.graph.Listing.Mirror;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.model.Lattice;
import statecraft.model.Lattice.Edge;

/** A listing as an undirected graph without loops. */
public record Graph(Lattice lattice, List<Double> weights, List<String> names) {
  private record Seen(int line, double weight) {}

  /** The graph in a file of any form. */
  public static Graph read(TextFile file, OptionalInt firstSite) {
    return GraphForms.read(file, listing -> of(file, listing, firstSite));
  }

  private static Graph of(TextFile file, Listing listing, OptionalInt firstSite) {
    if (listing.quadratic) {
      throw file.error(listing.line, "this is a QUBO, and no graph: use Qubos.read");
    }
    for (Entry entry : listing.entries) {
      if (entry.a().equals(entry.b()) && !isZeroOfMatrix(listing, entry)) {
        throw loop(file, entry);
      }
    }
    SiteNumbers sites = new SiteNumbers(file, listing, firstSite);
    Numerals numerals = new Numerals(file);
    List<Edge> edges = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    Map<Edge, Seen> seen = new HashMap<>();
    for (Entry entry : listing.entries) {
      int line = entry.line();
      Edge edge = new Edge(sites.of(line, entry.a()), sites.of(line, entry.b()));
      double weight = entry.weight() == null ? 1 : numerals.real(line, entry.weight());
      if (edge.a() == edge.b()) {
        if (isZeroOfMatrix(listing, entry)) {
          continue;
        }
        throw loop(file, entry);
      }
      Seen back = seen.get(new Edge(edge.b(), edge.a()));
      Seen same = seen.put(edge, new Seen(line, weight));
      if (same == null && back == null) {
        edges.add(edge);
        weights.add(weight);
      } else if (same != null || listing.mirror != Mirror.SEPARATE || back.weight != weight) {
        throw file.error(
            line,
            "this edge is on line "
                + (same == null ? back : same).line
                + " too: list each edge once");
      }
    }
    sites.requireRoom(edges.size());
    return new Graph(Lattice.of(sites.count(), edges), weights, sites.names());
  }

  private static boolean isZeroOfMatrix(Listing listing, Entry entry) {
    return listing.mirror != Mirror.UNSAID
        && entry.weight() != null
        && entry.weight().matches("[-+]?0\\.?0*(?:[eE][-+]?\\d+)?");
  }

  private static IllegalArgumentException loop(TextFile file, Entry entry) {
    return file.error(
        entry.line(),
        "the edge joins the site "
            + quote(entry.a())
            + " to itself (if that is the linear term of a QUBO, use Qubos)");
  }
}
