package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.SplitOperator;
import statecraft.model.internal.FlipTerms;
import statecraft.model.internal.FlipTerms.Group;
import statecraft.model.internal.FlipTerms.Masks;

/** What the hops of a Hermitian Pauli sum keep, read off its entries. */
final class Conserved {
  /** A hop of more qubits is taken to change every count that it touches. */
  private static final int WIDEST_HOP = 10;

  /** With more fillings than this, only the total count is used. */
  private static final int MOST_FILLINGS = 4096;

  private static final long PRIME = Integer.MAX_VALUE;

  private Conserved() {}

  /** Decides on an entry that empties some bits and fills others. */
  @FunctionalInterface
  private interface Hop {
    boolean passes(long emptied, long filled, double realPart);
  }

  /**
   * Disjoint groups of qubits that each keep their number of ones. The conserved sums Σ w_q n_q
   * form a linear space, found modulo a prime, and a group is a set on which all its members agree.
   */
  static List<Long> groups(FlipTerms terms) {
    int n = terms.qubits();
    List<long[]> weights = new ArrayList<>();
    for (int q = 0; q < n; q++) {
      weights.add(new long[n]);
      weights.get(q)[q] = 1;
    }
    allPass(terms, (emptied, filled, re) -> eliminate(weights, emptied, filled));
    Map<List<Long>, Long> alike = new LinkedHashMap<>();
    for (int q = 0; q < n; q++) {
      int qubit = q;
      if (weights.stream().anyMatch(w -> w[qubit] != 0)) {
        alike.merge(weights.stream().map(w -> w[qubit]).toList(), 1L << q, Long::sum);
      }
    }
    List<Long> groups = new ArrayList<>(alike.values());
    groups.removeIf(group -> !keepsCount(terms, group));
    long rest = union(alike.values()) - union(groups);
    if (rest != 0 && keepsCount(terms, rest)) {
      groups.add(rest);
    }
    double fillings =
        groups.stream().mapToDouble(g -> Long.bitCount(g) + 1).reduce(1, (a, b) -> a * b);
    return fillings <= MOST_FILLINGS ? groups : List.of(union(groups));
  }

  /** Leaves the weights whose sum a hop does not change, and says whether there are any. */
  private static boolean eliminate(List<long[]> weights, long emptied, long filled) {
    long[] changes =
        weights.stream()
            .mapToLong(w -> Math.floorMod(sum(w, filled) - sum(w, emptied), PRIME))
            .toArray();
    int pivot = IntStream.range(0, changes.length).filter(k -> changes[k] != 0).max().orElse(-1);
    if (pivot >= 0) {
      long[] dropped = weights.remove(pivot);
      for (int k = 0; k < pivot; k++) {
        long[] w = weights.get(k);
        long change = changes[k];
        Arrays.setAll(w, q -> Math.floorMod(changes[pivot] * w[q] - change * dropped[q], PRIME));
      }
    }
    return !weights.isEmpty();
  }

  private static long sum(long[] weights, long mask) {
    long sum = 0;
    for (long left = mask; left != 0; left &= left - 1) {
      sum += weights[Long.numberOfTrailingZeros(left)];
    }
    return sum;
  }

  private static long union(Iterable<Long> groups) {
    long union = 0;
    for (long group : groups) {
      union |= group;
    }
    return union;
  }

  private static boolean keepsCount(FlipTerms terms, long group) {
    return allPass(
        terms,
        (emptied, filled, re) -> Long.bitCount(emptied & group) == Long.bitCount(filled & group));
  }

  private static boolean allPass(FlipTerms terms, Hop test) {
    return terms.hops().stream().allMatch(group -> allPass(group, terms.negligibleHop(), test));
  }

  /** Terms with different signs outside the flipped bits cannot cancel, so each set is apart. */
  private static boolean allPass(Group group, double negligible, Hop test) {
    Interrupts.poll();
    long flips = group.flips();
    if (Long.bitCount(flips) > WIDEST_HOP) {
      return IntStream.range(0, 64)
          .filter(q -> (flips >> q & 1) != 0)
          .allMatch(q -> test.passes(1L << q, 0, Double.NaN));
    }
    Map<Long, List<Integer>> sets = new LinkedHashMap<>();
    for (int t = 0; t < group.signs().length; t++) {
      sets.computeIfAbsent(group.signs()[t] & ~flips, outside -> new ArrayList<>()).add(t);
    }
    long ones = 0;
    do {
      for (List<Integer> set : sets.values()) {
        double re = 0;
        double im = 0;
        for (int t : set) {
          re += FlipTerms.signed(group.re()[t], ones & group.signs()[t]);
          im +=
              group.im().length == 0 ? 0 : FlipTerms.signed(group.im()[t], ones & group.signs()[t]);
        }
        if (Math.abs(re) + Math.abs(im) > negligible && !test.passes(ones, flips ^ ones, re)) {
          return false;
        }
      }
      ones = (ones - flips) & flips;
    } while (ones != 0);
    return true;
  }

  /**
   * The qubits on which Z turns every entry off the diagonal real and negative, if there are such:
   * Marshall's sign rule, as a linear system over the bits.
   */
  static OptionalLong signRule(FlipTerms terms) {
    long positive = 1L << terms.qubits();
    Parities equations = new Parities();
    for (Group group : terms.hops()) {
      if (group.im().length > 0
          || Arrays.stream(group.signs()).anyMatch(z -> (z & ~group.flips()) != 0)) {
        return OptionalLong.empty();
      }
      boolean down = allPass(group, terms.negligibleHop(), (emptied, filled, re) -> re < 0);
      boolean up = allPass(group, terms.negligibleHop(), (emptied, filled, re) -> re > 0);
      if (!down && !up) {
        return OptionalLong.empty();
      }
      if (down != up) {
        equations.add(group.flips() | (up ? positive : 0));
      }
    }
    return equations.solutions(terms.qubits() + 1).stream()
        .filter(solution -> (solution & positive) != 0)
        .mapToLong(solution -> solution - positive)
        .findFirst();
  }

  /** Whether the sum commutes with ΣX. Together with ΣZ, that gives every rotation of all spins. */
  static boolean totalX(FlipTerms terms) {
    Map<Masks, double[]> commutator = new HashMap<>();
    terms
        .terms()
        .forEach(
            (masks, c) -> {
              for (long left = masks.z(); left != 0; left &= left - 1) {
                long bit = Long.lowestOneBit(left);
                double[] sums =
                    commutator.computeIfAbsent(
                        new Masks(masks.x() ^ bit, masks.z()), key -> new double[2]);
                sums[0] += FlipTerms.signed(c.re(), masks.x() & bit);
                sums[1] += c.abs();
              }
            });
    return commutator.values().stream()
        .allMatch(sums -> Math.abs(sums[0]) <= SplitOperator.ROUNDING / 4 * sums[1]);
  }
}
