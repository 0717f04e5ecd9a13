package statecraft.engine;

import java.util.List;
import statecraft.circuit.Circuit;
import statecraft.engine.internal.density.PauliBasis;
import statecraft.engine.internal.density.Program;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;

/**
 * A circuit, noisy or not, that starts from any mixture of basis states and is read in several
 * settings. One run of the circuit serves them all. It belongs to one thread.
 */
public final class Readings {
  private static final double NORM_TOLERANCE = 1e-8;
  private static final double[] NO_PARAMETERS = {};

  private final Circuit circuit;
  private final Program program;
  private final List<Program> settings;
  private final double[] start;

  private Readings(Circuit circuit, List<Circuit> settings) {
    this.circuit = circuit;
    program = compile(circuit);
    this.settings = settings.stream().map(Readings::compile).toList();
    Memory.require(Math.scalb(8.0, 2 * circuit.sites()), "A density matrix on " + circuit.space());
    start = new double[1 << (2 * circuit.sites())];
  }

  /** Each setting is a circuit without parameters that runs just before the qubits are read. */
  public static Readings of(Circuit circuit, List<Circuit> settings) {
    for (Circuit setting : settings) {
      Checks.require(
          setting.space().equals(circuit.space()) && setting.parameterCount() == 0,
          "a setting must be on %s and have no parameters, but is a %s",
          circuit.space(),
          setting);
    }
    return new Readings(circuit, settings);
  }

  /** The distribution of outcomes in each setting, from the start Σ populations[i] |i⟩⟨i|. */
  public double[][] probabilities(double[] populations, double... x) {
    double[] rho = run(populations, x);
    double[][] read = new double[settings.size()][];
    for (int k = 0; k < read.length; k++) {
      read[k] = PauliBasis.probabilities(settings.get(k).run(rho, NO_PARAMETERS), circuit.sites());
    }
    return read;
  }

  /** The state before any setting. */
  public DensityMatrix state(double[] populations, double... x) {
    return new DensityMatrix(
        circuit.space(), PauliBasis.matrix(run(populations, x), circuit.sites()));
  }

  private double[] run(double[] populations, double[] x) {
    circuit.requireValues(x);
    double sum = 0;
    for (double p : populations) {
      sum += p >= -NORM_TOLERANCE ? p : Double.NaN;
    }
    if (populations.length != 1 << circuit.sites() || !(Math.abs(sum - 1) <= NORM_TOLERANCE)) {
      throw new IllegalArgumentException(
          "the start needs "
              + (1 << circuit.sites())
              + " probabilities with the sum 1, but has "
              + populations.length
              + (Double.isNaN(sum) ? ", one of them negative or NaN" : " with the sum " + sum));
    }
    PauliBasis.setDiagonal(populations, start);
    return program.run(start, x);
  }

  private static Program compile(Circuit circuit) {
    new DensityMatrixBackend()
        .refusal(Plan.of(circuit))
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException("readings do not apply: " + reason);
            });
    return Program.compileMap(Plan.of(circuit));
  }

  @Override
  public String toString() {
    return "readings in " + settings.size() + " settings of a " + circuit;
  }
}
