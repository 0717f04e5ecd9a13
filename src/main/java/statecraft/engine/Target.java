package statecraft.engine;

import java.util.List;
import java.util.Optional;
import statecraft.model.Hamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;

/** A pure state to prepare, or a subspace in which any state will do. */
public interface Target {
  /** The space that it lies in. */
  Space space();

  /** Orthonormal vectors that span it. */
  List<StateVector> basis();

  /**
   * A Hamiltonian whose lowest level within its own ground sector is this target, if one is known.
   * An engine without amplitudes builds its own form of the target from that.
   */
  default Optional<Hamiltonian> parent() {
    return Optional.empty();
  }

  /** The target as one matrix product state, if it has that form without a full vector. */
  default Optional<MatrixProductState> matrixProduct() {
    return Optional.empty();
  }

  /** (|0…0⟩ + |1…1⟩)/√2, on any number of qubits. */
  static Target ghz(int qubits) {
    return new Ghz(new Qubits(qubits));
  }
}
