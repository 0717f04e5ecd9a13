package statecraft.engine.internal.mps;

import java.util.Arrays;
import java.util.List;

/** The most that each bond can need, from the sites that the operations join. */
final class BondBounds {
  /** Copies of a two-site tensor that a step holds. */
  private static final int WORKING = 4;

  private final int levels;

  /** For each cut, from the one before the first site to the one after the last. */
  private final double[] bonds;

  BondBounds(int sites, int levels) {
    this.levels = levels;
    bonds = new double[sites + 1];
    Arrays.fill(bonds, 1);
  }

  /** Takes in an operation that is a sum of no more than that many products over its sites. */
  void cross(List<Integer> sites, double terms) {
    int[] sorted = sites.stream().mapToInt(Integer::intValue).sorted().toArray();
    for (int k = 1; k < sorted.length; k++) {
      double rank = Math.min(terms, Math.pow(levels, 2 * Math.min(k, sorted.length - k)));
      for (int cut = sorted[k - 1] + 1; cut <= sorted[k]; cut++) {
        bonds[cut] *= rank;
      }
    }
    int first = sorted[0];
    int last = sorted[sorted.length - 1];
    for (int cut = first + 1; cut <= last; cut++) {
      bonds[cut] = Math.min(bonds[cut], levels * bonds[cut - 1]);
    }
    for (int cut = last; cut > first; cut--) {
      bonds[cut] = Math.min(bonds[cut], levels * bonds[cut + 1]);
    }
  }

  /** The memory of a state whose bonds are as large as they can be within a limit. */
  double bytes(int limit) {
    double all = 0;
    double largest = 0;
    for (int cut = 1; cut < bonds.length; cut++) {
      double tensor = 16.0 * levels * Math.min(limit, bonds[cut - 1]) * Math.min(limit, bonds[cut]);
      all += tensor;
      largest = Math.max(largest, tensor);
    }
    return all + WORKING * levels * largest;
  }
}
