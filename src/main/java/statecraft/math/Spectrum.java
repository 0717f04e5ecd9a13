package statecraft.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Components;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.dense.NativeAlgebra;
import statecraft.math.internal.dense.OpenBlas;

/** The eigendecomposition A = V diag(E) V† of a Hermitian matrix, with E ascending. */
public final class Spectrum {
  private final double[] values;
  private final Matrix vectors;

  private Spectrum(double[] values, Matrix vectors) {
    this.values = values;
    this.vectors = vectors;
  }

  /**
   * Diagonalises densely, in O(n³). A real matrix gets real eigenvectors. A large one is first cut
   * into the blocks that no entry joins.
   */
  public static Spectrum of(Matrix hermitian) {
    hermitian.requireHermitian("the matrix");
    int n = hermitian.rows();
    List<int[]> blocks = NativeAlgebra.isLarge(n) ? Components.of(hermitian, 0) : List.of();
    return blocks.size() > 1 ? ofBlocks(hermitian, blocks) : ofConnected(hermitian);
  }

  private static Spectrum ofBlocks(Matrix hermitian, List<int[]> blocks) {
    @SuppressWarnings("ArrayRecordComponent")
    record Level(double value, int[] rows, Matrix vectors, int column) {}
    int n = hermitian.rows();
    Matrix vectors = Matrix.zeros(n, n);
    List<Level> levels = new ArrayList<>();
    for (int[] rows : blocks) {
      Spectrum part =
          ofConnected(
              Matrix.of(rows.length, rows.length, (i, j) -> hermitian.get(rows[i], rows[j])));
      for (int k = 0; k < rows.length; k++) {
        levels.add(new Level(part.values[k], rows, part.vectors, k));
      }
    }
    levels.sort(Comparator.comparingDouble(Level::value));
    Memory.require(hermitian.isReal() ? 0 : 8.0 * n * n, what(n));
    for (int k = 0; k < n; k++) {
      Level level = levels.get(k);
      for (int i = 0; i < level.rows.length; i++) {
        vectors.set(
            level.rows[i], k, level.vectors.re(i, level.column), level.vectors.im(i, level.column));
      }
    }
    return new Spectrum(levels.stream().mapToDouble(Level::value).toArray(), vectors);
  }

  private static Spectrum byLapack(Matrix hermitian) {
    int n = hermitian.rows();
    boolean real = hermitian.isReal();
    int step = real ? 1 : 2;
    Memory.require((16.0 + 8 * step) * n * n, what(n));
    // Its workspace of 2n² numbers is counted in an int.
    Checks.require(n <= 32_000 / step, "%s is past the limit of LAPACK", what(n));
    double[] a = new double[step * n * n];
    for (int j = 0; j < n; j++) {
      for (int i = j; i < n; i++) {
        a[step * (j * n + i)] = hermitian.re(j, i);
        if (!real) {
          a[2 * (j * n + i) + 1] = -hermitian.im(j, i);
        }
      }
    }
    Interrupts.poll();
    double[] values = OpenBlas.diagonalise(n, real, a);
    Matrix vectors = Matrix.zeros(n, n);
    for (int from = 0; from < n; from += 16) {
      for (int i = 0; i < n; i++) {
        for (int k = from; k < Math.min(n, from + 16); k++) {
          vectors.set(i, k, a[step * (k * n + i)], real ? 0 : a[2 * (k * n + i) + 1]);
        }
      }
    }
    return new Spectrum(values, vectors);
  }

  private static String what(int rows) {
    return "Diagonalising a matrix of " + rows + " rows";
  }

  private static Spectrum ofConnected(Matrix hermitian) {
    int n = hermitian.rows();
    if (NativeAlgebra.takes(n)) {
      return byLapack(hermitian);
    }
    Memory.require((hermitian.isReal() ? 48.0 : 128.0) * n * n, what(n));
    if (hermitian.isReal()) {
      return ofSymmetric(hermitian);
    }
    Tridiagonal reduced = Tridiagonal.of(hermitian);
    Spectrum inner = ofSymmetric(reduced.real());
    return new Spectrum(inner.values, reduced.basis().times(inner.vectors));
  }

  private static Spectrum ofSymmetric(Matrix symmetric) {
    int n = symmetric.rows();
    double scale = symmetric.norm();
    if (n == 1 || scale == 0) {
      double[] values = new double[n];
      values[0] = symmetric.re(0, 0);
      return new Spectrum(values, Matrix.identity(n));
    }
    // Entries far below rounding are dropped: their squares underflow and stall the QR iteration.
    DMatrixRMaj dense = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double entry = 0.5 * (symmetric.re(i, j) + symmetric.re(j, i));
        dense.set(i, j, Math.abs(entry) < 1e-40 * scale ? 0 : entry);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(n, true, true);
    if (!solver.decompose(dense)) {
      throw new IllegalStateException(
          "the eigensolver did not converge on a matrix of " + n + " rows");
    }
    double[] unsorted =
        IntStream.range(0, n).mapToDouble(k -> solver.getEigenvalue(k).real).toArray();
    int[] order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> unsorted[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Spectrum(
        Arrays.stream(order).mapToDouble(k -> unsorted[k]).toArray(),
        Matrix.real(n, n, (i, k) -> solver.getEigenVector(order[k]).get(i)));
  }

  /** The eigenvalues, ascending. */
  public double[] values() {
    return values.clone();
  }

  /** The k-th lowest eigenvalue. */
  public double value(int k) {
    return values[k];
  }

  /** The unitary V, whose column k belongs to {@code value(k)}. */
  public Matrix vectors() {
    return vectors;
  }

  /** The spectrum of A + c, which has the same vectors. */
  public Spectrum plus(double constant) {
    return new Spectrum(Arrays.stream(values).map(e -> e + constant).toArray(), vectors);
  }

  /** f(A) = V diag(f(E)) V†. */
  public Matrix map(DoubleFunction<Complex> f) {
    Complex[] mapped = Arrays.stream(values).mapToObj(f).toArray(Complex[]::new);
    int n = values.length;
    return Matrix.of(n, n, (i, k) -> vectors.get(i, k).times(mapped[k])).times(vectors.adjoint());
  }

  @Override
  public String toString() {
    return values.length
        + " levels from "
        + Complex.of(values[0])
        + " to "
        + Complex.of(values[values.length - 1]);
  }
}
