package statecraft.math.internal;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Matrix;

/** The connected components of a graph on 0 … n − 1, grown edge by edge. */
public final class Components {
  private final int[] parent;
  private int count;

  /** Starts without edges. */
  public Components(int size) {
    Memory.require(4.0 * size, "A graph of " + size + " nodes");
    parent = IntStream.range(0, size).toArray();
    count = size;
  }

  /** The blocks of a square matrix, whose entries above the threshold are the edges. */
  public static List<int[]> of(Matrix matrix, double threshold) {
    Components graph = new Components(matrix.rows());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns() && graph.count > 1; j++) {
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
    count -= rootA == rootB ? 0 : 1;
  }

  /** The number of components. */
  public int count() {
    return count;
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
    Memory.require(8.0 * parent.length + 72.0 * count, "Listing " + count + " blocks");
    int[] left = new int[parent.length];
    int[][] members = new int[count][];
    for (int i = 0; i < parent.length; i++) {
      left[lowest(i)]++;
    }
    int[] number = new int[parent.length];
    for (int i = 0, next = 0; i < parent.length; i++) {
      int root = lowest(i);
      if (root == i) {
        number[i] = next;
        members[next++] = new int[left[i]];
      }
      int[] component = members[number[root]];
      component[component.length - left[root]--] = i;
    }
    return List.of(members);
  }
}
