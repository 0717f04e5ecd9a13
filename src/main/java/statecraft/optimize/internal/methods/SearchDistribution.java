package statecraft.optimize.internal.methods;

import java.util.Arrays;
import statecraft.math.RandomStream;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;

/**
 * The normal distribution N(m, σ²C) that CMA-ES adapts, by Hansen's standard rules and rates with
 * positive weights. Samples are m + σAz for the Cholesky factor C = AAᵀ, which spares the
 * eigenvectors.
 */
final class SearchDistribution {
  private final int n;
  private final double[] weights;
  private final double effective;
  private final double sigmaRate;
  private final double pathRate;
  private final double rankOneRate;
  private final double rankMuRate;
  private final double[] mean;
  private final double[] sigmaPath;
  private final double[] path;
  private final double[][] normals;
  private final double[][] steps;

  /** The lower triangles of C and A. */
  private final double[][] covariance;

  private final double[][] factor;
  private double sigma;
  private int generation;

  SearchDistribution(double[] start, double step, int population) {
    n = start.length;
    Memory.require(8.0 * n * n, "CMA-ES (unlike SPSA or L-BFGS) on " + n + " parameters");
    weights = new double[population / 2];
    Arrays.setAll(weights, k -> Math.log((weights.length + 0.5) / (k + 1)));
    Reals.scale(weights, 1 / Arrays.stream(weights).sum());
    effective = 1 / Reals.dot(weights, weights);
    sigmaRate = (effective + 2) / (n + effective + 5);
    pathRate = (4 + effective / n) / (n + 4 + 2 * effective / n);
    rankOneRate = 2 / ((n + 1.3) * (n + 1.3) + effective);
    rankMuRate = 2 * (effective - 2 + 1 / effective) / ((n + 2.0) * (n + 2.0) + effective);
    mean = start.clone();
    sigma = step;
    sigmaPath = new double[n];
    path = new double[n];
    normals = new double[population][n];
    steps = new double[population][n];
    covariance = identity(n);
    factor = identity(n);
  }

  double[] mean() {
    return mean.clone();
  }

  /** The largest deviation of a parameter. */
  double spread() {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      largest = Math.max(largest, covariance[i][i]);
    }
    return sigma * Math.sqrt(largest);
  }

  /** A new generation. */
  double[][] sample(RandomStream random) {
    double[][] points = new double[steps.length][];
    for (int k = 0; k < points.length; k++) {
      double[] z = normals[k];
      Arrays.setAll(z, i -> random.normal(0, 1));
      Arrays.setAll(steps[k], i -> Reals.dot(factor[i], z));
      points[k] = mean();
      Reals.addScaled(points[k], sigma, steps[k]);
    }
    return points;
  }

  /** Learns from the last generation, listed from its best. Returns false once C is singular. */
  boolean adapt(int[] order) {
    generation++;
    double[] shift = recombine(steps, order);
    Reals.addScaled(mean, sigma, shift);
    accumulate(sigmaPath, sigmaRate, 1, recombine(normals, order));
    double expected = Math.sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));
    double stretch = Reals.norm(sigmaPath) / expected;
    boolean steady =
        stretch / Math.sqrt(1 - Math.pow(1 - sigmaRate, 2.0 * generation)) < 1.4 + 2 / (n + 1.0);
    accumulate(path, pathRate, steady ? 1 : 0, shift);
    double kept =
        1 - rankOneRate - rankMuRate + (steady ? 0 : rankOneRate * pathRate * (2 - pathRate));
    for (int i = 0; i < n; i++) {
      Reals.scale(covariance[i], kept);
      Reals.addScaled(covariance[i], rankOneRate * path[i], path);
      for (int k = 0; k < weights.length; k++) {
        double[] step = steps[order[k]];
        Reals.addScaled(covariance[i], rankMuRate * weights[k] * step[i], step);
      }
    }
    double damping = 1 + sigmaRate + 2 * Math.max(0, Math.sqrt((effective - 1) / (n + 1)) - 1);
    sigma *= Math.exp(Math.min(1, sigmaRate / damping * (stretch - 1)));
    // C changes slowly, so an n³ factorisation is due only every n / 50 generations or so.
    int interval = (int) Math.max(1, 0.1 / (n * (rankOneRate + rankMuRate)));
    return Double.isFinite(spread()) && (generation % interval != 0 || factorize());
  }

  private double[] recombine(double[][] vectors, int[] order) {
    double[] sum = new double[n];
    for (int k = 0; k < weights.length; k++) {
      Reals.addScaled(sum, weights[k], vectors[order[k]]);
    }
    return sum;
  }

  private void accumulate(double[] trail, double rate, double share, double[] step) {
    Reals.scale(trail, 1 - rate);
    Reals.addScaled(trail, share * Math.sqrt(rate * (2 - rate) * effective), step);
  }

  private boolean factorize() {
    for (int i = 0; i < n; i++) {
      Interrupts.poll();
      double[] row = factor[i];
      Arrays.fill(row, 0);
      for (int j = 0; j < i; j++) {
        row[j] = (covariance[i][j] - Reals.dot(factor[j], row)) / factor[j][j];
      }
      row[i] = Math.sqrt(covariance[i][i] - Reals.dot(row, row));
      if (Double.isNaN(row[i]) || row[i] == 0) {
        return false;
      }
    }
    return true;
  }

  private static double[][] identity(int size) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[i + 1];
      rows[i][i] = 1;
    }
    return rows;
  }
}
