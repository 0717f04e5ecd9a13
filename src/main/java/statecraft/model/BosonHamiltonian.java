package statecraft.model;

import statecraft.math.internal.LinearOperator;

/** A Hamiltonian of bosons. {@link BosonSum#on} makes one from a sum of your own. */
public interface BosonHamiltonian extends Hamiltonian {
  /** The expansion in products of a and a†. */
  BosonSum toBosonSum();

  @Override
  BosonSpace space();

  /** The sum with further terms. */
  default BosonHamiltonian plus(BosonSum other) {
    return toBosonSum().plus(other).on(space());
  }

  /** The difference. */
  default BosonHamiltonian minus(BosonSum other) {
    return plus(other.times(-1));
  }

  /** The sum with a Hamiltonian on the same space. */
  default BosonHamiltonian plus(BosonHamiltonian other) {
    return (BosonHamiltonian) Sums.plus(this, other);
  }

  /** The difference. */
  default BosonHamiltonian minus(BosonHamiltonian other) {
    return plus(other.times(-1));
  }

  @Override
  default BosonHamiltonian plus(double constant) {
    return toBosonSum().plus(constant).on(space());
  }

  @Override
  default BosonHamiltonian times(double factor) {
    return toBosonSum().times(factor).on(space());
  }

  @Override
  @Deprecated(since = "0.2")
  default LinearOperator operator() {
    return new BosonOperator(toBosonSum().requireHermitian(), space());
  }
}
