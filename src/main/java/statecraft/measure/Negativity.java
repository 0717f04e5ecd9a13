package statecraft.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.engine.State;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.model.internal.Chain;

/** Entanglement across a cut that also holds for mixed states (Vidal and Werner, 2002). */
public final class Negativity {
  private Negativity() {}

  /**
   * log₂ of the trace norm of ρ, transposed on the listed sites: 1 for a Bell pair. For a pure
   * state that is 2 log₂ of the sum of the Schmidt coefficients. Unlike entropies, it is in bits.
   */
  public static double logarithmic(State state, int... sites) {
    double norm =
        state.hasAmplitudes()
            ? Math.pow(Arrays.stream(Metrics.schmidtCoefficients(state, sites)).sum(), 2)
            : Arrays.stream(Spectrum.of(partialTranspose(state, sites)).values())
                .map(Math::abs)
                .sum();
    return Math.max(0, Math.log(norm) / Math.log(2));
  }

  private static Matrix partialTranspose(State state, int[] sites) {
    Chain chain = Chain.of(state.space());
    Checks.require(sites.length > 0, "name at least one site");
    List<Integer> chosen =
        IntStream.of(sites).mapToObj(site -> Checks.index("site", site, chain.sites())).toList();
    Checks.require(
        chosen.stream().distinct().count() == sites.length, "a site is listed twice in %s", chosen);
    Matrix rho = state.toDensityMatrix().matrix();
    int[] inner = new int[rho.rows()];
    int[] offsets = chain.offsets(chosen);
    for (int base : chain.bases(chosen)) {
      for (int offset : offsets) {
        inner[base + offset] = offset;
      }
    }
    return Matrix.of(
        inner.length,
        inner.length,
        (i, j) -> rho.get(i - inner[i] + inner[j], j - inner[j] + inner[i]));
  }
}
