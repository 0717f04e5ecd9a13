package statecraft.measure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.engine.Target;
import statecraft.engine.internal.fermion.FermionState;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Lanczos;
import statecraft.math.internal.Numbers;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Sector;
import statecraft.model.Space;

/**
 * The lowest level of a Hamiltonian within a sector. As a target it is the whole level, so any
 * state of a degenerate ground space has fidelity 1.
 */
public final class GroundState implements Target {
  /** The largest space that is searched again just to show the spectral gap. */
  private static final int CHEAP = 1 << 14;

  private final Hamiltonian hamiltonian;
  private final Sector sector;
  private final Exact.Solver solver;
  private final Level level;
  private final Supplier<List<StateVector>> basis;
  private final Supplier<GroundState> ofAllStates;

  /** The one state that stands for a degenerate level, if there is such. */
  private final Optional<Supplier<StateVector>> chosen;

  /** What a solver finds. The vectors are made on demand, since they may not fit in memory. */
  record Level(double energy, double gap, double degeneracy, Supplier<List<StateVector>> vectors) {}

  GroundState(Hamiltonian hamiltonian, Sector sector, Exact.Solver solver, Level level) {
    this(hamiltonian, sector, solver, level, Optional.empty());
  }

  private GroundState(
      Hamiltonian hamiltonian,
      Sector sector,
      Exact.Solver solver,
      Level level,
      Optional<Supplier<StateVector>> chosen) {
    this.hamiltonian = hamiltonian;
    this.sector = sector;
    this.solver = solver;
    this.level = level;
    this.chosen = chosen;
    basis = new Once<>(level.vectors);
    ofAllStates = new Once<>(() -> Exact.groundState(hamiltonian, Exact.allStates(hamiltonian)));
  }

  GroundState withState(Supplier<StateVector> state) {
    return new GroundState(hamiltonian, sector, solver, level, Optional.of(new Once<>(state)));
  }

  /**
   * What identifies this to a study: the question, and not the last digits of one processor's
   * answer. The first digits tell if a Hamiltonian of the user's has changed since it was solved.
   */
  Object meaning() {
    return List.of(
        hamiltonian,
        sector,
        solver,
        chosen,
        level.degeneracy,
        leading(level.energy),
        leading(level.gap));
  }

  static long leading(double value) {
    // 20 of the 52 bits, rounded, so that 2 − 1e-15 goes with 2.
    return (Double.doubleToLongBits(value) + (1L << 31)) >>> 32;
  }

  /** E₀. */
  public double energy() {
    return level.energy;
  }

  /**
   * The distance to the next level <em>of the sector</em>; infinite if there is none. It can be far
   * larger than the {@link #spectralGap}.
   */
  public double gap() {
    return level.gap;
  }

  /**
   * The distance between the two lowest distinct levels of any symmetry, which may take another
   * search. Electrons keep their numbers.
   */
  public double spectralGap() {
    return coversAllStates() ? gap() : ofAllStates.get().gap();
  }

  /**
   * The gaps under the names that say what they are, such as "gap in the sector" and "spectral
   * gap". The second is left out if it would take long to find.
   */
  public Map<String, Double> gaps() {
    Map<String, Double> gaps = new LinkedHashMap<>();
    gaps.put(sector.equals(Sector.all()) ? "gap" : "gap in the sector", gap());
    if (!coversAllStates()
        && (space().size() <= CHEAP || Exact.asFreeFermions(hamiltonian).isPresent())) {
      try {
        GroundState whole = ofAllStates.get();
        String above = " above " + whole.multiplicity() + " ground states";
        gaps.put("spectral gap" + (whole.level.degeneracy == 1 ? "" : above), whole.gap());
      } catch (IllegalArgumentException | Lanczos.Stalled tooHard) {
        // The sector's own gap still stands, under its own name.
      }
    }
    return Collections.unmodifiableMap(gaps);
  }

  private boolean coversAllStates() {
    return sector.equals(Sector.all()) || sector.equals(Exact.allStates(hamiltonian));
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

  /**
   * The ground state, with its largest amplitude real and positive. Refuses a degenerate level, but
   * for the pair of an Ising model with a zero field: that gives the state of the model's own
   * parity, which a ferromagnet's ground state tends to as the field vanishes.
   */
  public StateVector state() {
    if (chosen.isPresent() && level.degeneracy == 2) {
      return chosen.get().get();
    }
    Checks.require(
        level.degeneracy == 1,
        "the ground level is %s-fold degenerate: use basis(), or choose a smaller sector",
        multiplicity());
    return basis().get(0);
  }

  /**
   * The {@link #state} in its most compact form. That of a quadratic chain or ring has no
   * amplitudes until they are asked for, so its means, entropies and fidelities are known at any
   * size.
   */
  public State asState() {
    return Exact.asFreeFermions(hamiltonian)
        .filter(chain -> level.degeneracy == 1 && space().sites() > Exact.SMALL)
        .filter(chain -> chain.lowest(sector).filter(own -> own.degeneracy() == 1).isPresent())
        .<State>map(
            chain -> new FermionState(space(), chain.groundState(sector), true, this::state))
        .orElseGet(this::state);
  }

  @Override
  public Space space() {
    return hamiltonian.space();
  }

  @Override
  public List<StateVector> basis() {
    return basis.get();
  }

  @Override
  public Optional<Hamiltonian> parent() {
    if (sector.equals(hamiltonian.groundSector())) {
      return Optional.of(hamiltonian);
    }
    return hamiltonian instanceof QubitHamiltonian qubits
            && (sector.numbers(space()).isPresent()
                || List.of(Sector.spinFlip(1), Sector.spinFlip(-1)).contains(sector))
        ? Optional.of(new Within(qubits.toPauliSum(), sector))
        : Optional.empty();
  }

  /** A Hamiltonian that is kept to a sector. */
  private record Within(PauliSum toPauliSum, Sector groundSector) implements QubitHamiltonian {
    @Override
    public Qubits space() {
      return toPauliSum.space();
    }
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
        + gaps().entrySet().stream()
            .map(gap -> ", " + gap.getKey() + " " + Numbers.format(gap.getValue()))
            .collect(Collectors.joining());
  }
}
