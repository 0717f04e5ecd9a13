package statecraft.engine.internal.fermion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import statecraft.engine.internal.fermion.JordanWigner.Monomial;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Reals;
import statecraft.model.PauliSum;

/**
 * The mean of a Pauli sum without its constant, by Wick's theorem: a string gives the Pfaffian of Γ
 * on its modes. One that holds two modes, or all but two, is a single entry.
 */
final class Wick implements ModeCost {
  private record Pair(int u, int v, double weight) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Product(int[] modes, double weight) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final List<Pair> pairsTimesParity = new ArrayList<>();
  private final List<Product> products = new ArrayList<>();

  private Wick() {}

  /** ⟨H⟩ in a pure state of that parity. */
  static Wick ofPure(PauliSum sum, JordanWigner order, int parity) {
    Wick wick = new Wick();
    sum.terms()
        .forEach(
            (string, c) ->
                order
                    .monomial(string)
                    .filter(m -> string.weight() > 0)
                    .ifPresent(m -> wick.add(m, m.signAt(parity) * c.re())));
    return wick;
  }

  /** Tr(ρHP) in a mixed state, where P projects on a parity, or is 1 for the parity 0. */
  static Wick ofMixed(PauliSum sum, JordanWigner order, int parity) {
    Wick wick = new Wick();
    sum.terms()
        .forEach(
            (string, c) -> {
              Optional<Monomial> direct = order.monomial(string, false);
              if (direct.isPresent() && string.weight() > 0) {
                Monomial around = order.monomial(string, true).orElseThrow();
                wick.addEither(direct.get(), around, parity == 0 ? c.re() : c.re() / 2);
                if (parity != 0) {
                  wick.addEither(around, direct.get(), parity * c.re() / 2);
                }
              }
            });
    return wick;
  }

  private void addEither(Monomial own, Monomial complement, double weight) {
    int[] rest = complement.modes();
    if (rest.length == 2 && own.modes().length != 2) {
      pairsTimesParity.add(new Pair(rest[0], rest[1], complement.sign() * weight));
    } else {
      add(own, own.sign() * weight);
    }
  }

  private void add(Monomial monomial, double weight) {
    int[] modes = monomial.modes();
    if (modes.length == 2) {
      pairs.add(new Pair(modes[0], modes[1], weight));
    } else {
      products.add(new Product(modes, weight));
    }
  }

  @Override
  public double of(Covariance state) {
    double mean = ofPairs(state);
    for (Product product : products) {
      mean += product.weight * Pfaffian.of(state.on(product.modes));
    }
    return mean;
  }

  @Override
  public double of(Covariance state, double[] adjoint, double[] slopes) {
    for (Pair pair : pairs) {
      state.addSlopes(pair.u, pair.v, pair.weight, adjoint, slopes);
    }
    if (!pairsTimesParity.isEmpty()) {
      addSlopesTimesParity(state, adjoint, slopes);
    }
    double mean = ofPairs(state);
    for (Product product : products) {
      double[][] gamma = state.on(product.modes);
      mean += product.weight * Pfaffian.withSlopes(gamma);
      for (int u = 0; u < gamma.length; u++) {
        Interrupts.poll();
        for (int v = u + 1; v < gamma.length; v++) {
          double slope = product.weight * gamma[u][v];
          state.addSlopes(product.modes[u], product.modes[v], slope, adjoint, slopes);
        }
      }
    }
    return mean;
  }

  private double ofPairs(Covariance state) {
    double mean = sum(pairs, state);
    return pairsTimesParity.isEmpty() ? mean : mean + sum(pairsTimesParity, state.timesParity());
  }

  private static double sum(List<Pair> pairs, Covariance state) {
    double sum = 0;
    for (Pair pair : pairs) {
      sum += pair.weight * state.entry(pair.u, pair.v);
    }
    return sum;
  }

  private void addSlopesTimesParity(Covariance state, double[] adjoint, double[] slopes) {
    Covariance dual = state.timesParity();
    double[] byProducts = new double[slopes.length];
    for (Pair pair : pairsTimesParity) {
      dual.addSlopes(pair.u, pair.v, pair.weight, adjoint, byProducts);
    }
    for (int k = 0; k < slopes.length; k++) {
      double[] without = state.lambdas().clone();
      without[k] = 1;
      double[] rates = Pfaffian.productsOfOthers(without);
      rates[k] = 0;
      slopes[k] += Reals.dot(byProducts, rates);
    }
  }
}
