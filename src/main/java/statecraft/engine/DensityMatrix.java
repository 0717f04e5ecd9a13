package statecraft.engine;

import java.util.stream.IntStream;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.LinearOperator;
import statecraft.model.Hamiltonian;
import statecraft.model.Space;
import statecraft.model.internal.Operators;

/** A mixed state: a Hermitian, positive matrix ρ of trace 1. */
public final class DensityMatrix implements State {
  private static final double TOLERANCE = 1e-8;

  private final Space space;
  private final Matrix matrix;
  private transient Matrix factor;

  /** Unchecked: for engines. */
  DensityMatrix(Space space, Matrix matrix) {
    this(space, matrix, null);
  }

  private DensityMatrix(Space space, Matrix matrix, Matrix factor) {
    this.space = space;
    this.matrix = matrix;
    this.factor = factor;
  }

  /** Checks the shape, hermiticity, trace and positivity in turn; the last takes O(n³). */
  public static DensityMatrix of(Space space, Matrix rho) {
    Checks.require(
        rho.rows() == space.dimension(),
        "a density matrix on %s has %d rows, not %d",
        space,
        space.dimension(),
        rho.rows());
    rho.requireHermitian("the density matrix");
    double trace = rho.trace().re();
    Checks.require(
        Math.abs(trace - 1) <= TOLERANCE, "the density matrix has trace %s, not 1", trace);
    double lowest = Spectrum.of(rho).value(0);
    Checks.require(
        lowest >= -TOLERANCE, "the density matrix has the negative eigenvalue %s", lowest);
    return new DensityMatrix(space, rho);
  }

  /** ρ = AA† / Tr AA†, for any non-zero A with a row for each basis state. */
  public static DensityMatrix ofFactor(Space space, Matrix factor) {
    Checks.require(
        factor.rows() == space.dimension(),
        "a density matrix on %s has %d rows, not %d",
        space,
        space.dimension(),
        factor.rows());
    double norm = factor.norm();
    Checks.require(
        norm > 0 && Double.isFinite(norm), "a factor of norm %s gives no density matrix", norm);
    Matrix unit = factor.times(1 / norm);
    return new DensityMatrix(space, unit.times(unit.adjoint()), unit);
  }

  @Override
  public Space space() {
    return space;
  }

  /** ρ. */
  public Matrix matrix() {
    return matrix;
  }

  /**
   * An A with ρ = AA†: the one that this state was made from, or else the eigenvectors scaled by
   * the roots of their eigenvalues. Eigenvalues within rounding of zero are left out, because their
   * roots would be of order 1e-8.
   */
  public synchronized Matrix factor() {
    if (factor == null) {
      Spectrum spectrum = Spectrum.of(matrix);
      int n = matrix.rows();
      double rounding = 4 * Math.sqrt(n) * Math.ulp(1.0) * spectrum.value(n - 1);
      int first = (int) IntStream.range(0, n).filter(k -> spectrum.value(k) <= rounding).count();
      factor =
          Matrix.of(
              n,
              n - first,
              (i, k) ->
                  spectrum.vectors().get(i, first + k).times(Math.sqrt(spectrum.value(first + k))));
    }
    return factor;
  }

  /** Tr ρ², which is 1 for a pure state. */
  public double purity() {
    double norm = matrix.norm();
    return Math.min(1, norm * norm);
  }

  @Override
  public double expectation(Hamiltonian observable) {
    LinearOperator operator = Operators.of(new Cost.Energy(observable).fitTo(space).hamiltonian());
    int n = matrix.rows();
    ComplexArray column = ComplexArray.zeros(n);
    ComplexArray image = ComplexArray.zeros(n);
    double trace = 0;
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        column.re[i] = matrix.re(j, i);
        column.im[i] = -matrix.im(j, i);
      }
      operator.apply(column, image);
      trace += image.re[j];
    }
    return trace;
  }

  @Override
  public double[] probabilities() {
    return IntStream.range(0, matrix.rows())
        .mapToDouble(i -> Math.max(0, matrix.re(i, i)))
        .toArray();
  }

  @Override
  public StateVector toVector() {
    throw new IllegalArgumentException(
        "a density matrix has no amplitudes: use its matrix or its probabilities");
  }

  @Override
  public DensityMatrix toDensityMatrix() {
    return this;
  }

  @Override
  public String toString() {
    return "density matrix on " + space;
  }
}
