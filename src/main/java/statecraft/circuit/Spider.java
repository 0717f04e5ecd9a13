package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import statecraft.math.internal.Checks;
import statecraft.model.Ising;
import statecraft.model.Lattice;

/**
 * An exact circuit for the GHZ state on a coupling graph, built without optimisation. It needs a
 * centre and arms: paths from the centre that together visit every other site once.
 *
 * <p>The circuit is QAOA with every angle π/4 and as many layers p as the longest arm has sites.
 * The centre has no field, so each arm evolves alone, and bonds off the arms are not used. On an
 * arm of L sites, the bonds and sites in turn, going outwards, carry the weights w_k = (2/π)
 * arccos[cos((L + ½)ω) / cos((k − L − ½)ω)], with k = 1 … 2L and ω = π/(2p + 1). The formula has
 * been checked numerically, not proved.
 *
 * @param arms the sites of each arm, outwards and without the centre
 */
public record Spider(Lattice lattice, int centre, List<List<Integer>> arms) {
  /** Refuses arms that leave the bonds of the lattice, repeat a site or miss one. */
  public Spider {
    arms = arms.stream().<List<Integer>>map(List::copyOf).toList();
    Map<Set<Integer>, Integer> bonds = bondNumbers(lattice);
    BitSet visited = new BitSet();
    visited.set(Checks.index("the centre", centre, lattice.sites()));
    for (List<Integer> arm : arms) {
      int previous = centre;
      for (int site : arm) {
        Checks.index("site", site, lattice.sites());
        Checks.require(!visited.get(site), "the arms visit site %d twice", site);
        Checks.require(
            bonds.containsKey(Set.of(previous, site)),
            "the arm %s steps from site %d to site %d, which share no bond",
            arm,
            previous,
            site);
        visited.set(site);
        previous = site;
      }
    }
    int missed = visited.nextClearBit(0);
    Checks.require(missed == lattice.sites(), "no arm visits site %d", missed);
  }

  /**
   * Finds a centre and short arms. On small graphs the search is exhaustive, so no spider is
   * shallower; on large ones it gives up on a depth after a fixed number of steps.
   *
   * @throws IllegalArgumentException if the graph has no such arms, or none were found
   */
  public static Spider covering(Lattice lattice) {
    return new ArmSearch(lattice).shallowest();
  }

  /** The number of layers. */
  public int depth() {
    return arms.stream().mapToInt(List::size).max().orElse(0);
  }

  /** The weights J and h of the circuit. */
  public Ising weights() {
    Map<Set<Integer>, Integer> bonds = bondNumbers(lattice);
    double[] couplings = new double[lattice.edges().size()];
    double[] fields = new double[lattice.sites()];
    for (List<Integer> arm : arms) {
      for (int d = 0; d < arm.size(); d++) {
        int inner = d == 0 ? centre : arm.get(d - 1);
        couplings[bonds.get(Set.of(inner, arm.get(d)))] = weight(2 * d + 1, arm.size());
        fields[arm.get(d)] = weight(2 * d + 2, arm.size());
      }
    }
    return Ising.of(lattice, couplings, fields);
  }

  /** The circuit that prepares the GHZ state, with no parameters left. */
  public Circuit circuit() {
    return Qaoa.of(weights(), depth()).bind(Arrays.copyOf(parameters(), 2 * depth()));
  }

  /** The same circuit as a parameter vector of {@code Qaoa.withFreeWeights(lattice, depth())}. */
  public double[] parameters() {
    double[] x = Qaoa.withFreeWeights(weights(), depth()).initialValues();
    Arrays.fill(x, 0, 2 * depth(), Math.PI / 4);
    return x;
  }

  private double weight(int k, int length) {
    double omega = Math.PI / (2 * depth() + 1);
    double ratio = Math.cos((length + 0.5) * omega) / Math.cos((k - length - 0.5) * omega);
    return 2 / Math.PI * Math.acos(ratio);
  }

  private static Map<Set<Integer>, Integer> bondNumbers(Lattice lattice) {
    Map<Set<Integer>, Integer> numbers = new HashMap<>();
    lattice.edges().forEach(edge -> numbers.put(Set.of(edge.a(), edge.b()), numbers.size()));
    return numbers;
  }

  @Override
  public String toString() {
    List<Object> shown = new ArrayList<>();
    arms.stream().limit(8).forEach(arm -> shown.add(arm.size() > 8 ? arm.size() + " sites" : arm));
    return "GHZ circuit of depth "
        + depth()
        + " on a "
        + lattice
        + ": centre "
        + centre
        + ", arms "
        + (arms.size() > shown.size() ? arms.size() + " in all" : shown);
  }
}
