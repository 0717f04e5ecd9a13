package statecraft.model;

import statecraft.math.Matrix;
import statecraft.math.internal.LinearOperator;

/** An operator whose expectation value is an energy. */
public interface Hamiltonian {
  /** The space that it acts on. */
  Space space();

  /**
   * Its action on vectors, for the engines and solvers. Building it may be costly.
   *
   * @throws IllegalArgumentException if it is not Hermitian, naming a term at fault
   */
  LinearOperator operator();

  /** Its action on the states of one sector, in that sector's basis. */
  default LinearOperator operator(Sector.Basis basis) {
    return basis.restrict(operator());
  }

  /** A sector that is known to hold a ground state, where the search for one then stays. */
  default Sector groundSector() {
    return Sector.all();
  }

  /** The dense matrix. */
  default Matrix toMatrix() {
    Matrix.requireMemory(space().dimension(), space().dimension());
    return operator().toMatrix();
  }
}
