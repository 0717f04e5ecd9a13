package statecraft.math.internal.dense;

import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import org.bytedeco.openblas.global.openblas;

/**
 * The calls into OpenBLAS and LAPACK, once {@link NativeAlgebra} has allowed them. A complex array
 * holds real and imaginary parts in turn. No call can be interrupted.
 */
public final class OpenBlas {
  private static final int OUT_OF_MEMORY = -1010;

  private OpenBlas() {}

  /** With one thread the digits do not depend on the machine's cores. */
  static void load() {
    openblas.cblas_ddot(1, new double[1], 1, new double[1], 1);
    openblas.blas_set_num_threads(1);
  }

  /** c += factor · ab, for matrices stored row after row. */
  static void addProduct(
      int rows, int inner, int columns, double factor, double[] a, double[] b, double[] c) {
    openblas.cblas_dgemm(
        CblasRowMajor,
        CblasNoTrans,
        CblasNoTrans,
        rows,
        columns,
        inner,
        factor,
        a,
        inner,
        b,
        columns,
        1,
        c,
        columns);
  }

  /**
   * Returns the eigenvalues, ascending, of a Hermitian matrix stored column after column, and
   * overwrites it with its eigenvectors.
   */
  public static double[] diagonalise(int n, boolean real, double[] a) {
    double[] values = new double[n];
    check(
        real
            ? openblas.LAPACKE_dsyevd(LAPACK_COL_MAJOR, (byte) 'V', (byte) 'L', n, a, n, values)
            : openblas.LAPACKE_zheevd(LAPACK_COL_MAJOR, (byte) 'V', (byte) 'L', n, a, n, values),
        "the eigenvalues of a matrix of " + n + " rows");
    return values;
  }

  /** The singular values, descending, of a matrix stored column after column. It is destroyed. */
  public static double[] singularValues(int rows, int columns, boolean real, double[] a) {
    double[] values = new double[Math.min(rows, columns)];
    double[] none = new double[2];
    byte job = 'N';
    check(
        real
            ? openblas.LAPACKE_dgesdd(
                LAPACK_COL_MAJOR, job, rows, columns, a, rows, values, none, 1, none, 1)
            : openblas.LAPACKE_zgesdd(
                LAPACK_COL_MAJOR, job, rows, columns, a, rows, values, none, 1, none, 1),
        "the singular values of a " + rows + " × " + columns + " matrix");
    return values;
  }

  private static void check(int status, String what) {
    if (status == OUT_OF_MEMORY) {
      throw new IllegalArgumentException(what + " need more memory than the machine has free");
    }
    if (status != 0) {
      throw new IllegalStateException("LAPACK did not find " + what + ": status " + status);
    }
  }
}
