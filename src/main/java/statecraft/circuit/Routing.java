package statecraft.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import statecraft.circuit.internal.CouplingGraph;
import statecraft.circuit.internal.Layouts;
import statecraft.circuit.internal.Router;
import statecraft.math.internal.Checks;
import statecraft.model.Lattice;
import statecraft.model.Qubits;

/**
 * A circuit lowered to native gates and fitted to a coupling map, with a swap of three CNOTs
 * wherever two qubits had to be brought together. The result is the same on every run.
 */
public final class Routing {
  private final Circuit circuit;
  private final int[] initialLayout;
  private final int[] finalLayout;
  private final int swaps;

  private Routing(Circuit lowered, CouplingGraph graph, int[] layout) {
    Router router = Router.route(lowered.operations(), graph, layout);
    circuit = new Circuit(new Qubits(graph.size()), lowered.parameters(), router.operations());
    initialLayout = layout;
    finalLayout = router.layout();
    swaps = router.swaps();
  }

  /** Routes from a layout that needs no swap if one is found, or else few. */
  public static Routing of(Circuit circuit, Lattice couplingMap) {
    return leastError(circuit, couplingMap, (a, b) -> 0);
  }

  /** The same, and among the layouts without swaps the one with the least summed CNOT error. */
  static Routing leastError(
      Circuit circuit, Lattice couplingMap, ToDoubleBiFunction<Integer, Integer> error) {
    Checks.require(
        circuit.sites() <= couplingMap.sites(),
        "a circuit on %s does not fit on a coupling map of %d",
        circuit.space(),
        couplingMap.sites());
    Circuit lowered = Native.lower(circuit);
    CouplingGraph graph = CouplingGraph.of(couplingMap);
    return new Routing(lowered, graph, Layouts.choose(lowered, graph, error));
  }

  /**
   * Routes with the circuit's qubit q starting on the physical qubit {@code layout[q]}. Swaps stay
   * among those qubits, unless they are not connected.
   */
  public static Routing of(Circuit circuit, Lattice couplingMap, int... layout) {
    Checks.require(
        layout.length == circuit.sites(),
        "the layout %s places %d qubits, but the circuit has %d",
        Arrays.toString(layout),
        layout.length,
        circuit.sites());
    Arrays.stream(layout).forEach(q -> Checks.index("physical qubit", q, couplingMap.sites()));
    Checks.require(
        Arrays.stream(layout).distinct().count() == layout.length,
        "the layout %s uses a physical qubit twice",
        Arrays.toString(layout));
    return new Routing(Native.lower(circuit), CouplingGraph.of(couplingMap), layout.clone());
  }

  /** The native circuit on all the physical qubits. Every CNOT lies on an edge of the map. */
  public Circuit circuit() {
    return circuit;
  }

  /** The physical qubit on which each of the circuit's qubits starts. */
  public int[] initialLayout() {
    return initialLayout.clone();
  }

  /** The physical qubit on which each of the circuit's qubits ends, and is to be measured. */
  public int[] finalLayout() {
    return finalLayout.clone();
  }

  /** The number of swaps that were inserted. */
  public int swaps() {
    return swaps;
  }

  /**
   * A circuit on the physical qubits, renumbered so that each original qubit ends on the wire of
   * its own number. Qubits that only swaps pass through come next, and idle ones are left out.
   */
  Circuit inLogicalOrder(Circuit physical) {
    List<Integer> wires =
        Stream.concat(
                Arrays.stream(finalLayout).boxed(),
                physical.operations().stream().flatMap(operation -> operation.sites().stream()))
            .distinct()
            .toList();
    return Circuit.on(wires.size()).append(physical, wires::indexOf).build();
  }

  @Override
  public String toString() {
    return "routing from "
        + Arrays.toString(initialLayout)
        + " to "
        + Arrays.toString(finalLayout)
        + " with "
        + swaps
        + (swaps == 1 ? " swap" : " swaps");
  }
}
