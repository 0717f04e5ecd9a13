package statecraft.measure;

import java.util.Optional;
import java.util.function.Supplier;
import statecraft.engine.internal.fermion.IsingChain;
import statecraft.math.Spectrum;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Sector;

/** Exact answers, as targets for a circuit and as checks on it. */
public final class Exact {
  /** How to find the lowest level. */
  public enum Solver {
    /**
     * The cheapest that applies. Ising chains and rings of up to 2000 sites are solved as free
     * fermions, and their amplitudes are computed only if they are asked for.
     */
    AUTOMATIC,
    /** Full diagonalisation, in O(n³) for n states. */
    DENSE,
    /** Lanczos, with no stored matrix, for up to 64 degenerate states. */
    LANCZOS
  }

  private Exact() {}

  /** The lowest level within the Hamiltonian's own {@link Hamiltonian#groundSector}. */
  public static GroundState groundState(Hamiltonian hamiltonian) {
    return groundState(hamiltonian, hamiltonian.groundSector());
  }

  /** The lowest level within a sector, which the Hamiltonian must conserve. */
  public static GroundState groundState(Hamiltonian hamiltonian, Sector sector) {
    return groundState(hamiltonian, sector, Solver.AUTOMATIC);
  }

  /**
   * As above, with a solver of your choice. Levels closer than 1e-10 · max(1, |E₀|) count as one.
   */
  public static GroundState groundState(Hamiltonian hamiltonian, Sector sector, Solver solver) {
    Supplier<GroundState.Level> withVectors =
        () -> new LevelFinder(hamiltonian, sector).lowest(solver);
    Optional<IsingChain.Level> free =
        solver == Solver.AUTOMATIC ? asFreeFermions(hamiltonian, sector) : Optional.empty();
    return new GroundState(
        hamiltonian,
        sector,
        free.map(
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
    return asFreeFermions(hamiltonian, hamiltonian.groundSector())
        .map(IsingChain.Level::energy)
        .orElseGet(() -> new LevelFinder(hamiltonian, hamiltonian.groundSector()).lowestEnergy());
  }

  /** Every eigenvalue and eigenvector, by dense diagonalisation. */
  public static Spectrum spectrum(Hamiltonian hamiltonian) {
    return Spectrum.of(hamiltonian.toMatrix());
  }

  private static Optional<IsingChain.Level> asFreeFermions(Hamiltonian hamiltonian, Sector sector) {
    return hamiltonian instanceof QubitHamiltonian qubits
        ? IsingChain.of(qubits.toPauliSum().requireHermitian()).flatMap(c -> c.lowest(sector))
        : Optional.empty();
  }
}
