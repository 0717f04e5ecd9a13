package statecraft.math.internal;

import java.util.Arrays;

/**
 * A Hermitian operator as offset + diag(D) + hops, where the least entry of D is about zero. The
 * solvers work without the offset, so a large constant costs them no digits.
 *
 * @param coupling a bound on the norm of the hops, which may be infinite
 * @param rounding how far the rounding of the operator's coefficients may have moved a level
 */
@SuppressWarnings("ArrayRecordComponent")
public record SplitOperator(
    double offset, double[] diagonal, LinearOperator hops, double coupling, double rounding)
    implements LinearOperator {
  /** The relative error of a coefficient that took a few operations to make. */
  public static final double ROUNDING = 4 * Math.ulp(1.0);

  /** Takes the sums over, and draws the offset from them. */
  public static SplitOperator of(
      Sums diagonal, LinearOperator hops, double coupling, double rounding) {
    double[] entries = diagonal.high;
    double offset = Arrays.stream(entries).min().orElseThrow();
    for (int i = 0; i < entries.length; i++) {
      entries[i] = (entries[i] - offset) + diagonal.low[i];
    }
    return new SplitOperator(offset, entries, hops, coupling, rounding);
  }

  /** An operator of which nothing is known but its action. */
  static SplitOperator unknown(LinearOperator operator) {
    return of(new Sums(operator.dimension()), operator, Double.POSITIVE_INFINITY, 0);
  }

  /** The same with no offset. */
  public SplitOperator centred() {
    return new SplitOperator(0, diagonal, hops, coupling, rounding);
  }

  /** The block of some rows, with the hops that stay among them. */
  public SplitOperator part(int[] rows, LinearOperator within, double bound) {
    Sums entries = new Sums(rows.length);
    for (int i = 0; i < rows.length; i++) {
      entries.add(i, offset);
      entries.add(i, diagonal[rows[i]]);
    }
    return of(entries, within, bound, rounding);
  }

  @Override
  public int dimension() {
    return diagonal.length;
  }

  @Override
  public boolean isReal() {
    return hops.isReal();
  }

  @Override
  public void apply(ComplexArray in, ComplexArray out) {
    hops.apply(in, out);
    addDiagonal(in.re, out.re);
    addDiagonal(in.im, out.im);
  }

  private void addDiagonal(double[] in, double[] out) {
    double[] entries = diagonal;
    double shift = offset;
    for (int i = 0; i < in.length; i++) {
      out[i] += (shift + entries[i]) * in[i];
    }
  }

  @Override
  public SplitOperator split() {
    return this;
  }

  @Override
  public void writeTo(double[] re, double[] im) {
    hops.writeTo(re, im);
    for (int i = 0; i < diagonal.length; i++) {
      re[i * diagonal.length + i] += offset + diagonal[i];
    }
  }
}
