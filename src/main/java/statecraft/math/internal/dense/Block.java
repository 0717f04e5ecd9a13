package statecraft.math.internal.dense;

import statecraft.math.Complex;
import statecraft.math.internal.Reals;
import statecraft.math.internal.dense.Kernels.View;

/**
 * A mutable matrix for products of some tens of rows, where a call into OpenBLAS would cost more
 * than it saves. Entry (i, j) is at i · stride + j, and the rest of each row stays zero. Blocks
 * that meet in one operation are all real or all complex.
 */
public final class Block {
  private static final Kernels KERNELS = Kernels.BEST;
  private static final double[] NONE = {};

  public final int rows;
  public final int columns;
  public final int stride;
  public final double[] re;

  /** Empty, if it is real. */
  public final double[] im;

  /** Zeros. */
  public Block(int rows, int columns, boolean real) {
    this.rows = rows;
    this.columns = columns;
    stride = Kernels.padded(columns);
    re = new double[Math.multiplyExact(rows, stride)];
    im = real ? NONE : new double[re.length];
  }

  /** Whether it has no imaginary part to store. */
  public boolean isReal() {
    return im == NONE;
  }

  /** One entry. */
  public Complex get(int row, int column) {
    return new Complex(re[row * stride + column], isReal() ? 0 : im[row * stride + column]);
  }

  /** Adds factor · x[from … from + count) to as many rows from {@code row} on. */
  public void addRows(int row, Complex factor, Block x, int from, int count) {
    int length = count * stride;
    KERNELS.add(length, factor.re(), x.re, from * stride, re, row * stride);
    if (!isReal()) {
      KERNELS.add(length, factor.re(), x.im, from * stride, im, row * stride);
      if (factor.im() != 0) {
        KERNELS.add(length, -factor.im(), x.im, from * stride, re, row * stride);
        KERNELS.add(length, factor.im(), x.re, from * stride, im, row * stride);
      }
    }
  }

  /** this += factor · x. */
  public void add(double factor, Block x) {
    KERNELS.add(re.length, factor, x.re, 0, re, 0);
    KERNELS.add(im.length, factor, x.im, 0, im, 0);
  }

  /**
   * Adds factor · a[:, column … column + inner) · b[from … from + inner) to the rows from {@code
   * row} on.
   */
  public void addProduct(
      int row, Complex factor, Block a, int column, Block b, int from, int inner) {
    for (int k = 0; k < (isReal() ? 1 : 4); k++) {
      View left = new View(k % 2 == 0 ? a.re : a.im, column, a.stride);
      View right = new View(k / 2 == 0 ? b.re : b.im, from * stride, stride);
      // These two parts of a and b carry the factor 1, i or −1.
      boolean turned = k == 1 || k == 2;
      double sign = k == 3 ? -1 : 1;
      double toRe = turned ? -factor.im() : sign * factor.re();
      double toIm = turned ? factor.re() : sign * factor.im();
      if (toRe != 0) {
        KERNELS.multiply(a.rows, inner, stride, toRe, left, right, rowsOf(re, row));
      }
      if (toIm != 0) {
        KERNELS.multiply(a.rows, inner, stride, toIm, left, right, rowsOf(im, row));
      }
    }
  }

  /** this += factor · ab. */
  public void addProduct(double factor, Block a, Block b) {
    addProduct(0, Complex.of(factor), a, 0, b, 0, b.rows);
  }

  /** The product. */
  public Block times(Block other) {
    Block product = new Block(rows, other.columns, isReal());
    product.addProduct(1, this, other);
    return product;
  }

  /** The transpose. */
  public Block transpose() {
    Block transpose = new Block(columns, rows, isReal());
    transpose(re, transpose.re, transpose.stride);
    if (!isReal()) {
      transpose(im, transpose.im, transpose.stride);
    }
    return transpose;
  }

  /** The conjugate transpose. */
  public Block adjoint() {
    Block adjoint = transpose();
    Reals.scale(adjoint.im, -1);
    return adjoint;
  }

  /** Re Tr(this† other). */
  public double dot(Block other) {
    return Reals.dot(re, other.re) + Reals.dot(im, other.im);
  }

  /** this ·= factor. */
  public void scale(double factor) {
    Reals.scale(re, factor);
    Reals.scale(im, factor);
  }

  private View rowsOf(double[] part, int row) {
    return new View(part, row * stride, stride);
  }

  private void transpose(double[] from, double[] to, int toStride) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0, at = i; j < columns; j++, at += toStride) {
        to[at] = from[i * stride + j];
      }
    }
  }
}
