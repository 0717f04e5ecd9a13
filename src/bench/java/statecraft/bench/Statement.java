package statecraft.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Matrix;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** A circuit and a Hamiltonian as {@code peers/problems.py} reads them, once written as JSON. */
record Statement(int qubits, List<List<Object>> gates, List<List<Object>> terms) {
  static Statement of(Circuit circuit, PauliSum hamiltonian) {
    double[] ones = new double[circuit.parameterCount()];
    Arrays.fill(ones, 1);
    return new Statement(
        circuit.sites(),
        circuit.expand().stream().map(operation -> gate(operation, ones)).toList(),
        hamiltonian.terms().entrySet().stream()
            .map(
                term ->
                    List.<Object>of(
                        term.getValue().re(), term.getKey().letters(), term.getKey().qubits()))
            .toList());
  }

  /** The name, the qubits, the parameter and its factor, and the entries of a matrix. */
  private static List<Object> gate(Operation operation, double[] ones) {
    if (operation instanceof Rotation rotation) {
      PauliString axis = rotation.axis();
      return List.of(
          axis.letters(), axis.qubits(), rotation.angle().first(), rotation.angle().value(ones));
    }
    Matrix m = ((Gate) operation).matrix();
    int n = m.rows();
    double[] entries =
        IntStream.range(0, 2 * n * n)
            .mapToDouble(k -> k % 2 == 0 ? m.re(k / 2 / n, k / 2 % n) : m.im(k / 2 / n, k / 2 % n))
            .toArray();
    return List.of(operation.name(), operation.sites(), -1, 1.0, entries);
  }
}
