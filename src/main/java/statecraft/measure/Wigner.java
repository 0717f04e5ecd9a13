package statecraft.measure;

import java.util.stream.IntStream;
import statecraft.engine.State;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.model.Fock;
import statecraft.model.internal.Numbering;

/**
 * The Wigner function W(x, p) of one mode, where a = (x + ip)/√2. Its integral is 1, and the vacuum
 * has W(0, 0) = 1/π, as in QuTiP.
 */
public final class Wigner {
  private static final double RESCALE = 1e100;

  private final Matrix rho;

  /** The distances from the diagonal at which ρ has entries. */
  private final int[] bands;

  private Wigner(Matrix rho) {
    this.rho = rho;
    int n = rho.rows();
    bands =
        IntStream.range(0, n)
            .filter(k -> IntStream.range(0, n - k).anyMatch(m -> rho.get(m, m + k).abs() > 0))
            .toArray();
  }

  /**
   * The Wigner function of one site of a state on levels, or of one photonic mode. With a fixed
   * number of photons a mode alone has no phase, so its function is round.
   */
  public static Wigner of(State state, int mode) {
    Checks.index("mode", mode, state.space().sites());
    if (!(state.space() instanceof Fock space)) {
      return new Wigner(Metrics.partialTrace(state, mode).matrix());
    }
    double[] p = state.probabilities();
    double[] populations = new double[space.photons() + 1];
    Numbering numbering = Numbering.of(space);
    int[] occupations = new int[space.modes()];
    for (int index = 0; index < p.length; index++) {
      numbering.decode(index, occupations);
      populations[occupations[mode]] += p[index];
    }
    return new Wigner(Matrix.diagonal(populations));
  }

  /** The value W(x, p). */
  public double at(double x, double p) {
    double z = 2 * (Checks.finite("x", x) * x + Checks.finite("p", p) * p);
    double phase = Math.atan2(p, x);
    double sum = 0;
    for (int k : bands) {
      sum += (k == 0 ? 1 : 2) * band(k, z).times(Complex.phase(k * phase)).re();
    }
    return sum / Math.PI;
  }

  /** A radius beyond which W is negligible: 2 past the orbit of the highest level in use. */
  public double reach() {
    int top = rho.rows() - 1;
    for (double above = 0; top > 0 && above + rho.re(top, top) < 1e-3; top--) {
      above += rho.re(top, top);
    }
    return Math.sqrt(2 * top + 1) + 2;
  }

  /**
   * Σ_m (−1)^m ρ_{m,m+k} √(m!/(m+k)!) z^(k/2) e^(−z/2) L_m^k(z), by the recurrence of the Laguerre
   * polynomials. The size is kept apart as a logarithm, so that many levels do not overflow.
   */
  private Complex band(int k, double z) {
    if (z > RESCALE || (z == 0 && k > 0)) {
      return Complex.ZERO;
    }
    double logSize = -z / 2;
    for (int j = 1; j <= k; j++) {
      logSize += Math.log(z / j) / 2;
    }
    double before = 0;
    double term = 1;
    Complex sum = Complex.ZERO;
    for (int m = 0; m + k < rho.rows(); m++) {
      sum = sum.plus(rho.get(m, m + k).times(term));
      double next =
          ((z - 2 * m - 1 - k) * term - Math.sqrt(m * (double) (m + k)) * before)
              / Math.sqrt((m + 1.0) * (m + 1 + k));
      double shrink = Math.abs(next) > RESCALE ? 1 / RESCALE : 1;
      before = term * shrink;
      term = next * shrink;
      sum = sum.times(shrink);
      logSize -= Math.log(shrink);
    }
    return sum.times(Math.exp(logSize));
  }

  @Override
  public String toString() {
    return "Wigner function of a mode of " + rho.rows() + " levels";
  }
}
