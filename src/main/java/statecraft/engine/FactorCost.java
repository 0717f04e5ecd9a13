package statecraft.engine;

import statecraft.engine.internal.AmplitudeCost;
import statecraft.engine.internal.Outcomes;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.model.Space;

/**
 * A {@link MixedCost} on any space, as a function of A in ρ = AA†, where ∂cost/∂A* = GA. The
 * columns of A lie one after the other, and a pure state is a single column.
 */
record FactorCost(MixedCost cost, Space space) implements Cost, AmplitudeCost {
  /** G, once it is known to be Hermitian and of the size of ρ. */
  static Matrix derivative(MixedCost cost, DensityMatrix rho) {
    Matrix derivative = cost.derivative(rho);
    derivative.requireHermitian("the derivative of " + cost.name());
    Checks.require(
        derivative.rows() == rho.space().dimension(),
        "the derivative of %s has %d rows on %s",
        cost.name(),
        derivative.rows(),
        rho.space());
    return derivative;
  }

  /** The state whose factor has these columns. */
  static DensityMatrix state(Space space, ComplexArray columns) {
    int n = space.dimension();
    return DensityMatrix.ofFactor(
        space,
        Matrix.of(
            n,
            columns.re.length / n,
            (i, c) -> new Complex(columns.re[c * n + i], columns.im[c * n + i])));
  }

  @Override
  public String name() {
    return cost.name();
  }

  @Override
  public Cost fitTo(Space other) {
    return cost.fitTo(other);
  }

  @Override
  @SuppressWarnings("deprecation")
  public AmplitudeCost onAmplitudes() {
    return cost instanceof Outcomes outcomes ? AmplitudeCost.of(outcomes) : this;
  }

  @Override
  public double evaluate(ComplexArray psi, ComplexArray lambda) {
    DensityMatrix rho = state(space, psi);
    Matrix image = derivative(cost, rho).times(rho.factor());
    for (int at = 0, n = image.rows(); at < psi.re.length; at++) {
      lambda.re[at] = image.re(at % n, at / n);
      lambda.im[at] = image.im(at % n, at / n);
    }
    return cost.value(rho);
  }
}
