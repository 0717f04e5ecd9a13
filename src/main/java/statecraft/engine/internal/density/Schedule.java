package statecraft.engine.internal.density;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.internal.Wires;
import statecraft.engine.internal.density.Fusion.Group;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Headroom;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/** Orders a circuit's groups so that the register stays small, and turns them into steps. */
final class Schedule {
  private final List<Step> steps = new ArrayList<>();
  private final Blocks blocks = new Blocks();
  private final List<Integer> kept;
  private final Wires wires;

  /** The qubit at each digit, after the steps so far. */
  private List<Integer> register;

  private int width;

  /** The qubits of {@code given} come in a state from outside, and all others start in |0⟩. */
  Schedule(Plan plan, List<Integer> given, List<Integer> kept) {
    this.kept = kept;
    register = given;
    width = given.size();
    List<Operation> operations = new ArrayList<>(plan.operations());
    plan.readout().stream().forEach(qubit -> operations.add(Measurement.of(qubit)));
    List<Group> groups = Fusion.of(operations, kept);
    wires = new Wires(groups.stream().map(Group::sites).toList());
    for (List<Integer> ready = wires.ready(); !ready.isEmpty(); ready = wires.ready()) {
      Interrupts.poll();
      Headroom.require(0, 0, "Compiling a noisy circuit");
      int next = Collections.min(ready, Comparator.comparingLong(k -> growth(groups.get(k))));
      add(groups.get(next));
      wires.take(next);
    }
    steps.add(new Reorder(Blocks.places(kept, register), Blocks.size(register)));
  }

  List<Step> steps() {
    return steps;
  }

  int width() {
    return width;
  }

  private long growth(Group group) {
    return group.sites().stream().filter(this::survives).count()
        - group.sites().stream().filter(register::contains).count();
  }

  /** Whether a qubit is still needed after the next group on it. */
  private boolean survives(int qubit) {
    return wires.left(qubit) > 1 || kept.contains(qubit);
  }

  private void add(Group group) {
    if (group.isEvolution()) {
      Lindblad evolution = (Lindblad) group.operations().get(0);
      steps.add(
          new LindbladStep(evolution.relabel(register::indexOf, angle -> angle), register.size()));
      return;
    }
    if (group.operations().isEmpty() && register.containsAll(group.sites())) {
      return;
    }
    List<Integer> qubits =
        Stream.concat(register.stream().filter(group.sites()::contains), group.sites().stream())
            .distinct()
            .toList();
    List<Integer> surviving = qubits.stream().filter(this::survives).toList();
    List<Integer> after =
        Stream.concat(surviving.stream(), register.stream().filter(q -> !qubits.contains(q)))
            .toList();
    if (after.size() > width) {
      width = after.size();
      Checks.require(
          width <= Program.MOST_QUBITS,
          "the circuit needs more than %d qubits at once in its density matrix, which is the limit"
              + " and takes %s of memory",
          Program.MOST_QUBITS,
          Memory.format(Math.scalb(16.0, 2 * Program.MOST_QUBITS)));
    }
    steps.add(blocks.build(group.operations(), register, qubits, surviving));
    register = after;
  }
}
