package statecraft.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import statecraft.engine.StateVector;
import statecraft.engine.Target;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.model.Hamiltonian;
import statecraft.model.Sector;
import statecraft.model.Space;

/**
 * The lowest level of a Hamiltonian within a sector. As a target it is the whole level, so any
 * state of a degenerate ground space has fidelity 1.
 */
public final class GroundState implements Target {
  private final Hamiltonian hamiltonian;
  private final Sector sector;
  private final Level level;
  private List<StateVector> basis;

  /** What a solver finds. The vectors are made on demand, since they may not fit in memory. */
  record Level(double energy, double gap, double degeneracy, Supplier<List<StateVector>> vectors) {}

  GroundState(Hamiltonian hamiltonian, Sector sector, Level level) {
    this.hamiltonian = hamiltonian;
    this.sector = sector;
    this.level = level;
  }

  /** E₀. */
  public double energy() {
    return level.energy;
  }

  /** The distance to the next level of the sector; infinite if there is none. */
  public double gap() {
    return level.gap;
  }

  /** The number of independent states of the sector that have the energy E₀. */
  public int degeneracy() {
    Checks.require(
        level.degeneracy <= Integer.MAX_VALUE,
        "the ground level is %s-fold degenerate, which is more than an int holds",
        multiplicity());
    return (int) level.degeneracy;
  }

  /** The sector that was searched. */
  public Sector sector() {
    return sector;
  }

  /** The ground state, with its largest amplitude real and positive. Refuses a degenerate level. */
  public StateVector state() {
    Checks.require(
        level.degeneracy == 1,
        "the ground level is %s-fold degenerate: use basis(), or choose a smaller sector",
        multiplicity());
    return basis().get(0);
  }

  @Override
  public Space space() {
    return hamiltonian.space();
  }

  @Override
  public synchronized List<StateVector> basis() {
    if (basis == null) {
      basis = List.copyOf(level.vectors.get());
    }
    return basis;
  }

  @Override
  public Optional<Hamiltonian> parent() {
    return sector.equals(hamiltonian.groundSector()) ? Optional.of(hamiltonian) : Optional.empty();
  }

  private String multiplicity() {
    return Numbers.format(level.degeneracy, 10);
  }

  @Override
  public String toString() {
    return (level.degeneracy == 1
            ? "ground state"
            : multiplicity() + "-fold degenerate ground space")
        + " on "
        + space()
        + " ("
        + sector
        + "): energy "
        + Numbers.format(energy(), 12)
        + ", gap "
        + Numbers.format(gap());
  }
}
