package statecraft.engine.internal.mixture;

import statecraft.circuit.Angle;

/** A real orthogonal map on the rows of a matrix, given by a flat table of pairs of rows. */
sealed interface Step {
  int[] pairs();

  /** The same plane rotation of each pair, by Σ weights_k · angles_k. */
  @SuppressWarnings("ArrayRecordComponent")
  record Turn(int[] pairs, Angle[] angles, double[] weights) implements Step {}

  /** A sparse matrix, whose entry k lies in row pairs[2k] and column pairs[2k + 1]. */
  @SuppressWarnings("ArrayRecordComponent")
  record Sparse(int[] pairs, double[] entries) implements Step {
    Sparse transpose() {
      int[] swapped = new int[pairs.length];
      for (int k = 0; k < pairs.length; k++) {
        swapped[k] = pairs[k ^ 1];
      }
      return new Sparse(swapped, entries);
    }
  }
}
