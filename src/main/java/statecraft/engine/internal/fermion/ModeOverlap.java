package statecraft.engine.internal.fermion;

import statecraft.math.internal.Interrupts;

/** −Tr ρσ for a pure σ, from Tr(ΠX ρσ) = Pf((Γ_ρ + Γ_σ)/2), which holds for any two states. */
final class ModeOverlap implements ModeCost {
  private final double[][] target;
  private final double parity;

  ModeOverlap(Covariance pure) {
    target = pure.matrix();
    parity = pure.parity();
  }

  /** Tr(ΠX ρσ). */
  static double timesParity(Covariance rho, double[][] sigma) {
    return Pfaffian.of(midway(rho, sigma));
  }

  @Override
  public double of(Covariance state) {
    return -parity * timesParity(state, target);
  }

  @Override
  public double of(Covariance state, double[] adjoint, double[] slopes) {
    double[][] gamma = midway(state, target);
    double value = -parity * Pfaffian.withSlopes(gamma);
    for (int u = 0; u < gamma.length; u++) {
      Interrupts.poll();
      for (int v = u + 1; v < gamma.length; v++) {
        state.addSlopes(u, v, -parity * gamma[u][v] / 2, adjoint, slopes);
      }
    }
    return value;
  }

  private static double[][] midway(Covariance rho, double[][] sigma) {
    double[][] gamma = rho.matrix();
    for (int u = 0; u < gamma.length; u++) {
      for (int v = 0; v < gamma.length; v++) {
        gamma[u][v] = (gamma[u][v] + sigma[u][v]) / 2;
      }
    }
    return gamma;
  }
}
