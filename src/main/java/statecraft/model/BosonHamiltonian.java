package statecraft.model;

import statecraft.math.internal.LinearOperator;

/** A Hamiltonian of bosons. {@link BosonSum#on} makes one from a sum of your own. */
public interface BosonHamiltonian extends Hamiltonian {
  /** The expansion in products of a and a†. */
  BosonSum toBosonSum();

  @Override
  BosonSpace space();

  @Override
  default LinearOperator operator() {
    return new BosonOperator(
        toBosonSum().requireHermitian(), space(), Sector.all().basisIn(space()));
  }
}
