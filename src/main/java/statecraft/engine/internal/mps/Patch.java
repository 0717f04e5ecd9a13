package statecraft.engine.internal.mps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import statecraft.math.internal.Reals;

/**
 * Sectors of rows and of columns that blocks join, directly or not, and that no block leaves. Such
 * a part of a matrix is decomposed by itself. Under a conservation law it is one value of the
 * charge.
 */
final class Patch {
  private final BlockMatrix whole;

  /** Where each sector of the whole starts in the patch, or −1 if it is outside. */
  private final int[] top;

  private final int[] left;
  private int height;
  private int length;

  private Patch(BlockMatrix whole) {
    this.whole = whole;
    top = new int[whole.rows.length];
    left = new int[whole.columns.length];
    Arrays.fill(top, -1);
    Arrays.fill(left, -1);
  }

  /** All the patches of a matrix. */
  static List<Patch> of(BlockMatrix matrix) {
    List<Patch> patches = new ArrayList<>();
    boolean[] taken = new boolean[matrix.rows.length];
    int[] queue = new int[matrix.rows.length];
    for (int seed = 0; seed < taken.length; seed++) {
      if (!taken[seed]) {
        Patch patch = new Patch(matrix);
        patch.growFrom(seed, taken, queue);
        if (patch.length > 0) {
          patches.add(patch);
        }
      }
    }
    return patches;
  }

  private void growFrom(int seed, boolean[] taken, int[] queue) {
    int end = 0;
    queue[end++] = seed;
    taken[seed] = true;
    for (int next = 0; next < end; next++) {
      int row = queue[next];
      top[row] = height;
      height += whole.rows[row];
      for (int j = 0; j < left.length; j++) {
        if (left[j] < 0 && whole.blocks[row][j] != null) {
          left[j] = length;
          length += whole.columns[j];
          for (int i = 0; i < top.length; i++) {
            if (!taken[i] && whole.blocks[i][j] != null) {
              taken[i] = true;
              queue[end++] = i;
            }
          }
        }
      }
    }
  }

  /** The highest rank that it can have. */
  int fullRank() {
    return Math.min(height, length);
  }

  /** The patch as one block, or its transpose. */
  Tile gather(boolean transposed, Tape tape) {
    Tile upright = new Tile(height, length);
    forEach((i, j, block) -> upright.setPart(top[i], left[j], block));
    Tile dense = transposed ? upright.transpose() : upright;
    tape.record(
        0,
        () -> {
          Tile slope = transposed ? dense.slope.transpose() : dense.slope;
          forEach(
              (i, j, block) ->
                  block.addSlope(slope.part(top[i], left[j], block.rows, block.columns)));
        });
    return dense;
  }

  private void forEach(BlockMatrix.Visitor visitor) {
    for (int i = 0; i < top.length; i++) {
      for (int j = 0; j < left.length && top[i] >= 0; j++) {
        if (whole.blocks[i][j] != null) {
          visitor.visit(i, j, whole.blocks[i][j]);
        }
      }
    }
  }

  /** Cuts a multiple of a left factor, given as it is or transposed, into a sector of columns. */
  void scatterLeft(
      Tile factor, boolean transposed, double scale, BlockMatrix into, int sector, Tape tape) {
    for (int i = 0; i < top.length; i++) {
      if (top[i] >= 0) {
        into.blocks[i][sector] =
            transposed
                ? cut(factor, 0, top[i], factor.rows, whole.rows[i], true, scale, tape)
                : cut(factor, top[i], 0, whole.rows[i], factor.columns, false, scale, tape);
      }
    }
  }

  /** The same for a right factor, and a sector of rows. */
  void scatterRight(
      Tile factor, boolean transposed, double scale, BlockMatrix into, int sector, Tape tape) {
    for (int j = 0; j < left.length; j++) {
      if (left[j] >= 0) {
        into.blocks[sector][j] =
            transposed
                ? cut(factor, left[j], 0, whole.columns[j], factor.columns, true, scale, tape)
                : cut(factor, 0, left[j], factor.rows, whole.columns[j], false, scale, tape);
      }
    }
  }

  private static Tile cut(
      Tile from, int i, int j, int rows, int columns, boolean flip, double scale, Tape tape) {
    Tile part = scaled(from.part(i, j, rows, columns), scale);
    Tile result = flip ? part.transpose() : part;
    tape.record(
        result,
        () ->
            from.slope()
                .setPart(i, j, scaled(flip ? result.slope.transpose() : result.slope, scale)));
    return result;
  }

  private static Tile scaled(Tile block, double scale) {
    if (scale != 1) {
      Reals.scale(block.data, scale);
    }
    return block;
  }
}
