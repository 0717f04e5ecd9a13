package statecraft.engine.internal.sector;

import java.lang.invoke.MethodHandles;
import statecraft.math.internal.VectorApi;

/** The loops that gain from runs of neighbouring amplitudes, in plain Java. */
class Runs {
  static final Runs PLAIN = new Runs();
  static final Runs FASTEST =
      VectorApi.load(MethodHandles.lookup(), "SimdRuns", Runs.class).orElse(PLAIN);

  /** How many neighbouring pairs each pair stands for in {@link #turn} and {@link #unturn}. */
  int lanes() {
    return 1;
  }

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

  /** (u_i, v_j) ← (c u_i + s v_j, c v_j − s u_i), and the same on (p_i, q_j) with the sine t. */
  void turn(
      int[] pairs, double[] u, double[] v, double[] p, double[] q, double c, double s, double t) {
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      double a = u[i];
      double b = v[j];
      double d = p[i];
      double e = q[j];
      u[i] = c * a + s * b;
      v[j] = c * b - s * a;
      p[i] = c * d + t * e;
      q[j] = c * e - t * d;
    }
  }

  /** Undoes one half of {@link #turn} on both vectors, and returns Σ λu_i v_j − λv_j u_i. */
  double unturn(
      int[] pairs,
      double[] u,
      double[] v,
      double[] lu,
      double[] lv,
      double c,
      double s,
      double[] scratch) {
    double slope = 0;
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      double a = u[i];
      double b = v[j];
      double la = lu[i];
      double lb = lv[j];
      slope += la * b - lb * a;
      u[i] = c * a - s * b;
      v[j] = c * b + s * a;
      lu[i] = c * la - s * lb;
      lv[j] = c * lb + s * la;
    }
    return slope;
  }
}
