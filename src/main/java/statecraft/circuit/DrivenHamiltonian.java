package statecraft.circuit;

import java.util.List;
import java.util.stream.Stream;
import statecraft.math.internal.Checks;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;

/**
 * H(t) = Σ_k f_k(t/T) H_k: Hamiltonians on qubits or levels, each with a {@link Schedule}. {@link
 * Circuit.Builder#evolve(DrivenHamiltonian, Angle)} appends its time-ordered evolution.
 *
 * <pre>{@code
 * var s = Schedule.ramp(builder, 4);
 * builder.evolve(DrivenHamiltonian.of(mixer, s.complement()).plus(cost, s), 10);
 * }</pre>
 *
 * <p>The evolution is a product formula of the sixth order, so every engine runs and differentiates
 * it. Its steps are counted from the initial values of the parameters, for an error near 1e-6 in
 * the state. If a search makes the time or the strengths several times as large, check its result
 * {@link #withSteps with more steps}.
 */
public final class DrivenHamiltonian {
  private static final int AUTOMATIC = 0;

  private final List<Part> parts;
  private final int steps;

  record Part(Hamiltonian hamiltonian, Schedule schedule) {}

  private DrivenHamiltonian(List<Part> parts, int steps) {
    this.parts = parts;
    this.steps = steps;
  }

  /** The Hamiltonian f(t/T) H, where f is the schedule and T the duration. */
  public static DrivenHamiltonian of(Hamiltonian hamiltonian, Schedule schedule) {
    return new DrivenHamiltonian(List.of(), AUTOMATIC).plus(hamiltonian, schedule);
  }

  /** The sum with a part that does not change. */
  public DrivenHamiltonian plus(Hamiltonian hamiltonian) {
    return plus(hamiltonian, Schedule.through(1));
  }

  /** The sum with f(t/T) H. */
  public DrivenHamiltonian plus(Hamiltonian hamiltonian, Schedule schedule) {
    if (hamiltonian instanceof QubitHamiltonian qubits) {
      qubits.toPauliSum().requireHermitian();
    }
    Stream<Part> all = Stream.concat(parts.stream(), Stream.of(new Part(hamiltonian, schedule)));
    return new DrivenHamiltonian(all.toList(), steps);
  }

  /** The same, evolved in at least that many steps. Twice as many cut the error 64-fold. */
  public DrivenHamiltonian withSteps(int count) {
    return new DrivenHamiltonian(parts, Checks.atLeast("the number of steps", count, 1));
  }

  /** H at the elapsed share u = t/T, for the circuit's parameters x. */
  public Hamiltonian at(double u, double... x) {
    return parts.stream()
        .map(part -> part.hamiltonian.times(part.schedule.value(u, x)))
        .reduce(Hamiltonian::plus)
        .orElseThrow();
  }

  Composite evolution(Angle duration, double[] initial) {
    TimeOrdering formula = new TimeOrdering(parts, duration);
    return formula.inSteps(steps == AUTOMATIC ? formula.stepsAt(initial) : steps);
  }

  @Override
  public String toString() {
    return "driven Hamiltonian of " + parts.size() + (parts.size() == 1 ? " part" : " parts");
  }
}
