package statecraft.math;

import java.util.Arrays;
import java.util.StringJoiner;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;

/** An immutable dense complex matrix. Products skip zeros, so real and sparse factors cost less. */
public final class Matrix {
  private final double[][] re;
  private final double[][] im;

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

  private Matrix(int rows, int columns) {
    requireMemory(Checks.atLeast("rows", rows, 1), Checks.atLeast("columns", columns, 1));
    re = new double[rows][columns];
    im = new double[rows][columns];
  }

  /** Refuses a shape that does not fit in the heap, with the memory that it would need. */
  public static void requireMemory(int rows, int columns) {
    if ((double) rows * columns > 1 << 16) {
      String what = "A " + rows + " × " + columns + " matrix";
      Memory.require(16.0 * rows * columns, what);
      Checks.require((long) rows * columns <= 1 << 30, "%s has more than 2^30 entries", what);
    }
  }

  /** The matrix with the given entries. */
  public static Matrix of(int rows, int columns, Entries entries) {
    Matrix result = new Matrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      result.pollIfLarge();
      for (int j = 0; j < columns; j++) {
        Complex entry = entries.at(i, j);
        result.re[i][j] = entry.re();
        result.im[i][j] = entry.im();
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
    return of(rows, columns, (i, j) -> Complex.of(entries.at(i, j)));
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
    Matrix result = new Matrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      System.arraycopy(re, i * columns, result.re[i], 0, columns);
      System.arraycopy(im, i * columns, result.im[i], 0, columns);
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
    return Arrays.stream(im).allMatch(row -> Reals.maxAbs(row) == 0);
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
    return of(rows(), columns(), (i, j) -> get(i, j).times(factor));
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
    Matrix product = new Matrix(rows(), other.columns());
    boolean complex = !other.isReal();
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
    return of(/* rows= */ columns(), /* columns= */ rows(), (i, j) -> get(j, i));
  }

  /** The entry-wise conjugate. */
  public Matrix conjugate() {
    return of(rows(), columns(), (i, j) -> get(i, j).conjugate());
  }

  /** The conjugate transpose. */
  public Matrix adjoint() {
    return of(/* rows= */ columns(), /* columns= */ rows(), (i, j) -> get(j, i).conjugate());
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
    double norm = norm();
    double tolerance = Double.isFinite(norm) ? 1e-10 * norm : Double.MAX_VALUE;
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
