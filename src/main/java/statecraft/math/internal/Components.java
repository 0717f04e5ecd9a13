package statecraft.math.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import statecraft.math.Matrix;

/** The connected components of a graph on 0 … n − 1, grown edge by edge. */
public final class Components {
  private final int[] parent;

  /** Starts without edges. */
  public Components(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  /** The blocks of a square matrix, whose entries above the threshold are the edges. */
  public static List<int[]> of(Matrix matrix, double threshold) {
    Components graph = new Components(matrix.rows());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        if (Math.abs(matrix.re(i, j)) + Math.abs(matrix.im(i, j)) > threshold) {
          graph.join(i, j);
        }
      }
    }
    return graph.toList();
  }

  /** Adds an edge. */
  public void join(int a, int b) {
    int rootA = lowest(a);
    int rootB = lowest(b);
    parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }

  /** The lowest member of the component of i. */
  public int lowest(int i) {
    int root = i;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  /** The members of each component, ascending. */
  public List<int[]> toList() {
    return IntStream.range(0, parent.length)
        .boxed()
        .collect(Collectors.groupingBy(this::lowest, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }
}
