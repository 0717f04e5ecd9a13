package statecraft.model;

import java.util.Arrays;
import statecraft.math.Complex;
import statecraft.math.internal.Checks;

/**
 * H = −Σ_e w_e (1 − Z_a Z_b)/2. The energy of a basis state is minus its cut: the weight of the
 * edges between the sites at 0 and those at 1.
 */
public final class MaxCut implements QubitHamiltonian, WeightedGraph {
  private final Lattice lattice;
  private final double[] weights;

  private MaxCut(Lattice lattice, double[] weights) {
    Checks.require(
        weights.length == lattice.edges().size(),
        "%d weights were given for a %s",
        weights.length,
        lattice);
    this.lattice = lattice;
    this.weights = Checks.finite("w", weights.clone());
  }

  /** The problem with the weight 1 on every edge. */
  public static MaxCut of(Lattice graph) {
    double[] ones = new double[graph.edges().size()];
    Arrays.fill(ones, 1);
    return new MaxCut(graph, ones);
  }

  /** The problem with weights of either sign, in the order of the edges. */
  public static MaxCut of(Lattice graph, double[] weights) {
    return new MaxCut(graph, weights);
  }

  /** The problem of a weighted graph, such as an {@code EdgeList}. */
  public static MaxCut of(WeightedGraph graph) {
    return new MaxCut(graph.lattice(), graph.weights());
  }

  @Override
  public Lattice lattice() {
    return lattice;
  }

  @Override
  public double[] weights() {
    return weights.clone();
  }

  /** The cut of the basis state with that index, in which bit q is the side of site q. */
  public double cut(int index) {
    Checks.index("basis state", index, space().dimension());
    double cut = 0;
    for (int e = 0; e < weights.length; e++) {
      Lattice.Edge edge = lattice.edges().get(e);
      cut += ((index >> edge.a() ^ index >> edge.b()) & 1) * weights[e];
    }
    return cut;
  }

  @Override
  public Qubits space() {
    return new Qubits(lattice.sites());
  }

  @Override
  public PauliSum toPauliSum() {
    PauliSum.Builder sum = PauliSum.on(lattice.sites());
    for (int e = 0; e < weights.length; e++) {
      Lattice.Edge edge = lattice.edges().get(e);
      sum.add(weights[e] / 2, "ZZ", edge.a(), edge.b());
    }
    return sum.add(Complex.of(-Arrays.stream(weights).sum() / 2), PauliString.IDENTITY).build();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MaxCut that
        && lattice.equals(that.lattice)
        && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return 31 * lattice.hashCode() + Arrays.hashCode(weights);
  }

  @Override
  public String toString() {
    return "MaxCut of a " + lattice;
  }
}
