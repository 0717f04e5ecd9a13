package statecraft.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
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
    return first(circuit, engine -> engine.backend.refusal(plan), backend -> backend.suits(plan));
  }

  /** The cheapest engine that gives a cost of the circuit. */
  public static Engine cheapestFor(Circuit circuit, Cost cost) {
    Cost fitted = fit(cost, circuit.space());
    Plan plan = Plan.of(circuit);
    return first(
        circuit, engine -> engine.refusal(plan, fitted), backend -> backend.suits(plan, fitted));
  }

  /** Compiles a circuit, or throws and says why this engine cannot run it. */
  public Simulator simulator(Circuit circuit) {
    Plan plan = Plan.of(circuit);
    requireNo(backend.refusal(plan));
    Simulator compiled = backend.simulator(plan);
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
    requireNo(refusal(plan, fitted));
    return CheckedEvaluator.of(
        circuit, readout(plan).before(fitted).orElseThrow(), c -> backend.evaluator(plan, c));
  }

  /** Compiles a unitary plan, up to its readout, for the cheapest engine that keeps amplitudes. */
  static Simulator withAmplitudes(Plan plan) {
    return Stream.of(LEVELS, SECTOR, STATE_VECTOR)
        .map(engine -> engine.backend)
        .filter(backend -> backend.refusal(plan).isEmpty() && backend.suits(plan))
        .findFirst()
        .orElseThrow()
        .simulator(plan);
  }

  /** The measurements that this engine leaves to be applied. */
  private Readout readout(Plan plan) {
    return new Readout(backend.measures() ? new BitSet() : plan.readout());
  }

  private Optional<String> refusal(Plan plan, Cost cost) {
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

  private void requireNo(Optional<String> refusal) {
    Checks.require(refusal.isEmpty(), "the %s engine does not apply: %s", this, refusal.orElse(""));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
