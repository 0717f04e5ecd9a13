package statecraft.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import statecraft.circuit.Evolution;
import statecraft.engine.internal.fermion.FermionState;
import statecraft.engine.internal.fermion.JordanWigner;
import statecraft.engine.internal.fermion.ModeCircuit;
import statecraft.engine.internal.fermion.ModeEvaluator;
import statecraft.engine.internal.fermion.ModeSimulator;
import statecraft.engine.internal.fermion.NormalForm;
import statecraft.engine.internal.fermion.Quadratic;
import statecraft.engine.internal.plan.Axes;
import statecraft.engine.internal.plan.Matchgates;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;

/**
 * Runs {@link Matchgates}. The bonds of the circuit, with those of a target's Hamiltonian, must
 * form open chains or one ring, in any order of the sites.
 */
final class FreeFermionBackend implements Backend {
  /**
   * Up to this size a cost goes to other engines, unless it and the circuit are an Ising model's.
   */
  private static final int SMALL_COST = 10;

  @Override
  public Optional<String> refusal(Plan plan) {
    return refusalOf(() -> order(matchgates(plan), Set.of()));
  }

  @Override
  public Optional<String> refusal(Plan plan, Cost cost) {
    return refusalOf(() -> compiler(plan, cost));
  }

  @Override
  public boolean suits(Plan plan) {
    Matchgates form = matchgates(plan);
    return form.axes().qubits() > (form.isPure() ? FermionState.SMALL : FermionState.SMALL / 2)
        || (form.startsAlongX()
            && !form.body().isEmpty()
            && form.body().stream().noneMatch(Evolution.class::isInstance));
  }

  @Override
  public boolean suits(Plan plan, Cost cost) {
    Matchgates form = matchgates(plan);
    return form.axes().qubits() > SMALL_COST
        || (form.startsAlongX()
            && (!(cost instanceof Cost.Energy energy)
                || orderOfPairs(form, pauliSum(energy.hamiltonian())).isPresent()));
  }

  @Override
  public Simulator simulator(Plan plan) {
    Matchgates form = matchgates(plan);
    ModeSimulator modes = new ModeSimulator(form, order(form, Set.of()));
    InFull inFull = new InFull(plan);
    boolean pure = plan.firstNonUnitary().isEmpty();
    return x -> {
      double[] kept = x.clone();
      return new FermionState(plan.space(), modes.run(kept), pure, () -> inFull.at(kept));
    };
  }

  @Override
  public Evaluator evaluator(Plan plan, Cost cost) {
    return compiler(plan, cost).get();
  }

  /** Refuses, or returns what would compile the cost. */
  private static Supplier<Evaluator> compiler(Plan plan, Cost cost) {
    Matchgates form = matchgates(plan);
    boolean purified = form.axes().qubits() < plan.sites();
    if (cost instanceof Cost.Energy energy) {
      return energy(form, pauliSum(energy.hamiltonian()), false);
    } else if (cost instanceof FreeEnergy free) {
      require(purified, "a free energy needs a distribution that is copied from the ancillas");
      return energy(form, free.hamiltonian().times(free.beta()), true);
    }
    require(cost instanceof Cost.Infidelity, "it has no form of the cost %s", cost.name());
    require(!purified, "it keeps no ancillas, so it has no infidelity of both registers");
    return infidelity(form, ((Cost.Infidelity) cost).target());
  }

  private static Supplier<Evaluator> energy(Matchgates form, PauliSum given, boolean lessEntropy) {
    for (PauliString term : given.terms().keySet()) {
      require(term.span() <= form.axes().qubits(), "the term %s acts on the ancillas", term);
    }
    PauliSum sum = form.axes().seen(given);
    JordanWigner order = orderOfPairs(form, sum).orElseGet(() -> order(form, Set.of()));
    return () -> ModeEvaluator.energy(form, order, sum, lessEntropy);
  }

  private static Supplier<Evaluator> infidelity(Matchgates form, Target target) {
    Hamiltonian parent =
        target
            .parent()
            .orElseThrow(() -> new Refused("the " + target + " is not known as a ground state"));
    boolean ghz = target instanceof Ghz;
    require(!ghz || form.axes().areAll('X'), "for a GHZ target, every qubit must start along X");
    // Any chain of ZZ bonds has the GHZ state, so the circuit's own order will do.
    PauliSum sum = ghz ? order(form, Set.of()).ferromagnet() : form.axes().seen(pauliSum(parent));
    require(
        sum.terms().keySet().stream().allMatch(Axes::isFree),
        "the target's Hamiltonian is no sum of fields and bonds for the axes of the start");
    JordanWigner order = order(form, ghz ? Set.of() : sum.terms().keySet());
    List<Integer> parities = form.isPure() ? ModeCircuit.parities(form, order) : List.of(1, -1);
    Map<Integer, NormalForm> grounds =
        new Quadratic(sum, form.axes(), order).grounds(parent.groundSector(), parities);
    require(
        !grounds.isEmpty(),
        "the target is not a single state of free fermions with the parity that the circuit keeps");
    return () -> ModeEvaluator.infidelity(form, order, grounds);
  }

  private static Matchgates matchgates(Plan plan) {
    require(plan.space() instanceof Qubits, "it runs qubits, not %s", plan.space());
    String limit = "it runs at most " + JordanWigner.MOST_SITES + " sites";
    require(plan.sites() <= 2 * JordanWigner.MOST_SITES, limit);
    Matchgates form = plan.matchgates();
    form.obstacle().ifPresent(reason -> require(false, reason));
    require(form.axes().qubits() <= JordanWigner.MOST_SITES, limit);
    return form;
  }

  /** An order in which every term is a pair of modes, the cheapest kind to measure. */
  private static Optional<JordanWigner> orderOfPairs(Matchgates form, PauliSum seen) {
    Set<PauliString> terms = seen.terms().keySet();
    return terms.stream().allMatch(Axes::isFree) ? along(form, terms) : Optional.empty();
  }

  private static JordanWigner order(Matchgates form, Set<PauliString> terms) {
    return along(form, terms)
        .orElseThrow(() -> new Refused("the bonds form neither open chains nor one ring"));
  }

  private static Optional<JordanWigner> along(Matchgates form, Set<PauliString> terms) {
    Set<PauliString> strings = new HashSet<>(terms);
    strings.addAll(form.strings());
    return JordanWigner.along(form.axes().qubits(), strings);
  }

  private static PauliSum pauliSum(Hamiltonian hamiltonian) {
    require(hamiltonian instanceof QubitHamiltonian, "the %s is no Pauli sum", hamiltonian);
    return ((QubitHamiltonian) hamiltonian).toPauliSum();
  }

  private static Optional<String> refusalOf(Runnable analysis) {
    try {
      analysis.run();
      return Optional.empty();
    } catch (Refused refused) {
      return Optional.of(refused.getMessage());
    }
  }

  private static void require(boolean condition, String reason) {
    require(condition, reason, "");
  }

  private static void require(boolean condition, String reason, Object subject) {
    if (!condition) {
      throw new Refused(reason.replace("%s", subject.toString()));
    }
  }

  /** Ends the analysis of a circuit. It has no stack trace, since most circuits are refused. */
  private static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refused(String reason) {
      super(reason, null, false, false);
    }
  }

  /** Another engine, compiled when one of a simulator's states is first written out. */
  private static final class InFull {
    private final Plan plan;
    private transient Simulator simulator;

    InFull(Plan plan) {
      this.plan = plan;
    }

    synchronized State at(double[] x) {
      if (simulator == null && plan.firstNonUnitary().isEmpty()) {
        simulator = Engine.withAmplitudes(plan);
      } else if (simulator == null) {
        Backend density = new DensityMatrixBackend();
        density.refusal(plan).ifPresent(reason -> Checks.require(false, "%s", reason));
        simulator = density.simulator(plan);
      }
      return simulator.run(x);
    }
  }
}
