package statecraft.engine.internal.mps;

import java.util.Arrays;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.math.internal.dense.Block;

/**
 * A dense complex matrix, which is written only while it is being made. Each row holds its real
 * parts and then its imaginary parts, both padded with zeros to whole vectors.
 */
final class Tile {
  static final int PADDING = 4;

  private static final double MOST_NUMBERS = Integer.MAX_VALUE - 8;
  private static final int ROWS_PER_POLL = 64;

  final int rows;
  final int columns;

  /** The padded number of columns. */
  final int width;

  double[] data;

  /** The derivative of the cost, while a {@link Tape} runs backwards. Null stands for zero. */
  Tile slope;

  /** Zeros. */
  Tile(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    width = (columns + PADDING - 1) / PADDING * PADDING;
    Memory.require(bytes(), "A tensor of a matrix product state");
    if (2.0 * rows * width > MOST_NUMBERS) {
      Checks.require(false, "a %d × %d tensor does not fit in one array", rows, columns);
    }
    data = new double[2 * rows * width];
  }

  static Tile of(Matrix matrix) {
    Tile block = new Tile(matrix.rows(), matrix.columns());
    for (int i = 0; i < block.rows; i++) {
      for (int j = 0; j < block.columns; j++) {
        block.add(i, j, matrix.re(i, j), matrix.im(i, j));
      }
    }
    return block;
  }

  static Tile of(Block block) {
    Tile tile = new Tile(block.rows, block.columns);
    for (int i = 0; i < tile.rows; i++) {
      System.arraycopy(block.re, i * block.stride, tile.data, tile.at(i), tile.columns);
      System.arraycopy(
          block.im, i * block.stride, tile.data, tile.at(i) + tile.width, tile.columns);
    }
    return tile;
  }

  Block toBlock() {
    Block block = new Block(rows, columns, false);
    for (int i = 0; i < rows; i++) {
      System.arraycopy(data, at(i), block.re, i * block.stride, columns);
      System.arraycopy(data, at(i) + width, block.im, i * block.stride, columns);
    }
    return block;
  }

  /** The 1 × 1 matrix of a one. */
  static Tile one() {
    Tile one = new Tile(1, 1);
    one.data[0] = 1;
    return one;
  }

  Matrix toMatrix() {
    return Matrix.of(rows, columns, this::get);
  }

  double bytes() {
    return 64 + 16.0 * rows * width;
  }

  /** Where a row starts. */
  int at(int row) {
    return 2 * row * width;
  }

  double re(int row, int column) {
    return data[at(row) + column];
  }

  double im(int row, int column) {
    return data[at(row) + width + column];
  }

  Complex get(int row, int column) {
    return new Complex(re(row, column), im(row, column));
  }

  /** The slope, to add to. */
  Tile slope() {
    if (slope == null) {
      slope = new Tile(rows, columns);
    }
    return slope;
  }

  /** Frees the entries of a block that a tape still holds for the sake of its slope. */
  void release() {
    data = null;
  }

  void add(int row, int column, double re, double im) {
    data[at(row) + column] += re;
    data[at(row) + width + column] += im;
  }

  /** this += (re + i im) · other. */
  void add(double re, double im, Tile other) {
    for (int i = 0; i < rows; i++) {
      addRow(i, re, im, other, i);
    }
  }

  /** Adds (re + i im) times a row of another block of the same width to one of this. */
  void addRow(int row, double re, double im, Tile other, int otherRow) {
    Kernels.BEST.addRow(data, at(row), re, im, other.data, other.at(otherRow), width);
  }

  /** this += ab. */
  void addProduct(Tile a, Tile b) {
    for (int i = 0; i < rows; i += 2) {
      if (i % ROWS_PER_POLL == ROWS_PER_POLL - 2) {
        Interrupts.poll();
      }
      Kernels.BEST.addProductRows(this, i, a, i, Math.min(2, rows - i), b);
    }
  }

  Tile times(Tile other) {
    Tile product = new Tile(rows, other.columns);
    product.addProduct(this, other);
    return product;
  }

  /** Tr this† other. */
  Complex dot(Tile other) {
    double[] sum = new double[2];
    double re = 0;
    double im = 0;
    for (int i = 0; i < rows; i++) {
      Kernels.BEST.dot(data, at(i), other.data, at(i), width, sum);
      re += sum[0];
      im += sum[1];
    }
    return new Complex(re, im);
  }

  /** The squared norm. */
  double weight() {
    return Reals.dot(data, data);
  }

  /** The squared norm of one row. */
  double weight(int row) {
    double[] sum = new double[2];
    Kernels.BEST.dot(data, at(row), data, at(row), width, sum);
    return sum[0];
  }

  void scaleRow(int row, double factor) {
    for (int j = at(row); j < at(row + 1); j++) {
      data[j] *= factor;
    }
  }

  void swapRows(int a, int b) {
    double[] row = Arrays.copyOfRange(data, at(a), at(a + 1));
    System.arraycopy(data, at(b), data, at(a), row.length);
    System.arraycopy(row, 0, data, at(b), row.length);
  }

  Tile adjoint() {
    return flipped(-1);
  }

  Tile transpose() {
    return flipped(1);
  }

  private Tile flipped(double sign) {
    Tile flipped = new Tile(/* rows= */ columns, /* columns= */ rows);
    double[] to = flipped.data;
    for (int j = 0; j < columns; j++) {
      for (int i = 0, from = j, at = flipped.at(j); i < rows; i++, from += 2 * width, at++) {
        to[at] = data[from];
        to[at + flipped.width] = sign * data[from + width];
      }
    }
    return flipped;
  }

  /** A copy of the rectangle of that size whose corner is (row, column). */
  Tile part(int row, int column, int height, int length) {
    Tile part = new Tile(height, length);
    for (int i = 0; i < height; i++) {
      System.arraycopy(data, at(row + i) + column, part.data, part.at(i), length);
      System.arraycopy(
          data, at(row + i) + width + column, part.data, part.at(i) + part.width, length);
    }
    return part;
  }

  /** Overwrites the rectangle whose corner is (row, column). */
  void setPart(int row, int column, Tile part) {
    for (int i = 0; i < part.rows; i++) {
      System.arraycopy(part.data, part.at(i), data, at(row + i) + column, part.columns);
      System.arraycopy(
          part.data, part.at(i) + part.width, data, at(row + i) + width + column, part.columns);
    }
  }

  /** Adds to the slope, and may take the block over for that. */
  void addSlope(Tile more) {
    if (slope == null) {
      slope = more;
    } else {
      slope.add(1, 0, more);
    }
  }
}
