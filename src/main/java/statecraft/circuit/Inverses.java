package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import statecraft.circuit.Gate.Standard;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;

/** U† for each kind of unitary operation, with the same parameters. */
final class Inverses {
  private Inverses() {}

  static List<Operation> of(List<Operation> operations) {
    List<Operation> undone = new ArrayList<>();
    for (int k = operations.size() - 1; k >= 0; k--) {
      Interrupts.poll();
      undone.add(operations.get(k).inverse());
    }
    return undone;
  }

  static Operation of(Operation operation) {
    if (operation instanceof Gate gate) {
      return of(gate);
    }
    if (operation instanceof Rotation
        || operation instanceof Layer
        || operation instanceof Evolution
        || operation instanceof PhaseShift
        || operation instanceof Kerr) {
      return operation.relabel(site -> site, angle -> angle.times(-1));
    }
    if (operation instanceof BeamSplitter splitter) {
      return new BeamSplitter(
          splitter.p(), splitter.q(), splitter.theta().times(-1), splitter.phi());
    }
    return new Composite(
        dagger(operation.name()), operation.angles(), of(parts(operation, "inverse")));
  }

  /** What a composite, a pure start or an operation of the user's own is made of. */
  static List<Operation> parts(Operation operation, String form) {
    List<Operation> parts = operation instanceof Composite box ? box.body() : operation.expand();
    Checks.require(
        !parts.contains(operation) && !(operation instanceof Preparation p && !p.isPure()),
        "%s has no %s: only unitary gates and evolutions have one",
        operation,
        form);
    return parts;
  }

  private static Gate of(Gate gate) {
    Matrix adjoint = gate.matrix().adjoint();
    if (adjoint.distance(gate.matrix()) == 0) {
      return gate;
    }
    int[] qubits = gate.sites().stream().mapToInt(Integer::intValue).toArray();
    return Arrays.stream(Standard.values())
        .filter(named -> qubits.length == 1 && named.matrix().rows() == 2)
        .filter(named -> named.matrix().distance(adjoint) == 0)
        .findFirst()
        .map(named -> named.on(qubits))
        .orElseGet(() -> Gate.of(dagger(gate.name()), adjoint, qubits));
  }

  private static String dagger(String name) {
    return name.endsWith("†") ? name.substring(0, name.length() - 1) : name + "†";
  }
}
