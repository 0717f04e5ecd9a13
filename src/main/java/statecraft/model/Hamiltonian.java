package statecraft.model;

import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;

/** An operator whose expectation value is an energy. */
public interface Hamiltonian {
  /** The space that it acts on. */
  Space space();

  /**
   * Its action on vectors, for the engines and solvers. Building it may be costly.
   *
   * @throws IllegalArgumentException if it is not Hermitian, naming a term at fault
   * @deprecated Its type is internal. Use {@link #toMatrix()} or a state's {@code expectation}, and
   *     write a model of your own as a {@link QubitHamiltonian}, a {@link BosonHamiltonian} or a
   *     {@link MatrixHamiltonian}.
   */
  @Deprecated(since = "0.2")
  LinearOperator operator();

  /**
   * Its action on the states of one sector, in that sector's basis.
   *
   * @deprecated Its type is internal. Give the {@link Sector} to {@code Exact} instead.
   */
  @Deprecated(since = "0.2")
  default LinearOperator operator(Sector.Basis basis) {
    return basis.restrict(operator());
  }

  /** A sector that is known to hold a ground state, where the search for one then stays. */
  default Sector groundSector() {
    return Sector.all();
  }

  /**
   * The sum with a Hamiltonian of any class on the same space. It keeps any fixed numbers of
   * electrons, but no symmetry that was known of the parts.
   */
  default Hamiltonian plus(Hamiltonian other) {
    return Sums.plus(this, other);
  }

  /** The difference. */
  default Hamiltonian minus(Hamiltonian other) {
    return plus(other.times(-1));
  }

  /** The sum with a multiple of the identity. */
  default Hamiltonian plus(double constant) {
    return Sums.plus(this, constant);
  }

  /** The multiple. */
  default Hamiltonian times(double factor) {
    return new MatrixHamiltonian(space(), toMatrix().times(Checks.finite("the factor", factor)));
  }

  /** The dense matrix. */
  default Matrix toMatrix() {
    Memory.requireMatrix(space().dimension(), space().dimension());
    return operator().toMatrix();
  }
}
