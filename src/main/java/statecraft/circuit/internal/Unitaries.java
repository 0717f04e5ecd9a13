package statecraft.circuit.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;

/** The factorisations behind gate synthesis, accurate for singular and degenerate input too. */
public final class Unitaries {
  private static final double ROUNDING = 1e-15;
  private static final int MOST_SWEEPS = 60;
  private static final int MOST_DIRECTIONS = 8;

  private Unitaries() {}

  /** The Frobenius norm of what lies off the diagonal. */
  static double offDiagonal(Matrix a) {
    return Matrix.of(a.rows(), a.rows(), (i, j) -> i == j ? Complex.ZERO : a.get(i, j)).norm();
  }

  public static double[] diagonalPhases(Matrix a) {
    return IntStream.range(0, a.rows()).mapToDouble(i -> a.get(i, i).arg()).toArray();
  }

  /**
   * Orthonormal eigenvectors of a unitary, as those of the Hermitian part of e^(iφ)U. Two
   * eigenvalues can share a real part by accident, so several φ are tried.
   */
  public static Matrix eigenvectors(Matrix u) {
    Matrix best = Matrix.identity(u.rows());
    double least = offDiagonal(u);
    for (int phi = 1; phi <= MOST_DIRECTIONS && least > 4 * ROUNDING * u.rows(); phi++) {
      Matrix turned = u.times(Complex.phase(phi));
      Matrix vectors = Spectrum.of(turned.plus(turned.adjoint())).vectors();
      double residual = offDiagonal(vectors.adjoint().times(u).times(vectors));
      if (residual < least) {
        best = vectors;
        least = residual;
      }
    }
    return best;
  }

  /** The unitary U of A = PU with P ≥ 0, for ‖A‖ ≤ 1, from a one-sided Jacobi decomposition. */
  static Matrix polar(Matrix a) {
    int n = a.rows();
    List<ComplexArray> left = ComplexArray.columns(a);
    List<ComplexArray> right = ComplexArray.columns(Matrix.identity(n));
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
      turned = false;
      for (int p = 0; p < n; p++) {
        Interrupts.poll();
        for (int q = 0; q < p; q++) {
          turned |= orthogonalise(left.get(p), left.get(q), right.get(p), right.get(q));
        }
      }
    }
    List<ComplexArray> done = new ArrayList<>();
    left.stream()
        .sorted(Comparator.comparingDouble(column -> -column.norm()))
        .forEachOrdered(column -> extend(done, column));
    return ComplexArray.toMatrix(left).times(ComplexArray.toMatrix(right).adjoint());
  }

  /** Turns the columns a and b until they are orthogonal, and their partners with them. */
  private static boolean orthogonalise(
      ComplexArray a, ComplexArray b, ComplexArray partnerA, ComplexArray partnerB) {
    Complex overlap = new Complex(a.dotRe(b), a.dotIm(b));
    double normA = a.norm();
    double normB = b.norm();
    if (Math.min(normA, normB) < ROUNDING || overlap.abs() <= ROUNDING * normA * normB) {
      return false;
    }
    double angle = Math.atan(2 * overlap.abs() / (normA * normA - normB * normB)) / 2;
    Complex sine = Complex.phase(overlap.arg()).times(Math.sin(angle));
    turn(a, b, Math.cos(angle), sine);
    turn(partnerA, partnerB, Math.cos(angle), sine);
    return true;
  }

  /** (a, b) → (c a + s* b, c b − s a). */
  private static void turn(ComplexArray a, ComplexArray b, double c, Complex s) {
    ComplexArray before = new ComplexArray(a.re.clone(), a.im.clone());
    a.scale(c);
    a.add(s.re(), -s.im(), b);
    b.scale(c);
    b.add(-s.re(), -s.im(), before);
  }

  /** Adds a column to an orthonormal set. A vanishing one becomes the freest basis direction. */
  private static void extend(List<ComplexArray> done, ComplexArray column) {
    if (column.norm() < 2 * ROUNDING) {
      column.clear();
      int freest =
          IntStream.range(0, column.re.length)
              .boxed()
              .min(Comparator.comparingDouble(i -> weight(done, i)))
              .orElseThrow();
      column.re[freest] = 1;
    }
    done.forEach(column::projectOut);
    column.scale(1 / column.norm());
    done.add(column);
  }

  private static double weight(List<ComplexArray> columns, int row) {
    return columns.stream().mapToDouble(c -> c.re[row] * c.re[row] + c.im[row] * c.im[row]).sum();
  }
}
