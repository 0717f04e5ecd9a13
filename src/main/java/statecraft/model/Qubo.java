package statecraft.model;

import statecraft.math.Complex;
import statecraft.math.internal.Checks;
import statecraft.model.internal.Terms;

/**
 * Quadratic unconstrained binary optimisation: a quadratic function of the bits x_i = (1 − Z_i)/2,
 * as the Hamiltonian whose energy it is.
 */
public final class Qubo {
  private Qubo() {}

  /** Σ_ij Q_ij x_i x_j over all i and j, for any square Q: full, symmetric or triangular. */
  public static PauliSum of(double[][] q) {
    Terms<PauliString> terms = new Terms<>();
    for (int i = 0; i < q.length; i++) {
      Checks.require(
          q[i].length == q.length,
          "Q must be square, but row %d of %d has %d entries",
          i,
          q.length,
          q[i].length);
      Checks.finite("Q[" + i + "]", q[i]);
      for (int j = 0; j < q.length; j++) {
        add(terms, q[i][j], i, j);
      }
    }
    return Terms.toPauliSum(terms, q.length);
  }

  /** Σ_e w_e x_a x_b + Σ_i c_i x_i, with w in the order of the edges and c by site. */
  public static PauliSum of(Lattice graph, double[] weights, double[] linear) {
    Checks.require(
        weights.length == graph.edges().size() && linear.length == graph.sites(),
        "%d weights and %d linear terms were given for a %s",
        weights.length,
        linear.length,
        graph);
    Checks.finite("w", weights);
    Checks.finite("c", linear);
    Terms<PauliString> terms = new Terms<>();
    for (int e = 0; e < weights.length; e++) {
      add(terms, weights[e], graph.edges().get(e).a(), graph.edges().get(e).b());
    }
    for (int i = 0; i < linear.length; i++) {
      add(terms, linear[i], i, i);
    }
    return Terms.toPauliSum(terms, linear.length);
  }

  /** x_i x_j = (1 − Z_i − Z_j + Z_i Z_j)/4. */
  private static void add(Terms<PauliString> terms, double weight, int i, int j) {
    if (weight != 0) {
      Complex quarter = Complex.of(weight / 4);
      terms.add(PauliString.IDENTITY, quarter);
      terms.add(PauliString.of("Z", i), quarter.times(-1));
      terms.add(PauliString.of("Z", j), quarter.times(-1));
      terms.add(i == j ? PauliString.IDENTITY : PauliString.of("ZZ", i, j), quarter);
    }
  }
}
