package statecraft.optimize;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Parameter;
import statecraft.engine.Cost;
import statecraft.engine.Engine;
import statecraft.engine.Evaluator;
import statecraft.engine.MatrixProductState;
import statecraft.engine.Mps;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.engine.Target;
import statecraft.engine.internal.Outcomes;
import statecraft.engine.internal.SplitCost;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Numbers;
import statecraft.measure.FubiniStudy;
import statecraft.measure.PauliShots;
import statecraft.measure.PhotonCounting;
import statecraft.model.BosonHamiltonian;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.optimize.internal.costs.AmplitudeFunction;
import statecraft.optimize.internal.costs.Cvar;
import statecraft.optimize.internal.costs.Differenced;
import statecraft.optimize.internal.costs.Span;
import statecraft.optimize.internal.landscape.Compiled;
import statecraft.optimize.internal.landscape.Scales;
import statecraft.optimize.internal.landscape.Units;

/** A score for a circuit's parameters: the lower, the better. */
public final class Objective {
  /** Past this many qubits, the state of an objective on light cones is known by those too. */
  private static final int MOST_WRITTEN_OUT = 24;

  private final String name;
  private final Circuit circuit;
  private final Scoring scoring;
  private final Optional<ToDoubleBiFunction<Objective, double[]>> fidelity;
  private final Optional<Function<double[], State>> states;
  private final transient AtomicLong draws = new AtomicLong();
  private transient double[] scales;

  /**
   * How values are found.
   *
   * @param cost what they are, or estimate
   * @param engine the engine, if they are exact
   * @param varying the evaluators of a value less {@code units.offset()}
   * @param sum the terms, if it is made of other objectives
   * @param mps the approximate engine, if they come from that
   */
  private record Scoring(
      Optional<Cost> cost,
      Optional<Engine> engine,
      Units units,
      Function<RandomStream, Evaluator> varying,
      Optional<WeightedSum> sum,
      Optional<Mps> mps) {
    Scoring(
        Optional<Cost> cost,
        Optional<Engine> engine,
        Units units,
        Function<RandomStream, Evaluator> varying) {
      this(cost, engine, units, varying, Optional.empty(), Optional.empty());
    }
  }

  /** A function of the probabilities of the basis states, with its derivatives. */
  @FunctionalInterface
  public interface OfProbabilities {
    /** Returns f(p), and writes each ∂f/∂p_i into the slopes, which come as zeros. */
    double valueAndSlopes(double[] p, double[] slopes);
  }

  /** A real function of the amplitudes of a pure state, with its derivatives. */
  @FunctionalInterface
  public interface OfAmplitudes {
    /**
     * Returns f(ψ) for ψ_i = re[i] + i im[i], and writes ∂f/∂re[i] and ∂f/∂im[i] into the last two
     * arrays, which come as zeros.
     */
    double valueAndSlopes(double[] re, double[] im, double[] byRe, double[] byIm);
  }

  private Objective(
      String name,
      Circuit circuit,
      Scoring scoring,
      Optional<ToDoubleBiFunction<Objective, double[]>> fidelity,
      Optional<Function<double[], State>> states) {
    this.name = name;
    this.circuit = circuit;
    this.scoring = scoring;
    this.fidelity = fidelity;
    this.states = states;
  }

  private Objective(String name, Circuit circuit, Scoring scoring) {
    this(name, circuit, scoring, Optional.empty(), Optional.empty());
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
    Checks.shots(shots);
    PauliSum sum = hamiltonian.toPauliSum();
    Cost.Energy energy = new Cost.Energy(sum).fitTo(circuit.space());
    PauliShots bases = PauliShots.of((PauliSum) energy.hamiltonian());
    return estimating(
        "sampled energy",
        circuit,
        energy,
        random -> {
          Simulator simulator = Simulator.of(circuit);
          return x -> bases.estimate(simulator.run(x), shots, random).mean();
        });
  }

  /** ⟨H⟩ estimated by {@link PhotonCounting}, from that many shots in each of its settings. */
  public static Objective countedEnergy(Circuit circuit, BosonHamiltonian hamiltonian, long shots) {
    PhotonCounting counting = PhotonCounting.of(hamiltonian);
    counting.evaluator(circuit, shots, RandomStream.of(0)); // Refuses now what a run would refuse.
    return estimating(
        "counted energy",
        circuit,
        new Cost.Energy(hamiltonian),
        random -> counting.evaluator(circuit, shots, random));
  }

  /** 1 − |⟨target|ψ(x)⟩|², accurate far below 1e-16. */
  public static Objective infidelity(Circuit circuit, Target target) {
    return of(circuit, new Cost.Infidelity(target)).comparedWith(target);
  }

  /**
   * |⟨target|ψ(x)⟩|², or the weight of the state within a subspace. Added to an energy with a
   * weight above the gap, it keeps a search away from the levels that are known.
   */
  public static Objective overlap(Circuit circuit, Target target) {
    Objective distance = of(circuit, new Cost.Infidelity(target));
    return distance.summing(
        "overlap", new WeightedSum(1, List.of(new WeightedSum.Term(-1, distance))));
  }

  /** The weight of the state within the span of some pure states. That of none is 0. */
  public static Objective overlap(Circuit circuit, List<? extends State> states) {
    if (states.isEmpty()) {
      return new Objective("overlap", circuit, scoring(new WeightedSum(0, List.of())));
    }
    if (states.size() == 1
        && states.get(0) instanceof Target one
        && one.matrixProduct().isPresent()) {
      return overlap(circuit, one);
    }
    return overlap(circuit, Span.of(circuit.space(), states));
  }

  /**
   * The conditional value at risk: the mean energy of the lowest share α of the outcomes, for a
   * Hamiltonian of Z strings. At α = 1 it is the energy.
   */
  public static Objective cvar(Circuit circuit, QubitHamiltonian hamiltonian, double alpha) {
    Cost.Energy energy = new Cost.Energy(hamiltonian.toPauliSum()).fitTo(circuit.space());
    PauliSum sum = (PauliSum) energy.hamiltonian();
    Cvar tail = Memory.advising(() -> new Cvar(sum, alpha), () -> meanInstead(circuit, energy));
    Objective varying = of(circuit, new Outcomes("CVaR", circuit.space(), tail));
    double constant = sum.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO).re();
    return varying.summing("CVaR", new WeightedSum(constant, WeightedSum.of(varying).terms()));
  }

  private static String meanInstead(Circuit circuit, Cost energy) {
    Engine engine = Engine.cheapestFor(circuit, energy);
    return engine == Engine.LIGHT_CONE || engine == Engine.FREE_FERMION
        ? "The " + engine + " engine needs no whole register for the mean: Objective.energy"
        : "";
  }

  /**
   * Any function of the probabilities of the basis states, with exact gradients at the cost of an
   * energy's. Runs on several threads may call it at once.
   */
  public static Objective ofProbabilities(String name, Circuit circuit, OfProbabilities function) {
    return of(
        circuit,
        new Outcomes(name, circuit.space(), (p, slopes) -> function.valueAndSlopes(p, slopes)));
  }

  /**
   * Any function of the probabilities, given by its values alone. Its gradient is then a finite
   * difference, which is good to about ten digits and takes four evaluations for each parameter.
   */
  public static Objective ofProbabilities(
      String name, Circuit circuit, ToDoubleFunction<double[]> function) {
    Objective values = ofProbabilities(name, circuit, (p, slopes) -> function.applyAsDouble(p));
    return of(name, circuit, shots -> new Differenced(values.evaluator(), values.scales()));
  }

  /**
   * Any function of the amplitudes of a pure state, with exact gradients at the cost of an
   * energy's. Runs on several threads may call it at once. For a noisy circuit, implement {@link
   * statecraft.engine.MixedCost} instead.
   */
  public static Objective ofAmplitudes(String name, Circuit circuit, OfAmplitudes function) {
    return of(circuit, new AmplitudeFunction(name, circuit.space(), function));
  }

  /** Any exact cost, on the cheapest engine that applies. */
  public static Objective of(Circuit circuit, Cost cost) {
    SplitCost split = SplitCost.of(cost);
    Engine engine = Engine.cheapestFor(circuit, split.rest());
    return new Objective(cost.name(), circuit, exact(circuit, cost, split, engine));
  }

  /**
   * Any function of your own. Each run of a search gets a new evaluator, made with the random
   * stream that it should draw its shots from.
   */
  public static Objective of(
      String name, Circuit circuit, Function<RandomStream, Evaluator> evaluators) {
    return of(name, circuit, Units.UNKNOWN, evaluators);
  }

  /** An objective whose evaluators leave out {@code units.offset()}. */
  static Objective of(
      String name, Circuit circuit, Units units, Function<RandomStream, Evaluator> varying) {
    return new Objective(
        name, circuit, new Scoring(Optional.empty(), Optional.empty(), units, varying));
  }

  private static Objective estimating(
      String name, Circuit circuit, Cost cost, Function<RandomStream, Evaluator> evaluators) {
    return new Objective(
        name, circuit, new Scoring(Optional.of(cost), Optional.empty(), Units.UNKNOWN, evaluators));
  }

  private static Scoring exact(Circuit circuit, Cost cost, SplitCost split, Engine engine) {
    Cost rest = split.rest();
    return new Scoring(
        Optional.of(cost),
        Optional.of(engine),
        Units.of(split),
        shots -> engine.evaluator(circuit, rest));
  }

  private static Scoring scoring(WeightedSum sum) {
    return new Scoring(
        Optional.empty(),
        sum.engine(),
        sum.units(),
        shots -> sum.varying(shots),
        Optional.of(sum),
        Optional.empty());
  }

  /**
   * The sum with an objective of the same parameters, which may belong to another circuit. Each
   * runs on its own engine, and results show the state and the fidelity of this one.
   */
  public Objective plus(Objective other) {
    List<String> ours = circuit.parameters().stream().map(Parameter::symbol).toList();
    List<String> theirs = other.circuit.parameters().stream().map(Parameter::symbol).toList();
    Checks.require(
        ours.equals(theirs),
        "the %s and the %s cannot be added, as their parameters differ",
        this,
        other);
    return summing(name + " + " + other.name, asSum().plus(other.asSum()));
  }

  /** The sum with a constant. */
  public Objective plus(double constant) {
    return summing(
        name, asSum().plus(new WeightedSum(Checks.finite("the constant", constant), List.of())));
  }

  /** This objective times a weight. A negative one turns a search into one for the maximum. */
  public Objective times(double weight) {
    return summing(
        Numbers.format(Checks.finite("the weight", weight))
            + " × "
            + (name.contains(" + ") ? "(" + name + ")" : name),
        asSum().times(weight));
  }

  /** A sum with this objective's circuit, state and fidelity. */
  Objective summing(String newName, WeightedSum sum) {
    return new Objective(newName, circuit, scoring(sum), fidelity, states);
  }

  private WeightedSum asSum() {
    return scoring.sum.orElseGet(() -> WeightedSum.of(this));
  }

  /** The same objective on an engine of your choice. */
  public Objective on(Engine engine) {
    if (scoring.sum.isPresent()) {
      return summing(name, scoring.sum.get().map(term -> term.on(engine)));
    }
    Cost cost = costForEngine();
    return new Objective(
        name, circuit, exact(circuit, cost, SplitCost.of(cost), engine), fidelity, states);
  }

  /**
   * The same energy or infidelity on matrix product states, which is approximate. Results then take
   * their state and fidelity from there too, and show the weight that was discarded.
   */
  public Objective on(Mps mps) {
    if (scoring.sum.isPresent()) {
      return summing(name, scoring.sum.get().map(term -> term.on(mps)));
    }
    Cost cost = costForEngine();
    SplitCost split = SplitCost.of(cost);
    Cost rest = split.rest();
    Scoring truncated =
        new Scoring(
            Optional.of(cost),
            Optional.empty(),
            Units.of(split),
            shots -> mps.evaluator(circuit, rest),
            Optional.empty(),
            Optional.of(mps));
    return new Objective(name, circuit, truncated, fidelity, states);
  }

  private Cost costForEngine() {
    Checks.require(
        runsOnEngine(), "the objective %s brings its own evaluator, so it takes no engine", name);
    return cost().orElseThrow();
  }

  /**
   * The same objective, whose results also report the fidelity to a target. The search never sees
   * it.
   */
  public Objective comparedWith(Target target) {
    Cost cost = new Cost.Infidelity(target).fitTo(circuit.space());
    return measuring(
        (scored, x) -> {
          Objective distance = of(circuit, cost);
          return Math.max(0, 1 - scored.mps().map(distance::on).orElse(distance).value(x));
        });
  }

  /** As {@link #comparedWith}, with any measure of fidelity, such as that to a mixed state. */
  public Objective withFidelity(ToDoubleFunction<double[]> measure) {
    return measuring((scored, x) -> measure.applyAsDouble(x));
  }

  private Objective measuring(ToDoubleBiFunction<Objective, double[]> measure) {
    return new Objective(name, circuit, scoring, Optional.of(measure), states);
  }

  /** The same objective, which scores another state than its circuit's. */
  Objective withState(Function<double[], State> state) {
    return new Objective(name, circuit, scoring, fidelity, Optional.of(state));
  }

  /** What is minimised, such as "energy". */
  public String name() {
    return name;
  }

  /** The circuit whose parameters are scored. */
  public Circuit circuit() {
    return circuit;
  }

  /** The exact engine, unless the objective brings its own evaluator or is a sum over several. */
  public Optional<Engine> engine() {
    return scoring.engine;
  }

  /** The approximate engine, if the objective or one of its terms was put on it. */
  public Optional<Mps> mps() {
    return truncatedTerms().findFirst().flatMap(term -> term.scoring.mps);
  }

  private Stream<Objective> truncatedTerms() {
    return scoring
        .sum
        .map(sum -> sum.terms().stream().flatMap(term -> term.objective().truncatedTerms()))
        .orElseGet(() -> scoring.mps.stream().map(mps -> this));
  }

  /** Whether an engine computes it, so that it draws no shots. */
  boolean runsOnEngine() {
    return scoring.engine.isPresent() || scoring.mps.isPresent();
  }

  /** The state at x of whichever term on matrix product states discards the most. */
  Optional<MatrixProductState> mostTruncated(double[] x) {
    return truncatedTerms()
        .map(term -> term.scoring.mps.orElseThrow().simulator(term.circuit).run(x))
        .max(Comparator.comparingDouble(MatrixProductState::discardedWeight));
  }

  Simulator simulator() {
    return mps()
        .<Simulator>map(mps -> mps.simulator(circuit))
        .orElseGet(
            () ->
                engine().equals(Optional.of(Engine.LIGHT_CONE))
                        && circuit.sites() > MOST_WRITTEN_OUT
                    ? Engine.LIGHT_CONE.simulator(circuit)
                    : Simulator.of(circuit));
  }

  /**
   * Compiles the objective for many evaluations on one thread. Each evaluation draws new shots, if
   * any, but every evaluator from here repeats the same sequence, that of seed 0.
   */
  public Evaluator evaluator() {
    return evaluator(RandomStream.of(0));
  }

  /** Compiles the objective, with the stream that any shots are drawn from. */
  public Evaluator evaluator(RandomStream shots) {
    return compile(shots);
  }

  /**
   * The value at x, from fresh shots at every call if it is sampled. For shots that a seed fixes,
   * as in a study, use {@link #evaluator(RandomStream)}. This compiles afresh, so an evaluator is
   * also faster in a loop.
   */
  public double value(double... x) {
    circuit.requireValues(x);
    return evaluator(RandomStream.of(draws.getAndIncrement())).value(x);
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
    return fidelity
        .map(f -> OptionalDouble.of(f.applyAsDouble(this, x)))
        .orElse(OptionalDouble.empty());
  }

  Compiled compile(RandomStream shots) {
    return new Compiled(scoring.varying.apply(shots), units(), scales(), Optional.of(this::metric));
  }

  private Matrix metric(double[] x) {
    Checks.require(
        states.isEmpty(), "the %s scores a mixed state, which has no Fubini-Study metric", name);
    return FubiniStudy.metric(circuit, x);
  }

  /** What it computes or estimates, unless it is a function of the user's. */
  Optional<Cost> cost() {
    return scoring.cost;
  }

  Units units() {
    return scoring.units;
  }

  /** The natural size of each parameter. The array is shared. */
  synchronized double[] scales() {
    if (scales == null) {
      scales = Scales.of(circuit);
    }
    return scales;
  }

  State state(double[] x) {
    if (states.isPresent()) {
      return states.get().apply(x);
    }
    Checks.require(
        circuit.parameterCount() == 0 || !circuit.operations().isEmpty(),
        "the circuit of this %s only declares parameters and has no gates, so it gives no state",
        name);
    return simulator().run(x);
  }

  /** This objective without shot noise, where that is known. */
  Objective noiseless() {
    if (scoring.sum.isPresent()) {
      return summing(name, scoring.sum.get().map(Objective::noiseless));
    }
    return runsOnEngine() ? this : cost().map(cost -> of(circuit, cost)).orElse(this);
  }

  /** Whether another objective of this circuit has the same values, at these points and beside. */
  boolean agreesWith(Objective other, double[] a, double[] b) {
    if (scoring.varying == other.scoring.varying
        || (cost().isPresent() && cost().equals(other.cost()))) {
      return true;
    }
    Evaluator ours = noiseless().evaluator();
    Evaluator theirs = other.noiseless().evaluator();
    double[] beside = Start.at(a).plusNoise(0.3).draw(circuit, RandomStream.of(0));
    for (double[] x : List.of(a, b, beside)) {
      double value = ours.value(x);
      // Two engines may round differently over many gates.
      if (Math.abs(theirs.value(x) - value)
          > units().resolution(value) + 1e3 * units().resolution(value - units().offset())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return name
        + " of a "
        + circuit
        + engine().map(engine -> ", on the " + engine + " engine").orElse("")
        + mps().map(mps -> ", on " + mps).orElse("");
  }
}
