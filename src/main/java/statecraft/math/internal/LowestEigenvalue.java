package statecraft.math.internal;

import java.util.Arrays;
import statecraft.math.RandomStream;

/**
 * The lowest eigenvalue of a Hermitian operator without its vector, by the plain Lanczos recurrence
 * on three vectors. They lose their orthogonality only as eigenvalues converge (Paige, 1976), which
 * repeats eigenvalues but does not move the lowest.
 */
public final class LowestEigenvalue {
  /** The residual, relative to the norm of the operator. The error is about its square. */
  private static final double RELATIVE_RESIDUAL = 1e-11;

  private static final int MOST_STEPS = 600;

  private final double[] diagonal = new double[MOST_STEPS];
  private final double[] couplings = new double[MOST_STEPS];
  private int size;
  private double norm;

  private LowestEigenvalue() {}

  /** Falls back on {@link Lanczos} if the recurrence is slow to converge. */
  public static double of(LinearOperator operator) {
    Memory.require(
        (operator.isReal() ? 24.0 : 48.0) * operator.dimension(),
        "Lanczos on " + operator.dimension() + " states");
    double value = new LowestEigenvalue().iterate(operator);
    return Double.isNaN(value) ? new Lanczos(operator).next().value() : value;
  }

  private double iterate(LinearOperator operator) {
    ComplexArray previous = ComplexArray.zeros(operator.dimension(), operator.isReal());
    ComplexArray current = ComplexArray.zeros(operator.dimension(), operator.isReal());
    ComplexArray next = ComplexArray.zeros(operator.dimension(), operator.isReal());
    RandomStream random = RandomStream.of(0);
    Arrays.setAll(current.re, i -> random.uniform(-1, 1));
    Arrays.setAll(current.im, i -> random.uniform(-1, 1));
    double beta = current.norm();
    while (size < MOST_STEPS && Double.isFinite(beta)) {
      Interrupts.poll();
      current.scale(1 / beta);
      operator.apply(current, next);
      next.add(-beta, 0, previous);
      double alpha = current.dotRe(next);
      next.add(-alpha, 0, current);
      beta = next.norm();
      diagonal[size] = alpha;
      couplings[size++] = beta;
      norm = Math.max(norm, Math.abs(alpha) + beta);
      if (size % 3 == 0 || beta <= 1e-6 * norm) {
        double value = lowestRitzValue();
        if (residual(value) <= RELATIVE_RESIDUAL * norm) {
          return value;
        }
      }
      ComplexArray spare = previous;
      previous = current;
      current = next;
      next = spare;
    }
    return Double.NaN;
  }

  /** Bisects on whether T − E is positive definite. */
  private double lowestRitzValue() {
    double low = -2 * norm;
    double high = diagonal[0];
    for (int halving = 0; halving < 60; halving++) {
      double middle = (low + high) / 2;
      double pivot = diagonal[0] - middle;
      for (int k = 1; k < size && pivot > 0; k++) {
        pivot = diagonal[k] - middle - couplings[k - 1] * couplings[k - 1] / pivot;
      }
      low = pivot > 0 ? middle : low;
      high = pivot > 0 ? high : middle;
    }
    return high;
  }

  /** The last coupling times the last entry of T's unit eigenvector, found from the bottom up. */
  private double residual(double value) {
    double below = 0;
    double entry = 1;
    double squares = 1;
    for (int k = size - 1; k > 0; k--) {
      double above = ((value - diagonal[k]) * entry - couplings[k] * below) / couplings[k - 1];
      below = entry;
      entry = above;
      squares += entry * entry;
    }
    return couplings[size - 1] / Math.sqrt(squares);
  }
}
