package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import statecraft.circuit.Evolution;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Operation;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** Splits an evolution, damped or not, into one for each group of qubits that it connects. */
final class Pieces {
  /** Each qubit points towards the one that stands for its group. */
  private final Map<Integer, Integer> towards = new HashMap<>();

  private Pieces() {}

  /** The pieces, which commute. Any other operation is its own piece. */
  static Stream<Operation> of(Operation operation) {
    if (operation instanceof Evolution evolution
        && evolution.hamiltonian() instanceof PauliSum sum) {
      return new Pieces()
          .split(sum.relabel(evolution.sites()::get)).values().stream()
              .map(part -> Evolution.of(evolution.name(), part, evolution.time()));
    }
    return operation instanceof Lindblad lindblad
        ? new Pieces().split(lindblad)
        : Stream.of(operation);
  }

  private Stream<Operation> split(Lindblad lindblad) {
    List<PauliSum> collapse =
        lindblad.collapse().stream().filter(c -> qubitsOf(c).length > 0).toList();
    collapse.forEach(c -> join(qubitsOf(c)));
    Map<Integer, PauliSum> parts = split(lindblad.hamiltonian());
    Map<Integer, List<PauliSum>> jumps = new HashMap<>();
    for (PauliSum c : collapse) {
      int group = group(qubitsOf(c)[0]);
      parts.putIfAbsent(group, PauliSum.on(1).build());
      jumps.computeIfAbsent(group, absent -> new ArrayList<>()).add(c);
    }
    return parts.entrySet().stream()
        .map(
            part ->
                new Lindblad(
                    part.getValue(),
                    jumps.getOrDefault(part.getKey(), List.of()),
                    lindblad.duration()));
  }

  /** The terms of each group, without the constant. */
  private Map<Integer, PauliSum> split(PauliSum sum) {
    sum.terms().keySet().forEach(term -> join(term.qubits()));
    Map<Integer, PauliSum.Builder> builders = new LinkedHashMap<>();
    sum.terms()
        .forEach(
            (term, c) -> {
              if (term.weight() > 0) {
                builders.computeIfAbsent(group(term.qubits()[0]), g -> PauliSum.on(1)).add(c, term);
              }
            });
    Map<Integer, PauliSum> parts = new LinkedHashMap<>();
    builders.forEach((group, builder) -> parts.put(group, builder.build()));
    return parts;
  }

  private static int[] qubitsOf(PauliSum sum) {
    return sum.terms().keySet().stream()
        .map(PauliString::qubits)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  private void join(int[] qubits) {
    for (int qubit : qubits) {
      towards.put(group(qubit), group(qubits[0]));
    }
  }

  private int group(int qubit) {
    int at = qubit;
    for (int next; (next = towards.getOrDefault(at, at)) != at; at = next) {
      towards.put(at, towards.getOrDefault(next, next));
    }
    return at;
  }
}
