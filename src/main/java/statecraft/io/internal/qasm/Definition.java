package statecraft.io.internal.qasm;

import java.util.List;
import statecraft.circuit.Operation;

/**
 * A gate that a program can call.
 *
 * @param uses for each of its angles, whether the body depends on it
 * @param size the least number of operations and calls that it expands to
 * @param depth how many definitions it rests on, one within the other
 */
record Definition(String name, List<Boolean> uses, int qubits, double size, int depth, Body body) {
  /** Writes out a gate as primitive operations. */
  interface Body {
    List<Operation> expand(List<Polynomial> angles, int[] qubits, Scope scope);
  }
}
