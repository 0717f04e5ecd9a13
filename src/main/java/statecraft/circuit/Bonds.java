package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import statecraft.math.internal.Checks;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonString;
import statecraft.model.BosonString.Factor;
import statecraft.model.BosonSum;
import statecraft.model.Hamiltonian;
import statecraft.model.Lattice;
import statecraft.model.Lattice.Edge;
import statecraft.model.Levels;
import statecraft.model.PauliSum;
import statecraft.model.internal.Chain;

/**
 * Groups a Hamiltonian's terms by the sites that they act on. Each group becomes a Hamiltonian on
 * those sites alone, and a constant goes with site 0.
 */
final class Bonds {
  /** One for each letter. */
  private static final int MOST_SETS = 26;

  private Bonds() {}

  /** The indices of the edges, each in the first set in which it shares no site. */
  static List<List<Integer>> disjointSets(Lattice lattice) {
    List<List<Integer>> sets = new ArrayList<>();
    BitSet[] used = new BitSet[MOST_SETS];
    Arrays.setAll(used, s -> new BitSet());
    for (int e = 0; e < lattice.edges().size(); e++) {
      Edge bond = lattice.edges().get(e);
      int s = 0;
      while (used[s].get(bond.a()) || used[s].get(bond.b())) {
        s++;
        Checks.require(s < MOST_SETS, "a %s needs over %d sets of bonds", lattice, MOST_SETS);
      }
      if (s == sets.size()) {
        sets.add(new ArrayList<>());
      }
      sets.get(s).add(e);
      used[s].set(bond.a());
      used[s].set(bond.b());
    }
    return sets;
  }

  static Map<int[], ? extends Hamiltonian> of(Hamiltonian hamiltonian) {
    if (hamiltonian instanceof PauliSum sum) {
      return ofQubits(sum);
    }
    if (hamiltonian instanceof BosonHamiltonian bosons) {
      return ofBosons(bosons);
    }
    Checks.require(
        hamiltonian.space().sites() <= 2, "a %s has no terms to split by bonds", hamiltonian);
    return Map.of(hamiltonian.space().sites() == 1 ? new int[] {0} : new int[] {0, 1}, hamiltonian);
  }

  static Map<int[], BosonHamiltonian> ofBosons(BosonHamiltonian hamiltonian) {
    Map<int[], BosonSum> sums = new TreeMap<>(Arrays::compare);
    hamiltonian
        .toBosonSum()
        .terms()
        .forEach(
            (string, c) -> {
              int[] support = orFirst(string.factors().stream().mapToInt(Factor::site).toArray());
              Factor[] local =
                  string.factors().stream()
                      .map(
                          f ->
                              new Factor(
                                  Arrays.binarySearch(support, f.site()),
                                  f.creations(),
                                  f.annihilations()))
                      .toArray(Factor[]::new);
              sums.merge(support, BosonSum.of(c, BosonString.of(local)), BosonSum::plus);
            });
    int levels = Chain.of(hamiltonian.space()).levels();
    Map<int[], BosonHamiltonian> parts = new TreeMap<>(Arrays::compare);
    sums.forEach((support, sum) -> parts.put(support, sum.on(new Levels(support.length, levels))));
    return parts;
  }

  private static Map<int[], PauliSum> ofQubits(PauliSum hamiltonian) {
    Map<int[], PauliSum> parts = new TreeMap<>(Arrays::compare);
    hamiltonian
        .terms()
        .forEach(
            (string, c) -> {
              int[] support = orFirst(string.qubits());
              PauliSum local =
                  PauliSum.on(support.length)
                      .add(c, string.relabel(q -> Arrays.binarySearch(support, q)))
                      .build();
              parts.merge(support, local, PauliSum::plus);
            });
    return parts;
  }

  private static int[] orFirst(int[] support) {
    return support.length == 0 ? new int[] {0} : support;
  }
}
