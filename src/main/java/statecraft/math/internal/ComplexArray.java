package statecraft.math.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.Matrix;

/**
 * A mutable vector in split form. An empty {@code im} marks a vector that is known to be real,
 * which halves the work; real and complex vectors do not mix in one operation.
 */
public final class ComplexArray {
  public final double[] re;
  public final double[] im;

  /** Wraps the arrays without copying. */
  public ComplexArray(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  /** The complex zero vector. */
  public static ComplexArray zeros(int length) {
    return zeros(length, false);
  }

  /** The zero vector, real or complex. */
  public static ComplexArray zeros(int length, boolean real) {
    return new ComplexArray(new double[length], new double[real ? 0 : length]);
  }

  /** A copy of one column of a matrix. */
  public static ComplexArray column(Matrix matrix, int j) {
    ComplexArray column = zeros(matrix.rows());
    Arrays.setAll(column.re, i -> matrix.re(i, j));
    Arrays.setAll(column.im, i -> matrix.im(i, j));
    return column;
  }

  /** Copies of all the columns of a matrix. */
  public static List<ComplexArray> columns(Matrix matrix) {
    return IntStream.range(0, matrix.columns()).mapToObj(j -> column(matrix, j)).toList();
  }

  /** The matrix with these complex columns. */
  public static Matrix toMatrix(List<ComplexArray> columns) {
    return Matrix.of(
        columns.get(0).re.length,
        columns.size(),
        (i, j) -> new Complex(columns.get(j).re[i], columns.get(j).im[i]));
  }

  /** Whether the imaginary part is left out. */
  public boolean isReal() {
    return im.length == 0;
  }

  /** Re ⟨this|other⟩. */
  public double dotRe(ComplexArray other) {
    return Reals.dot(re, other.re) + Reals.dot(im, other.im);
  }

  /** Im ⟨this|other⟩. */
  public double dotIm(ComplexArray other) {
    return isReal() ? 0 : Reals.dot(re, other.im) - Reals.dot(im, other.re);
  }

  /** The Euclidean length. */
  public double norm() {
    return Math.sqrt(dotRe(this));
  }

  /** this += (a + ib) · other. */
  public void add(double a, double b, ComplexArray other) {
    Reals.addScaled(re, a, other.re);
    Reals.addScaled(im, a, other.im);
    if (b != 0) {
      Reals.addScaled(re, -b, other.im);
      Reals.addScaled(im, b, other.re);
    }
  }

  /** Removes the component along a unit vector, and returns its real part. */
  public double projectOut(ComplexArray unit) {
    double overlap = unit.dotRe(this);
    add(-overlap, -unit.dotIm(this), unit);
    return overlap;
  }

  /** this ·= factor. */
  public void scale(double factor) {
    Reals.scale(re, factor);
    Reals.scale(im, factor);
  }

  /** Overwrites this vector with another. */
  public void set(ComplexArray other) {
    System.arraycopy(other.re, 0, re, 0, re.length);
    System.arraycopy(other.im, 0, im, 0, im.length);
  }

  /** Overwrites this vector with zeros. */
  public void clear() {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
  }
}
