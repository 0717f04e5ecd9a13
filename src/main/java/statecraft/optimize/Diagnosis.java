package statecraft.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.engine.Cost;
import statecraft.engine.State;
import statecraft.engine.Target;
import statecraft.math.RandomStream;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.Sector;
import statecraft.optimize.internal.landscape.Landscape;

/** Finds the likely reason why a search could not move, or cannot reach what it is meant to. */
final class Diagnosis {
  private static final int PROBES = 3;

  /** The largest register whose symmetries are worth a look after a search that did move. */
  private static final int MOST_QUBITS = 20;

  /** A parity or a magnetisation this close to a whole number has that value. */
  private static final double SHARP = 1e-9;

  private final Objective objective;
  private final Circuit circuit;
  private final Run best;
  private final RandomStream random = RandomStream.of(0);

  private record Symmetry(String name, PauliSum operator) {}

  private Diagnosis(Objective objective, Run best) {
    this.objective = objective;
    this.circuit = objective.circuit();
    this.best = best;
  }

  static Optional<String> of(Objective objective, Run best) {
    return best.stop() == Stop.GOAL || best.stop() == Stop.NOT_FINITE
        ? Optional.empty()
        : new Diagnosis(objective, best).find();
  }

  private Optional<String> find() {
    if (circuit.parameterCount() == 0) {
      return Optional.of("the search could not move: the circuit has no parameters");
    }
    boolean moved = best.history()[0] - best.value() > objective.units().resolution(best.value());
    boolean sampled = !objective.runsOnEngine() && objective.cost().isPresent();
    if ((!moved || sampled) && isFlat()) {
      return Optional.of("the search could not move: " + whyFlat());
    }
    if (!moved && best.stop() == Stop.STALLED) {
      return Optional.of(
          "the search did not move: its start is a stationary point, or lies on a plateau."
              + " Unless that is a known optimum, try other starts, such as"
              + " Search.restarts(20, Start.uniform(-PI, PI))");
    }
    return circuit.sites() <= MOST_QUBITS ? attempt(this::wrongParity) : Optional.empty();
  }

  private boolean isFlat() {
    Landscape landscape = new Landscape(objective.noiseless().compile(RandomStream.of(0)));
    double[] y = landscape.coordinates(best.parameters());
    double here = landscape.value(y);
    return IntStream.range(0, PROBES)
        .mapToDouble(k -> landscape.value(Landscape.displaced(y, 0.2 * Math.pow(4, k), random)))
        .allMatch(there -> Math.abs(there - here) <= landscape.resolution(here));
  }

  private String whyFlat() {
    if (objective.cost().orElse(null) instanceof Cost.Infidelity infidelity && best.value() > 0.5) {
      Optional<String> sector = attempt(() -> otherSector(infidelity.target()));
      if (sector.isPresent()) {
        return sector.get();
      }
      if (!hasNoMixer() && best.value() > 1 - SHARP) {
        return "no state that was tried overlaps the target. It may lie in another symmetry sector"
            + " than the start (another parity or particle number), or be too far from it: try"
            + " another start, or minimise the energy first";
      }
    }
    return hasNoMixer()
        ? "the circuit has no mixer. Its parameters only turn phases about Z, which the "
            + objective.name()
            + " does not see. QAOA takes its mixer from a model's fields: if they are zero, use"
            + " Qaoa.of(cost, mixer, p), or for a cut Qaoa.of(MaxCut.of(graph), p)"
        : "the " + objective.name() + " is the same for all parameters that were tried";
  }

  private boolean hasNoMixer() {
    List<Operation> tunable =
        circuit.expand().stream()
            .filter(operation -> !operation.angles().stream().allMatch(a -> a.isConstant()))
            .toList();
    return !tunable.isEmpty()
        && tunable.stream()
            .allMatch(o -> o instanceof Rotation r && r.axis().letters().matches("Z*"));
  }

  private Optional<String> otherSector(Target target) {
    State start = generic();
    for (Symmetry symmetry : symmetries()) {
      Optional<Long> ours = sharpValue(start, symmetry);
      if (ours.isEmpty()) {
        continue;
      }
      List<Optional<Long>> theirs =
          target.basis().stream().map(state -> sharpValue(state, symmetry)).distinct().toList();
      if (theirs.stream().allMatch(value -> value.isPresent() && !value.equals(ours))) {
        return Optional.of(apart(symmetry, ours.get(), "target", theirs.get(0).orElseThrow()));
      }
    }
    return Optional.empty();
  }

  /** An energy falls even in the wrong sector, but then to an excited level. */
  private Optional<String> wrongParity() {
    if (objective.cost().orElse(null) instanceof Cost.Energy energy
        && circuit.space() instanceof Qubits) {
      Hamiltonian hamiltonian = energy.hamiltonian();
      for (int wanted : new int[] {1, -1}) {
        if (hamiltonian.groundSector().equals(Sector.spinFlip(wanted))
            && sharpValue(generic(), parity("X")).equals(Optional.of((long) -wanted))) {
          return Optional.of(apart(parity("X"), -wanted, "ground state", wanted));
        }
      }
    }
    return Optional.empty();
  }

  private static String apart(Symmetry symmetry, long ours, String goal, long theirs) {
    return "the circuit keeps the "
        + symmetry.name
        + " = "
        + signed(ours)
        + " of its start, but the "
        + goal
        + " lies in another symmetry sector, with "
        + signed(theirs)
        + ". Start from a state of that sector";
  }

  private static String signed(long value) {
    return (value > 0 ? "+" : value < 0 ? "−" : "") + Math.abs(value);
  }

  private List<Symmetry> symmetries() {
    if (!(circuit.space() instanceof Qubits)) {
      return List.of();
    }
    PauliSum.Builder total = PauliSum.on(circuit.sites());
    IntStream.range(0, circuit.sites()).forEach(q -> total.add(1, "Z", q));
    return Stream.concat(
            Stream.of(new Symmetry("magnetisation ΣZ", total.build())),
            Stream.of("X", "Z", "Y").map(this::parity))
        .toList();
  }

  private Symmetry parity(String letter) {
    int n = circuit.sites();
    return new Symmetry(
        "parity Π" + letter, PauliSum.of(1, letter.repeat(n), IntStream.range(0, n).toArray()));
  }

  /** The circuit's state at parameters with nothing special about them. */
  private State generic() {
    double[] x = best.parameters();
    double[] scales = objective.scales();
    Arrays.setAll(x, i -> x[i] + random.normal(0, scales[i]));
    return objective.simulator().run(x);
  }

  /** The eigenvalue, if the state is an eigenstate. */
  private static Optional<Long> sharpValue(State state, Symmetry symmetry) {
    double mean = state.expectation(symmetry.operator);
    long value = Math.round(mean);
    return Math.abs(mean - value) <= SHARP
            && state.expectation(symmetry.operator.times(symmetry.operator)) - mean * mean <= SHARP
        ? Optional.of(value)
        : Optional.empty();
  }

  /** A state that is too large to look at leaves the cause unnamed. */
  private static Optional<String> attempt(Supplier<Optional<String>> look) {
    try {
      return look.get();
    } catch (IllegalArgumentException refused) {
      return Optional.empty();
    }
  }
}
