package statecraft.circuit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;

/**
 * Inserts swaps into a native circuit. Each swap shortens the earliest blocked CNOT, which ensures
 * progress, and among those it is the one that leaves the coming CNOTs shortest.
 */
public final class Router {
  private static final int LOOKAHEAD = 24;
  private static final double DISCOUNT = 0.85;

  private final List<Operation> source;
  private final List<List<Integer>> pairs;
  private final CouplingGraph graph;
  private final int[] layout;
  private final NavigableSet<Integer> coming = new TreeSet<>();
  private final List<Placed> placed = new ArrayList<>();
  private int swaps;

  /** An operation with the physical qubit of each of its sites. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Placed(Operation operation, int[] physical) {}

  private Router(List<Operation> operations, CouplingGraph whole, int[] start) {
    source = operations.stream().flatMap(Router::withOneCnotEach).toList();
    pairs = source.stream().map(Router::pair).toList();
    layout = start.clone();
    CouplingGraph inner = whole.among(start);
    boolean connected = true;
    for (int step = 0; step < source.size(); step++) {
      if (!pairs.get(step).isEmpty()) {
        coming.add(step);
        connected &= length(inner, step) != CouplingGraph.APART;
        Checks.require(
            length(whole, step) != CouplingGraph.APART,
            "a CNOT joins the qubits %s, but no path on the coupling map joins their places",
            pairs.get(step));
      }
    }
    graph = connected ? inner : whole;
  }

  /** Routes native operations, with qubit q starting on {@code layout[q]}. */
  public static Router route(List<Operation> operations, CouplingGraph graph, int[] layout) {
    Router router = new Router(operations, graph, layout);
    router.run();
    return router;
  }

  /** The routed operations, on physical qubits. */
  public List<Operation> operations() {
    return placed.stream()
        .map(
            p ->
                p.operation.relabel(
                    q -> p.physical[p.operation.sites().indexOf(q)], angle -> angle))
        .toList();
  }

  /** Where each qubit ends. */
  public int[] layout() {
    return layout.clone();
  }

  /** The number of swaps. */
  public int swaps() {
    return swaps;
  }

  /** The two qubits that an operation needs side by side, or none. */
  static List<Integer> pair(Operation operation) {
    if (operation instanceof Measurement measurement && measurement.ifOne().size() == 1) {
      return pair(measurement.ifOne().get(0));
    }
    return operation instanceof Gate && operation.sites().size() == 2
        ? operation.sites()
        : List.of();
  }

  /** Measuring twice changes nothing, so swaps can go between the gates that one bit controls. */
  static Stream<Operation> withOneCnotEach(Operation operation) {
    return operation instanceof Measurement measurement
            && measurement.ifOne().stream().anyMatch(part -> !pair(part).isEmpty())
        ? measurement.ifOne().stream().map(part -> Measurement.of(measurement.qubit(), part))
        : Stream.of(operation);
  }

  private void run() {
    Wires wires = new Wires(source.stream().map(Operation::sites).toList());
    for (List<Integer> ready = wires.ready(); !ready.isEmpty(); ready = wires.ready()) {
      Interrupts.poll();
      int step =
          ready.stream()
              .filter(s -> pairs.get(s).isEmpty() || length(graph, s) == 1)
              .findFirst()
              .orElse(-1);
      if (step < 0) {
        shorten(ready.get(0));
      } else {
        Operation operation = source.get(step);
        placed.add(
            new Placed(operation, operation.sites().stream().mapToInt(q -> layout[q]).toArray()));
        coming.remove(step);
        wires.take(step);
      }
    }
  }

  private void shorten(int blocked) {
    int before = length(graph, blocked);
    int[] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (int qubit : pairs.get(blocked)) {
      int from = layout[qubit];
      for (int to : graph.neighbours(from)) {
        exchange(from, to);
        double cost = length(graph, blocked) < before ? comingLength() : Double.POSITIVE_INFINITY;
        exchange(from, to);
        if (cost < least) {
          least = cost;
          best = new int[] {from, to};
        }
      }
    }
    exchange(best[0], best[1]);
    Gate cnot = Standard.CNOT.on(0, 1);
    placed.add(new Placed(cnot, best));
    placed.add(new Placed(cnot, new int[] {best[1], best[0]}));
    placed.add(new Placed(cnot, best));
    swaps++;
  }

  private double comingLength() {
    double sum = 0;
    double weight = 1;
    for (int step : coming.stream().limit(LOOKAHEAD).toList()) {
      sum += weight * length(graph, step);
      weight *= DISCOUNT;
    }
    return sum;
  }

  private int length(CouplingGraph on, int step) {
    return on.distance(layout[pairs.get(step).get(0)], layout[pairs.get(step).get(1)]);
  }

  private void exchange(int a, int b) {
    Arrays.setAll(layout, q -> layout[q] == a ? b : layout[q] == b ? a : layout[q]);
  }
}
