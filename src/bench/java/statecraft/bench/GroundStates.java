package statecraft.bench;

import statecraft.measure.Dmrg;
import statecraft.model.Heisenberg;
import statecraft.model.Lattice;

/** Ground states past the exact solvers. */
final class GroundStates {
  /** The bond that the peer has too. */
  private static final int BOND = 80;

  /** From TeNPy, at bond 100. */
  private static final double ENERGY_OF_100 = -176.5109595;

  private GroundStates() {}

  /** The energy of the Heisenberg chain from nothing: DMRG is not told its sector. */
  static Workloads.Work heisenberg(int sites) {
    return Workloads.number(
        () -> {
          double energy = Dmrg.groundState(Heisenberg.of(Lattice.chain(sites)), BOND).energy();
          if (sites == 100 && Math.abs(energy - ENERGY_OF_100) > 1e-6) {
            throw new IllegalStateException(energy + " is not within 1e-6 of " + ENERGY_OF_100);
          }
          return energy;
        });
  }
}
