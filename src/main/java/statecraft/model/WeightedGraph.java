package statecraft.model;

/** A lattice with a weight on each edge, as an {@code EdgeList} is. */
public interface WeightedGraph {
  /** The sites and edges. */
  Lattice lattice();

  /** The weights, in the order of the edges. */
  double[] weights();
}
