package statecraft.optimize;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import statecraft.circuit.Circuit;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;

/**
 * What a search found. The best run is the one with the lowest objective, never the highest
 * fidelity.
 */
public final class Result {
  private final Objective objective;
  private final List<Run> runs;
  private final Run best;
  private final long seed;
  private final Duration time;
  private OptionalDouble fidelity;

  Result(Objective objective, List<Run> runs, long seed, Duration time) {
    this.objective = objective;
    this.runs = List.copyOf(runs);
    this.seed = seed;
    this.time = time;
    best = this.runs.stream().min(Comparator.comparingDouble(Run::value)).orElseThrow();
  }

  /** The runs of two searches of one circuit and objective, as one result with this one's seed. */
  public Result and(Result other) {
    Checks.require(
        circuit().equals(other.circuit()) && objective.name().equals(other.objective.name()),
        "the %s and the %s cannot be compared",
        objective,
        other.objective);
    return new Result(
        objective,
        Stream.concat(runs.stream(), other.runs.stream()).toList(),
        seed,
        time.plus(other.time));
  }

  /** What was minimised. */
  public Objective objective() {
    return objective;
  }

  /** The circuit that the parameters belong to. */
  public Circuit circuit() {
    return objective.circuit();
  }

  /** The best parameters. */
  public double[] parameters() {
    return best.parameters();
  }

  /** The best parameters of one family, such as "J". */
  public double[] parameters(String family) {
    return circuit().valuesOf(family, parameters());
  }

  /** The lowest value of the objective. */
  public double value() {
    return best.value();
  }

  /** The fidelity at the best parameters, if the objective has a target to compare with. */
  public synchronized OptionalDouble fidelity() {
    if (fidelity == null) {
      fidelity = objective.fidelity(parameters());
    }
    return fidelity;
  }

  /** The circuit's state at the best parameters. */
  public State state() {
    Checks.require(
        circuit().parameterCount() == 0 || !circuit().operations().isEmpty(),
        "the circuit of this %s only declares parameters and has no gates, so it gives no state",
        objective.name());
    return Simulator.of(circuit()).run(parameters());
  }

  /** Why the best run stopped. */
  public Stop stop() {
    return best.stop();
  }

  /** The best run. */
  public Run best() {
    return best;
  }

  /** Every run, in the order of their starts. */
  public List<Run> runs() {
    return runs;
  }

  /** The seed of the search. */
  public long seed() {
    return seed;
  }

  /** The wall-clock time of the search. */
  public Duration time() {
    return time;
  }

  @Override
  public String toString() {
    return objective.name()
        + " "
        + Numbers.format(value(), 10)
        + (runs.size() > 1 ? ", the best of " + runs.size() + " runs," : "")
        + " after "
        + best.iterations()
        + " iterations: "
        + stop();
  }
}
