package statecraft.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import statecraft.io.internal.graph.Graph;
import statecraft.io.internal.text.TextFile;
import statecraft.math.internal.Checks;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.WeightedGraph;

/**
 * A weighted graph from a table or plain text with two sites and perhaps a weight on each line, or
 * in the forms of NetworkX, pandas, Gset, DIMACS and Matrix Market. Sites are numbers from 0, or
 * names, which are numbered as they first appear. A refusal names the file, the line and the cause.
 * The limits are 16 MiB and a million lines, cells or sites.
 */
public final class EdgeList implements WeightedGraph {
  private final Lattice lattice;
  private final double[] weights;
  private final List<String> names;

  private EdgeList(TextFile file, OptionalInt firstSite) {
    Graph graph = Graph.read(file, firstSite);
    lattice = graph.lattice();
    weights = graph.weights().stream().mapToDouble(Double::doubleValue).toArray();
    names = graph.names();
  }

  /**
   * The graph in a file. Numbered sites without a site 0 are refused as ambiguous, unless the form
   * says where they start.
   */
  public static EdgeList read(Path file) {
    return inspect(file).value();
  }

  /** The graph in a file whose sites count from {@code firstSite}, which becomes site 0. */
  public static EdgeList read(Path file, int firstSite) {
    return inspect(file, firstSite).value();
  }

  /** The graph in a text. */
  public static EdgeList parse(String text) {
    return new EdgeList(TextFile.of(text), OptionalInt.empty());
  }

  /** The graph in a text whose sites count from {@code firstSite}. */
  public static EdgeList parse(String text, int firstSite) {
    return new EdgeList(TextFile.of(text), from(firstSite));
  }

  /** The graph in a file, with the form that was recognised and what was left out. */
  public static Parsed<EdgeList> inspect(Path file) {
    return Parsed.of(TextFile.read(file), text -> new EdgeList(text, OptionalInt.empty()));
  }

  /** The graph of a file with how it was read, for sites that count from {@code firstSite}. */
  public static Parsed<EdgeList> inspect(Path file, int firstSite) {
    return Parsed.of(TextFile.read(file), text -> new EdgeList(text, from(firstSite)));
  }

  private static OptionalInt from(int firstSite) {
    return OptionalInt.of(Checks.atLeast("the first site", firstSite, 0));
  }

  /** The sites, and the edges in the order of the file. */
  @Override
  public Lattice lattice() {
    return lattice;
  }

  /** The weight of each edge; 1 if the file gives none. */
  @Override
  public double[] weights() {
    return weights.clone();
  }

  /** What the file calls each site. */
  public List<String> names() {
    return names;
  }

  /** H = −Σ w Z Z − h Σ X, with these weights and a uniform field. */
  public Ising toIsing(double field) {
    return Ising.of(lattice, weights, Ising.transverseField(lattice, field).fields());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof EdgeList that
        && lattice.equals(that.lattice)
        && Arrays.equals(weights, that.weights)
        && names.equals(that.names);
  }

  @Override
  public int hashCode() {
    return 31 * lattice.hashCode() + Arrays.hashCode(weights);
  }

  @Override
  public String toString() {
    return "weighted " + lattice;
  }
}
