package statecraft.measure.internal.dmrg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import statecraft.model.internal.mpo.Charges;

/**
 * Finds the lowest sector while the bond doubles. A {@link Pilot} shows roughly where it is. The
 * sectors near that, the emptiest and the fullest then compete, each new leader brings in its
 * neighbours, and a sector leaves once its doubt cannot close the distance to the leader.
 */
final class Race {
  private static final int LEAST_FIRST_BOND = 8;

  /** How many times its doubt a state's energy may still fall. */
  private static final double MARGIN = 8;

  /** Past the first stages, only so many go on: all sectors of a ferromagnet are level. */
  private static final int MOST_FINALISTS = 3;

  private static final Comparator<Sweeper> BY_ENERGY = Comparator.comparingDouble(Sweeper::energy);

  private final Problem problem;
  private final Half.Both operator;
  private final int[] bonds;
  private final List<Sweeper> runners = new ArrayList<>();
  private final Set<Long> entered = new HashSet<>();
  private Sweeper pilot;

  private Race(Problem problem, int bond) {
    this.problem = problem;
    operator = Half.Both.of(problem.mpo, new double[problem.mpo.sites()]);
    int[] halved =
        IntStream.iterate(bond, b -> b == bond || b >= LEAST_FIRST_BOND, b -> b / 2).toArray();
    bonds = IntStream.of(halved).sorted().toArray();
  }

  /** The lowest state, and then those of other sectors that cannot be told from it. */
  static List<Sweeper> run(Problem problem, int bond) {
    Race race = new Race(problem, bond);
    return problem.total.isPresent()
        ? List.of(race.withinSector(problem.total.getAsLong()))
        : race.amongSectors();
  }

  /**
   * The stage after those that only roughen, one for each bond but the widest, and at least one.
   */
  private int last() {
    return Math.max(1, bonds.length - 1);
  }

  private Sweeper start(long total, Sweeper guide, int upToStage) {
    int first = Math.max(LEAST_FIRST_BOND, bonds[0]);
    Sweeper runner = new Sweeper(operator, problem.charges, total, 2 * first, guide);
    for (int stage = 0; stage <= upToStage; stage++) {
      advance(runner, stage);
    }
    return runner;
  }

  private void advance(Sweeper runner, int stage) {
    int bond = bonds[Math.min(stage, bonds.length - 1)];
    problem.requireMemory(bond, runner.charges);
    if (stage < last()) {
      runner.roughen(bond);
    } else {
      runner.finish(bond);
    }
  }

  /** Goes on from the better of a random start and a pilot's. */
  private Sweeper withinSector(long total) {
    runners.add(start(total, null, 0));
    if (problem.charges.size() > 0) {
      Pilot.holding(problem, total, bonds[0])
          .ifPresent(guide -> runners.add(start(total, guide, 0)));
    }
    Sweeper best = leader();
    IntStream.rangeClosed(1, last()).forEach(stage -> advance(best, stage));
    return best;
  }

  private List<Sweeper> amongSectors() {
    Charges charges = problem.charges;
    pilot = Pilot.free(problem, bonds[0]);
    enter(values(g -> 0), 0);
    enter(values(charges::most), 0);
    enterAround(values(g -> Math.round(pilot.number(charges.group(g)))), 0);
    for (int stage = 0; stage <= last(); stage++) {
      for (int k = 0; stage > 0 && k < runners.size(); k++) {
        advance(runners.get(k), stage);
      }
      for (int count = 0; count < entered.size(); ) {
        count = entered.size();
        long total = leader().total;
        enterAround(values(g -> charges.value(total, g)), stage);
      }
      dropHopeless(stage);
    }
    Sweeper winner = leader();
    if (pilot.energy() < hope(winner)) {
      IntStream.rangeClosed(1, last()).forEach(stage -> advance(pilot, stage));
      return List.of(pilot);
    }
    runners.remove(winner);
    runners.removeIf(other -> other.energy() - winner.energy() > other.doubt() + winner.doubt());
    runners.add(0, winner);
    return runners;
  }

  private long[] values(IntToLongFunction ofGroup) {
    return IntStream.range(0, problem.charges.size()).mapToLong(ofGroup).toArray();
  }

  /** One number also moves by two, since paired particles make every other sector high. */
  private void enterAround(long[] centre, int stage) {
    for (int step : new int[] {0, -1, 1}) {
      if (centre.length == 1) {
        enter(new long[] {centre[0] + step}, stage);
        enter(new long[] {centre[0] + 2L * step}, stage);
      } else {
        LongStream.of(0, -1, 1)
            .forEach(other -> enter(new long[] {centre[0] + step, centre[1] + other}, stage));
      }
    }
  }

  private void enter(long[] values, int stage) {
    Charges charges = problem.charges;
    if (IntStream.range(0, values.length)
            .allMatch(g -> values[g] >= 0 && values[g] <= charges.most(g))
        && entered.add(charges.pack(values))) {
      runners.add(start(charges.pack(values), pilot, stage));
    }
  }

  /** The first to have entered wins a tie, so that rounding and units do not choose. */
  private Sweeper leader() {
    double lowest = runners.stream().min(BY_ENERGY).orElseThrow().energy();
    double level = lowest + 1e-12 * (Math.abs(lowest) + 1);
    return runners.stream().filter(runner -> runner.energy() <= level).findFirst().orElseThrow();
  }

  private static double hope(Sweeper runner) {
    return runner.energy() - MARGIN * runner.doubt();
  }

  private void dropHopeless(int stage) {
    Sweeper leader = leader();
    runners.removeIf(runner -> runner != leader && hope(runner) > leader.energy());
    if (stage > 0) {
      runners.removeAll(
          runners.stream()
              .filter(runner -> runner != leader)
              .sorted(Comparator.comparingDouble(runner -> runner.energy() - runner.doubt()))
              .skip(MOST_FINALISTS - 1)
              .toList());
    }
  }
}
