package statecraft.engine;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import statecraft.circuit.Circuit;
import statecraft.math.internal.Checks;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * The exact ways to run a circuit, from the most specialised to the most general. The library takes
 * the first that applies, which is the cheapest.
 */
@SuppressWarnings("ImmutableEnumChecker") // Backends hold no state.
public enum Engine {
  /** Ising chains and rings with any weights, as free fermions, in O(pN²). */
  FREE_FERMION(new FreeFermionBackend()),
  /** A distribution over basis states that a circuit rotates, on n qubits instead of 2n. */
  MIXTURE(new MixtureBackend()),
  /** Photonic circuits, within the sector of a fixed number of photons. */
  FOCK(new FockBackend()),
  /** Chains of D-level sites, on D^L amplitudes. */
  LEVELS(new LevelsBackend()),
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
    return first(circuit, backend -> backend.refusal(circuit));
  }

  /** The cheapest engine that gives a cost of the circuit. */
  public static Engine cheapestFor(Circuit circuit, Cost cost) {
    Cost fitted = fit(cost, circuit.space());
    return first(circuit, backend -> backend.refusal(circuit, fitted));
  }

  /** Compiles a circuit, or throws and says why this engine cannot run it. */
  public Simulator simulator(Circuit circuit) {
    requireNo(backend.refusal(circuit));
    Simulator compiled = backend.simulator(circuit);
    return x -> {
      circuit.requireValues(x);
      return compiled.run(x);
    };
  }

  /** Compiles a cost of a circuit, or throws and says why this engine cannot evaluate it. */
  public Evaluator evaluator(Circuit circuit, Cost cost) {
    Cost fitted = fit(cost, circuit.space());
    requireNo(backend.refusal(circuit, fitted));
    return new CheckedEvaluator(circuit, backend.evaluator(circuit, fitted));
  }

  /** Amplitudes alone do not tell a mixed cost which space they are on, unless it is qubits. */
  private static Cost fit(Cost cost, Space space) {
    Cost fitted = cost.fitTo(space);
    return fitted instanceof MixedCost mixed && !(space instanceof Qubits)
        ? new FactorCost(mixed, space)
        : fitted;
  }

  private static Engine first(Circuit circuit, Function<Backend, Optional<String>> refusal) {
    StringJoiner reasons =
        new StringJoiner("\n  ", "no engine can run this " + circuit + ":\n  ", "");
    for (Engine engine : values()) {
      Optional<String> reason = refusal.apply(engine.backend);
      if (reason.isEmpty()) {
        return engine;
      }
      reasons.add(engine + ": " + reason.get());
    }
    throw new IllegalArgumentException(reasons.toString());
  }

  private void requireNo(Optional<String> refusal) {
    Checks.require(refusal.isEmpty(), "the %s engine does not apply: %s", this, refusal.orElse(""));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
