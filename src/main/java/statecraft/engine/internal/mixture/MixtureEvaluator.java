package statecraft.engine.internal.mixture;

import java.util.Arrays;
import statecraft.engine.Evaluator;

/** Σ_i p_i (β d_i + w ln p_i): βE − S for w = 1, and the energy for β = 1 and w = 0. */
public final class MixtureEvaluator implements Evaluator {
  private final Weights weights;
  private final RotatedLevels rotated;
  private final double beta;
  private final double entropyWeight;
  private final double[] p;
  private final double[] levels;
  private final double[] slopes;

  /** Takes over the two workspaces. */
  public MixtureEvaluator(
      Weights weights, RotatedLevels rotated, double beta, double entropyWeight) {
    this.weights = weights;
    this.rotated = rotated;
    this.beta = beta;
    this.entropyWeight = entropyWeight;
    p = new double[rotated.dimension()];
    levels = new double[p.length];
    slopes = new double[p.length];
  }

  @Override
  public double value(double[] x) {
    weights.probabilities(x, p);
    rotated.evaluate(x, levels);
    return sum();
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    Arrays.fill(gradient, 0);
    weights.probabilities(x, p);
    rotated.evaluate(x, levels, beta, p, gradient);
    double value = sum();
    weights.addGradient(x, slopes, gradient);
    return value;
  }

  /** The slopes leave out a constant, which cannot matter while the p_i sum to 1. */
  private double sum() {
    double value = 0;
    for (int i = 0; i < p.length; i++) {
      slopes[i] = beta * levels[i] + (p[i] > 0 ? entropyWeight * Math.log(p[i]) : 0);
      value += p[i] * slopes[i];
    }
    return value;
  }
}
