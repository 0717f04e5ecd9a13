package statecraft.engine.internal.vector;

import java.util.Arrays;

/**
 * Running sums, kept apart for each part and each lane and added up in one fixed order. The Vector
 * API's own reduction changes its order once it is compiled, and a seed would then not fix a
 * result.
 */
final class PartSums {
  private final int lanes;
  private final double[][] byPart;

  PartSums(Workspace work, int count) {
    lanes = work.kernels.lanes;
    byPart = new double[work.parts][count * lanes];
  }

  /** What one part's kernels add to: sum k has the entries from k · lanes on. */
  double[] of(int part) {
    return byPart[part];
  }

  /** Returns sum k over all parts, and clears it. */
  double take(int k) {
    double total = 0;
    for (int part = 0; part < byPart.length; part++) {
      total += take(part, k);
    }
    return total;
  }

  /** Returns one part's share of sum k, and clears it. */
  double take(int part, int k) {
    double[] sums = byPart[part];
    double total = 0;
    for (int i = k * lanes; i < (k + 1) * lanes; i++) {
      total += sums[i];
      sums[i] = 0;
    }
    return total;
  }

  /** Returns one lane of sum k over all parts, and clears it. */
  double takeLane(int k, int lane) {
    double total = 0;
    for (double[] sums : byPart) {
      total += sums[k * lanes + lane];
      sums[k * lanes + lane] = 0;
    }
    return total;
  }

  /** Drops whatever an interrupted pass left behind. */
  void clear() {
    for (double[] sums : byPart) {
      Arrays.fill(sums, 0);
    }
  }
}
