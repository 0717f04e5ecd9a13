package statecraft.model;

import statecraft.math.internal.LinearOperator;

/** A Hamiltonian on qubits. A model of your own needs only {@link #toPauliSum}. */
@FunctionalInterface
public interface QubitHamiltonian extends Hamiltonian {
  /** The expansion in Pauli strings. */
  PauliSum toPauliSum();

  /** The sum, on the larger of the two registers. */
  default QubitHamiltonian plus(QubitHamiltonian other) {
    return Sums.plus(this, other);
  }

  /** The difference. */
  default QubitHamiltonian minus(QubitHamiltonian other) {
    return plus(other.times(-1));
  }

  @Override
  default QubitHamiltonian plus(double constant) {
    return plus(PauliSum.of(constant, ""));
  }

  @Override
  default QubitHamiltonian times(double factor) {
    return Sums.times(this, factor);
  }

  @Override
  default Qubits space() {
    return new Qubits(toPauliSum().qubits());
  }

  @Override
  @Deprecated(since = "0.2")
  default LinearOperator operator() {
    return new PauliOperator(toPauliSum().requireHermitian());
  }
}
