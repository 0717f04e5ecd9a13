package statecraft.measure.internal.dmrg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.model.Fock;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Sector;
import statecraft.model.Space;
import statecraft.model.internal.mpo.Charges;
import statecraft.model.internal.mpo.Mpo;
import statecraft.model.internal.mpo.ProductSum;

/** A Hamiltonian in the basis and order that suit it, with the charges that will be kept. */
final class Problem {
  /** Arrays of the size of a pair's amplitudes: the solver's, and some for truncating. */
  static final int WORKING_COPIES = 2 * Davidson.MOST_VECTORS + 12;

  private static final double BYTES_OF_BLOCK = 150;

  final Mpo mpo;
  final Axis axis;
  final Optional<Interleaving> interleaving;
  final Charges charges;
  final Charges none;

  /** The charge of the whole chain, unless the lowest is to be found. */
  final OptionalLong total;

  private final Space space;
  private final Sector sector;

  /** The terms along one axis, and the charges to be had there. */
  private record Form(Axis axis, ProductSum terms, Charges charges) {
    static Form along(Axis axis, ProductSum terms) {
      return new Form(axis, terms, Charges.find(terms));
    }

    /** Numbers make smaller blocks than a parity, and a real matrix saves most of the rest. */
    int merit() {
      int blocks = charges.size() == 0 ? 0 : charges.isParity() ? 1 : 2;
      return 2 * (terms.isDiagonal() ? 3 : blocks) + (terms.isReal() ? 1 : 0);
    }
  }

  Problem(Hamiltonian h, Sector sector) {
    space = h.space();
    this.sector = sector;
    Checks.require(space.sites() > 1, "DMRG needs at least 2 sites: Exact solves %s", space);
    Checks.require(
        canKeep(sector, space),
        "DMRG keeps to numbers of particles, to ΣZ or to ΠX, but not to %s",
        sector);
    Map<List<Integer>, Integer> numbers = numbers(sector, space);
    interleaving =
        h instanceof QubitHamiltonian && Interleaving.suits(h) && !isFlip(sector)
            ? Optional.of(new Interleaving(space.sites() / 2))
            : Optional.empty();
    Hamiltonian ordered =
        interleaving
            .<Hamiltonian>map(order -> order.reorder(((QubitHamiltonian) h).toPauliSum()))
            .orElse(h);
    Form form;
    if (isFlip(sector)) {
      Checks.require(h instanceof QubitHamiltonian, "DMRG keeps to %s for Pauli sums only", sector);
      ProductSum terms = turned(ordered, Axis.X);
      form = new Form(Axis.X, terms, Charges.parity(terms));
      total = OptionalLong.of(sector.equals(Sector.spinFlip(1)) ? 0 : 1);
    } else if (!numbers.isEmpty()) {
      ProductSum terms = ProductSum.of(ordered);
      form = new Form(Axis.Z, terms, Charges.numbers(terms, placed(numbers)));
      total = OptionalLong.of(pack(form.charges, numbers));
    } else {
      form = bestForm(ordered);
      total = form.charges.size() == 0 ? OptionalLong.of(0) : OptionalLong.empty();
    }
    Checks.require(
        form.charges.areConservedBy(form.terms), "the Hamiltonian does not conserve %s", sector);
    axis = form.axis;
    charges = form.charges;
    none = Charges.numbers(form.terms, List.of());
    mpo = Mpo.of(form.terms);
  }

  static boolean canKeep(Sector sector, Space space) {
    return isFlip(sector) || sector.numbers(space).isPresent();
  }

  private static boolean isFlip(Sector sector) {
    return sector.equals(Sector.spinFlip(1)) || sector.equals(Sector.spinFlip(-1));
  }

  private static Map<List<Integer>, Integer> numbers(Sector sector, Space space) {
    Sector whole = space instanceof Fock fock ? sector.and(Sector.bosons(fock.photons())) : sector;
    return whole.numbers(space).orElse(Map.of());
  }

  private List<List<Integer>> placed(Map<List<Integer>, Integer> numbers) {
    return numbers.keySet().stream()
        .map(sites -> sites.stream().map(p -> interleaving.map(i -> i.place(p)).orElse(p)).toList())
        .toList();
  }

  private long pack(Charges kept, Map<List<Integer>, Integer> numbers) {
    long[] values = numbers.values().stream().mapToLong(Integer::longValue).toArray();
    Checks.require(
        IntStream.range(0, values.length)
            .allMatch(g -> values[g] >= 0 && values[g] <= kept.most(g)),
        "no state of %s has %s",
        space,
        sector);
    return kept.pack(values);
  }

  private static Form bestForm(Hamiltonian h) {
    Form best = Form.along(Axis.Z, ProductSum.of(h));
    for (Axis axis : List.of(Axis.X, Axis.Y)) {
      if (h instanceof QubitHamiltonian && best.merit() < 4) {
        Form other = Form.along(axis, turned(h, axis));
        best = other.merit() > best.merit() ? other : best;
      }
    }
    return best;
  }

  private static ProductSum turned(Hamiltonian h, Axis axis) {
    return ProductSum.of(axis.turn(((QubitHamiltonian) h).toPauliSum()));
  }

  /** The bond, or the widest that any state of the space needs if that is less. */
  int useful(int bond) {
    return (int) widest(bond, mpo.sites() / 2);
  }

  private double widest(int bond, int cut) {
    double states = Math.pow(mpo.levels(), Math.min(cut, mpo.sites() - cut));
    return Math.min(bond, Math.min(states, space.size()));
  }

  /** Refuses a bond whose sides and amplitudes would not fit, if every cut were to use it. */
  void requireMemory(int bond, Charges kept) {
    // A number spreads the states over at least about four sectors, and a parity over two.
    double sectors = kept.isParity() ? 2 : Math.pow(4, Math.min(2, kept.size()));
    double entries = 0;
    double blocks = 0;
    double largestPair = 0;
    for (int cut = 1; cut < mpo.sites(); cut++) {
      double square = Math.pow(widest(bond, cut), 2);
      entries += (mpo.bond(cut) + mpo.levels()) * square;
      blocks += mpo.bond(cut) * 2 * sectors;
      double pair = mpo.levels() * widest(bond, cut - 1) * mpo.levels() * widest(bond, cut + 1);
      double side = mpo.levels() * widest(bond, cut - 1);
      largestPair =
          Math.max(
              largestPair,
              WORKING_COPIES * Math.min(pair, sectors * space.size())
                  + 6 * side * side / (kept.size() > 0 ? mpo.levels() / 2.0 : 1)
                  + 2 * mpo.bond(cut) * mpo.levels() * square);
    }
    Memory.require(
        (mpo.isReal() ? 8 : 16) * (entries + largestPair) / sectors + BYTES_OF_BLOCK * blocks,
        "DMRG at bond " + bond + " on " + space);
  }

  /** A sector in words, such as ΣZ = 0. */
  String describe(Charges kept, long charge) {
    if (kept.size() == 0 || (total.isPresent() && !sector.equals(Sector.all()))) {
      return sector.toString();
    }
    return IntStream.range(0, kept.size())
        .mapToObj(g -> describe(kept.isParity(), kept.group(g), kept.value(charge, g)))
        .collect(Collectors.joining(", "));
  }

  private String describe(boolean parity, List<Integer> sites, long value) {
    String where =
        sites.size() == space.sites() ? "" : " on " + sites.size() + " sites from " + sites.get(0);
    if (space instanceof Qubits) {
      return parity
          ? "Π" + axis + (value == 0 ? " = +1" : " = -1") + where
          : "Σ" + axis + " = " + (sites.size() - 2 * value) + where;
    }
    return (parity ? (value == 0 ? "Σn even" : "Σn odd") : "Σn = " + value) + where;
  }
}
