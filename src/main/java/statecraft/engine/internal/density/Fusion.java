package statecraft.engine.internal.density;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import statecraft.circuit.Angle;
import statecraft.circuit.Channel;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.circuit.internal.Ladder;
import statecraft.circuit.internal.Synthesis;
import statecraft.engine.internal.plan.SmallEvolutions;
import statecraft.math.Matrix;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** Groups a circuit's operations into runs on one or two qubits. Wider ones stand alone. */
final class Fusion {
  /** Operations in time order on some qubits. A group without any only starts its qubit. */
  record Group(List<Integer> sites, List<Operation> operations) {
    boolean isEvolution() {
      return !operations.isEmpty() && operations.get(0) instanceof Lindblad;
    }

    private boolean takesMore() {
      return sites.size() <= 2 && !isEvolution();
    }
  }

  private final List<Group> groups = new ArrayList<>();
  private final Map<Integer, Integer> latest = new HashMap<>();

  private Fusion() {}

  /** The groups that the final state of the kept qubits depends on, in time order. */
  static List<Group> of(List<Operation> operations, List<Integer> kept) {
    Fusion fusion = new Fusion();
    reaching(SmallEvolutions.asBlocks(operations).stream().flatMap(Fusion::narrow).toList(), kept)
        .forEach(fusion::add);
    kept.forEach(fusion::start);
    return fusion.groups.stream().filter(group -> !group.sites.isEmpty()).toList();
  }

  /** Every operation keeps the trace, so the others leave the state of those qubits as it is. */
  private static List<Operation> reaching(List<Operation> operations, List<Integer> qubits) {
    Set<Integer> needed = new HashSet<>(qubits);
    List<Operation> reaching = new ArrayList<>();
    for (int k = operations.size() - 1; k >= 0; k--) {
      List<Integer> sites = operations.get(k).sites();
      if (sites.stream().anyMatch(needed::contains)) {
        needed.addAll(sites);
        reaching.add(operations.get(k));
      }
    }
    Collections.reverse(reaching);
    return reaching;
  }

  /** The same map as Lindblad evolution and as operations narrow enough for a block. */
  private static Stream<Operation> narrow(Operation operation) {
    if (operation instanceof Measurement measurement) {
      int qubit = measurement.qubit();
      return Stream.concat(
          Stream.of(Channel.phaseDamping(1, qubit)),
          measurement.ifOne().stream().flatMap(part -> controlled(qubit, part)));
    }
    if (operation instanceof Preparation) {
      return operation.expand().stream().flatMap(Fusion::narrow);
    }
    if (operation instanceof Evolution evolution) {
      return Stream.of(withoutCollapse(evolution));
    }
    if (operation instanceof Rotation rotation && rotation.axis().weight() > 2) {
      return Ladder.of(rotation).stream();
    }
    if (operation instanceof Gate gate && gate.sites().size() > Channel.MOST_QUBITS) {
      return Synthesis.of(gate).stream();
    }
    return Stream.of(operation);
  }

  private static Lindblad withoutCollapse(Evolution evolution) {
    // Built for a symbolic time, so that relabelling takes care of a fixed negative one.
    return Lindblad.of((PauliSum) evolution.hamiltonian(), List.of(), Angle.parameter(0))
        .relabel(evolution.sites()::get, time -> evolution.time());
  }

  /** An operation that acts only if a qubit, already dephased, is 1. */
  private static Stream<Operation> controlled(int control, Operation operation) {
    List<Integer> sites = Stream.concat(operation.sites().stream(), Stream.of(control)).toList();
    if (operation instanceof Rotation rotation) {
      PauliString withZ =
          PauliString.of(
              rotation.axis().letters() + "Z",
              sites.stream().mapToInt(Integer::intValue).toArray());
      Angle half = rotation.angle().times(0.5);
      return Stream.of(new Rotation(rotation.axis(), half), new Rotation(withZ, half.times(-1)))
          .flatMap(Fusion::narrow);
    }
    if (operation instanceof Gate gate && sites.size() > Channel.MOST_QUBITS) {
      return Synthesis.of(gate).stream().flatMap(part -> controlled(control, part));
    }
    List<Matrix> kraus = new ArrayList<>();
    kraus.add(Matrix.diagonal(1, 0).kron(Matrix.identity(1 << operation.sites().size())));
    (operation instanceof Gate gate ? List.of(gate.matrix()) : ((Channel) operation).kraus())
        .forEach(k -> kraus.add(Matrix.diagonal(0, 1).kron(k)));
    return Stream.of(new Channel(operation.name(), kraus, sites));
  }

  private void add(Operation operation) {
    List<Integer> sites = operation.sites();
    if (operation instanceof Lindblad || sites.size() > 2) {
      if (operation instanceof Lindblad) {
        sites.forEach(this::start);
      }
      open(sites, List.of(operation));
      return;
    }
    Set<Integer> before = new LinkedHashSet<>();
    sites.forEach(qubit -> before.add(latest.getOrDefault(qubit, -1)));
    int first = before.iterator().next();
    if (before.size() == 1 && first >= 0 && groups.get(first).takesMore()) {
      groups.get(first).operations.add(operation);
      return;
    }
    List<Operation> operations = new ArrayList<>();
    for (int index : before) {
      if (index >= 0 && groups.get(index).sites.size() == 1 && groups.get(index).takesMore()) {
        operations.addAll(groups.set(index, new Group(List.of(), List.of())).operations);
      }
    }
    operations.add(operation);
    open(sites, operations);
  }

  private void start(int qubit) {
    if (!latest.containsKey(qubit)) {
      open(List.of(qubit), new ArrayList<>());
    }
  }

  private void open(List<Integer> sites, List<Operation> operations) {
    sites.forEach(qubit -> latest.put(qubit, groups.size()));
    groups.add(new Group(sites, operations));
  }
}
