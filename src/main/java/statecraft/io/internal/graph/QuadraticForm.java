package statecraft.io.internal.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import statecraft.io.internal.graph.Listing.Entry;
import statecraft.io.internal.graph.Listing.Mirror;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.model.Lattice;
import statecraft.model.Lattice.Edge;
import statecraft.model.PauliSum;
import statecraft.model.Qubo;

/** A listing as the matrix Q of Σ Q_ij x_i x_j. */
public final class QuadraticForm {
  private QuadraticForm() {}

  /** The QUBO in a file whose form says how its pairs count and where its variables start. */
  public static PauliSum read(TextFile file) {
    return GraphForms.read(file, listing -> of(file, listing, OptionalInt.empty(), listing.mirror));
  }

  /** The QUBO in a file in which an entry (i, j) stands for (j, i) too, or for itself alone. */
  public static PauliSum read(TextFile file, int firstVariable, boolean symmetric) {
    Mirror said = symmetric ? Mirror.IMPLIED : Mirror.SEPARATE;
    return GraphForms.read(file, listing -> of(file, listing, OptionalInt.of(firstVariable), said));
  }

  private static PauliSum of(TextFile file, Listing listing, OptionalInt first, Mirror mirror) {
    if (mirror == Mirror.UNSAID) {
      throw file.error(
          listing.line,
          "sources differ on whether an entry i j counts once, or for j i too: say which with"
              + " Qubos.readTerms or Qubos.readSymmetric");
    }
    if (listing.mirror != Mirror.UNSAID && listing.mirror != mirror) {
      throw file.error(listing.line, "this form counts its pairs the other way: use Qubos.read");
    }
    SiteNumbers variables = new SiteNumbers(file, listing, first);
    Numerals numerals = new Numerals(file);
    double[] linear = new double[variables.count()];
    Map<Edge, Double> pairs = new LinkedHashMap<>();
    Map<Edge, Integer> seen = new HashMap<>();
    for (Entry entry : listing.entries) {
      int line = entry.line();
      int i = variables.of(line, entry.a());
      int j = variables.of(line, entry.b());
      double value = numerals.real(line, entry.weight() == null ? "" : entry.weight());
      Edge pair = new Edge(Math.min(i, j), Math.max(i, j));
      Integer earlier = seen.put(mirror == Mirror.IMPLIED ? pair : new Edge(i, j), line);
      if (earlier != null) {
        throw file.error(line, "this entry is on line " + earlier + " too: list each once");
      }
      if (i == j) {
        linear[i] = value;
      } else {
        pairs.merge(pair, mirror == Mirror.IMPLIED ? 2 * value : value, Double::sum);
      }
    }
    variables.requireRoom(pairs.size());
    Lattice graph = Lattice.of(linear.length, List.copyOf(pairs.keySet()));
    double[] weights = pairs.values().stream().mapToDouble(Double::doubleValue).toArray();
    return file.at(listing.line, () -> Qubo.of(graph, weights, linear));
  }
}
