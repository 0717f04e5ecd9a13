package statecraft.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import statecraft.math.RandomStream;
import statecraft.math.internal.Interrupts;

/**
 * Draws a regular graph by Steger and Wormald's rule: join two random loose ends, unless they would
 * make a loop or repeat an edge, and start again if no others are left.
 */
final class RegularGraph {
  /** Failures in a row, for each pair of loose ends, after which a draw counts as stuck. */
  private static final int PATIENCE = 20;

  private RegularGraph() {}

  /** The edges in ascending order. A dense graph is the complement of a sparse one. */
  static List<Lattice.Edge> edges(int sites, int degree, RandomStream random) {
    boolean dense = 2 * degree >= sites;
    Set<Long> pairs = new HashSet<>();
    while (!join(pairs, sites, dense ? sites - 1 - degree : degree, random)) {
      pairs.clear();
    }
    List<Lattice.Edge> edges = new ArrayList<>();
    if (!dense) {
      pairs.stream()
          .sorted()
          .forEach(pair -> edges.add(new Lattice.Edge((int) (pair / sites), (int) (pair % sites))));
    }
    for (int a = 0; dense && a < sites; a++) {
      for (int b = a + 1; b < sites; b++) {
        if (!pairs.contains((long) a * sites + b)) {
          edges.add(new Lattice.Edge(a, b));
        }
      }
    }
    return edges;
  }

  private static boolean join(Set<Long> pairs, int sites, int degree, RandomStream random) {
    int[] ends = new int[sites * degree];
    Arrays.setAll(ends, k -> k / degree);
    long failures = 0;
    for (int left = ends.length; left > 0; ) {
      Interrupts.poll();
      int i = random.nextInt(left);
      int j = random.nextInt(left);
      if (ends[i] != ends[j]
          && pairs.add((long) Math.min(ends[i], ends[j]) * sites + Math.max(ends[i], ends[j]))) {
        ends[Math.max(i, j)] = ends[--left];
        ends[Math.min(i, j)] = ends[--left];
        failures = 0;
      } else if (++failures > (long) PATIENCE * left * left) {
        return false;
      }
    }
    return true;
  }
}
