package statecraft.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import statecraft.circuit.Circuit;
import statecraft.circuit.Excitation;
import statecraft.circuit.Uccsd;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.math.internal.Reals;
import statecraft.model.FermionHamiltonian;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;
import statecraft.optimize.internal.methods.QuasiNewton;

/**
 * ADAPT-VQE (Grimsley et al., 2019) grows a circuit: it appends exp(−iθG) for the generator G of a
 * pool on which the objective is steepest, and searches all the angles again from where they were.
 *
 * <pre>{@code
 * var grown = Adapt.singlesAndDoubles(molecule).upTo(20).minimize(molecule);
 * }</pre>
 */
public final class Adapt {
  /** Slopes that differ by less than this share are equal, and the earlier generator is taken. */
  private static final double TIE = 1e-6;

  private final Circuit start;
  private final List<QubitHamiltonian> pool;
  private final Limits limits;
  private final Optimizer optimizer;

  private Adapt(Circuit start, List<QubitHamiltonian> pool, Limits limits, Optimizer optimizer) {
    this.start = start;
    this.pool = pool;
    this.limits = limits;
    this.optimizer = optimizer;
  }

  /**
   * Growth after a circuit, from any Hermitian generators, such as Pauli strings or excitations.
   */
  public static Adapt of(Circuit start, List<? extends QubitHamiltonian> pool) {
    Checks.require(!pool.isEmpty(), "the pool of generators is empty");
    Limits limits = new Limits(100, 1e-3, Double.NEGATIVE_INFINITY);
    return new Adapt(start, List.copyOf(pool), limits, QuasiNewton.BY_SIZE);
  }

  /** Growth from the Hartree-Fock state, by {@link Excitation#singlesAndDoubles}. */
  public static Adapt singlesAndDoubles(FermionHamiltonian hamiltonian) {
    return of(
        Uccsd.hartreeFock(hamiltonian.electrons()),
        Excitation.singlesAndDoubles(hamiltonian.electrons()));
  }

  /** With another limit than 100 on the generators that are appended. */
  public Adapt upTo(int generators) {
    return with(new Limits(generators, limits.tolerance(), limits.goal()));
  }

  /** Converged once no slope in the pool exceeds this share, not 1e-3, of the steepest so far. */
  public Adapt tolerance(double share) {
    return with(new Limits(limits.iterations(), share, limits.goal()));
  }

  /** Ended as soon as the objective falls to the goal. */
  public Adapt goal(double value) {
    return with(new Limits(limits.iterations(), limits.tolerance(), value));
  }

  /** With another optimiser than a search's default. */
  public Adapt using(Optimizer newOptimizer) {
    return new Adapt(start, pool, limits, newOptimizer);
  }

  /** Grows the circuit for an energy. */
  public Grown minimize(Hamiltonian hamiltonian) {
    return minimizeEach(circuit -> Objective.energy(circuit, hamiltonian));
  }

  /** Grows the circuit for any objective with a gradient, which is made anew for each circuit. */
  public Grown minimizeEach(Function<Circuit, Objective> objectiveOf) {
    List<QubitHamiltonian> generators =
        pool.stream().<QubitHamiltonian>map(QubitHamiltonian::toPauliSum).toList();
    List<QubitHamiltonian> chosen = new ArrayList<>();
    List<Result> steps =
        new ArrayList<>(List.of(search(objectiveOf.apply(start), start.initialValues())));
    double steepestSoFar = 0;
    while (true) {
      Result last = steps.get(steps.size() - 1);
      if (last.stop() == Stop.NOT_FINITE || last.value() <= limits.goal()) {
        return new Grown(
            steps, chosen, last.stop() == Stop.NOT_FINITE ? Stop.NOT_FINITE : Stop.GOAL);
      }
      // At θ = 0 every generator acts on the same state, so one gradient holds all their slopes.
      int known = last.parameters().length;
      Objective probe = objectiveOf.apply(append(last.circuit(), generators));
      double[] slopes = probe.gradient(Arrays.copyOf(last.parameters(), known + pool.size()));
      double[] scales = probe.scales();
      Arrays.setAll(slopes, i -> i < known ? 0 : Math.abs(slopes[i]));
      double steepest = Reals.maxAbs(slopes);
      steepestSoFar = Math.max(steepestSoFar, steepest);
      int best = known;
      while (slopes[best] < (1 - TIE) * steepest) {
        best++;
      }
      boolean level = steepest * scales[best] <= probe.units().resolution(0);
      if (level || steepest <= limits.tolerance() * steepestSoFar) {
        return new Grown(steps, chosen, chosen.isEmpty() ? Stop.STALLED : Stop.CONVERGED);
      }
      if (chosen.size() == limits.iterations()) {
        return new Grown(steps, chosen, Stop.BUDGET);
      }
      Circuit longer = append(last.circuit(), List.of(generators.get(best - known)));
      Result next = search(objectiveOf.apply(longer), Arrays.copyOf(last.parameters(), known + 1));
      if (next.value() >= next.best().history()[0] && next.best().iterations() == 0) {
        return new Grown(steps, chosen, Stop.STALLED);
      }
      chosen.add(pool.get(best - known));
      steps.add(next);
    }
  }

  private Result search(Objective objective, double[] from) {
    return Search.from(Start.at(from)).using(optimizer).goal(limits.goal()).minimize(objective);
  }

  private static Circuit append(Circuit circuit, List<QubitHamiltonian> generators) {
    Circuit.Builder longer = circuit.toBuilder();
    generators.forEach(generator -> longer.evolve(generator, longer.parameter("θ", 0)));
    return longer.build();
  }

  private Adapt with(Limits newLimits) {
    return new Adapt(start, pool, newLimits, optimizer);
  }

  @Override
  public String toString() {
    return "ADAPT from a pool of " + pool.size() + " generators";
  }

  /** What ADAPT found. */
  public static final class Grown {
    private final List<Result> steps;
    private final List<QubitHamiltonian> generators;
    private final Stop stop;

    private Grown(List<Result> steps, List<QubitHamiltonian> generators, Stop stop) {
      this.steps = List.copyOf(steps);
      this.generators = List.copyOf(generators);
      this.stop = stop;
    }

    /** The optimum of the longest circuit. */
    public Result best() {
      return steps.get(steps.size() - 1);
    }

    /** The optimum with 0, 1, 2, … generators appended. */
    public List<Result> steps() {
      return steps;
    }

    /** The objective at each of the {@link #steps}. */
    public double[] values() {
      return steps.stream().mapToDouble(Result::value).toArray();
    }

    /** The members of the pool that were appended, in order. */
    public List<QubitHamiltonian> generators() {
      return generators;
    }

    /**
     * Why the growth ended. Converged means that the pool has no slope left, which an excited state
     * or too small a pool can also bring about. If the start has none, it has stalled.
     */
    public Stop stop() {
      return stop;
    }

    @Override
    public String toString() {
      return best().objective().name()
          + " "
          + Numbers.format(best().value(), 10)
          + " with "
          + generators.size()
          + " generators: "
          + (stop == Stop.STALLED && generators.isEmpty()
              ? "no generator of the pool has a slope at the start"
              : stop);
    }
  }
}
