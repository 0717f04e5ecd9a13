package statecraft.model.internal.mpo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Components;

/**
 * Conserved quantities that add up site by site: for each of some disjoint groups of sites, the sum
 * of their levels, or else the parities of those sums. A charge is one value for each group, packed
 * into a long with a spare bit above each.
 */
public final class Charges {
  /** The difference of two charges, if a number would be negative. */
  public static final long IMPOSSIBLE = -1;

  /** More numbers than this are found as their sum, since each multiplies the sectors to search. */
  private static final int MOST_FOUND = 2;

  private static final int NO_GROUP = -1;

  private final List<List<Integer>> groups;
  private final boolean parity;
  private final int levels;
  private final int[] groupOf;
  private final int[] shifts;
  private final long spareBits;

  private Charges(ProductSum sum, List<List<Integer>> groups, boolean parity) {
    this.groups = List.copyOf(groups);
    this.parity = parity;
    levels = sum.levels();
    groupOf = new int[sum.sites()];
    Arrays.fill(groupOf, NO_GROUP);
    shifts = new int[groups.size() + 1];
    long spare = 0;
    for (int g = 0; g < groups.size(); g++) {
      for (int site : groups.get(g)) {
        Checks.require(groupOf[site] == NO_GROUP, "site %d is in two of the fixed numbers", site);
        groupOf[site] = g;
      }
      shifts[g + 1] = shifts[g] + Long.SIZE - Long.numberOfLeadingZeros(most(g)) + 1;
      spare |= 1L << (shifts[g + 1] - 1);
    }
    Checks.require(shifts[groups.size()] < Long.SIZE, "%d fixed numbers are too many", size());
    spareBits = spare;
  }

  /** The numbers in these groups, whether or not they are conserved. */
  public static Charges numbers(ProductSum sum, List<List<Integer>> groups) {
    return new Charges(sum, groups, false);
  }

  /** The parity of all sites, whether or not it is conserved. */
  public static Charges parity(ProductSum sum) {
    return new Charges(sum, List.of(IntStream.range(0, sum.sites()).boxed().toList()), true);
  }

  /**
   * The numbers that the terms conserve, or else a parity. A site that none changes has neither.
   */
  public static Charges find(ProductSum sum) {
    List<List<Product>> moves = sum.terms().keySet().stream().map(Charges::moves).toList();
    Components joined = new Components(sum.sites());
    boolean[] moved = new boolean[sum.sites()];
    moves.forEach(term -> term.forEach(factor -> moved[factor.site] = true));
    // Hops come first, so that a term of two hops need not join their groups.
    moves.stream().filter(term -> term.size() == 2).forEach(term -> join(joined, term));
    moves.forEach(term -> join(joined, unbalanced(term, joined, false)));
    List<List<Integer>> numbers = conservedGroups(moves, joined, moved, false);
    if (!numbers.isEmpty()) {
      return numbers(sum, numbers.size() > MOST_FOUND ? List.of(union(numbers)) : numbers);
    }
    moves.forEach(term -> join(joined, term));
    List<List<Integer>> even = conservedGroups(moves, joined, moved, true);
    return new Charges(sum, even.isEmpty() ? even : List.of(union(even)), !even.isEmpty());
  }

  /** Whether no term changes any of these charges. */
  public boolean areConservedBy(ProductSum sum) {
    Components joined = new Components(sum.sites());
    groups.forEach(group -> group.forEach(site -> joined.join(group.get(0), site)));
    return sum.terms().keySet().stream()
        .flatMap(term -> unbalanced(moves(term), joined, parity).stream())
        .allMatch(factor -> groupOf[factor.site] == NO_GROUP);
  }

  /** The factors of a term that change a level. */
  static List<Product> moves(Product term) {
    List<Product> moves = new ArrayList<>();
    for (Product at = term; at != Product.END; at = at.rest) {
      if (at.factor.shift() != 0) {
        moves.add(at);
      }
    }
    return moves;
  }

  private static void join(Components joined, List<Product> factors) {
    factors.forEach(factor -> joined.join(factors.get(0).site, factor.site));
  }

  /** The factors in those components whose number, or parity, the term changes. */
  private static List<Product> unbalanced(List<Product> term, Components joined, boolean parity) {
    Map<Integer, Double> change = new HashMap<>();
    for (Product at : term) {
      double shift = parity || at.factor.hasOneShift() ? at.factor.shift() : Double.NaN;
      change.merge(joined.lowest(at.site), shift, Double::sum);
    }
    change.values().removeIf(total -> (parity ? total % 2 : total) == 0);
    return term.stream().filter(at -> change.containsKey(joined.lowest(at.site))).toList();
  }

  private static List<List<Integer>> conservedGroups(
      List<List<Product>> moves, Components joined, boolean[] moved, boolean parity) {
    boolean[] kept = moved.clone();
    for (List<Product> term : moves) {
      unbalanced(term, joined, parity).forEach(at -> kept[joined.lowest(at.site)] = false);
    }
    return joined.toList().stream()
        .filter(group -> kept[joined.lowest(group[0])])
        .map(group -> IntStream.of(group).boxed().toList())
        .toList();
  }

  private static List<Integer> union(List<List<Integer>> groups) {
    return groups.stream().flatMap(List::stream).sorted().toList();
  }

  /** The number of groups. */
  public int size() {
    return groups.size();
  }

  /** The sites of one group. */
  public List<Integer> group(int g) {
    return groups.get(g);
  }

  /** Whether the sums count only modulo 2. */
  public boolean isParity() {
    return parity;
  }

  /** The largest value of one group. */
  public long most(int g) {
    return parity ? 1 : (long) groups.get(g).size() * (levels - 1);
  }

  /** The charge with these values, each from 0 to {@link #most}. */
  public long pack(long... values) {
    return IntStream.range(0, size()).mapToLong(g -> values[g] << shifts[g]).sum();
  }

  /** One group's value in a charge. */
  public long value(long charge, int g) {
    return (charge & ((1L << shifts[g + 1]) - 1)) >> shifts[g];
  }

  /** The charge of one site in one level. */
  public long of(int site, int level) {
    return groupOf[site] == NO_GROUP
        ? 0
        : (long) (parity ? level % 2 : level) << shifts[groupOf[site]];
  }

  /** The charge of two disjoint sets of sites together. */
  public long plus(long a, long b) {
    return parity ? a ^ b : a + b;
  }

  /** What a part lacks to make a whole, or {@link #IMPOSSIBLE}. */
  public long minus(long whole, long part) {
    if (parity) {
      return whole ^ part;
    }
    long difference = (whole | spareBits) - part;
    return (difference & spareBits) == spareBits ? difference & ~spareBits : IMPOSSIBLE;
  }

  /** The highest charge of a set of sites, from that of the set without one site. */
  public long widen(long highest, int site) {
    return parity ? highest | of(site, 1) : highest + of(site, levels - 1);
  }

  /** Whether a set of sites with that highest charge can have this one. */
  public boolean canHold(long highest, long charge) {
    return charge != IMPOSSIBLE
        && (parity ? (charge & ~highest) == 0 : minus(highest, charge) != IMPOSSIBLE);
  }
}
