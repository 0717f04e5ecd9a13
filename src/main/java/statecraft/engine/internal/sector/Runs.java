package statecraft.engine.internal.sector;

import java.lang.invoke.MethodHandles;
import statecraft.math.internal.VectorApi;

/** The loop over the runs of a {@link Band}, in plain Java. */
class Runs {
  static final Runs FASTEST =
      VectorApi.load(MethodHandles.lookup(), "SimdRuns", Runs.class).orElseGet(Runs::new);

  /** For each run (i, j, length), adds its entry times either stretch of the input to the other. */
  void add(int[] runs, double[] entries, double[] in, double[] out) {
    for (int r = 0; r < entries.length; r++) {
      int i = runs[3 * r];
      int j = runs[3 * r + 1];
      for (int k = 0; k < runs[3 * r + 2]; k++) {
        out[i + k] += entries[r] * in[j + k];
        out[j + k] += entries[r] * in[i + k];
      }
    }
  }
}
