package statecraft.circuit.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Walks through numbered steps in any order that keeps the order of the steps on each qubit. */
public final class Wires {
  private final List<List<Integer>> sites;
  private final Map<Integer, Deque<Integer>> waiting = new HashMap<>();
  private final NavigableSet<Integer> ready = new TreeSet<>();

  /** Takes the qubits of each step, in time order. */
  public Wires(List<List<Integer>> sites) {
    this.sites = sites;
    for (int step = 0; step < sites.size(); step++) {
      for (int qubit : sites.get(step)) {
        waiting.computeIfAbsent(qubit, key -> new ArrayDeque<>()).add(step);
      }
      offer(step);
    }
  }

  /** The steps that wait for no other, ascending. There are none only at the end. */
  public List<Integer> ready() {
    return new ArrayList<>(ready);
  }

  /** The number of steps left on a qubit. */
  public int left(int qubit) {
    return waiting.get(qubit).size();
  }

  /** Takes a ready step. */
  public void take(int step) {
    ready.remove(step);
    sites.get(step).forEach(qubit -> waiting.get(qubit).remove());
    for (int qubit : sites.get(step)) {
      if (left(qubit) > 0) {
        offer(waiting.get(qubit).element());
      }
    }
  }

  private void offer(int step) {
    if (sites.get(step).stream().allMatch(qubit -> waiting.get(qubit).element() == step)) {
      ready.add(step);
    }
  }
}
