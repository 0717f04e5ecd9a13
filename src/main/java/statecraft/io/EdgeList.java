package statecraft.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import statecraft.io.internal.text.TextFile;
import statecraft.math.internal.Checks;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.WeightedGraph;

/**
 * A weighted graph from CSV or plain text, with two sites and perhaps a weight on each line. Sites
 * are numbers from 0, or names, which are numbered as they first appear. A refusal names the file,
 * the line and the cause. The limits are 16 MiB and a million lines, cells or sites.
 */
public final class EdgeList implements WeightedGraph {
  private final Lattice lattice;
  private final double[] weights;
  private final List<String> names;

  EdgeList(Lattice lattice, double[] weights, List<String> names) {
    this.lattice = lattice;
    this.weights = weights;
    this.names = List.copyOf(names);
  }

  /** The graph in a file. Numbered sites without a site 0 are refused as ambiguous. */
  public static EdgeList read(Path file) {
    return new EdgeReader(TextFile.read(file)).read(OptionalInt.empty());
  }

  /** The graph in a file whose sites count from {@code firstSite}, which becomes site 0. */
  public static EdgeList read(Path file, int firstSite) {
    return new EdgeReader(TextFile.read(file))
        .read(OptionalInt.of(Checks.atLeast("the first site", firstSite, 0)));
  }

  /** The graph in a text. */
  public static EdgeList parse(String text) {
    return new EdgeReader(TextFile.of(text)).read(OptionalInt.empty());
  }

  /** The graph in a text whose sites count from {@code firstSite}. */
  public static EdgeList parse(String text, int firstSite) {
    return new EdgeReader(TextFile.of(text))
        .read(OptionalInt.of(Checks.atLeast("the first site", firstSite, 0)));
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
