package statecraft.engine;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import statecraft.circuit.Evolution;
import statecraft.engine.internal.fermion.IsingChain;
import statecraft.engine.internal.fermion.JordanWigner;
import statecraft.engine.internal.fermion.ModeCircuit;
import statecraft.engine.internal.fermion.ModeCost;
import statecraft.engine.internal.plan.Matchgates;
import statecraft.engine.internal.plan.Plan;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;

/**
 * Runs {@link Matchgates}. The bonds of the circuit and of the cost together must form open chains
 * or one ring, in any order of the sites.
 */
final class FreeFermionBackend implements Backend {
  /** Up to this size a state keeps its amplitudes, unless the circuit is an Ising model's. */
  private static final int SMALL_STATE = 20;

  /** The same for a cost. */
  private static final int SMALL_COST = 10;

  @Override
  public Optional<String> refusal(Plan plan) {
    return refusalOf(() -> order(plan, Set.of()));
  }

  @Override
  public Optional<String> refusal(Plan plan, Cost cost) {
    return refusalOf(() -> problem(plan, cost));
  }

  @Override
  public boolean suits(Plan plan) {
    Matchgates form = matchgates(plan);
    return plan.sites() > SMALL_STATE
        || (form.startsAlongX()
            && !form.body().isEmpty()
            && form.body().stream().noneMatch(Evolution.class::isInstance));
  }

  @Override
  public boolean suits(Plan plan, Cost cost) {
    return plan.sites() > SMALL_COST || matchgates(plan).startsAlongX();
  }

  @Override
  public Simulator simulator(Plan plan) {
    Matchgates form = matchgates(plan);
    ModeCircuit modes = new ModeCircuit(form.body(), order(plan, Set.of()));
    Amplitudes amplitudes = new Amplitudes(plan);
    return x -> {
      double[] kept = x.clone();
      return new FermionState(
          plan.space(), modes.covariance(x), form::seen, () -> amplitudes.at(kept));
    };
  }

  @Override
  public Evaluator evaluator(Plan plan, Cost cost) {
    Problem problem = problem(plan, cost);
    ModeCircuit modes = new ModeCircuit(matchgates(plan).body(), problem.order);
    return (cost instanceof Cost.Energy
            ? ModeCost.energy(problem.hamiltonian, problem.order)
            : ModeCost.infidelity(new IsingChain(problem.hamiltonian, problem.order)))
        .after(modes);
  }

  /** The Hamiltonian is the one to measure, or the one whose ground state is the target. */
  private record Problem(JordanWigner order, PauliSum hamiltonian) {}

  private static Problem problem(Plan plan, Cost cost) {
    Matchgates form = matchgates(plan);
    if (cost instanceof Cost.Energy energy) {
      PauliSum given = pauliSum(energy.hamiltonian());
      for (PauliString term : given.terms().keySet()) {
        require(form.isFree(term), "the term %s is no field or bond of free fermions", term);
      }
      PauliSum sum = form.seen(given);
      return new Problem(order(plan, sum.terms().keySet()), sum);
    }
    require(cost instanceof Cost.Infidelity, "it has no form of the cost %s", cost.name());
    require(form.startsAlongX(), "for an infidelity, every qubit must start in |+⟩");
    Target target = ((Cost.Infidelity) cost).target();
    if (target instanceof Ghz) {
      JordanWigner order = order(plan, Set.of());
      return new Problem(order, order.ferromagnet());
    }
    require(target.parent().isPresent(), "the %s is not known as a ground state", target);
    Hamiltonian parent = target.parent().get();
    PauliSum sum = pauliSum(parent);
    require(IsingChain.hasOnlyIsingTerms(sum), "the target's Hamiltonian is no Ising model");
    JordanWigner order = order(plan, sum.terms().keySet());
    require(
        new IsingChain(sum, order).hasOneEvenGroundState(parent.groundSector()),
        "the target is not a single state with ΠX = +1, the parity that the circuit keeps");
    return new Problem(order, sum);
  }

  private static Matchgates matchgates(Plan plan) {
    require(plan.space() instanceof Qubits, "it runs qubits, not %s", plan.space());
    require(
        plan.sites() <= JordanWigner.MOST_SITES,
        "it runs at most %s sites",
        JordanWigner.MOST_SITES);
    Matchgates form = plan.matchgates();
    form.obstacle().ifPresent(reason -> require(false, reason));
    return form;
  }

  private static JordanWigner order(Plan plan, Set<PauliString> terms) {
    Set<PauliString> strings = new HashSet<>(terms);
    strings.addAll(matchgates(plan).strings());
    return JordanWigner.along(plan.sites(), strings)
        .orElseThrow(() -> new Refused("the bonds form neither open chains nor one ring"));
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

  /** An engine with amplitudes, compiled when one of a simulator's states is first written out. */
  private static final class Amplitudes {
    private final Plan plan;
    private transient Simulator simulator;

    Amplitudes(Plan plan) {
      this.plan = plan;
    }

    synchronized StateVector at(double[] x) {
      if (simulator == null) {
        simulator = Engine.withAmplitudes(plan);
      }
      return simulator.run(x).toVector();
    }
  }
}
