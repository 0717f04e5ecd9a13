package statecraft.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Components;
import statecraft.math.internal.Interrupts;

/**
 * Finds the cheapest sets of level pairs, exactly. Strings can cancel only between pairs that share
 * some, so the pairs fall into families whose costs add. Every subset of each family is priced, and
 * branch and bound picks one subset from each.
 */
final class PairSearch {
  private static final int MOST_LEVELS = 16;
  private static final int LARGEST_FAMILY = 16;
  private static final int MOST_STRINGS = 1 << 19;
  private static final double ROUNDING = 1e-12;

  private final int levels;

  /** For each family, the cheapest subset for each way to join the levels, cheapest first. */
  private final List<List<Choice>> families = new ArrayList<>();

  private Choice best;

  private record Choice(int cnots, List<int[]> pairs) {
    Choice plus(Choice other) {
      return new Choice(
          cnots + other.cnots, Stream.concat(pairs.stream(), other.pairs.stream()).toList());
    }
  }

  PairSearch(Encoding encoding) {
    levels = encoding.levels();
    Checks.require(
        levels <= MOST_LEVELS, "the search takes up to %d levels, not %d", MOST_LEVELS, levels);
    List<int[]> pairs = new ArrayList<>();
    List<PauliSum> sums = new ArrayList<>();
    long strings = 0;
    for (int d = 0; d < levels; d++) {
      for (int e = d + 1; e < levels; e++) {
        int[] pair = {d, e};
        pairs.add(pair);
        sums.add(
            encoding.encode(
                Matrix.real(
                    levels,
                    levels,
                    (i, j) -> Math.min(i, j) == pair[0] && Math.max(i, j) == pair[1] ? 1 : 0)));
        strings += sums.get(sums.size() - 1).terms().size();
        Checks.require(
            strings <= MOST_STRINGS,
            "the pairs of the %s have more than the %d Pauli strings that the search takes",
            encoding,
            MOST_STRINGS);
      }
    }
    Components sharing = new Components(pairs.size());
    Map<PauliString, Integer> firstUser = new HashMap<>();
    for (int k = 0; k < sums.size(); k++) {
      for (PauliString string : sums.get(k).terms().keySet()) {
        firstUser.putIfAbsent(string, k);
        sharing.join(k, firstUser.get(string));
      }
    }
    for (int[] members : sharing.toList()) {
      Checks.require(
          members.length <= LARGEST_FAMILY,
          "%d pairs of the %s share Pauli strings, but the search is limited to %d",
          members.length,
          encoding,
          LARGEST_FAMILY);
      families.add(
          price(
              IntStream.of(members).mapToObj(pairs::get).toList(),
              IntStream.of(members).mapToObj(sums::get).toList()));
    }
    families.sort(Comparator.comparingInt(choices -> choices.get(0).cnots));
  }

  int[][] cheapest() {
    return sorted(families.get(0).get(0));
  }

  int[][] cheapestConnected() {
    double[] rates = new double[families.size() + 1];
    rates[families.size()] = Double.POSITIVE_INFINITY;
    for (int f = families.size() - 1; f >= 0; f--) {
      rates[f] = rates[f + 1];
      for (Choice choice : families.get(f)) {
        rates[f] = Math.min(rates[f], (double) choice.cnots / (levels - pieces(choice)));
      }
    }
    extend(new Choice(0, List.of()), 0, rates);
    return sorted(best);
  }

  /** From this family on, joining two pieces costs at least {@code rates[family]}. */
  private void extend(Choice chosen, int family, double[] rates) {
    Interrupts.poll();
    int pieces = pieces(chosen);
    double bound = chosen.cnots + (pieces == 1 ? 0 : (pieces - 1) * rates[family]);
    if (bound >= (best == null ? Double.POSITIVE_INFINITY : best.cnots)) {
      return;
    }
    if (pieces == 1) {
      best = chosen;
      return;
    }
    for (Choice choice : families.get(family)) {
      if (best != null && chosen.cnots + choice.cnots >= best.cnots) {
        break;
      }
      Choice larger = chosen.plus(choice);
      if (pieces(larger) < pieces) {
        extend(larger, family + 1, rates);
      }
    }
    extend(chosen, family + 1, rates);
  }

  /** Walks through the subsets in Gray-code order, so that each differs from the last by a pair. */
  private List<Choice> price(List<int[]> pairs, List<PauliSum> sums) {
    List<PauliString> strings =
        sums.stream().flatMap(sum -> sum.terms().keySet().stream()).distinct().toList();
    int[] prices = strings.stream().mapToInt(Mixer::cnots).toArray();
    double[][] coefficients =
        sums.stream()
            .map(PauliSum::terms)
            .map(t -> strings.stream().mapToDouble(s -> t.containsKey(s) ? t.get(s).re() : 0))
            .map(DoubleStream::toArray)
            .toArray(double[][]::new);
    double[] total = new double[prices.length];
    Map<List<Integer>, Choice> byPartition = new LinkedHashMap<>();
    for (int step = 1; step < 1 << pairs.size(); step++) {
      Interrupts.poll();
      int subset = step ^ (step >> 1);
      int changed = Integer.numberOfTrailingZeros(step);
      int sign = ((subset >> changed) & 1) == 1 ? 1 : -1;
      int cnots = 0;
      for (int s = 0; s < total.length; s++) {
        total[s] += sign * coefficients[changed][s];
        cnots += Math.abs(total[s]) > ROUNDING ? prices[s] : 0;
      }
      Choice choice =
          new Choice(
              cnots,
              IntStream.range(0, pairs.size())
                  .filter(k -> ((subset >> k) & 1) == 1)
                  .mapToObj(pairs::get)
                  .toList());
      byPartition.merge(partition(choice), choice, (a, b) -> b.cnots < a.cnots ? b : a);
    }
    return byPartition.values().stream().sorted(Comparator.comparingInt(Choice::cnots)).toList();
  }

  /** The lowest level that each level is joined to. */
  private List<Integer> partition(Choice choice) {
    Components graph = new Components(levels);
    choice.pairs.forEach(pair -> graph.join(pair[0], pair[1]));
    return IntStream.range(0, levels).mapToObj(graph::lowest).toList();
  }

  private int pieces(Choice choice) {
    return (int) partition(choice).stream().distinct().count();
  }

  private static int[][] sorted(Choice choice) {
    return choice.pairs.stream().sorted(Arrays::compare).toArray(int[][]::new);
  }
}
