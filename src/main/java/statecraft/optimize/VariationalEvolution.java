package statecraft.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import statecraft.circuit.Circuit;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Numbers;
import statecraft.math.internal.Reals;
import statecraft.model.Hamiltonian;
import statecraft.optimize.internal.methods.McLachlan;

/**
 * The parameters with which a circuit follows exp(−itH)|ψ⟩ or exp(−τH)|ψ⟩ as closely as it can, by
 * McLachlan's principle. They are recorded at equal intervals, between which the steps adapt.
 *
 * <pre>{@code
 * var cooling = VariationalEvolution.imaginary(circuit, h, circuit.initialValues(), 3.0, 30);
 * Chart.of("energy", cooling.times(), cooling.energies())
 * }</pre>
 */
public final class VariationalEvolution {
  /** The error of one step, as an angle between states. */
  private static final double TOLERANCE = 1e-6;

  private static final int MOST_STEPS = 20_000;

  private final Circuit circuit;
  private final double time;
  private final List<double[]> parameters = new ArrayList<>();
  private final double[] energies;
  private final double[] drift;

  private VariationalEvolution(
      Circuit circuit, Hamiltonian h, double[] start, double time, int intervals, boolean real) {
    circuit.requireValues(start);
    Checks.require(
        Checks.finite("the time", time) >= 0, "the time cannot be negative, but is %s", time);
    Checks.atLeast("the number of intervals", intervals, 1);
    Memory.require(
        intervals * (64 + 8.0 * start.length), "A record of " + intervals + " intervals");
    this.circuit = circuit;
    this.time = time;
    energies = new double[intervals + 1];
    drift = new double[intervals + 1];
    Stepper stepper = new Stepper(new McLachlan(circuit, h, real), start, time / intervals);
    for (int k = 0; k <= intervals; k++) {
      stepper.advance(k == 0 ? 0 : time / intervals);
      parameters.add(stepper.x);
      energies[k] = stepper.first.energy();
      drift[k] = stepper.drift;
    }
  }

  /** Follows exp(−τH)|ψ(start)⟩, normalised, which tends to the ground state. */
  public static VariationalEvolution imaginary(
      Circuit circuit, Hamiltonian hamiltonian, double[] start, double time, int intervals) {
    return new VariationalEvolution(circuit, hamiltonian, start, time, intervals, false);
  }

  /** Follows exp(−itH)|ψ(start)⟩, up to a global phase. */
  public static VariationalEvolution real(
      Circuit circuit, Hamiltonian hamiltonian, double[] start, double time, int intervals) {
    return new VariationalEvolution(circuit, hamiltonian, start, time, intervals, true);
  }

  /** The recorded times, from 0 to the end: one more than the intervals. */
  public double[] times() {
    double[] times = new double[energies.length];
    Arrays.setAll(times, k -> time * k / (times.length - 1));
    return times;
  }

  /** The parameters at the time with that index. */
  public double[] parameters(int index) {
    return parameters.get(Checks.index("time", index, parameters.size())).clone();
  }

  /** The state at the time with that index. */
  public State state(int index) {
    return Simulator.of(circuit).run(parameters(index));
  }

  /** ⟨H⟩ at each time. */
  public double[] energies() {
    return energies.clone();
  }

  /** The expectation of any observable at each time. */
  public double[] expectations(Hamiltonian observable) {
    return parameters.stream()
        .mapToDouble(Objective.energy(circuit, observable).evaluator()::value)
        .toArray();
  }

  /**
   * At each time, the length of the motion so far that the circuit could not follow, in radians. In
   * real time the fidelity to the exact state is at least its squared cosine, up to π/2.
   */
  public double[] drift() {
    return drift.clone();
  }

  @Override
  public String toString() {
    return "variational evolution to the time "
        + Numbers.format(time)
        + ", with the energy "
        + Numbers.format(energies[energies.length - 1], 10)
        + "; the circuit could not follow "
        + Numbers.format(drift[drift.length - 1], 2)
        + " radians of the motion";
  }

  /** Bogacki and Shampine's third-order steps, with the error measured in the metric. */
  private static final class Stepper {
    private final McLachlan flow;
    private double[] x;
    private McLachlan.Motion first;
    private double step;
    private double drift;

    Stepper(McLachlan flow, double[] start, double step) {
      this.flow = flow;
      this.step = step;
      x = start.clone();
      first = flow.at(x);
    }

    void advance(double interval) {
      double left = interval;
      for (int tries = 0; left > 0; tries++) {
        Interrupts.poll();
        Checks.require(
            tries < MOST_STEPS,
            "an interval of %s takes more than %d steps: the time is long for this Hamiltonian, or"
                + " the circuit is near a point where its parameters must jump",
            interval,
            MOST_STEPS);
        double h = Math.min(Math.min(step, left), first.longestStep());
        McLachlan.Motion second = flow.at(combined(x, h / 2, first));
        McLachlan.Motion third = flow.at(combined(x, 0.75 * h, second));
        double[] next =
            combined(combined(combined(x, 2 * h / 9, first), h / 3, second), 4 * h / 9, third);
        McLachlan.Motion last = flow.at(next);
        double[] error = combined(new double[x.length], -5 * h / 72, first);
        error = combined(combined(combined(error, h / 12, second), h / 9, third), -h / 8, last);
        double excess = flow.length(error, last) / TOLERANCE;
        if (excess <= 1) {
          drift += h * (2 * first.missed() + 3 * second.missed() + 4 * third.missed()) / 9;
          left -= h;
          x = next;
          first = last;
        }
        double factor = Math.max(0.2, Math.min(4, 0.85 / Math.cbrt(excess)));
        step = excess <= 1 && factor >= 1 ? Math.max(step, h * factor) : h * factor;
      }
    }

    private static double[] combined(double[] base, double h, McLachlan.Motion motion) {
      double[] sum = base.clone();
      Reals.addScaled(sum, h, motion.velocity());
      return sum;
    }
  }
}
