package statecraft.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import statecraft.engine.internal.fermion.Quadratic;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SplitOperator;
import statecraft.model.FermionHamiltonian;
import statecraft.model.Hamiltonian;
import statecraft.model.Ising;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Sector;
import statecraft.model.internal.Operators;

/**
 * Exact answers, as targets for a circuit and as checks on it.
 *
 * <p>The solvers find the symmetries of spins and bosons for themselves, and search every sector
 * that could hold a low level. Two levels count as one only if rounding cannot tell them apart:
 * within about 1e-14 of the size of H without its constant. So aH + b has the same states as H.
 */
public final class Exact {
  /** How to find the levels of each symmetry sector. A diagonal Hamiltonian needs no solver. */
  public enum Solver {
    /**
     * The cheapest that applies. Quadratic chains and rings of up to 2000 sites are solved as free
     * fermions, and their amplitudes are computed only if they are asked for.
     */
    AUTOMATIC,
    /** Full diagonalisation, in O(n³) for n states. */
    DENSE,
    /** Lanczos, for up to 64 degenerate states in a sector. */
    LANCZOS
  }

  /** Up to this many qubits, dense matrices are quick. */
  static final int SMALL = 10;

  private static final Set<String> ISING = Set.of("", "X", "ZZ");

  private Exact() {}

  /**
   * The lowest level within the Hamiltonian's own {@link Hamiltonian#groundSector}. An {@link
   * Ising} model with no field on some site has ground states of both parities, and gets them all.
   */
  public static GroundState groundState(Hamiltonian hamiltonian) {
    if (hamiltonian instanceof Ising ising && Arrays.stream(ising.fields()).anyMatch(h -> h == 0)) {
      return groundState(ising.toPauliSum())
          .withState(() -> groundState(ising, ising.groundSector()).state());
    }
    return groundState(hamiltonian, hamiltonian.groundSector());
  }

  /** The lowest level within a sector, which the Hamiltonian must conserve. */
  public static GroundState groundState(Hamiltonian hamiltonian, Sector sector) {
    return groundState(hamiltonian, sector, Solver.AUTOMATIC);
  }

  /** The ground state within a sector, by a solver of your choice. */
  public static GroundState groundState(Hamiltonian hamiltonian, Sector sector, Solver solver) {
    Supplier<GroundState.Level> withVectors =
        () -> new LevelFinder(hamiltonian, sector, solver).ground();
    Optional<Quadratic> chain =
        solver == Solver.AUTOMATIC ? asFreeFermions(hamiltonian) : Optional.empty();
    return new GroundState(
        hamiltonian,
        sector,
        solver,
        chain
            .flatMap(c -> c.lowest(sector))
            .map(
                level ->
                    new GroundState.Level(
                        level.energy(),
                        level.gap(),
                        level.degeneracy(),
                        () -> withVectors.get().vectors().get()))
            .orElseGet(withVectors));
  }

  /** E₀ alone, which skips the search for degenerate partners and the gap. */
  public static double groundEnergy(Hamiltonian hamiltonian) {
    Sector sector = hamiltonian.groundSector();
    // Without its parity a classical Ising model needs no solver.
    boolean classical =
        hamiltonian instanceof Ising ising && Arrays.stream(ising.fields()).allMatch(h -> h == 0);
    return groundEnergy(hamiltonian, classical ? Sector.all() : sector);
  }

  /** The lowest energy within a sector, which the Hamiltonian must conserve. */
  public static double groundEnergy(Hamiltonian hamiltonian, Sector sector) {
    return asFreeFermions(hamiltonian)
        .flatMap(chain -> chain.lowest(sector))
        .map(Quadratic.Level::energy)
        .orElseGet(() -> new LevelFinder(hamiltonian, sector, Solver.AUTOMATIC).lowestEnergy());
  }

  /** That many of the lowest levels, of any symmetry. Electrons keep their numbers. */
  public static LowestLevels lowestLevels(Hamiltonian hamiltonian, int count) {
    return lowestLevels(hamiltonian, count, allStates(hamiltonian));
  }

  /** That many of the lowest levels of a sector, which the Hamiltonian must conserve. */
  public static LowestLevels lowestLevels(Hamiltonian hamiltonian, int count, Sector sector) {
    Checks.atLeast("the number of levels", count, 1);
    Checks.require(
        count <= hamiltonian.space().size(),
        "%d levels were asked for, but there are only %.0f states of %s",
        count,
        hamiltonian.space().size(),
        hamiltonian.space());
    Supplier<LowestLevels.Found> withStates =
        new Once<>(() -> new LevelFinder(hamiltonian, sector, Solver.AUTOMATIC).lowest(count));
    LowestLevels.Found found =
        asFreeFermions(hamiltonian)
            .flatMap(chain -> chain.energies(sector, count))
            .map(e -> new LowestLevels.Found(e, k -> withStates.get().states().apply(k)))
            .orElseGet(withStates);
    Checks.require(
        found.energies().length == count,
        "%d levels were asked for, but only %d states have %s",
        count,
        found.energies().length,
        sector);
    return new LowestLevels(hamiltonian, sector, found);
  }

  /** Every eigenvalue and eigenvector in the whole space, by dense diagonalisation. */
  public static Spectrum spectrum(Hamiltonian hamiltonian) {
    SplitOperator split = forDiagonalising(hamiltonian);
    return Spectrum.of(split.centred().toMatrix()).plus(split.offset());
  }

  /** Refuses a Hamiltonian that is too large to diagonalise, before anything is built. */
  static SplitOperator forDiagonalising(Hamiltonian hamiltonian) {
    Memory.requireMatrix(hamiltonian.space().dimension(), hamiltonian.space().dimension());
    return Operators.of(hamiltonian).split();
  }

  /** The states that a model can be in: all, unless it fixes its numbers of electrons. */
  static Sector allStates(Hamiltonian hamiltonian) {
    return hamiltonian instanceof FermionHamiltonian ? hamiltonian.groundSector() : Sector.all();
  }

  /**
   * Free fermions, for any Ising chain or ring and for other quadratic models that are not small.
   */
  static Optional<Quadratic> asFreeFermions(Hamiltonian hamiltonian) {
    if (!(hamiltonian instanceof QubitHamiltonian qubits)) {
      return Optional.empty();
    }
    PauliSum sum = qubits.toPauliSum().requireHermitian();
    return sum.qubits() > SMALL
            || sum.terms().keySet().stream().allMatch(term -> ISING.contains(term.letters()))
        ? Quadratic.of(sum)
        : Optional.empty();
  }
}
