package statecraft.optimize;

import java.util.function.DoubleFunction;
import statecraft.engine.Cost;
import statecraft.engine.FreeEnergy;
import statecraft.engine.internal.Outcomes;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/**
 * What is known of the size of an objective's values before any is computed.
 *
 * @param offset a constant that every value includes
 * @param magnitude the size of the terms that add up to the rest, which sets its rounding; or 0
 * @param dimensionless whether a change of 1 is a large one, as for an infidelity
 */
record Units(double offset, double magnitude, boolean dimensionless) {
  static final Units UNKNOWN = new Units(0, 0, false);
  static final Units PURE_NUMBER = new Units(0, 1, true);

  /** A cost as a constant and the rest, so that a large constant costs no digits of the rest. */
  record Split(Units units, Cost rest) {}

  static Split split(Cost cost) {
    if (cost instanceof Cost.Energy energy
        && energy.hamiltonian() instanceof QubitHamiltonian qubits) {
      PauliSum sum = qubits.toPauliSum();
      return split(cost, sum, 1, false, constant -> new Cost.Energy(sum.plus(-constant)));
    }
    if (cost instanceof FreeEnergy free) {
      PauliSum sum = free.hamiltonian();
      return split(cost, sum, free.beta(), true, c -> new FreeEnergy(sum.plus(-c), free.beta()));
    }
    if (cost instanceof Outcomes outcomes && outcomes.function() instanceof Cvar cvar) {
      return new Split(new Units(0, cvar.magnitude(), false), cost);
    }
    return new Split(cost instanceof Cost.Infidelity ? PURE_NUMBER : UNKNOWN, cost);
  }

  private static Split split(
      Cost cost, PauliSum sum, double weight, boolean dimensionless, DoubleFunction<Cost> without) {
    double constant = 0;
    double rest = 0;
    for (var term : sum.terms().entrySet()) {
      if (term.getKey().equals(PauliString.IDENTITY)) {
        constant = term.getValue().re();
      } else {
        rest += term.getValue().abs();
      }
    }
    // A constant that does not dwarf the rest stays, and with it the model's own class.
    boolean apart = Math.abs(constant) > rest;
    double magnitude = weight * (apart ? rest : rest + Math.abs(constant));
    return new Split(
        new Units(
            apart ? weight * constant : 0, magnitude + (dimensionless ? 1 : 0), dimensionless),
        apart ? without.apply(constant) : cost);
  }
}
