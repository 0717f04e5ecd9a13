package statecraft.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import statecraft.engine.Cost;
import statecraft.engine.DensityMatrix;
import statecraft.engine.MatrixProductState;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.engine.Target;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.math.internal.Warnings;
import statecraft.measure.internal.dmrg.Interleaving;
import statecraft.measure.internal.dmrg.Solution;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Sector;
import statecraft.model.Space;

/**
 * A ground state by the density-matrix renormalisation group: the lowest matrix product state that
 * is found within a bond dimension. It is approximate. Its energy is the exact mean of H in that
 * state, and so never below the true one.
 *
 * <pre>{@code
 * var ground = Dmrg.groundState(Heisenberg.of(Lattice.chain(100)), 80);
 * ground.energy()
 * }</pre>
 */
public final class Dmrg implements State, Target {
  private final Hamiltonian hamiltonian;
  private final int bondLimit;
  private final Sector sector;
  private final Solution solution;

  /** In the order of the solution, which for electrons is not that of the qubits. */
  private final Supplier<MatrixProductState> state;

  private Dmrg(Hamiltonian hamiltonian, int bondLimit, Sector sector, Solution solution) {
    this.hamiltonian = hamiltonian;
    this.bondLimit = bondLimit;
    this.sector = sector;
    this.solution = solution;
    state =
        new Once<>(
            () -> MatrixProductState.of(space(), solution.tensors().get(), discardedWeight()));
  }

  /**
   * The ground state of a Hamiltonian on qubits or bosons, with its sites as a chain in their own
   * order. It keeps to the model's numbers of particles and to an Ising model's parity, as {@link
   * Exact} does. Other conserved numbers are found, and their sectors are compared.
   */
  public static Dmrg groundState(Hamiltonian hamiltonian, int bond) {
    return groundState(hamiltonian, bond, Solution.ownSector(hamiltonian));
  }

  /** The lowest state with given numbers of particles, ΣZ or ΠX, which H must conserve. */
  public static Dmrg groundState(Hamiltonian hamiltonian, int bond, Sector sector) {
    Solution solution =
        Solution.find(hamiltonian, Checks.atLeast("the bond dimension", bond, 1), sector);
    if (!solution.converged()) {
      Warnings.say(
          "DMRG at bond " + bond + " had not converged when it stopped, so its energy may be high");
    }
    return new Dmrg(hamiltonian, bond, sector, solution);
  }

  /** What identifies this to a study: the question, and the first digits of the answer. */
  Object meaning() {
    return List.of(hamiltonian, bondLimit, sector, GroundState.leading(energy()));
  }

  /** The energy ⟨H⟩ of the state found. */
  public double energy() {
    return solution.energy();
  }

  /** The widest bond of the state, which is less than the limit if no more was needed. */
  public int bond() {
    return solution.bond();
  }

  /** The sum of the weights that the last sweep along the chain dropped. */
  public double discardedWeight() {
    return Math.min(1, solution.discardedWeight());
  }

  /** Whether more sweeps would gain little at this bond. A wider bond may still gain much. */
  public boolean converged() {
    return solution.converged();
  }

  /**
   * The state's sector in words, such as "ΣZ = 1", and then up to two others whose energies cannot
   * be told from it at this bond.
   */
  public List<String> sectors() {
    return solution.sectors();
  }

  @Override
  public Space space() {
    return hamiltonian.space();
  }

  @Override
  public double expectation(Hamiltonian observable) {
    Optional<Interleaving> order = solution.interleaving();
    if (order.isEmpty()) {
      return state.get().expectation(observable);
    }
    return new Cost.Energy(observable).fitTo(space()).hamiltonian() instanceof QubitHamiltonian sum
        ? state.get().expectation(order.get().reorder(sum.toPauliSum()))
        : toVector().expectation(observable);
  }

  @Override
  public double[] probabilities() {
    return toVector().probabilities();
  }

  @Override
  public StateVector toVector() {
    StateVector vector = state.get().toVector();
    return solution.interleaving().map(order -> order.restore(vector)).orElse(vector);
  }

  @Override
  public boolean hasAmplitudes() {
    return true;
  }

  @Override
  public DensityMatrix toDensityMatrix() {
    return toVector().toDensityMatrix();
  }

  /** This one state, even of a degenerate level. */
  @Override
  public List<StateVector> basis() {
    warnOfOtherSectors();
    return List.of(toVector());
  }

  /** Empty for electrons: with all up modes first, their state has no short bonds. */
  @Override
  public Optional<MatrixProductState> matrixProduct() {
    warnOfOtherSectors();
    return solution.interleaving().isPresent() ? Optional.empty() : Optional.of(state.get());
  }

  private void warnOfOtherSectors() {
    if (sectors().size() > 1) {
      Warnings.say(
          "this may be only one of several ground states ("
              + inWords()
              + "). Give Dmrg.groundState a Sector to choose");
    }
  }

  private String inWords() {
    List<String> others = sectors().subList(1, sectors().size());
    return sectors().get(0) + (others.isEmpty() ? "" : "; as low: " + String.join("; ", others));
  }

  @Override
  public String toString() {
    return "DMRG ground state on "
        + space()
        + " ("
        + inWords()
        + "): energy "
        + Numbers.format(energy(), 12)
        + ", bond dimension "
        + bond()
        + ", discarded weight "
        + Numbers.format(discardedWeight(), 2)
        + (converged() ? ", converged" : ", NOT converged");
  }
}
