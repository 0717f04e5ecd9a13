package statecraft.engine.internal;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import statecraft.engine.Cost;
import statecraft.engine.DensityMatrix;
import statecraft.engine.MixedCost;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.Space;

/**
 * A cost f(p) of the probabilities of the basis states alone. On amplitudes ∂f/∂ψ*_i = ψ_i ∂f/∂p_i,
 * so no density matrix is formed.
 *
 * @param function takes p and an array of zeros, returns f and writes ∂f/∂p into that array
 */
public record Outcomes(String name, Space space, ToDoubleBiFunction<double[], double[]> function)
    implements MixedCost {
  @Override
  public Cost fitTo(Space other) {
    Checks.require(space.equals(other), "the %s is on %s, not on %s", name, space, other);
    return this;
  }

  @Override
  public double value(DensityMatrix rho) {
    return function.applyAsDouble(rho.probabilities(), new double[space.dimension()]);
  }

  @Override
  public Matrix derivative(DensityMatrix rho) {
    double[] slopes = new double[space.dimension()];
    double[] p = rho.probabilities();
    double unused = function.applyAsDouble(p.clone(), slopes);
    Arrays.setAll(slopes, i -> p[i] == 0 && !Double.isFinite(slopes[i]) ? 0 : slopes[i]);
    return Matrix.diagonal(slopes);
  }

  /** The vector may hold several columns of A in ρ = AA†, one after the other. */
  @Override
  @SuppressWarnings("deprecation")
  public AmplitudeCost onAmplitudes() {
    Memory.require(16 * space.size(), "The " + name + " on " + space);
    double[] p = new double[space.dimension()];
    double[] slopes = new double[p.length];
    return (psi, lambda) -> {
      Arrays.fill(p, 0);
      Arrays.fill(slopes, 0);
      for (int first = 0; first < psi.re.length; first += p.length) {
        addSquares(psi, first, p);
      }
      double value = function.applyAsDouble(p, slopes);
      for (int first = 0; first < psi.re.length; first += p.length) {
        weigh(psi.re, first, slopes, lambda.re);
        weigh(psi.im, first, slopes, lambda.im);
      }
      return value;
    };
  }

  private static void addSquares(ComplexArray psi, int first, double[] p) {
    for (int i = 0; i < p.length; i++) {
      p[i] += psi.re[first + i] * psi.re[first + i] + psi.im[first + i] * psi.im[first + i];
    }
  }

  /** An outcome that never occurs has no pull, even where its slope is infinite, as that of log. */
  private static void weigh(double[] part, int first, double[] slopes, double[] out) {
    for (int i = 0; i < slopes.length; i++) {
      out[first + i] =
          Double.isFinite(slopes[i]) || part[first + i] != 0 ? slopes[i] * part[first + i] : 0;
    }
  }
}
