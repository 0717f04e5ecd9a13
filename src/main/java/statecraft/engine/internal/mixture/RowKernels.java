package statecraft.engine.internal.mixture;

import java.lang.invoke.MethodHandles;
import statecraft.math.internal.VectorApi;

/**
 * The loops of the mixture engine. Each walks a table of offset pairs (a, b), and treats {@link
 * #lanes} consecutive numbers at each offset alike.
 */
interface RowKernels {
  RowKernels SCALAR = new ScalarRowKernels();

  /** The vector kernels, if the JVM offers them. */
  RowKernels FASTEST =
      VectorApi.load(MethodHandles.lookup(), "SimdRowKernels", RowKernels.class).orElse(SCALAR);

  int lanes();

  /** (ψ_a, ψ_b) ← (cos ψ_a − sin ψ_b, sin ψ_a + cos ψ_b). */
  void turn(double[] psi, int[] pairs, double cos, double sin);

  /** Undoes {@link #turn} on both arrays. The slopes become Σ λ_b ψ_a − λ_a ψ_b, lane by lane. */
  void unturn(double[] psi, double[] lambda, int[] pairs, double cos, double sin, double[] slopes);

  /** out_a += factor · in_b, with one factor for each pair. */
  void addScaled(double[] out, double[] in, int[] pairs, double[] factors);

  /** out_a += left_b · right_b. */
  void addProducts(double[] out, double[] left, double[] right, int[] pairs);

  /** values_b ·= weights_a. */
  void weigh(double[] values, double[] weights, int[] pairs);
}
