package statecraft.math;

import java.util.Arrays;
import java.util.StringJoiner;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.math.internal.dense.NativeAlgebra;
import statecraft.math.internal.dense.Products;

/** An immutable dense complex matrix. Products skip zeros, so real and sparse factors cost less. */
public final class Matrix {
  /** A product with fewer rows or columns is not worth copying for OpenBLAS. */
  private static final int NARROWEST = 16;

  private static final int TILE = 32;

  private final double[][] re;
  private final double[][] im;

  /** The row of zeros that stands in {@code im} for each real row, or null. */
  private final transient double[] shared;

  /** A complex entry, by row and column. */
  @FunctionalInterface
  public interface Entries {
    /** The entry at that position. */
    Complex at(int row, int column);
  }

  /** A real entry, by row and column. */
  @FunctionalInterface
  public interface RealEntries {
    /** The entry at that position. */
    double at(int row, int column);
  }

  /** Zeros. In a large matrix that starts as real, the imaginary rows are all one array. */
  private Matrix(int rows, int columns, boolean real) {
    Memory.requireMatrix(Checks.atLeast("rows", rows, 1), Checks.atLeast("columns", columns, 1));
    re = new double[rows][columns];
    shared = real && NativeAlgebra.isLarge(columns) ? new double[columns] : null;
    im = new double[rows][];
    for (int i = 0; i < rows; i++) {
      im[i] = shared == null ? new double[columns] : shared;
    }
  }

  /** For the code that makes a matrix, before anyone else has seen it. */
  void set(int row, int column, double x, double y) {
    re[row][column] = x + 0.0;
    if (y != 0) {
      if (im[row] == shared) {
        im[row] = new double[shared.length];
      }
      im[row][column] = y;
    }
  }

  /** A matrix to be filled by {@link #set}. */
  static Matrix zeros(int rows, int columns) {
    return new Matrix(rows, columns, true);
  }

  /**
   * Refuses a shape that does not fit in the heap.
   *
   * @deprecated Every call that makes a matrix checks this by itself.
   */
  @Deprecated(since = "0.2")
  @SuppressWarnings("InlineMeSuggester") // What it calls is internal.
  public static void requireMemory(int rows, int columns) {
    Memory.requireMatrix(rows, columns);
  }

  /** The matrix with the given entries. */
  public static Matrix of(int rows, int columns, Entries entries) {
    Matrix result = zeros(rows, columns);
    for (int i = 0; i < rows; i++) {
      result.pollIfLarge();
      for (int j = 0; j < columns; j++) {
        Complex entry = entries.at(i, j);
        result.set(i, j, entry.re(), entry.im());
      }
    }
    return result;
  }

  /** The matrix with these rows of real and imaginary parts. */
  public static Matrix of(double[][] re, double[][] im) {
    Matrix real = real(re);
    Matrix imaginary = real(im);
    real.requireShapeOf(imaginary);
    return real.plus(imaginary.times(Complex.I));
  }

  /** The real matrix with the given entries. */
  public static Matrix real(int rows, int columns, RealEntries entries) {
    Matrix result = zeros(rows, columns);
    for (int i = 0; i < rows; i++) {
      result.pollIfLarge();
      for (int j = 0; j < columns; j++) {
        result.re[i][j] = entries.at(i, j) + 0.0;
      }
    }
    return result;
  }

  /** The real matrix with these rows. */
  public static Matrix real(double[][] rows) {
    Checks.atLeast("rows", rows.length, 1);
    for (int i = 0; i < rows.length; i++) {
      Checks.require(
          rows[i].length == rows[0].length,
          "row %d has %d entries, but row 0 has %d",
          i,
          rows[i].length,
          rows[0].length);
    }
    return real(rows.length, rows[0].length, (i, j) -> rows[i][j]);
  }

  /** The matrix whose entry (i, j) is at index i · columns + j. */
  public static Matrix ofRowMajor(int rows, int columns, double[] re, double[] im) {
    Checks.require(
        re.length == (long) rows * columns && im.length == re.length,
        "a %d × %d matrix cannot be made of %d real and %d imaginary parts",
        rows,
        columns,
        re.length,
        im.length);
    Matrix result = zeros(rows, columns);
    for (int i = 0, at = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++, at++) {
        result.set(i, j, re[at], im[at]);
      }
    }
    return result;
  }

  /** The n × n identity. */
  public static Matrix identity(int n) {
    return real(n, n, (i, j) -> i == j ? 1 : 0);
  }

  /** The real diagonal matrix. */
  public static Matrix diagonal(double... entries) {
    return real(entries.length, entries.length, (i, j) -> i == j ? entries[i] : 0);
  }

  /** The number of rows. */
  public int rows() {
    return re.length;
  }

  /** The number of columns. */
  public int columns() {
    return re[0].length;
  }

  /** One entry. */
  public Complex get(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  /** The real part of one entry. */
  public double re(int row, int column) {
    return re[row][column];
  }

  /** The imaginary part of one entry. */
  public double im(int row, int column) {
    return im[row][column];
  }

  /** Whether every imaginary part is exactly zero. */
  public boolean isReal() {
    return Arrays.stream(im).allMatch(row -> row == shared || Reals.maxAbs(row) == 0);
  }

  /** The sum. */
  public Matrix plus(Matrix other) {
    requireShapeOf(other);
    return of(rows(), columns(), (i, j) -> get(i, j).plus(other.get(i, j)));
  }

  /** The difference. */
  public Matrix minus(Matrix other) {
    return plus(other.times(-1));
  }

  /** The real multiple. */
  public Matrix times(double factor) {
    Matrix result = zeros(rows(), columns());
    for (int i = 0; i < rows(); i++) {
      pollIfLarge();
      for (int j = 0; j < columns(); j++) {
        result.set(i, j, factor * re[i][j], factor * im[i][j]);
      }
    }
    return result;
  }

  /** The complex multiple. */
  public Matrix times(Complex factor) {
    return of(rows(), columns(), (i, j) -> get(i, j).times(factor));
  }

  /** The matrix product this · other. */
  public Matrix times(Matrix other) {
    Checks.require(
        columns() == other.rows(),
        "cannot multiply a %s matrix by a %s matrix",
        shape(),
        other.shape());
    boolean complex = !other.isReal();
    Matrix product = new Matrix(rows(), other.columns(), !complex && isReal());
    double size = Math.cbrt((double) rows() * columns() * other.columns());
    if (Math.min(rows(), other.columns()) >= NARROWEST
        && NativeAlgebra.isLarge(size)
        && isDense()
        && NativeAlgebra.takes(size)) {
      Products.add(1, re, other.re, product.re);
      Products.add(1, im, other.re, product.im);
      if (complex) {
        Products.add(1, re, other.im, product.im);
        Products.add(-1, im, other.im, product.re);
      }
      return product;
    }
    for (int i = 0; i < rows(); i++) {
      pollIfLarge();
      other.pollIfLarge();
      for (int k = 0; k < columns(); k++) {
        addMultiple(product.re[i], re[i][k], other.re[k]);
        addMultiple(product.im[i], im[i][k], other.re[k]);
        if (complex) {
          addMultiple(product.im[i], re[i][k], other.im[k]);
          addMultiple(product.re[i], -im[i][k], other.im[k]);
        }
      }
    }
    return product;
  }

  /** Whether so few entries are zero that skipping them would not pay. */
  private boolean isDense() {
    long filled = 0;
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        filled += re[i][j] != 0 || im[i][j] != 0 ? 1 : 0;
      }
    }
    return 16 * filled > (long) rows() * columns();
  }

  /** The Kronecker product this ⊗ low, in which {@code low} takes the low part of the index. */
  public Matrix kron(Matrix low) {
    int r = low.rows();
    int c = low.columns();
    return of(
        Math.multiplyExact(rows(), r),
        Math.multiplyExact(columns(), c),
        (i, j) -> get(i / r, j / c).times(low.get(i % r, j % c)));
  }

  /** The transpose. */
  public Matrix transpose() {
    return transposed(1);
  }

  /** The entry-wise conjugate. */
  public Matrix conjugate() {
    return of(rows(), columns(), (i, j) -> get(i, j).conjugate());
  }

  /** The conjugate transpose. */
  public Matrix adjoint() {
    return transposed(-1);
  }

  private Matrix transposed(double imaginarySign) {
    Matrix result = zeros(/* rows= */ columns(), /* columns= */ rows());
    for (int from = 0; from < rows(); from += TILE) {
      pollIfLarge();
      for (int j = 0; j < columns(); j++) {
        for (int i = from; i < Math.min(rows(), from + TILE); i++) {
          result.set(j, i, re[i][j], imaginarySign * im[i][j]);
        }
      }
    }
    return result;
  }

  /** The sum of the diagonal. */
  public Complex trace() {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < Math.min(rows(), columns()); i++) {
      sum = sum.plus(get(i, i));
    }
    return sum;
  }

  /** The Frobenius norm, √Σ|A_ij|². */
  public double norm() {
    double sum = 0;
    for (int i = 0; i < rows(); i++) {
      sum += Reals.dot(re[i], re[i]) + Reals.dot(im[i], im[i]);
    }
    return Math.sqrt(sum);
  }

  /** The Frobenius norm of the difference. */
  public double distance(Matrix other) {
    return minus(other).norm();
  }

  /** Throws, naming the first entry at fault, unless this matrix is finite and Hermitian. */
  public void requireHermitian(String name) {
    Checks.require(rows() == columns(), "%s must be square, but is %s", name, shape());
    // A multiple of the identity adds only its own rounding to what is tolerated.
    double mean = trace().re() / rows();
    double squares = 0;
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < rows(); j++) {
        double entry = i == j ? re[i][j] - mean : re[i][j];
        squares += entry * entry + im[i][j] * im[i][j];
      }
    }
    double tolerance =
        Double.isFinite(squares)
            ? 1e-10 * Math.sqrt(squares) + 1e-13 * Math.abs(mean)
            : Double.MAX_VALUE;
    for (int i = 0; i < rows(); i++) {
      for (int j = i; j < rows(); j++) {
        double defect = Math.abs(re[i][j] - re[j][i]) + Math.abs(im[i][j] + im[j][i]);
        if (Double.isNaN(defect) || defect > tolerance) {
          throw new IllegalArgumentException(
              name
                  + " is not Hermitian: entry ("
                  + i
                  + ", "
                  + j
                  + ") is "
                  + get(i, j)
                  + " and entry ("
                  + j
                  + ", "
                  + i
                  + ") is "
                  + get(j, i));
        }
      }
    }
  }

  /** Small matrices fill class constants, and a class whose loading was stopped stays broken. */
  private void pollIfLarge() {
    if (Math.max(rows(), columns()) > 16) {
      Interrupts.poll();
    }
  }

  private static void addMultiple(double[] target, double factor, double[] source) {
    if (factor != 0) {
      Reals.addScaled(target, factor, source);
    }
  }

  private void requireShapeOf(Matrix other) {
    Checks.require(
        rows() == other.rows() && columns() == other.columns(),
        "the shapes %s and %s differ",
        shape(),
        other.shape());
  }

  private String shape() {
    return rows() + " × " + columns();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Matrix that
        && Arrays.deepEquals(re, that.re)
        && Arrays.deepEquals(im, that.im);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.deepHashCode(re) + Arrays.deepHashCode(im);
  }

  @Override
  public String toString() {
    if (rows() > 8 || columns() > 8) {
      return shape() + " matrix";
    }
    StringJoiner lines = new StringJoiner("\n");
    for (int i = 0; i < rows(); i++) {
      StringJoiner line = new StringJoiner(", ", "[", "]");
      for (int j = 0; j < columns(); j++) {
        line.add(get(i, j).toString());
      }
      lines.add(line.toString());
    }
    return lines.toString();
  }
}
