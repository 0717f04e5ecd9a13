package statecraft.math.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import statecraft.math.RandomStream;

/**
 * The lowest eigenpairs of a Hermitian operator by the Lanczos recurrence on three vectors. They
 * lose their orthogonality only as eigenvalues converge (Paige, 1976), which repeats eigenvalues
 * but does not move the lowest. An eigenvector is summed in a second pass. Each pair is sought in
 * the complement of the earlier ones, from a fresh random start, so no degenerate partner is lost.
 */
public final class Lanczos implements Eigenpairs {
  /** The residual ‖Av − Ev‖ at which a pair is accepted, relative to the norm of A. */
  private static final double RESIDUAL = ACCURACY / 4;

  /** A random unit vector has less than 1/(this · √n) along a given one about once in this many. */
  private static final double ODDS = 1e9;

  private static final int MOST_STEPS = 30_000;
  private static final int MOST_REFINEMENTS = 3;

  private final LinearOperator operator;
  private final List<ComplexArray> found;
  private ComplexArray previous;
  private ComplexArray current;
  private ComplexArray next;
  private Recurrence recurrence = new Recurrence();
  private double value;
  private double norm;

  /** An eigenvalue with its unit eigenvector. */
  public record Pair(double value, ComplexArray vector) {}

  /** Thrown where the lowest levels are too crowded to be told apart. */
  public static final class Stalled extends IllegalStateException {
    private static final long serialVersionUID = 1;

    Stalled() {
      super("Lanczos did not converge: the lowest levels are too close, so try a symmetry sector");
    }
  }

  /** Refuses an operator whose vectors would not fit in the heap. */
  public Lanczos(LinearOperator operator) {
    this(operator, List.of());
  }

  /** Stays orthogonal to some orthonormal vectors. */
  Lanczos(LinearOperator operator, List<ComplexArray> excluded) {
    this.operator = operator;
    found = new ArrayList<>(excluded);
    if (operator instanceof SplitOperator split && Double.isFinite(split.coupling())) {
      norm = split.coupling() / 8; // Entries that cancel still leave their rounding.
    }
    requireVectors(3);
    previous = blank();
    current = blank();
    next = blank();
  }

  /** The lowest pair not yet returned. */
  public Pair next() {
    return new Pair(value(Double.POSITIVE_INFINITY), take());
  }

  @Override
  public double value(double ceiling) {
    Checks.require(
        found.size() < operator.dimension(), "all %d eigenvectors have been found", found.size());
    startAtRandom();
    return converge(ceiling);
  }

  @Override
  public ComplexArray take() {
    requireVectors(1);
    ComplexArray vector = blank();
    startAtRandom();
    sum(vector);
    for (int round = 0; round < MOST_REFINEMENTS && residual(vector) > ACCURACY * norm; round++) {
      startAt(vector);
      converge(Double.POSITIVE_INFINITY);
      startAt(vector);
      sum(vector);
    }
    found.add(vector);
    return vector;
  }

  @Override
  public double scale() {
    return norm;
  }

  /**
   * The newest vector is P(A) times the start, and has length 1. While the ceiling lies below every
   * root of P, the start therefore has at most 1/|P(ceiling)| along any state under the ceiling.
   */
  private double converge(double ceiling) {
    recurrence = new Recurrence();
    double polynomial = Double.isFinite(ceiling) ? 1 : 0;
    double earlier = 0;
    for (int step = 0, nextCheck = 0; step < MOST_STEPS; step++) {
      double before = recurrence.beta(step - 1);
      operator.apply(current, next);
      next.add(-before, 0, previous);
      double alpha = current.dotRe(next);
      subtract(alpha);
      double beta = Checks.finite("the norm of the operator", next.norm());
      recurrence.add(alpha, beta);
      norm = Math.max(norm, recurrence.norm());
      if (step >= nextCheck || beta <= 1e-6 * norm) {
        nextCheck = step + 4 + step / 32;
        value = recurrence.lowest();
        if (beta * Math.abs(recurrence.vector(value)[step]) <= RESIDUAL * norm) {
          return value;
        }
      }
      if (polynomial > 0) {
        double following = ((alpha - ceiling) * polynomial - before * earlier) / beta;
        earlier = polynomial;
        polynomial = following;
        if (polynomial > ODDS * Math.sqrt(operator.dimension())) {
          return Double.POSITIVE_INFINITY;
        }
      }
      advance(beta);
    }
    throw new Stalled();
  }

  /** Runs the recurrence again from the same start, and sums its vectors to the eigenvector. */
  private void sum(ComplexArray vector) {
    double[] weights = recurrence.vector(value);
    vector.clear();
    vector.add(weights[0], 0, current);
    for (int step = 0; step < weights.length - 1; step++) {
      operator.apply(current, next);
      next.add(-recurrence.beta(step - 1), 0, previous);
      subtract(recurrence.alpha(step));
      advance(recurrence.beta(step));
      vector.add(weights[step + 1], 0, current);
    }
    found.forEach(vector::projectOut);
    vector.scale(1 / vector.norm());
  }

  private double residual(ComplexArray vector) {
    current.set(vector);
    operator.apply(current, next);
    subtract(value);
    return next.norm();
  }

  private void subtract(double alpha) {
    next.add(-alpha, 0, current);
    found.forEach(next::projectOut);
  }

  private void advance(double beta) {
    Interrupts.poll();
    next.scale(1 / beta);
    ComplexArray spare = previous;
    previous = current;
    current = next;
    next = spare;
  }

  private void startAtRandom() {
    RandomStream random = RandomStream.of(found.size());
    Arrays.setAll(next.re, i -> random.uniform(-1, 1));
    Arrays.setAll(next.im, i -> random.uniform(-1, 1));
    found.forEach(next::projectOut);
    startAt(next);
  }

  private void startAt(ComplexArray start) {
    previous.clear();
    current.set(start);
    found.forEach(current::projectOut);
    current.scale(1 / current.norm());
  }

  private void requireVectors(int count) {
    Memory.require(
        (operator.isReal() ? 8.0 : 16.0) * count * operator.dimension(),
        "Lanczos on " + operator.dimension() + " states");
  }

  private ComplexArray blank() {
    return ComplexArray.zeros(operator.dimension(), operator.isReal());
  }
}
