package statecraft.engine.internal.plan;

import java.util.List;
import statecraft.circuit.Operation;

/**
 * The part of a circuit that an observable can depend on.
 *
 * @param qubits the qubits that it holds, those of the observable first
 * @param members its operations, in time order
 */
public record LightCone(List<Integer> qubits, List<Member> members) {
  /**
   * One operation of a cone.
   *
   * @param operation as it stands in the whole circuit
   * @param kind equal for operations that differ only in their places and angles
   * @param places where each of its sites is in the cone's list of qubits
   * @param roles equal for two sites that may change places; a rotation's are its letters
   * @param letters for each site, a code for the one Pauli matrix that it commutes with, or 0
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Member(Operation operation, int kind, int[] places, int[] roles, int[] letters) {}
}
