package statecraft.engine.internal.fermion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import statecraft.engine.internal.fermion.NormalForm.Entry;
import statecraft.engine.internal.fermion.Quadratic.Level;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Memory;

/**
 * The lowest level of fermions that only hop, with a fixed number in each group of places: the
 * cheapest orbitals of each group are filled.
 *
 * @param shifted the Hamiltonian with a chemical potential in each group that favours this filling
 */
record FermiSea(Level level, List<Entry> shifted) {
  /** For groups that hold every place once. Nothing, unless the Hamiltonian keeps their numbers. */
  static Optional<FermiSea> of(
      int sites, List<Entry> entries, Map<List<Integer>, Integer> numbers, double tolerance) {
    Memory.require(96.0 * sites * sites, "The orbitals of " + sites + " sites");
    // H = Σ h_jk c†_j c_k − Tr h/2 + pairs, and each entry of B adds to one of h and one of the
    // pairs.
    double[][][] hops = new double[2][sites][sites];
    double[][][] pairs = new double[2][sites][sites];
    for (Entry e : entries) {
      int j = e.u() / 2;
      int k = e.v() / 2;
      int part = (e.u() + e.v()) % 2 == 1 ? 0 : 1;
      double signed = e.u() % 2 == 0 ? e.weight() : -e.weight();
      hops[part][j][k] += part == 0 ? signed : e.weight();
      hops[part][k][j] += part == 0 ? signed : -e.weight();
      pairs[part][j][k] += part == 0 ? e.weight() : signed;
      pairs[part][k][j] -= part == 0 ? e.weight() : signed;
    }
    int[] group = new int[sites];
    numbers.keySet().forEach(places -> places.forEach(place -> group[place] = places.get(0)));
    for (Entry e : entries) {
      int j = e.u() / 2;
      int k = e.v() / 2;
      if (group[j] != group[k] || Math.hypot(pairs[0][j][k], pairs[1][j][k]) > tolerance) {
        return Optional.empty();
      }
    }
    Matrix h = Matrix.of(hops[0], hops[1]);
    Level total = new Level(0, Double.POSITIVE_INFINITY, 1);
    List<Entry> shifted = new ArrayList<>(entries);
    for (Map.Entry<List<Integer>, Integer> number : numbers.entrySet()) {
      List<Integer> places = number.getKey();
      int size = places.size();
      int count = number.getValue();
      double[] orbitals =
          Spectrum.of(Matrix.of(size, size, (j, k) -> h.get(places.get(j), places.get(k))))
              .values();
      Level own = filled(orbitals, count, tolerance);
      total =
          new Level(
              total.energy() + own.energy(),
              Math.min(total.gap(), own.gap()),
              total.degeneracy() * own.degeneracy());
      double margin = h.norm() > 0 ? h.norm() : 1;
      double below = count > 0 ? orbitals[count - 1] : orbitals[0] - margin;
      double above = count < size ? orbitals[count] : orbitals[size - 1] + margin;
      places.forEach(
          place -> shifted.add(new Entry(2 * place, 2 * place + 1, -(below + above) / 4)));
    }
    return Optional.of(new FermiSea(total, shifted));
  }

  private static Level filled(double[] orbitals, int count, double tolerance) {
    int size = orbitals.length;
    double energy = Arrays.stream(orbitals, 0, count).sum() - Arrays.stream(orbitals).sum() / 2;
    if (count == 0 || count == size) {
      return new Level(energy, Double.POSITIVE_INFINITY, 1);
    }
    double fermi = orbitals[count - 1];
    int from = (int) IntStream.range(0, size).filter(k -> fermi - orbitals[k] > tolerance).count();
    int to = (int) IntStream.range(0, size).filter(k -> orbitals[k] - fermi <= tolerance).count();
    double up = to < size ? orbitals[to] - fermi : Double.POSITIVE_INFINITY;
    double down = from > 0 && to > count ? fermi - orbitals[from - 1] : Double.POSITIVE_INFINITY;
    double ways = CombinatoricsUtils.binomialCoefficientDouble(to - from, count - from);
    return new Level(energy, Math.min(up, down), ways);
  }
}
