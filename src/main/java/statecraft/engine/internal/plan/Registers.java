package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.math.Complex;
import statecraft.math.Matrix;

/**
 * A circuit on 2n qubits that turns its upper half, copies each basis state of it to the lower
 * half, and then turns the lower half. A copy is any fixed gate that takes |a⟩|v⟩ to |a⟩ W|a⟩,
 * where v is the lower qubit's state by then: a CNOT, or a CZ between Hadamard gates.
 *
 * @param ancilla the gates and rotations of the upper half, moved down to the qubits 0 … n − 1
 * @param system those of the lower half
 * @param phases the global phases, which would make real arithmetic complex
 */
public record Registers(List<Operation> ancilla, List<Operation> system, List<Operation> phases) {
  static Optional<Registers> of(List<Operation> operations, int qubits) {
    int n = qubits / 2;
    return qubits != 2 * n
        ? Optional.empty()
        : split(operations, n)
            .or(() -> HiddenCopy.unfold(operations, n).flatMap(form -> split(form, n)));
  }

  private static Optional<Registers> split(List<Operation> operations, int n) {
    List<Operation> ancilla = new ArrayList<>();
    List<Operation> system = new ArrayList<>();
    Map<Integer, List<Operation>> early = new HashMap<>();
    BitSet copied = new BitSet();
    for (Operation operation : operations) {
      List<Integer> sites = operation.sites();
      int lowest = sites.stream().min(Integer::compare).orElse(0);
      if (sites.stream().allMatch(q -> q < n && copied.get(q))) {
        system.add(operation);
      } else if (sites.stream().allMatch(q -> q >= n && !copied.get(q - n))) {
        ancilla.add(operation.relabel(q -> q - n, angle -> angle));
      } else if (lowest >= n
          || copied.get(lowest)
          || !Start.isFixed(operation)
          || sites.stream().anyMatch(q -> q % n != lowest)) {
        return Optional.empty();
      } else {
        List<Operation> copy = early.computeIfAbsent(lowest, q -> new ArrayList<>());
        copy.add(operation.relabel(q -> q / n, angle -> angle));
        if (sites.size() == 2) {
          Optional<Matrix> w = afterCopy(copy);
          if (w.isEmpty()) {
            return Optional.empty();
          }
          system.add(Gate.of("W", w.get(), lowest));
          copied.set(lowest);
        }
      }
    }
    if (copied.cardinality() < n) {
      return Optional.empty();
    }
    Map<Boolean, List<Operation>> byPhase =
        SmallEvolutions.asBlocks(Lowering.of(system)).stream()
            .collect(Collectors.partitioningBy(o -> o.sites().isEmpty()));
    Registers parts =
        new Registers(SmallEvolutions.asBlocks(ancilla), byPhase.get(false), byPhase.get(true));
    return Stream.concat(parts.ancilla.stream(), parts.system.stream())
            .anyMatch(o -> o instanceof Evolution || o instanceof Preparation)
        ? Optional.empty()
        : Optional.of(parts);
  }

  /** The W of some operations on the lower qubit 0 and the upper qubit 1, if they are a copy. */
  private static Optional<Matrix> afterCopy(List<Operation> operations) {
    Complex[][] w = new Complex[2][2];
    for (int a = 0; a < 2; a++) {
      List<Operation> run = new ArrayList<>(a == 0 ? List.of() : List.of(Gate.Standard.X.on(1)));
      run.addAll(operations);
      Start end = Start.of(run).orElseThrow();
      for (int s = 0; s < 2; s++) {
        w[s][a] = end.amplitude(2 * a + s);
        if (end.amplitude(2 * (1 - a) + s).abs() > Lowering.ROUNDING) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(Matrix.of(2, 2, (i, j) -> w[i][j]))
        .filter(m -> m.adjoint().times(m).distance(Matrix.identity(2)) <= Lowering.ROUNDING);
  }
}
