package statecraft.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * The exact ways to run a circuit, from the most specialised to the most general. The library takes
 * the first that applies and pays off. All of them read one lowered form of the circuit, so the
 * choice does not depend on how its gates are spelled.
 */
@SuppressWarnings("ImmutableEnumChecker") // Backends hold no state.
public enum Engine {
  /** Matchgate circuits on chains and rings, such as Ising QAOA, as free fermions, in O(pN²). */
  FREE_FERMION(new FreeFermionBackend()),
  /** A distribution over basis states that a circuit rotates, on n qubits instead of 2n. */
  MIXTURE(new MixtureBackend()),
  /** Photonic circuits, within the sector of a fixed number of photons. */
  FOCK(new FockBackend()),
  /** Chains of D-level sites, on D^L amplitudes. */
  LEVELS(new LevelsBackend()),
  /** Local energies of shallow qubit circuits of any size, noisy or not, one term at a time. */
  LIGHT_CONE(new LightConeBackend()),
  /** Qubit circuits and evolutions that conserve ΣZ or particle numbers, within that sector. */
  SECTOR(new SectorBackend()),
  /** Any unitary qubit circuit, on 2^N amplitudes, or on half as many if it conserves ΠX. */
  STATE_VECTOR(new StateVectorBackend()),
  /** Qubit circuits with channels, noise or Lindblad evolution, on 4^N entries. */
  DENSITY_MATRIX(new DensityMatrixBackend());

  private final Backend backend;

  Engine(Backend backend) {
    this.backend = backend;
  }

  /** The cheapest engine that gives the circuit's state. */
  public static Engine cheapestFor(Circuit circuit) {
    Plan plan = Plan.of(circuit);
    return Memory.advising(
        () -> first(circuit, engine -> engine.refusal(plan), backend -> backend.suits(plan)),
        () -> Alternatives.forState(plan, DENSITY_MATRIX));
  }

  /** The cheapest engine that gives a cost of the circuit. */
  public static Engine cheapestFor(Circuit circuit, Cost cost) {
    Cost fitted = fit(cost, circuit.space());
    Plan plan = Plan.of(circuit);
    return Memory.advising(
        () -> first(circuit, e -> e.refusal(plan, fitted), backend -> backend.suits(plan, fitted)),
        () -> Alternatives.forCost(plan, fitted, DENSITY_MATRIX));
  }

  /** Compiles a circuit, or throws and says why this engine cannot run it. */
  public Simulator simulator(Circuit circuit) {
    Plan plan = Plan.of(circuit);
    requireNo(refusal(plan), () -> Alternatives.forState(plan, this));
    Simulator compiled =
        Memory.advising(() -> backend.simulator(plan), () -> Alternatives.forState(plan, this));
    Readout readout = readout(plan);
    return x -> {
      circuit.requireValues(x);
      return readout.after(compiled.run(x));
    };
  }

  /** Compiles a cost of a circuit, or throws and says why this engine cannot evaluate it. */
  public Evaluator evaluator(Circuit circuit, Cost cost) {
    Cost fitted = fit(cost, circuit.space());
    Plan plan = Plan.of(circuit);
    requireNo(refusal(plan, fitted), () -> Alternatives.forCost(plan, fitted, this));
    Cost before = readout(plan).before(fitted).orElseThrow();
    return Memory.advising(
        () -> CheckedEvaluator.of(circuit, before, c -> backend.evaluator(plan, c)),
        () -> Alternatives.forCost(plan, before, this));
  }

  /** Compiles a unitary plan, up to its readout, for the cheapest engine that keeps amplitudes. */
  static Simulator withAmplitudes(Plan plan) {
    return keepingAmplitudes(backend -> backend.refusal(plan).isEmpty() && backend.suits(plan))
        .simulator(plan);
  }

  /** Compiles a cost that fits a unitary plan, for the cheapest engine that keeps amplitudes. */
  static Evaluator withAmplitudes(Plan plan, Cost cost) {
    return keepingAmplitudes(b -> b.refusal(plan, cost).isEmpty() && b.suits(plan, cost))
        .evaluator(plan, cost);
  }

  private static Backend keepingAmplitudes(Predicate<Backend> fit) {
    return Stream.of(LEVELS, SECTOR, STATE_VECTOR)
        .map(engine -> engine.backend)
        .filter(fit)
        .findFirst()
        .orElseThrow();
  }

  /** The measurements that this engine leaves to be applied. */
  private Readout readout(Plan plan) {
    return new Readout(backend.measures() ? new BitSet() : plan.readout());
  }

  Optional<String> refusal(Plan plan) {
    return backend.refusal(plan);
  }

  Optional<String> refusal(Plan plan, Cost cost) {
    Optional<Cost> before = readout(plan).before(cost);
    return before.isPresent()
        ? backend.refusal(plan, before.get())
        : Optional.of("after a measurement, the cost " + cost.name() + " needs a density matrix");
  }

  /** Amplitudes alone do not tell a mixed cost which space they are on, unless it is qubits. */
  private static Cost fit(Cost cost, Space space) {
    Cost fitted = cost.fitTo(space);
    return fitted instanceof MixedCost mixed && !(space instanceof Qubits)
        ? new FactorCost(mixed, space)
        : fitted;
  }

  private static Engine first(
      Circuit circuit, Function<Engine, Optional<String>> refusal, Predicate<Backend> suits) {
    StringJoiner reasons =
        new StringJoiner("\n  ", "no engine can run this " + circuit + ":\n  ", "");
    List<Engine> able = new ArrayList<>();
    for (Engine engine : values()) {
      Optional<String> reason = refusal.apply(engine);
      if (reason.isPresent()) {
        reasons.add(engine + ": " + reason.get());
      } else if (suits.test(engine.backend)) {
        return engine;
      } else {
        able.add(engine);
      }
    }
    Checks.require(!able.isEmpty(), "%s", reasons);
    return able.get(0);
  }

  private void requireNo(Optional<String> refusal, Supplier<String> advice) {
    if (refusal.isPresent()) {
      throw Memory.advised(
          new IllegalArgumentException("the " + this + " engine does not apply: " + refusal.get()),
          advice);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
