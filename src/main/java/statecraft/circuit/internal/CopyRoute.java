package statecraft.circuit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.math.internal.Checks;
import statecraft.model.Lattice;

/**
 * CNOTs and swaps that copy n data qubits, which stay among the wires 0 … n − 1, to the blank wires
 * n … 2n − 1. The farthest blank is filled first, from the data nearest to its way in.
 */
public final class CopyRoute {
  private final Lattice couplingMap;
  private final Circuit.Builder circuit;
  private final int[] data;
  private final int[] copies;
  private int swaps;

  /** Routes the copies of data whose qubit q starts on the wire {@code layout[q]}. */
  public CopyRoute(Lattice couplingMap, int[] layout) {
    int n = layout.length;
    this.couplingMap = couplingMap;
    circuit = Circuit.on(2 * n);
    data = layout.clone();
    copies = new int[n];
    Arrays.fill(copies, -1);
    IntPredicate blank = wire -> wire >= n && Arrays.stream(copies).noneMatch(c -> c == wire);
    for (int filled = 0; filled < n; filled++) {
      List<List<Integer>> ways = paths(IntStream.range(0, n), blank);
      Checks.require(
          ways.size() == 2 * n - filled, "the copy qubits are not all connected to the system");
      List<Integer> out = ways.get(ways.size() - 1);
      List<Integer> in =
          paths(IntStream.of(out.get(0)), wire -> wire < n).stream()
              .filter(path -> copies[dataOn(path.get(path.size() - 1))] < 0)
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("the system is not connected"));
      for (int k = in.size() - 1; k > 0; k--) {
        int moving = dataOn(in.get(k));
        data[dataOn(in.get(k - 1))] = in.get(k);
        data[moving] = in.get(k - 1);
        swap(in.get(k), in.get(k - 1));
      }
      circuit.cnot(out.get(0), out.get(1));
      for (int k = 2; k < out.size(); k++) {
        swap(out.get(k - 1), out.get(k));
      }
      copies[dataOn(out.get(0))] = out.get(out.size() - 1);
    }
  }

  /** The circuit of CNOTs alone, on 2n wires. */
  public Circuit circuit() {
    return circuit.build();
  }

  /** The wire on which each data qubit ends. */
  public int[] data() {
    return data.clone();
  }

  /** The wire that holds each one's copy. */
  public int[] copies() {
    return copies.clone();
  }

  /** The number of swaps. */
  public int swaps() {
    return swaps;
  }

  private void swap(int a, int b) {
    circuit.cnot(a, b).cnot(b, a).cnot(a, b);
    swaps++;
  }

  private int dataOn(int wire) {
    return IntStream.range(0, data.length).filter(q -> data[q] == wire).findFirst().orElseThrow();
  }

  /** A shortest path from the sources to every wire that open wires lead to, shortest first. */
  private List<List<Integer>> paths(IntStream sources, IntPredicate open) {
    List<List<Integer>> paths = new ArrayList<>(sources.mapToObj(wire -> List.of(wire)).toList());
    boolean[] reached = new boolean[couplingMap.sites()];
    paths.forEach(path -> reached[path.get(0)] = true);
    for (int k = 0; k < paths.size(); k++) {
      List<Integer> path = paths.get(k);
      int end = path.get(path.size() - 1);
      for (Lattice.Edge edge : couplingMap.edges()) {
        int next = edge.a() + edge.b() - end;
        if ((edge.a() == end || edge.b() == end) && !reached[next] && open.test(next)) {
          reached[next] = true;
          List<Integer> longer = new ArrayList<>(path);
          longer.add(next);
          paths.add(longer);
        }
      }
    }
    return paths;
  }
}
