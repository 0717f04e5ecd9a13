package statecraft.measure;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import statecraft.engine.StateVector;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.model.Hamiltonian;
import statecraft.model.Sector;

/**
 * The lowest eigenvalues of a Hamiltonian within a sector, each as often as it is degenerate, with
 * orthonormal eigenstates. The list may end in the middle of a degenerate level.
 */
public final class LowestLevels {
  private static final int SHOWN = 20;

  private final Hamiltonian hamiltonian;
  private final Sector sector;
  private final int count;
  private final transient Found found;

  /** What a solver finds. The states are made on demand, since they may not fit in memory. */
  @SuppressWarnings("ArrayRecordComponent")
  record Found(double[] energies, IntFunction<StateVector> states) {}

  LowestLevels(Hamiltonian hamiltonian, Sector sector, Found found) {
    this.hamiltonian = hamiltonian;
    this.sector = sector;
    this.found = found;
    count = found.energies.length;
  }

  /** The energies, lowest first. */
  public double[] energies() {
    return found.energies.clone();
  }

  /** E_k, counted from 0. */
  public double energy(int k) {
    return found.energies[Checks.index("level", k, count)];
  }

  /** The state of E_k, with its largest amplitude real and positive. */
  public StateVector state(int k) {
    return found.states.apply(Checks.index("level", k, count));
  }

  /** The sector that was searched. */
  public Sector sector() {
    return sector;
  }

  @Override
  public String toString() {
    return "lowest levels on "
        + hamiltonian.space()
        + " ("
        + sector
        + "): "
        + Arrays.stream(found.energies)
            .limit(SHOWN)
            .mapToObj(energy -> Numbers.format(energy, 12))
            .collect(Collectors.joining(", "))
        + (count > SHOWN ? " … (" + count + " in all)" : "");
  }
}
