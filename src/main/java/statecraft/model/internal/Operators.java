package statecraft.model.internal;

import statecraft.math.internal.LinearOperator;
import statecraft.model.Hamiltonian;
import statecraft.model.Sector;

/** The action of a Hamiltonian on vectors, for the engines and solvers. It may be dear to build. */
@SuppressWarnings("deprecation") // The methods are deprecated as API, and called here alone.
public final class Operators {
  private Operators() {}

  /** On the whole space. A Hamiltonian that is not Hermitian is refused. */
  public static LinearOperator of(Hamiltonian hamiltonian) {
    return hamiltonian.operator();
  }

  /** On the states of one sector, in that sector's basis. */
  public static LinearOperator of(Hamiltonian hamiltonian, Sector.Basis basis) {
    return hamiltonian.operator(basis);
  }
}
