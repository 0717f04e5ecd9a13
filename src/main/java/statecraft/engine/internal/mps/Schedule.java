package statecraft.engine.internal.mps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.Matrix;

/**
 * Gathers factors into groups on neighbouring sites, each of which costs one round of splits.
 * Distant sites are swapped together and back, and swaps that undo each other are left out.
 */
final class Schedule {
  /** Factors in time order, on the sites from first to last. */
  static final class Group {
    final int first;
    final int last;
    final List<Factor> factors = new ArrayList<>();

    private Group(int first, int last) {
      this.first = first;
      this.last = last;
    }
  }

  private final int levels;

  /** The groups on each site, in time order. */
  private final List<Deque<Group>> wires = new ArrayList<>();

  private final Map<Matrix, Boolean> involutions = new HashMap<>();
  private Matrix swap;
  private int count;
  private int splits;

  Schedule(int sites, int levels, List<Factor> factors) {
    this.levels = levels;
    IntStream.range(0, sites).forEach(site -> wires.add(new ArrayDeque<>()));
    Factor before = null;
    for (Factor factor : factors) {
      route(
          factor,
          before != null && before.last() == factor.last() && before.first() != factor.first());
      before = factor.sites().size() > 1 ? factor : before;
    }
  }

  /** The number of splits that the groups need. */
  int splits() {
    return splits;
  }

  /** Moves the sites up to the last, or down to the first: a site that has just come far stays. */
  private void route(Factor factor, boolean down) {
    List<Integer> sorted = factor.sites().stream().sorted().toList();
    int size = sorted.size();
    int first = down ? factor.first() : factor.last() - size + 1;
    List<Factor> swaps = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int k = down ? i : size - 1 - i;
      for (int site = sorted.get(k); site != first + k; site += down ? -1 : 1) {
        swaps.add(swapWithNext(down ? site - 1 : site));
      }
    }
    swaps.forEach(this::add);
    add(factor.on(factor.sites().stream().map(site -> first + sorted.indexOf(site)).toList()));
    Collections.reverse(swaps);
    swaps.forEach(this::add);
  }

  private Factor swapWithNext(int site) {
    if (swap == null) {
      int n = levels * levels;
      swap = Matrix.real(n, n, (i, j) -> i == j % levels * levels + j / levels ? 1 : 0);
    }
    return Factor.fixed(swap, List.of(site, site + 1));
  }

  private void add(Factor factor) {
    Plan.step(count++);
    List<Deque<Group>> touched = wires.subList(factor.first(), factor.last() + 1);
    Group latest = touched.get(0).peekLast();
    if (latest == null || touched.stream().anyMatch(wire -> !latest.equals(wire.peekLast()))) {
      Group group = new Group(factor.first(), factor.last());
      for (Deque<Group> wire : touched) {
        while (!wire.isEmpty() && wire.peekLast().first == wire.peekLast().last) {
          group.factors.addAll(0, wire.removeLast().factors);
        }
        wire.addLast(group);
      }
      group.factors.add(factor);
      splits += group.last - group.first;
    } else if (!undoes(factor, latest.factors.get(latest.factors.size() - 1))) {
      latest.factors.add(factor);
    } else if (latest.factors.size() > 1) {
      latest.factors.remove(latest.factors.size() - 1);
    } else {
      wires.subList(latest.first, latest.last + 1).forEach(Deque::removeLast);
      splits -= latest.last - latest.first;
    }
  }

  private boolean undoes(Factor factor, Factor before) {
    return factor.time().isEmpty()
        && factor.equals(before)
        && involutions.computeIfAbsent(
            factor.matrix(), m -> m.times(m).distance(Matrix.identity(m.rows())) == 0);
  }

  /**
   * Uses up the groups in an order that keeps the centre of the chain from travelling: of those
   * that wait for no other, the nearest goes next.
   */
  List<Group> drain() {
    TreeMap<Integer, Group> ready = new TreeMap<>();
    IntStream.range(0, wires.size()).forEach(site -> offer(site, ready));
    List<Group> order = new ArrayList<>();
    int first = 0;
    int last = 0;
    while (!ready.isEmpty()) {
      Plan.step(order.size());
      Map.Entry<Integer, Group> below = ready.floorEntry(last);
      Map.Entry<Integer, Group> above = ready.higherEntry(last);
      boolean down =
          above == null
              || (below != null && first - below.getValue().last <= above.getKey() - last);
      Group group = ready.remove(down ? below.getKey() : above.getKey());
      order.add(group);
      wires.subList(group.first, group.last + 1).forEach(Deque::removeFirst);
      IntStream.rangeClosed(group.first, group.last).forEach(site -> offer(site, ready));
      if (group.first < group.last) {
        first = group.first;
        last = group.last;
      }
    }
    return order;
  }

  private void offer(int site, Map<Integer, Group> ready) {
    Group next = wires.get(site).peekFirst();
    if (next != null
        && wires.subList(next.first, next.last + 1).stream()
            .allMatch(wire -> next.equals(wire.peekFirst()))) {
      ready.put(next.first, next);
    }
  }
}
