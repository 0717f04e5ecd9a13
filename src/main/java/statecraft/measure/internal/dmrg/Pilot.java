package statecraft.measure.internal.dmrg;

import java.util.Optional;
import statecraft.model.internal.mpo.Charges;

/**
 * A rough state that keeps no charge, and so can gain or lose a particle anywhere. It shows how
 * many there are in the ground state and where: in a disordered chain, a state of a fixed number
 * could never move one to a better place far away.
 */
final class Pilot {
  /** Its matrices have no blocks, and are kept to about this many rows. */
  private static final int ROWS = 24;

  private static final int LEAST_BOND = 3;
  private static final int MOST_LEVELS = 16;
  private static final int MOST_TRIALS = 16;

  private Pilot() {}

  /** The lowest state over all sectors. */
  static Sweeper free(Problem problem, int bond) {
    return under(problem, new double[problem.mpo.sites()], bond);
  }

  /** A state with the given numbers, if some chemical potentials make that the lowest. */
  static Optional<Sweeper> holding(Problem problem, long total, int bond) {
    Charges charges = problem.charges;
    double[] potential = new double[problem.mpo.sites()];
    double[] steps = new double[charges.size()];
    boolean[] passed = new boolean[charges.size()];
    for (int trial = 0; trial < MOST_TRIALS && problem.mpo.levels() <= MOST_LEVELS; trial++) {
      Sweeper pilot = under(problem, potential, bond);
      boolean holds = true;
      for (int g = 0; g < charges.size() && !charges.isParity(); g++) {
        long excess = Math.round(pilot.number(charges.group(g))) - charges.value(total, g);
        if (excess != 0) {
          holds = false;
          boolean turns = excess * steps[g] < 0;
          passed[g] |= turns;
          double factor = turns ? -0.5 : passed[g] ? 0.7 : 2;
          steps[g] = steps[g] == 0 ? 0.5 * Long.signum(excess) : factor * steps[g];
          for (int site : charges.group(g)) {
            potential[site] += steps[g];
          }
        }
      }
      if (holds) {
        return Optional.of(pilot);
      }
    }
    return Optional.empty();
  }

  private static Sweeper under(Problem problem, double[] potential, int limit) {
    int bond = Math.min(limit, Math.max(LEAST_BOND, ROWS / problem.mpo.levels()));
    problem.requireMemory(bond, problem.none);
    Sweeper pilot = new Sweeper(Half.Both.of(problem.mpo, potential), problem.none, 0, bond, null);
    pilot.roughen(bond);
    return pilot;
  }
}
