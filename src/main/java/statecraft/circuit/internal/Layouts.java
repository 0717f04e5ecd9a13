package statecraft.circuit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Operation;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;

/** Chooses the physical qubits on which a circuit starts. */
public final class Layouts {
  private static final int MOST_PLACEMENTS = 100_000;
  private static final int MOST_STARTS = 16;
  private static final int ROUND_TRIPS = 3;
  private static final int FREE = -1;

  private final CouplingGraph graph;
  private final List<Operation> cnots;

  /** For each qubit, the number of CNOTs with each other one. */
  private final List<Map<Integer, Integer>> partners = new ArrayList<>();

  private final List<Integer> order;
  private final ToDoubleBiFunction<Integer, Integer> error;
  private int placements;
  private int[] embedding = {};
  private double leastError = Double.POSITIVE_INFINITY;

  private Layouts(
      Circuit lowered, CouplingGraph graph, ToDoubleBiFunction<Integer, Integer> error) {
    this.graph = graph;
    this.error = error;
    cnots =
        lowered.operations().stream()
            .flatMap(Router::withOneCnotEach)
            .filter(operation -> !Router.pair(operation).isEmpty())
            .toList();
    IntStream.range(0, lowered.sites()).forEach(q -> partners.add(new LinkedHashMap<>()));
    for (Operation cnot : cnots) {
      List<Integer> pair = Router.pair(cnot);
      partners.get(pair.get(0)).merge(pair.get(1), 1, Integer::sum);
      partners.get(pair.get(1)).merge(pair.get(0), 1, Integer::sum);
    }
    order = breadthFirst();
  }

  /**
   * The layout without swaps whose CNOTs have the least summed error, if a bounded search finds
   * any. Otherwise the best of several compact ones, each refined by routing forwards and backwards
   * (Li, Ding and Xie, arXiv:1809.02573).
   */
  public static int[] choose(
      Circuit lowered, CouplingGraph graph, ToDoubleBiFunction<Integer, Integer> error) {
    Layouts search = new Layouts(lowered, graph, error);
    search.embed(search.empty(), 0, 0);
    return search.embedding.length > 0 ? search.embedding : search.fewestSwaps();
  }

  /** The qubits, each after one of its partners where possible, and the idle ones last. */
  private List<Integer> breadthFirst() {
    Set<Integer> seen = new LinkedHashSet<>();
    IntStream.range(0, partners.size())
        .boxed()
        .sorted(Comparator.comparing(q -> partners.get(q).isEmpty()))
        .forEachOrdered(
            root -> {
              List<Integer> queue = new ArrayList<>(seen.add(root) ? List.of(root) : List.of());
              for (int head = 0; head < queue.size(); head++) {
                partners.get(queue.get(head)).keySet().stream()
                    .filter(seen::add)
                    .forEachOrdered(queue::add);
              }
            });
    return List.copyOf(seen);
  }

  private void embed(int[] layout, int depth, double sum) {
    if (depth == order.size()) {
      embedding = layout.clone();
      leastError = sum;
      return;
    }
    Interrupts.poll();
    int qubit = order.get(depth);
    for (int place = 0; place < graph.size() && placements < MOST_PLACEMENTS; place++) {
      if (fits(layout, qubit, place)) {
        placements++;
        double next = sum + addedError(layout, qubit, place);
        if (next < leastError) {
          layout[qubit] = place;
          embed(layout, depth + 1, next);
          layout[qubit] = FREE;
        }
      }
    }
  }

  private double addedError(int[] layout, int qubit, int place) {
    return partners.get(qubit).entrySet().stream()
        .filter(partner -> layout[partner.getKey()] != FREE)
        .mapToDouble(
            partner -> partner.getValue() * error.applyAsDouble(layout[partner.getKey()], place))
        .sum();
  }

  private boolean fits(int[] layout, int qubit, int place) {
    List<Integer> around = graph.neighbours(place);
    return around.size() >= partners.get(qubit).size()
        && partners.get(qubit).keySet().stream()
            .allMatch(p -> layout[p] == FREE || around.contains(layout[p]))
        && Arrays.stream(layout).noneMatch(taken -> taken == place);
  }

  private int[] fewestSwaps() {
    List<Operation> reversed = new ArrayList<>(cnots);
    Collections.reverse(reversed);
    int[] centres = IntStream.range(0, graph.size()).filter(this::reachesEnough).toArray();
    Checks.require(
        centres.length > 0, "the coupling map has no connected part of %d qubits", order.size());
    int starts = Math.min(MOST_STARTS, centres.length);
    int[] best = {};
    int fewest = Integer.MAX_VALUE;
    for (int start = 0; start < starts; start++) {
      int[] layout = grownFrom(centres[start * centres.length / starts]);
      for (int trip = 0; trip < ROUND_TRIPS; trip++) {
        Router forwards = Router.route(cnots, graph, layout);
        if (forwards.swaps() < fewest) {
          fewest = forwards.swaps();
          best = layout;
        }
        layout = Router.route(reversed, graph, forwards.layout()).layout();
      }
    }
    return best;
  }

  private boolean reachesEnough(int centre) {
    return IntStream.range(0, graph.size())
            .filter(q -> graph.distance(centre, q) != CouplingGraph.APART)
            .count()
        >= order.size();
  }

  /** A connected region, where each qubit in turn takes the free place nearest to its partners. */
  private int[] grownFrom(int centre) {
    int[] layout = empty();
    Set<Integer> taken = new LinkedHashSet<>();
    Set<Integer> border = new LinkedHashSet<>(List.of(centre));
    for (int qubit : order) {
      int place = Collections.min(border, Comparator.comparingInt(p -> spread(layout, qubit, p)));
      layout[qubit] = place;
      taken.add(place);
      border.addAll(graph.neighbours(place));
      border.removeAll(taken);
    }
    return layout;
  }

  private int spread(int[] layout, int qubit, int place) {
    return partners.get(qubit).keySet().stream()
        .filter(partner -> layout[partner] != FREE)
        .mapToInt(partner -> graph.distance(layout[partner], place))
        .sum();
  }

  private int[] empty() {
    int[] layout = new int[partners.size()];
    Arrays.fill(layout, FREE);
    return layout;
  }
}
