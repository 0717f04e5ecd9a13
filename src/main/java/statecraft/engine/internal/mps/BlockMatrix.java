package statecraft.engine.internal.mps;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import statecraft.math.Complex;

/**
 * A matrix whose rows and columns are cut into sectors, with a dense block or nothing where two
 * sectors meet. A tensor is an array of these, one for each level, with the same sectors.
 */
final class BlockMatrix {
  /** The size of each sector of rows. */
  final int[] rows;

  /** The size of each sector of columns. */
  final int[] columns;

  final Tile[][] blocks;

  /** Receives a block and its two sectors. */
  @FunctionalInterface
  interface Visitor {
    void visit(int row, int column, Tile block);
  }

  /** Zeros. */
  BlockMatrix(int[] rows, int[] columns) {
    this.rows = rows;
    this.columns = columns;
    blocks = new Tile[rows.length][columns.length];
  }

  /** One block. */
  static BlockMatrix of(Tile block) {
    BlockMatrix matrix = new BlockMatrix(new int[] {block.rows}, new int[] {block.columns});
    matrix.blocks[0][0] = block;
    return matrix;
  }

  /** Matrices of one shape in a grid of that height, filled column after column. Shares blocks. */
  static BlockMatrix join(BlockMatrix[] parts, int height) {
    int[] rows = parts[0].rows;
    int[] columns = parts[0].columns;
    BlockMatrix grid =
        new BlockMatrix(repeat(rows, height), repeat(columns, parts.length / height));
    for (int k = 0; k < parts.length; k++) {
      for (int i = 0; i < rows.length; i++) {
        Tile[] into = grid.blocks[k % height * rows.length + i];
        System.arraycopy(parts[k].blocks[i], 0, into, k / height * columns.length, columns.length);
      }
    }
    return grid;
  }

  /** Undoes {@link #join}. */
  BlockMatrix[] separate(int height, int length) {
    int[] partRows = Arrays.copyOf(rows, rows.length / height);
    int[] partColumns = Arrays.copyOf(columns, columns.length / length);
    BlockMatrix[] parts = new BlockMatrix[height * length];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = new BlockMatrix(partRows, partColumns);
      for (int i = 0; i < partRows.length; i++) {
        Tile[] from = blocks[k % height * partRows.length + i];
        System.arraycopy(
            from, k / height * partColumns.length, parts[k].blocks[i], 0, partColumns.length);
      }
    }
    return parts;
  }

  private static int[] repeat(int[] sizes, int times) {
    int[] repeated = new int[sizes.length * times];
    Arrays.setAll(repeated, k -> sizes[k % sizes.length]);
    return repeated;
  }

  /** Where each sector starts, and last their total size. */
  static int[] starts(int[] sizes) {
    int[] starts = new int[sizes.length + 1];
    for (int k = 0; k < sizes.length; k++) {
      starts[k + 1] = starts[k] + sizes[k];
    }
    return starts;
  }

  int height() {
    return starts(rows)[rows.length];
  }

  int length() {
    return starts(columns)[columns.length];
  }

  void forEach(Visitor visitor) {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        if (blocks[i][j] != null) {
          visitor.visit(i, j, blocks[i][j]);
        }
      }
    }
  }

  double bytes() {
    double[] bytes = {4.0 * rows.length * columns.length};
    forEach((i, j, block) -> bytes[0] += block.bytes());
    return bytes[0];
  }

  /** The block where two sectors meet, made now if there is none. */
  Tile block(int row, int column) {
    if (blocks[row][column] == null) {
      blocks[row][column] = new Tile(rows[row], columns[column]);
    }
    return blocks[row][column];
  }

  /** this += (re + i im) · other. */
  void add(double re, double im, BlockMatrix other) {
    other.forEach((i, j, block) -> block(i, j).add(re, im, block));
  }

  BlockMatrix times(double re, double im) {
    BlockMatrix multiple = new BlockMatrix(rows, columns);
    multiple.add(re, im, this);
    return multiple;
  }

  /** this += ab. */
  void addProduct(BlockMatrix a, BlockMatrix b) {
    a.forEach(
        (i, k, left) -> {
          for (int j = 0; j < columns.length; j++) {
            if (b.blocks[k][j] != null) {
              block(i, j).addProduct(left, b.blocks[k][j]);
            }
          }
        });
  }

  BlockMatrix times(BlockMatrix other) {
    BlockMatrix product = new BlockMatrix(rows, other.columns);
    product.addProduct(this, other);
    return product;
  }

  /** The product, whose slope will reach both factors. */
  BlockMatrix times(BlockMatrix other, Tape tape) {
    BlockMatrix product = times(other);
    if (tape.isOn()) {
      tape.record(
          product.bytes(),
          () -> {
            BlockMatrix slope = product.slopes();
            addProductToSlope(slope, other.adjoint());
            other.addProductToSlope(adjoint(), slope);
          });
    }
    return product;
  }

  /** Adds ab to the slope. Where there is no block, no parameter can make one, so none is kept. */
  void addProductToSlope(BlockMatrix a, BlockMatrix b) {
    forEach(
        (i, j, block) -> {
          for (int k = 0; k < a.columns.length; k++) {
            if (a.blocks[i][k] != null && b.blocks[k][j] != null) {
              block.slope().addProduct(a.blocks[i][k], b.blocks[k][j]);
            }
          }
        });
  }

  /** The slopes of the blocks, which it shares. */
  BlockMatrix slopes() {
    BlockMatrix slopes = new BlockMatrix(rows, columns);
    forEach((i, j, block) -> slopes.blocks[i][j] = block.slope);
    return slopes;
  }

  /** Tr this† other. */
  Complex dot(BlockMatrix other) {
    Complex[] sum = {Complex.ZERO};
    forEach(
        (i, j, block) -> {
          if (other.blocks[i][j] != null) {
            sum[0] = sum[0].plus(block.dot(other.blocks[i][j]));
          }
        });
    return sum[0];
  }

  BlockMatrix adjoint() {
    return flipped(Tile::adjoint);
  }

  BlockMatrix transpose() {
    return flipped(Tile::transpose);
  }

  private BlockMatrix flipped(UnaryOperator<Tile> flip) {
    BlockMatrix flipped = new BlockMatrix(/* rows= */ columns, /* columns= */ rows);
    forEach((i, j, block) -> flipped.blocks[j][i] = flip.apply(block));
    return flipped;
  }

  /** The whole matrix as one block. */
  Tile toDense() {
    int[] top = starts(rows);
    int[] left = starts(columns);
    Tile dense = new Tile(height(), length());
    forEach((i, j, block) -> dense.setPart(top[i], left[j], block));
    return dense;
  }
}
