package statecraft.model.internal.symmetry;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.model.BosonSpace;
import statecraft.model.BosonSum;
import statecraft.model.Fock;
import statecraft.model.internal.BosonRows;
import statecraft.model.internal.Numbering;

/**
 * Gives a solver every block of a Hermitian sum of boson operators that may hold a low level of a
 * sector: one for each number of bosons, momentum and parity. A block is passed over if a symmetry
 * takes it to one that is solved. And if no entry off the diagonal is positive, no level lies below
 * the lowest that is fully symmetric (Perron and Frobenius).
 *
 * @param total the sector's number of bosons, if it has one
 * @param given the sector's eigenvalues
 */
public record BosonBlocks(
    BosonSum sum, BosonSpace space, OptionalInt total, Phases given, String name) {
  /** A row's share of the diagonal and of the vectors of a Lanczos run, at the least. */
  private static final double BYTES_PER_ROW = 64;

  /**
   * Returns false, having done nothing, if the terms do not show that the sector is conserved.
   * Those that break it may yet vanish or cancel there, which only a test on its states can tell.
   */
  public boolean search(Block.Solver solver) {
    boolean keepsNumber = BosonSymmetries.keepsNumber(sum);
    if ((total.isPresent() && !keepsNumber)
        || !given.generators().stream()
            .allMatch(move -> BosonSymmetries.keeps(sum, move, Symmetries.VOUCHED))) {
      Checks.require(
          given.isReal() && Memory.fits(BYTES_PER_ROW * space.size()),
          "the Hamiltonian does not conserve %s",
          name);
      return false;
    }
    int[] totals = keepsNumber ? totals() : new int[0];
    double largest = keepsNumber ? Numbering.count(space, totals[totals.length / 2]) : space.size();
    Checks.require(
        largest <= 1 << 30,
        "%s needs the memory for a sector past the limit of 2^30 states",
        what());
    if (!given.isConsistent() || largest == 0) {
      return true;
    }
    boolean real = sum.terms().values().stream().allMatch(c -> c.im() == 0);
    List<Twin> symmetries =
        largest > (double) QubitBlocks.SMALL * given.order()
            ? Twin.keeping(given, BosonSymmetries.of(sum, space.sites()), space.sites(), real)
            : List.of();
    long order = Math.max(given.order(), symmetries.stream().filter(t -> !t.conjugates()).count());
    Memory.require(largest * (BosonOrbits.BYTES_PER_STATE + BYTES_PER_ROW / order), what());
    if (!keepsNumber) {
      solve(solver, Numbering.of(space), space.dimension(), symmetries);
    }
    for (int bosons : totals) {
      solve(solver, Numbering.of(space, bosons), (int) Numbering.count(space, bosons), symmetries);
    }
    return true;
  }

  /**
   * The numbers of bosons to look at, of which the middle one has the most states. All of them
   * together may have 2^30.
   */
  private int[] totals() {
    if (total.isPresent() || space instanceof Fock) {
      return new int[] {total.orElse(space.capacity())};
    }
    space.dimension();
    int most = space.sites() * space.capacity();
    Memory.require(4.0 * most, what());
    return IntStream.rangeClosed(0, most).toArray();
  }

  private void solve(Block.Solver solver, Numbering numbering, int size, List<Twin> symmetries) {
    Twin identity = new Twin(Move.flipping(space.sites(), 0), false);
    boolean stoquastic =
        sum.terms().entrySet().stream()
            .allMatch(
                t -> t.getKey().isDiagonal() || (t.getValue().im() == 0 && t.getValue().re() < 0));
    for (Splitting block :
        new Splitting(given, List.of(identity))
            .split(symmetries, (double) size / QubitBlocks.SMALL)) {
      Phases phases = block.phases();
      BosonOrbits basis = new BosonOrbits(space, numbering, size, phases);
      boolean wanted =
          basis.dimension() > 0
              && solver.solve(
                  new Block(
                      BosonRows.of(sum, space, basis),
                      block.copies().size(),
                      (vector, copy) -> basis.expand(vector, block.copies().get(copy))));
      boolean symmetric = phases.generators().stream().allMatch(move -> phases.has(move, 0));
      if (stoquastic && symmetric && (!wanted || solver.wantsEnergyOnly())) {
        return;
      }
    }
  }

  private String what() {
    return "Solving a Hamiltonian on " + space;
  }
}
