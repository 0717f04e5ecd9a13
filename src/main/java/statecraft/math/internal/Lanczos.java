package statecraft.math.internal;

import java.util.ArrayList;
import java.util.List;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.Spectrum;

/**
 * The lowest eigenpairs of a Hermitian operator, one at a time: thick-restart Lanczos (Wu and
 * Simon, 2000) with full reorthogonalisation. Each pair is found in the complement of the earlier
 * ones, from a fresh random start, so a degenerate level appears as often as its multiplicity.
 */
public final class Lanczos {
  /** The residual ‖Av − Ev‖ at which a pair is accepted, relative to the norm of A. */
  private static final double RELATIVE_RESIDUAL = 1e-14;

  private static final int LARGEST_BASIS = 48;
  private static final int SMALLEST_BASIS = 9;
  private static final int MOST_RESTARTS = 2000;

  private final LinearOperator operator;
  private final int basisLimit;
  private final List<ComplexArray> found = new ArrayList<>();
  private final RandomStream random = RandomStream.of(0);

  /** The size of the first eigenvalue. What is left without it may be nothing but its rounding. */
  private double scale;

  /** An eigenvalue with its unit eigenvector. */
  public record Pair(double value, ComplexArray vector) {}

  /** Refuses an operator whose smallest useful basis would not fit in the heap. */
  public Lanczos(LinearOperator operator) {
    this.operator = operator;
    double vectorBytes = (operator.isReal() ? 8.0 : 16.0) * operator.dimension();
    Memory.require(
        2 * SMALLEST_BASIS * vectorBytes, "Lanczos on " + operator.dimension() + " states");
    // The heap's size and not its free part, so that the digits do not depend on the garbage.
    double affordable = Runtime.getRuntime().maxMemory() / (3 * vectorBytes);
    basisLimit = (int) Math.max(SMALLEST_BASIS, Math.min(LARGEST_BASIS, affordable));
  }

  /** The lowest pair not yet returned. */
  public Pair next() {
    int room = operator.dimension() - found.size();
    Checks.require(room > 0, "all %d eigenvectors have been found", operator.dimension());
    List<ComplexArray> basis = new ArrayList<>(List.of(randomStart()));
    double[][] projected = new double[basisLimit][basisLimit];
    for (int step = 1; step < MOST_RESTARTS * basisLimit; step++) {
      Interrupts.poll();
      int size = basis.size();
      ComplexArray residual = extend(basis, projected);
      double beta = residual.norm();
      boolean closed =
          size == room || beta <= 1e-8 * Math.abs(projected[size - 1][size - 1]) || beta == 0;
      if (closed || size == basisLimit || step % 4 == 0) {
        Spectrum ritz = Spectrum.of(Matrix.real(size, size, (i, j) -> projected[i][j]));
        double norm = Math.max(scale, Reals.maxAbs(ritz.values()));
        if (size == room
            || beta * Math.abs(ritz.vectors().re(size - 1, 0)) <= RELATIVE_RESIDUAL * norm) {
          ComplexArray vector = combine(basis, ritz, 0);
          vector.scale(1 / vector.norm());
          scale = found.isEmpty() ? Math.abs(ritz.value(0)) : scale;
          found.add(vector);
          return new Pair(ritz.value(0), vector);
        }
        if (size == basisLimit) {
          basis = restart(basis, ritz, projected);
        }
      }
      residual.scale(1 / beta);
      basis.add(residual);
    }
    throw new IllegalStateException(
        "Lanczos did not converge: the lowest levels are too close, so try a symmetry sector");
  }

  /** Applies the operator to the newest vector, records the projections and returns the rest. */
  private ComplexArray extend(List<ComplexArray> basis, double[][] projected) {
    int last = basis.size() - 1;
    ComplexArray image = blank();
    operator.apply(basis.get(last), image);
    // The two large components go first, so that one full pass then leaves only rounding.
    double diagonal = image.projectOut(basis.get(last));
    double neighbour = last > 0 ? image.projectOut(basis.get(last - 1)) : 0;
    double before = image.norm();
    for (int i = 0; i <= last; i++) {
      double large = i == last ? diagonal : i == last - 1 ? neighbour : 0;
      projected[i][last] = large + image.projectOut(basis.get(i));
      projected[last][i] = projected[i][last];
    }
    found.forEach(image::projectOut);
    if (image.norm() < 0.5 * before) {
      basis.forEach(image::projectOut);
      found.forEach(image::projectOut);
    }
    return image;
  }

  private List<ComplexArray> restart(
      List<ComplexArray> basis, Spectrum ritz, double[][] projected) {
    List<ComplexArray> kept = new ArrayList<>();
    for (int k = 0; k < basisLimit / 3; k++) {
      kept.add(combine(basis, ritz, k));
      projected[k] = new double[basisLimit];
      projected[k][k] = ritz.value(k);
    }
    return kept;
  }

  private ComplexArray combine(List<ComplexArray> basis, Spectrum ritz, int column) {
    ComplexArray sum = blank();
    for (int i = 0; i < basis.size(); i++) {
      sum.add(ritz.vectors().re(i, column), 0, basis.get(i));
    }
    return sum;
  }

  private ComplexArray randomStart() {
    ComplexArray start = blank();
    for (double[] part : List.of(start.re, start.im)) {
      for (int i = 0; i < part.length; i++) {
        part[i] = random.uniform(-1, 1);
      }
    }
    found.forEach(start::projectOut);
    start.scale(1 / start.norm());
    return start;
  }

  private ComplexArray blank() {
    return ComplexArray.zeros(operator.dimension(), operator.isReal());
  }
}
