package statecraft.optimize;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import statecraft.circuit.Circuit;
import statecraft.engine.Mps;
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
  private final transient Duration time;
  private transient OptionalDouble fidelity;
  private transient Optional<String> warning;
  private transient Optional<Truncation> truncation;

  private record Truncation(int bond, double discardedWeight) {}

  Result(Objective objective, List<Run> runs, long seed, Duration time) {
    this.objective = objective;
    this.runs = List.copyOf(runs);
    this.seed = seed;
    this.time = time;
    best = this.runs.stream().min(Comparator.comparingDouble(Run::value)).orElseThrow();
  }

  /**
   * The runs of two searches of one circuit and objective, as one result with this one's seed.
   * Refuses objectives that differ, such as the energies of two models.
   */
  public Result and(Result other) {
    Checks.require(
        circuit().equals(other.circuit())
            && objective.name().equals(other.objective.name())
            && objective.mps().equals(other.objective.mps()),
        "the %s and the %s cannot be compared",
        objective,
        other.objective);
    Checks.require(
        objective.agreesWith(other.objective, parameters(), other.parameters()),
        "these two searches cannot be compared: each minimised the %s of another model or target."
            + " To carry an optimum over, search again from Start.from(result)",
        objective.name());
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

  /**
   * The {@link #fidelity()} as a plain number.
   *
   * @throws IllegalArgumentException if the objective has no target to compare with
   */
  public double fidelityValue() {
    Checks.require(
        fidelity().isPresent(),
        "this %s has no target, and so no fidelity: minimise objective.comparedWith(target)",
        objective.name());
    return fidelity().getAsDouble();
  }

  /** The state that the objective scores, at the best parameters. */
  public State state() {
    return objective.state(parameters());
  }

  /** The largest bond dimension of the best state, if the objective is on matrix product states. */
  public OptionalInt bond() {
    return truncation().stream().mapToInt(Truncation::bond).findAny();
  }

  /** The weight that truncation took from that state. See {@link Objective#on(Mps)}. */
  public OptionalDouble discardedWeight() {
    return truncation().stream().mapToDouble(Truncation::discardedWeight).findAny();
  }

  private synchronized Optional<Truncation> truncation() {
    if (truncation == null) {
      truncation =
          objective
              .mostTruncated(parameters())
              .map(state -> new Truncation(state.bond(), state.discardedWeight()));
    }
    return truncation;
  }

  /**
   * Why the search could not move or cannot reach its target, if so: a circuit with no mixer, a
   * target in another symmetry sector than the start, or a stationary start.
   */
  public synchronized Optional<String> warning() {
    if (warning == null) {
      warning = Diagnosis.of(objective, best);
    }
    return warning;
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
        + stop()
        + truncation()
            .map(
                t ->
                    ". Bond dimension "
                        + t.bond
                        + ", discarded weight "
                        + Numbers.format(t.discardedWeight, 2))
            .orElse("")
        + warning().map(text -> ". Warning: " + text).orElse("");
  }
}
