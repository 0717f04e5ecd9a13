package statecraft.engine.internal.mps;

import java.util.Arrays;
import java.util.List;
import statecraft.math.internal.Components;
import statecraft.math.internal.Interrupts;

/** Finds the blocks of tensors that came as dense matrices, from their exact zeros. */
final class Sectors {
  private Sectors() {}

  /**
   * The same state, with each bond reordered into sectors. Two directions of a bond share a sector
   * if one level joins both to the same direction of the next bond or of the one before.
   */
  static BlockMatrix[][] found(BlockMatrix[][] sites) {
    BlockMatrix[][] sparse = new BlockMatrix[sites.length][];
    List<int[]> left = List.of(new int[] {0});
    Tile[] here = dense(sites[0]);
    for (int site = 0; site < sites.length; site++) {
      Interrupts.poll();
      Tile[] next = site + 1 < sites.length ? dense(sites[site + 1]) : new Tile[0];
      Components bond = new Components(here[0].columns);
      Arrays.stream(here).forEach(matrix -> joinColumns(matrix, bond));
      Arrays.stream(next).forEach(matrix -> joinColumns(matrix.transpose(), bond));
      List<int[]> right = bond.toList();
      sparse[site] = new BlockMatrix[here.length];
      for (int s = 0; s < here.length; s++) {
        sparse[site][s] = cut(here[s], left, right);
      }
      left = right;
      here = next;
    }
    return sparse;
  }

  private static Tile[] dense(BlockMatrix[] tensor) {
    return Arrays.stream(tensor).map(BlockMatrix::toDense).toArray(Tile[]::new);
  }

  private static void joinColumns(Tile matrix, Components columns) {
    for (int i = 0; i < matrix.rows; i++) {
      for (int j = 0, before = -1; j < matrix.columns; j++) {
        if (matrix.re(i, j) != 0 || matrix.im(i, j) != 0) {
          columns.join(before < 0 ? j : before, j);
          before = j;
        }
      }
    }
  }

  private static BlockMatrix cut(Tile matrix, List<int[]> rows, List<int[]> columns) {
    BlockMatrix blocks = new BlockMatrix(sizes(rows), sizes(columns));
    for (int a = 0; a < rows.size(); a++) {
      for (int b = 0; b < columns.size(); b++) {
        for (int i = 0; i < rows.get(a).length; i++) {
          for (int j = 0; j < columns.get(b).length; j++) {
            double re = matrix.re(rows.get(a)[i], columns.get(b)[j]);
            double im = matrix.im(rows.get(a)[i], columns.get(b)[j]);
            if (re != 0 || im != 0) {
              blocks.block(a, b).add(i, j, re, im);
            }
          }
        }
      }
    }
    return blocks;
  }

  private static int[] sizes(List<int[]> sectors) {
    return sectors.stream().mapToInt(members -> members.length).toArray();
  }
}
