package statecraft.io.internal.qasm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.circuit.internal.Unitaries;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;

/**
 * One of {@code inv}, {@code pow(k)}, {@code ctrl(n)} and {@code negctrl(n)}.
 *
 * @param argument null if there is none
 */
record Modifier(String name, Expression argument) {
  private static final int MOST_QUBITS_OF_ROOT = 4;

  /** An eigenvalue this close to −1 has the phase π, on whichever side rounding left it. */
  private static final double BRANCH_CUT = 1e-9;

  static boolean accepts(String name, int arguments) {
    return switch (name) {
      case "inv" -> arguments == 0;
      case "pow" -> arguments == 1;
      case "ctrl", "negctrl" -> arguments <= 1;
      default -> false;
    };
  }

  int controls(Scope scope) {
    if (!name.endsWith("ctrl")) {
      return 0;
    }
    String what = "the number of controls";
    return argument == null ? 1 : Checks.atLeast(what, argument.value(scope).index(what), 1);
  }

  List<Operation> apply(List<Operation> body, int[] controls, Scope scope) {
    Budget budget = scope.budget;
    budget.work(10L * body.size());
    if (controls.length == 0) {
      return power(body, argument == null ? -1 : argument.value(scope).number("pow"), budget);
    }
    List<Operation> flips = new ArrayList<>();
    if (name.equals("negctrl")) {
      IntStream.of(controls).forEach(control -> flips.add(Standard.X.on(control)));
      budget.spend(2 * controls.length);
    }
    List<Operation> all = new ArrayList<>(flips);
    all.addAll(controlled(body, controls, budget));
    all.addAll(flips);
    return all;
  }

  /** The operations where all the controls are 1. */
  static List<Operation> controlled(List<Operation> body, int[] controls, Budget budget) {
    if (controls.length == 0) {
      return body;
    }
    List<Operation> all = new ArrayList<>();
    for (Operation operation : body) {
      budget.expect(
          Math.scalb(
              1.0, controls.length + (operation instanceof Gate ? operation.sites().size() : 0)));
      List<Operation> parts = operation.controlledBy(controls).expand();
      budget.spend(parts);
      all.addAll(parts);
    }
    return all;
  }

  private static List<Operation> power(List<Operation> body, double k, Budget budget) {
    if (k != Math.rint(k)) {
      return List.of(root(body, k, budget));
    }
    List<Operation> once = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      once.add(k < 0 ? body.get(body.size() - 1 - i).inverse() : body.get(i));
    }
    if (once.size() == 1 && once.get(0) instanceof Rotation turn) {
      return List.of(new Rotation(turn.axis(), turn.angle().times(Math.abs(k))));
    }
    budget.spend(Math.max(0, Math.abs(k) - 1) * once.size());
    List<Operation> all = new ArrayList<>();
    while (all.size() < Math.abs(k) * once.size()) {
      all.addAll(once);
    }
    return all;
  }

  /** U^k = V exp(ikΦ) V†, with the phases Φ in (−π, π]. */
  private static Operation root(List<Operation> body, double k, Budget budget) {
    List<Integer> sites = body.stream().flatMap(part -> part.sites().stream()).distinct().toList();
    Checks.require(
        !sites.isEmpty()
            && sites.size() <= MOST_QUBITS_OF_ROOT
            && body.stream().allMatch(Modifier::isFixedUnitary),
        "pow(%s) needs a gate without inputs, on 1 to %d qubits",
        k,
        MOST_QUBITS_OF_ROOT);
    int size = 1 << sites.size();
    budget.work(size * (1000L + 100L * body.size()));
    List<StateVector> columns = new ArrayList<>();
    for (int column = 0; column < size; column++) {
      Circuit.Builder circuit = Circuit.on(sites.size());
      for (int q = 0; q < sites.size(); q++) {
        if ((column >> q & 1) == 1) {
          circuit.x(q);
        }
      }
      body.forEach(part -> circuit.add(part.relabel(sites::indexOf, angle -> angle)));
      columns.add(Simulator.of(circuit.build()).run().toVector());
    }
    Matrix u = Matrix.of(size, size, (i, j) -> columns.get(j).amplitude(i));
    Matrix v = Unitaries.eigenvectors(u);
    double[] phases = Unitaries.diagonalPhases(v.adjoint().times(u).times(v));
    Matrix scaled =
        Matrix.of(
            size,
            size,
            (i, j) ->
                v.get(i, j)
                    .times(
                        Complex.phase(
                            k * (phases[j] < BRANCH_CUT - Math.PI ? Math.PI : phases[j]))));
    return new Gate("pow", scaled.times(v.adjoint()), sites);
  }

  private static boolean isFixedUnitary(Operation operation) {
    return operation instanceof Gate
        || (operation instanceof Rotation turn && turn.angle().isConstant());
  }
}
