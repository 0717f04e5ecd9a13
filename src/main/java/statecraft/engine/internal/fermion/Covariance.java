package statecraft.engine.internal.fermion;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * The Gaussian state with Γ = O (⊕ λ_k J) Oᵀ and det O = 1. Each pair of columns of O is a fermion,
 * which is empty with the probability (1 + λ_k)/2, whatever the others are.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
record Covariance(double[] modes, double[] lambdas) {
  int sites() {
    return lambdas.length;
  }

  /** ⟨ΠX⟩. */
  double parity() {
    return Arrays.stream(lambdas).reduce(1, (a, b) -> a * b);
  }

  boolean isPure() {
    return Math.abs(parity()) == 1;
  }

  /** The same fermions, with Γ_uv standing for Tr(ρ ΠX i m_u m_v). */
  Covariance timesParity() {
    return new Covariance(modes, Pfaffian.productsOfOthers(lambdas));
  }

  /** Γ_uv. */
  double entry(int u, int v) {
    int width = Rows.padded(2 * sites());
    int a = u * width;
    int b = v * width;
    double sum = 0;
    for (int k = 0; k < lambdas.length; k++, a += 2, b += 2) {
      sum += lambdas[k] * (modes[a] * modes[b + 1] - modes[a + 1] * modes[b]);
    }
    return sum;
  }

  /** Adds weight · ∂Γ_uv/∂O to the adjoint, and weight · ∂Γ_uv/∂λ to any slopes. */
  void addSlopes(int u, int v, double weight, double[] adjoint, double[] slopes) {
    int width = Rows.padded(2 * sites());
    for (int k = 0, a = u * width, b = v * width; k < lambdas.length; k++, a += 2, b += 2) {
      double w = weight * lambdas[k];
      adjoint[a] += w * modes[b + 1];
      adjoint[a + 1] -= w * modes[b];
      adjoint[b] -= w * modes[a + 1];
      adjoint[b + 1] += w * modes[a];
    }
    for (int k = 0, a = u * width, b = v * width; k < slopes.length; k++, a += 2, b += 2) {
      slopes[k] += weight * (modes[a] * modes[b + 1] - modes[a + 1] * modes[b]);
    }
  }

  /** Γ. */
  double[][] matrix() {
    return on(IntStream.range(0, 2 * sites()).toArray());
  }

  /** Γ on some modes. */
  double[][] on(int[] rows) {
    if (rows.length > 100) {
      Memory.require(
          32.0 * rows.length * rows.length, "The covariance of " + rows.length + " modes");
    }
    double[][] gamma = new double[rows.length][rows.length];
    for (int u = 0; u < rows.length; u++) {
      Interrupts.poll();
      for (int v = 0; v < u; v++) {
        gamma[u][v] = entry(rows[u], rows[v]);
        gamma[v][u] = -gamma[u][v];
      }
    }
    return gamma;
  }

  /** O, by rows. */
  double[][] rotation() {
    int width = Rows.padded(2 * sites());
    Memory.require(24.0 * modes.length, "The modes of " + sites() + " free fermions");
    return IntStream.range(0, 2 * sites())
        .mapToObj(u -> Arrays.copyOfRange(modes, u * width, u * width + 2 * sites()))
        .toArray(double[][]::new);
  }

  /** The entropy of one fermion. */
  static double entropy(double lambda) {
    return -(1 + lambda) / 2 * log((1 + lambda) / 2) - (1 - lambda) / 2 * log((1 - lambda) / 2);
  }

  /** ln p, or 0 where that would only multiply 0. */
  static double log(double p) {
    return p > 0 ? Math.log(p) : 0;
  }
}
