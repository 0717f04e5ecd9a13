package statecraft.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import statecraft.math.internal.Memory;

/** The eigendecomposition A = V diag(E) V† of a Hermitian matrix, with E ascending. */
public final class Spectrum {
  private final double[] values;
  private final Matrix vectors;

  private Spectrum(double[] values, Matrix vectors) {
    this.values = values;
    this.vectors = vectors;
  }

  /** Diagonalises densely, in O(n³). A real matrix gets real eigenvectors. */
  public static Spectrum of(Matrix hermitian) {
    hermitian.requireHermitian("the matrix");
    int n = hermitian.rows();
    Memory.require(80.0 * n * n, "Diagonalising a matrix of " + n + " rows");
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
