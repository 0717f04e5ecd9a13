package statecraft.math.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import statecraft.math.Matrix;
import statecraft.math.internal.dense.NativeAlgebra;
import statecraft.math.internal.dense.OpenBlas;

/** Singular values to within rounding of the largest, which the eigenvalues of A†A cannot give. */
public final class SingularValues {
  private SingularValues() {}

  /** The min(rows, columns) singular values, ascending. */
  public static double[] of(Matrix a) {
    int rows = a.rows();
    int columns = a.columns();
    double scale = a.norm();
    if (scale == 0) {
      return new double[Math.min(rows, columns)];
    }
    if (NativeAlgebra.takes(Math.cbrt((double) rows * columns * Math.min(rows, columns)))) {
      return byLapack(a);
    }
    // X + iY has the singular values of [[X, −Y], [Y, X]], which has each of them twice.
    int copies = a.isReal() ? 1 : 2;
    Memory.require(24.0 * copies * copies * rows * columns, "A singular value decomposition");
    DMatrixRMaj dense = new DMatrixRMaj(copies * rows, copies * columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double x = flush(a.re(i, j) / scale);
        dense.set(i, j, x);
        if (copies == 2) {
          double y = flush(a.im(i, j) / scale);
          dense.set(rows + i, columns + j, x);
          dense.set(i, columns + j, -y);
          dense.set(rows + i, j, y);
        }
      }
    }
    SingularValueDecomposition_F64<DMatrixRMaj> solver =
        DecompositionFactory_DDRM.svd(dense.numRows, dense.numCols, false, false, true);
    if (!solver.decompose(dense)) {
      throw new IllegalStateException(
          "the singular values of a " + rows + " × " + columns + " matrix did not converge");
    }
    double[] all = Arrays.copyOf(solver.getSingularValues(), solver.numberOfSingularValues());
    Arrays.sort(all);
    return IntStream.range(0, all.length / copies)
        .mapToDouble(k -> scale * all[copies * k])
        .toArray();
  }

  private static double[] byLapack(Matrix a) {
    boolean real = a.isReal();
    int step = real ? 1 : 2;
    Memory.require(8.0 * step * a.rows() * a.columns(), "A singular value decomposition");
    double[] transposed = new double[Math.multiplyExact(step, a.rows() * a.columns())];
    for (int i = 0, at = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.columns(); j++, at += step) {
        transposed[at] = a.re(i, j);
        if (!real) {
          transposed[at + 1] = a.im(i, j);
        }
      }
    }
    Interrupts.poll();
    double[] values =
        OpenBlas.singularValues(/* rows= */ a.columns(), /* columns= */ a.rows(), real, transposed);
    Arrays.sort(values);
    return values;
  }

  /** Entries far below rounding would underflow when squared, and stall the iteration. */
  private static double flush(double entry) {
    return Math.abs(entry) < 1e-20 ? 0 : entry;
  }
}
