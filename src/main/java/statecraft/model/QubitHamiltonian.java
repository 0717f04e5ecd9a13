package statecraft.model;

import statecraft.math.internal.LinearOperator;

/** A Hamiltonian on qubits. A model of your own needs only {@link #toPauliSum}. */
@FunctionalInterface
public interface QubitHamiltonian extends Hamiltonian {
  /** The expansion in Pauli strings. */
  PauliSum toPauliSum();

  @Override
  default Qubits space() {
    return new Qubits(toPauliSum().qubits());
  }

  @Override
  default LinearOperator operator() {
    return new PauliOperator(toPauliSum().requireHermitian());
  }
}
