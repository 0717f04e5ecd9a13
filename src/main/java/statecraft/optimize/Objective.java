package statecraft.optimize;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import statecraft.circuit.Circuit;
import statecraft.engine.Cost;
import statecraft.engine.Engine;
import statecraft.engine.Evaluator;
import statecraft.engine.Simulator;
import statecraft.engine.Target;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.measure.PauliShots;
import statecraft.measure.PhotonCounting;
import statecraft.model.BosonHamiltonian;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/** A score for a circuit's parameters: the lower, the better. */
public final class Objective {
  private final String name;
  private final Circuit circuit;
  private final Optional<Exact> exact;
  private final Function<RandomStream, Evaluator> evaluators;
  private final Optional<ToDoubleFunction<double[]>> fidelity;

  private record Exact(Cost cost, Engine engine) {}

  private Objective(
      String name,
      Circuit circuit,
      Optional<Exact> exact,
      Function<RandomStream, Evaluator> evaluators,
      Optional<ToDoubleFunction<double[]>> fidelity) {
    this.name = name;
    this.circuit = circuit;
    this.exact = exact;
    this.evaluators = evaluators;
    this.fidelity = fidelity;
  }

  /** ⟨ψ(x)|H|ψ(x)⟩. */
  public static Objective energy(Circuit circuit, Hamiltonian hamiltonian) {
    return of(circuit, new Cost.Energy(hamiltonian));
  }

  /**
   * ⟨H⟩ estimated from that many shots in each basis of {@link PauliShots}, for any qubit circuit,
   * noisy or not. It has no gradient: use {@link Optimizer#spsa()}.
   */
  public static Objective sampledEnergy(Circuit circuit, QubitHamiltonian hamiltonian, long shots) {
    Multinomial.requireShots(shots);
    PauliSum sum = hamiltonian.toPauliSum();
    PauliShots bases =
        PauliShots.of((PauliSum) new Cost.Energy(sum).fitTo(circuit.space()).hamiltonian());
    return of(
        "sampled energy",
        circuit,
        random -> {
          Simulator simulator = Simulator.of(circuit);
          return x -> bases.estimate(simulator.run(x), shots, random).mean();
        });
  }

  /** ⟨H⟩ estimated by {@link PhotonCounting}, from that many shots in each of its settings. */
  public static Objective countedEnergy(Circuit circuit, BosonHamiltonian hamiltonian, long shots) {
    PhotonCounting counting = PhotonCounting.of(hamiltonian);
    counting.evaluator(circuit, shots, RandomStream.of(0)); // Refuses now what a run would refuse.
    return of("counted energy", circuit, random -> counting.evaluator(circuit, shots, random));
  }

  /** 1 − |⟨target|ψ(x)⟩|², accurate far below 1e-16. */
  public static Objective infidelity(Circuit circuit, Target target) {
    return of(circuit, new Cost.Infidelity(target)).comparedWith(target);
  }

  /** Any exact cost, on the cheapest engine that applies. */
  public static Objective of(Circuit circuit, Cost cost) {
    return exact(circuit, cost, Engine.cheapestFor(circuit, cost), Optional.empty());
  }

  /**
   * Any function of your own. Each run of a search gets a new evaluator, made with the random
   * stream that it should draw its shots from.
   */
  public static Objective of(
      String name, Circuit circuit, Function<RandomStream, Evaluator> evaluators) {
    return new Objective(name, circuit, Optional.empty(), evaluators, Optional.empty());
  }

  private static Objective exact(
      Circuit circuit, Cost cost, Engine engine, Optional<ToDoubleFunction<double[]>> fidelity) {
    return new Objective(
        cost.name(),
        circuit,
        Optional.of(new Exact(cost, engine)),
        shots -> engine.evaluator(circuit, cost),
        fidelity);
  }

  /** The same objective on an engine of your choice. */
  public Objective on(Engine engine) {
    Checks.require(
        exact.isPresent(),
        "the objective %s brings its own evaluator, so it takes no engine",
        name);
    return exact(circuit, exact.get().cost, engine, fidelity);
  }

  /**
   * The same objective, whose results also report the fidelity to a target. The search never sees
   * it.
   */
  public Objective comparedWith(Target target) {
    Cost cost = new Cost.Infidelity(target).fitTo(circuit.space());
    return withFidelity(x -> Math.max(0, 1 - of(circuit, cost).value(x)));
  }

  /** As {@link #comparedWith}, with any measure of fidelity, such as that to a mixed state. */
  public Objective withFidelity(ToDoubleFunction<double[]> measure) {
    return new Objective(name, circuit, exact, evaluators, Optional.of(measure));
  }

  /** What is minimised, such as "energy". */
  public String name() {
    return name;
  }

  /** The circuit whose parameters are scored. */
  public Circuit circuit() {
    return circuit;
  }

  /** The engine, unless the objective brings its own evaluator. */
  public Optional<Engine> engine() {
    return exact.map(Exact::engine);
  }

  /** Compiles the objective for many evaluations on one thread. Any shots come from seed 0. */
  public Evaluator evaluator() {
    return evaluator(RandomStream.of(0));
  }

  /** Compiles the objective, with the stream that any shots are drawn from. */
  public Evaluator evaluator(RandomStream shots) {
    return evaluators.apply(shots);
  }

  /** The value at x. This compiles afresh, so use an {@link #evaluator()} in a loop. */
  public double value(double... x) {
    circuit.requireValues(x);
    return evaluator().value(x);
  }

  /** The exact gradient at x. This compiles afresh, so use an {@link #evaluator()} in a loop. */
  public double[] gradient(double... x) {
    circuit.requireValues(x);
    double[] gradient = new double[x.length];
    evaluator().valueAndGradient(x, gradient);
    return gradient;
  }

  /** The fidelity at x, if the objective has a target to compare with. */
  public OptionalDouble fidelity(double... x) {
    circuit.requireValues(x);
    return fidelity.map(f -> OptionalDouble.of(f.applyAsDouble(x))).orElse(OptionalDouble.empty());
  }

  @Override
  public String toString() {
    return name
        + " of a "
        + circuit
        + engine().map(engine -> ", on the " + engine + " engine").orElse("");
  }
}
