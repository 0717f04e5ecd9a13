package statecraft.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.fermion.IsingChain;
import statecraft.engine.internal.fermion.JordanWigner;
import statecraft.engine.internal.fermion.ModeCircuit;
import statecraft.engine.internal.fermion.ModeCost;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;

/**
 * Runs circuits that start each qubit with a Hadamard gate and then rotate about X on sites and
 * about ZZ, YZ, ZY or YY on bonds. The bonds of the circuit and of the cost together must form open
 * chains or one ring, in any order of the sites.
 */
final class FreeFermionBackend implements Backend {
  @Override
  public Optional<String> refusal(Circuit circuit) {
    return refusalOf(() -> order(circuit, rotations(circuit), Set.of()));
  }

  @Override
  public Optional<String> refusal(Circuit circuit, Cost cost) {
    return refusalOf(() -> plan(circuit, cost));
  }

  @Override
  public Simulator simulator(Circuit circuit) {
    List<Rotation> rotations = rotations(circuit);
    ModeCircuit modes = new ModeCircuit(rotations, order(circuit, rotations, Set.of()));
    Amplitudes amplitudes = new Amplitudes(circuit);
    return x -> {
      double[] kept = x.clone();
      return new FermionState(circuit.space(), modes.covariance(x), () -> amplitudes.at(kept));
    };
  }

  @Override
  public Evaluator evaluator(Circuit circuit, Cost cost) {
    Plan plan = plan(circuit, cost);
    ModeCircuit modes = new ModeCircuit(plan.rotations, plan.order);
    return (cost instanceof Cost.Energy
            ? ModeCost.energy(plan.hamiltonian, plan.order)
            : ModeCost.infidelity(new IsingChain(plan.hamiltonian, plan.order)))
        .after(modes);
  }

  /** The Hamiltonian is the one to measure, or the one whose ground state is the target. */
  private record Plan(List<Rotation> rotations, JordanWigner order, PauliSum hamiltonian) {}

  private static Plan plan(Circuit circuit, Cost cost) {
    List<Rotation> rotations = rotations(circuit);
    if (cost instanceof Cost.Energy energy) {
      PauliSum sum = pauliSum(energy.hamiltonian());
      for (PauliString term : sum.terms().keySet()) {
        require(JordanWigner.isFieldOrBond(term), "the term %s is no X field or Ising bond", term);
      }
      return new Plan(rotations, order(circuit, rotations, sum.terms().keySet()), sum);
    }
    require(cost instanceof Cost.Infidelity, "it has no form of the cost %s", cost.name());
    Target target = ((Cost.Infidelity) cost).target();
    if (target instanceof Ghz) {
      JordanWigner order = order(circuit, rotations, Set.of());
      return new Plan(rotations, order, order.ferromagnet());
    }
    require(target.parent().isPresent(), "the %s is not known as a ground state", target);
    Hamiltonian parent = target.parent().get();
    PauliSum sum = pauliSum(parent);
    require(IsingChain.hasOnlyIsingTerms(sum), "the target's Hamiltonian is no Ising model");
    JordanWigner order = order(circuit, rotations, sum.terms().keySet());
    require(
        new IsingChain(sum, order).hasOneEvenGroundState(parent.groundSector()),
        "the target is not a single state with ΠX = +1, the parity that the circuit keeps");
    return new Plan(rotations, order, sum);
  }

  /** The rotations that follow the Hadamard gates, without global phases. */
  private static List<Rotation> rotations(Circuit circuit) {
    require(circuit.space() instanceof Qubits, "it runs qubits, not %s", circuit.space());
    List<Rotation> rotations = new ArrayList<>();
    BitSet started = new BitSet();
    for (Operation operation : circuit.operations()) {
      for (Operation part : operation.expand()) {
        if (part instanceof Gate gate
            && gate.is(Gate.Standard.H)
            && !started.get(gate.sites().get(0))) {
          started.set(gate.sites().get(0));
          continue;
        }
        Rotation rotation = asRotation(part);
        for (int qubit : rotation.axis().qubits()) {
          require(started.get(qubit), "qubit %s does not start with a Hadamard gate", qubit);
        }
        if (rotation.axis().weight() > 0) {
          rotations.add(rotation);
        }
      }
    }
    int idle = started.nextClearBit(0);
    require(idle == circuit.sites(), "qubit %s does not start with a Hadamard gate", idle);
    return rotations;
  }

  private static Rotation asRotation(Operation operation) {
    if (operation instanceof Gate gate && gate.is(Gate.Standard.X)) {
      return new Rotation(PauliString.of("X", gate.sites().get(0)), Angle.of(Math.PI));
    }
    require(
        operation instanceof Rotation rotation && JordanWigner.isFieldOrBond(rotation.axis()),
        "%s is no rotation about an X field or an Ising bond",
        operation);
    return (Rotation) operation;
  }

  private static JordanWigner order(
      Circuit circuit, List<Rotation> rotations, Set<PauliString> terms) {
    require(
        circuit.sites() <= JordanWigner.MOST_SITES,
        "it runs at most %s sites",
        JordanWigner.MOST_SITES);
    Set<PauliString> strings = new HashSet<>(terms);
    rotations.forEach(rotation -> strings.add(rotation.axis()));
    return JordanWigner.along(circuit.sites(), strings)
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

  /** The state-vector engine, compiled when one of a simulator's states is first written out. */
  private static final class Amplitudes {
    private final Circuit circuit;
    private Simulator simulator;

    Amplitudes(Circuit circuit) {
      this.circuit = circuit;
    }

    synchronized StateVector at(double[] x) {
      if (simulator == null) {
        simulator = Engine.STATE_VECTOR.simulator(circuit);
      }
      return simulator.run(x).toVector();
    }
  }
}
