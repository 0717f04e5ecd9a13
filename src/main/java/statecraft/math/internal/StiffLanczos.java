package statecraft.math.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lowest eigenpairs of an operator whose diagonal D dwarfs its hops, as under a large penalty
 * term (Morgan and Scott, SIAM J. Sci. Comput. 14, 585).
 *
 * <p>Level k lies within ‖hops‖ of the k-th least entry d of D. With S = (|D − d| + ‖hops‖)^(−1/2),
 * the operator S(A − E)S has a norm of order 1, and its lowest eigenvalue vanishes just when E is
 * that level. Newton's method finds that E, and the size of the penalty costs no digits.
 */
public final class StiffLanczos implements Eigenpairs {
  private static final double STIFF = 1e4;
  private static final int MOST_ROUNDS = 100;

  private final SplitOperator operator;
  private final double[] ascending;
  private final List<ComplexArray> found = new ArrayList<>();
  private ComplexArray vector;
  private double scale;

  /** The operator's offset is left out of the eigenvalues. */
  public StiffLanczos(SplitOperator operator) {
    this.operator = operator.centred();
    Memory.require(8.0 * operator.dimension(), "Lanczos on " + operator.dimension() + " states");
    ascending = operator.diagonal().clone();
    Arrays.sort(ascending);
    vector = ComplexArray.zeros(0);
  }

  /** Whether the diagonal is large enough for this method to pay. */
  public static boolean suits(SplitOperator operator) {
    return operator.coupling() > 0
        && Reals.maxAbs(operator.diagonal()) > STIFF * operator.coupling();
  }

  @Override
  public double value(double ceiling) {
    double near = ascending[found.size()];
    if (near - operator.coupling() > ceiling) {
      return Double.POSITIVE_INFINITY;
    }
    Memory.require(
        (8 + (operator.isReal() ? 8.0 : 16.0) * (found.size() + 5)) * operator.dimension(),
        "Lanczos on " + operator.dimension() + " states");
    scale = Math.max(scale, Math.abs(near) + operator.coupling());
    double[] weights = new double[ascending.length];
    Arrays.setAll(
        weights, i -> 1 / Math.sqrt(Math.abs(operator.diagonal()[i] - near) + operator.coupling()));
    List<ComplexArray> excluded = new ArrayList<>();
    for (ComplexArray earlier : found) {
      ComplexArray normal = blank();
      multiply(weights, earlier, normal);
      excluded.add(orthonormal(orthonormal(normal, excluded), excluded));
    }
    double energy = near;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Lanczos.Pair pair =
          new Lanczos(new Balanced(operator, weights, energy, blank()), excluded).next();
      vector = pair.vector();
      multiply(weights, vector, vector);
      double step = pair.value() / vector.dotRe(vector);
      energy += step;
      if (Math.abs(pair.value()) <= ACCURACY || Math.abs(step) <= Math.ulp(energy)) {
        return energy;
      }
    }
    throw new Lanczos.Stalled();
  }

  @Override
  public ComplexArray take() {
    found.add(orthonormal(vector, found));
    return vector;
  }

  @Override
  public double scale() {
    return scale;
  }

  private ComplexArray blank() {
    return ComplexArray.zeros(operator.dimension(), operator.isReal());
  }

  private static ComplexArray orthonormal(ComplexArray vector, List<ComplexArray> others) {
    others.forEach(vector::projectOut);
    vector.scale(1 / vector.norm());
    return vector;
  }

  private static void multiply(double[] weights, ComplexArray in, ComplexArray out) {
    Arrays.setAll(out.re, i -> weights[i] * in.re[i]);
    Arrays.setAll(out.im, i -> weights[i] * in.im[i]);
  }

  /** S(A − E)S. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Balanced(
      SplitOperator operator, double[] weights, double energy, ComplexArray scratch)
      implements LinearOperator {
    @Override
    public int dimension() {
      return weights.length;
    }

    @Override
    public boolean isReal() {
      return operator.isReal();
    }

    @Override
    public void apply(ComplexArray in, ComplexArray out) {
      multiply(weights, in, scratch);
      operator.hops().apply(scratch, out);
      finish(scratch.re, out.re);
      finish(scratch.im, out.im);
    }

    private void finish(double[] scaled, double[] out) {
      double[] diagonal = operator.diagonal();
      for (int i = 0; i < out.length; i++) {
        out[i] = weights[i] * (out[i] + (diagonal[i] - energy) * scaled[i]);
      }
    }
  }
}
