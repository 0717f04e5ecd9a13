package statecraft.engine.internal;

import java.util.function.Function;
import statecraft.engine.Cost;
import statecraft.engine.FreeEnergy;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/**
 * A cost as a constant and the rest, so that a large constant costs no digits of the rest or of its
 * gradient. Only a constant that exceeds all other terms together is split off: a smaller one may
 * be what makes a penalty vanish, which is exact only while it stays.
 *
 * @param rest the cost itself, with its model's own class, if nothing is split off
 * @param magnitude the sum of the sizes of the Pauli terms in the rest, or 0 if it has none
 */
public record SplitCost(double constant, Cost rest, double magnitude) {
  /** Splits an energy of qubits or a free energy, and leaves any other cost whole. */
  public static SplitCost of(Cost cost) {
    if (cost instanceof Cost.Energy energy && energy.hamiltonian() instanceof QubitHamiltonian h) {
      return of(cost, h.toPauliSum(), 1, Cost.Energy::new);
    }
    if (cost instanceof FreeEnergy free) {
      return of(cost, free.hamiltonian(), free.beta(), rest -> new FreeEnergy(rest, free.beta()));
    }
    return new SplitCost(0, cost, 0);
  }

  private static SplitCost of(
      Cost cost, PauliSum sum, double weight, Function<PauliSum, Cost> costOf) {
    double constant = 0;
    double others = 0;
    for (var term : sum.terms().entrySet()) {
      if (term.getKey().equals(PauliString.IDENTITY)) {
        constant = term.getValue().re();
      } else {
        others += term.getValue().abs();
      }
    }
    return Math.abs(constant) > others
        ? new SplitCost(weight * constant, costOf.apply(sum.plus(-constant)), weight * others)
        : new SplitCost(0, cost, weight * (others + Math.abs(constant)));
  }
}
