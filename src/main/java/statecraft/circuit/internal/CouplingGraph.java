package statecraft.circuit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import statecraft.model.Lattice;

/** Neighbours and distances on a coupling map. It caches distances, so it belongs to one thread. */
public final class CouplingGraph {
  /** The distance between qubits that no path joins. */
  static final int APART = Integer.MAX_VALUE;

  private final List<List<Integer>> neighbours;
  private final int[][] distances;

  private CouplingGraph(int size, List<Lattice.Edge> edges) {
    neighbours = new ArrayList<>();
    for (int q = 0; q < size; q++) {
      neighbours.add(new ArrayList<>());
    }
    for (Lattice.Edge edge : edges) {
      neighbours.get(edge.a()).add(edge.b());
      neighbours.get(edge.b()).add(edge.a());
    }
    distances = new int[size][];
  }

  /** The graph of a lattice's edges. */
  public static CouplingGraph of(Lattice lattice) {
    return new CouplingGraph(lattice.sites(), lattice.edges());
  }

  /** The number of qubits. */
  public int size() {
    return neighbours.size();
  }

  /** The same qubits, with only the edges among some of them. */
  CouplingGraph among(int[] qubits) {
    Set<Integer> inside = Arrays.stream(qubits).boxed().collect(Collectors.toSet());
    List<Lattice.Edge> edges = new ArrayList<>();
    for (int a : qubits) {
      neighbours(a).stream()
          .filter(b -> a < b && inside.contains(b))
          .forEach(b -> edges.add(new Lattice.Edge(a, b)));
    }
    return new CouplingGraph(size(), edges);
  }

  List<Integer> neighbours(int qubit) {
    return neighbours.get(qubit);
  }

  int distance(int a, int b) {
    if (distances[a] == null) {
      int[] row = new int[size()];
      Arrays.fill(row, APART);
      row[a] = 0;
      List<Integer> queue = new ArrayList<>(List.of(a));
      for (int head = 0; head < queue.size(); head++) {
        int from = queue.get(head);
        for (int to : neighbours(from)) {
          if (row[to] == APART) {
            row[to] = row[from] + 1;
            queue.add(to);
          }
        }
      }
      distances[a] = row;
    }
    return distances[a][b];
  }
}
