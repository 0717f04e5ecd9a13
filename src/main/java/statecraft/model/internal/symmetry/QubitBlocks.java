package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SplitOperator;
import statecraft.model.internal.FlipTerms;

/**
 * Gives a solver every block of a Hermitian Pauli sum that may hold a low level of a sector. A
 * block is passed over only for one of three proven reasons:
 *
 * <ul>
 *   <li>A symmetry takes it to a block that is solved.
 *   <li>No level of a filling lies below the lowest of the matrix with −|H_rs| off its diagonal,
 *       and that one is fully symmetric (Perron and Frobenius). With a sign rule they are equal.
 *   <li>If H keeps the total spin, each level at |ΣZ| + 2 is also one at |ΣZ|.
 * </ul>
 */
public final class QubitBlocks {
  /** A filling with no more states is not worth a search for symmetries. */
  public static final int SMALL = 256;

  /** A row's share of the orbits, the diagonal and the vectors of a real Lanczos run. */
  private static final double BYTES_PER_ROW = 100;

  private final FlipTerms terms;
  private final Phases given;
  private final String name;
  private final int small;
  private final List<Filling> fillings;
  private final boolean keepsTotalSpin;
  private final List<Twin> symmetries;
  private final Twin identity;

  /** The last orbits that were listed, as blocks in a row often share them. */
  private Orbits orbits;

  /**
   * Reads the symmetries off the terms.
   *
   * @param filling the sector's particle numbers, which may be none
   * @param given the sector's eigenvalues, of moves that keep that filling
   * @param small the size of a block that is not cut any further
   */
  public QubitBlocks(FlipTerms terms, Filling filling, Phases given, String name, int small) {
    this.terms = terms;
    this.given = given;
    this.name = name;
    this.small = small;
    int n = terms.qubits();
    identity = new Twin(Move.flipping(n, 0), false);
    Checks.require(
        filling.size() > 0 && given.isConsistent(), "no state of %d qubits has %s", n, name);
    Checks.require(
        given.generators().stream().allMatch(move -> Symmetries.allows(terms, move)),
        "the Hamiltonian does not conserve %s",
        name);
    boolean open = filling.groups().isEmpty();
    fillings = open ? Filling.all(n, conservedGroups()) : List.of(filling);
    keepsTotalSpin =
        open
            && given.order() == 1
            && fillings.get(0).groups().equals(List.of((1L << n) - 1))
            && Conserved.totalX(terms);
    List<Move> found =
        fillings.get(0).size() > small ? Symmetries.of(terms, fillings.get(0)) : List.of();
    symmetries =
        Twin.keeping(given, found, n, terms.isReal()).stream()
            .filter(twin -> open || filling.movedBy(twin.move()).equals(filling))
            .toList();
  }

  /** Whether some moves keep the states of a filling among themselves. */
  public static boolean keep(Phases phases, Filling filling) {
    return phases.generators().stream()
        .allMatch(move -> filling.isRespectedBy(move) && filling.movedBy(move).equals(filling));
  }

  private List<Long> conservedGroups() {
    List<Long> groups = new ArrayList<>(Conserved.groups(terms));
    groups.removeIf(
        g -> given.generators().stream().anyMatch(m -> m.permute(g) != g || (m.flips() & g) != 0));
    return groups;
  }

  /** Returns false, having done nothing, if the whole space is better solved with no matrix. */
  public boolean search(Block.Solver solver) {
    Set<Filling> seen = new HashSet<>();
    OptionalLong signRule = Conserved.signRule(terms);
    boolean boundIsExact = signRule.isPresent() && isKeptUnder(signRule.getAsLong());
    for (Filling filling : fillings) {
      if (!seen.add(filling)) {
        continue;
      }
      List<Twin> copies = new ArrayList<>(List.of(identity));
      List<Twin> keeping = new ArrayList<>();
      for (Twin twin : symmetries) {
        Filling image = filling.movedBy(twin.move());
        if (image.equals(filling)) {
          keeping.add(twin);
        } else if (seen.add(image)) {
          copies.add(twin);
        }
      }
      Visit visit = new Visit(filling, new Splitting(given, copies), keeping);
      boolean byBound = boundIsExact && solver.wantsEnergyOnly();
      if (filling.groups().isEmpty() && visit.isBetterWhole(byBound)) {
        return false;
      }
      if (!visit.solve(solver, byBound) && keepsTotalSpin) {
        break;
      }
    }
    return true;
  }

  /** Whether a positive symmetric state has the sector's eigenvalues once Z acts on some qubits. */
  private boolean isKeptUnder(long signs) {
    return given.generators().stream()
        .allMatch(
            move ->
                move.permute(signs) == signs
                    && given.has(move, Long.bitCount(move.flips() & signs) / 2.0));
  }

  private boolean hasParity() {
    Parities equations = new Parities();
    terms.hops().forEach(group -> equations.add(group.flips()));
    return !equations.solutions(terms.qubits()).isEmpty();
  }

  /** The work on one filling. */
  private final class Visit {
    private final Filling filling;
    private final Splitting whole;
    private final List<Twin> keeping;
    private final double entriesPerRow;
    private Phases symmetric = Phases.none(terms.qubits());
    private List<Splitting> blocks = List.of();

    Visit(Filling filling, Splitting whole, List<Twin> keeping) {
      this.filling = filling;
      this.whole = whole;
      this.keeping = filling.size() > small ? keeping : List.of();
      for (Twin twin : this.keeping) {
        symmetric = symmetric.with(twin.move(), 0).orElseThrow();
      }
      RandomStream random = RandomStream.of(0);
      int samples = filling.size() > SMALL ? 32 : 1;
      long entries = 0;
      for (int k = 0; k < samples; k++) {
        long state = filling.sample(random);
        entries +=
            terms.hops().stream()
                .filter(
                    g ->
                        Math.abs(g.sum(g.re(), state)) + Math.abs(g.sum(g.im(), state))
                            > terms.negligibleHop())
                .count();
      }
      entriesPerRow = (double) entries / samples;
      orbits = null;
    }

    private List<Splitting> blocks() {
      if (blocks.isEmpty()) {
        blocks = whole.split(keeping, filling.size() / small);
      }
      return blocks;
    }

    /** The memory for the largest block. */
    private double storedBytes(boolean byBound) {
      return byBound
          ? bytes(symmetric, entriesPerRow)
          : blocks().stream().mapToDouble(b -> bytes(b.phases(), entriesPerRow)).max().orElse(0);
    }

    private double bytes(Phases phases, double entries) {
      boolean real = phases.isReal() && terms.isReal();
      return filling.size()
          / phases.order()
          * (BYTES_PER_ROW + (real ? 14 * entries : 40 + 22 * entries));
    }

    boolean isBetterWhole(boolean byBound) {
      if (symmetric.order() == 1 && given.order() == 1 && !hasParity()) {
        return true;
      }
      double stored = storedBytes(byBound);
      double unstored = (terms.isReal() ? 72 : 120) * filling.size();
      Memory.require(Math.min(stored, unstored), what());
      return !Memory.fits(stored);
    }

    boolean solve(Block.Solver solver, boolean byBound) {
      double needed = storedBytes(byBound);
      Memory.require(Math.min(needed, bytes(given, 0)), what());
      if (!Memory.fits(needed)) {
        return solve(solver, whole, false);
      }
      if (byBound) {
        return solver.solve(new Block(bound(), 1, (vector, copy) -> vector));
      }
      if (blocks().size() > 2 && !solver.wantsAnyLevel() && !solver.reaches(bound())) {
        return false;
      }
      boolean wanted = false;
      for (Splitting block : blocks()) {
        wanted |= solve(solver, block, true);
      }
      return wanted;
    }

    private boolean solve(Block.Solver solver, Splitting block, boolean stored) {
      OrbitBasis basis = basis(block.phases());
      return basis.dimension() > 0
          && solver.solve(
              new Block(
                  basis.operator(false, stored, name),
                  block.copies().size(),
                  embedding(basis, block.copies())));
    }

    private SplitOperator bound() {
      return basis(symmetric).operator(true, true, name);
    }

    private OrbitBasis basis(Phases phases) {
      Memory.require(bytes(phases, 0), what());
      if (orbits == null
          || orbits.moves().size() != phases.order()
          || !orbits.moves().stream().allMatch(phases::contains)) {
        orbits = new Orbits(filling, phases.moves());
      }
      return new OrbitBasis(terms, orbits, phases);
    }

    private String what() {
      return "Solving a Hamiltonian on " + terms.qubits() + " qubits";
    }
  }

  private static Block.Embedding embedding(OrbitBasis basis, List<Twin> copies) {
    return (vector, copy) -> basis.expand(vector, copies.get(copy));
  }
}
