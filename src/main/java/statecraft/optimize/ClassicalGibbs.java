package statecraft.optimize;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.engine.DensityMatrix;
import statecraft.engine.Evaluator;
import statecraft.engine.FreeEnergy;
import statecraft.engine.State;
import statecraft.engine.internal.SplitCost;
import statecraft.engine.internal.mixture.Columns;
import statecraft.engine.internal.mixture.MixtureEvaluator;
import statecraft.engine.internal.mixture.RotatedLevels;
import statecraft.engine.internal.mixture.RowProgram;
import statecraft.engine.internal.mixture.Weights;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Reals;
import statecraft.measure.Metrics;
import statecraft.measure.Thermal;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.optimize.internal.landscape.Units;

/**
 * Gibbs preparation without ancillas: a classical computer draws a bit string i with probability
 * p_i, and the system circuit U acts on it. With d_i = ⟨i|U†HU|i⟩, G = Σ p_i (β d_i + ln p_i).
 */
public final class ClassicalGibbs {
  private final FreeEnergy cost;
  private final Units units;
  private final PauliSum varying;
  private final Circuit system;
  private final transient RowProgram program;
  private transient Thermal target;

  private ClassicalGibbs(FreeEnergy cost, Circuit system) {
    SplitCost split = SplitCost.of(cost);
    this.cost = cost;
    units = Units.of(split);
    varying = ((FreeEnergy) split.rest()).hamiltonian();
    this.system = system;
    program = RowProgram.of(system.expand(), system.sites());
  }

  /** For any Pauli Hamiltonian and any circuit of gates and rotations, at a finite β ≥ 0. */
  public static ClassicalGibbs of(QubitHamiltonian hamiltonian, double beta, Circuit system) {
    return new ClassicalGibbs(
        new FreeEnergy(hamiltonian.toPauliSum().withQubits(system.sites()), beta), system);
  }

  /** The exact Gibbs state. */
  public synchronized Thermal target() {
    if (target == null) {
      target = Thermal.of(cost.hamiltonian(), cost.beta());
    }
    return target;
  }

  /** ρ = U diag(p) U†. */
  public DensityMatrix state(double[] p, double... phi) {
    system.requireValues(phi);
    return DensityMatrix.ofFactor(system.space(), Columns.factor(program, checked(p), phi));
  }

  /** The distribution that minimises G for this U: p_i ∝ e^(−β d_i). */
  public double[] bestDistribution(double... phi) {
    system.requireValues(phi);
    BestEvaluator evaluator = new BestEvaluator();
    evaluator.value(phi);
    return evaluator.p;
  }

  /**
   * G with the {@link #bestDistribution}, as a function of the system's parameters alone. No
   * ancilla circuit can do better, so its minimum shows what the system circuit is capable of.
   */
  public Objective objective() {
    return objective(
        system, random -> new BestEvaluator(), phi -> state(bestDistribution(phi), phi));
  }

  /** G of a distribution's parameters "θ", followed by those of the system circuit. */
  public Objective objective(BitDistribution distribution) {
    int count = distribution.parameterCount();
    Circuit.Builder builder = Circuit.on(system.space());
    IntStream.range(0, count).forEach(k -> builder.parameter("θ"));
    Circuit circuit = builder.append(system).build();
    Weights weights =
        new Weights() {
          @Override
          public void probabilities(double[] x, double[] p) {
            double[] given = checked(distribution.probabilities(Arrays.copyOf(x, count)));
            System.arraycopy(given, 0, p, 0, p.length);
          }

          @Override
          public void addGradient(double[] x, double[] slopes, double[] gradient) {
            double[] part = distribution.gradient(Arrays.copyOf(x, count), slopes.clone());
            System.arraycopy(part, 0, gradient, 0, count);
          }
        };
    return objective(
        circuit,
        random -> new MixtureEvaluator(weights, levels(circuit), cost.beta(), 1),
        x -> {
          double[] p = distribution.probabilities(Arrays.copyOf(x, count));
          return state(p, Arrays.copyOfRange(x, count, x.length));
        });
  }

  private Objective objective(
      Circuit circuit,
      Function<RandomStream, Evaluator> evaluators,
      Function<double[], State> states) {
    return Objective.of(cost.name(), circuit, units, evaluators)
        .withState(states)
        .withFidelity(x -> Metrics.fidelity(states.apply(x), target()));
  }

  private RotatedLevels levels(Circuit circuit) {
    return RotatedLevels.of(circuit.expand(), circuit.sites(), varying);
  }

  private double[] checked(double[] p) {
    Checks.require(
        p.length == system.space().dimension(),
        "%s need %d probabilities, but %d were given",
        system.space(),
        system.space().dimension(),
        p.length);
    Metrics.entropy(p); // Refuses what is no distribution.
    return p;
  }

  @Override
  public String toString() {
    return cost + " of bit strings under a " + system;
  }

  /** G = −ln Σ e^(−β d_i). As p is optimal, the gradient is that at fixed p. */
  private final class BestEvaluator implements Evaluator {
    private final RotatedLevels rotated = levels(system);
    private final double[] d = new double[rotated.dimension()];
    final double[] p = new double[d.length];

    @Override
    public double value(double[] phi) {
      rotated.evaluate(phi, d);
      double lowest = d[0];
      for (double level : d) {
        lowest = Math.min(lowest, level);
      }
      double sum = 0;
      for (int i = 0; i < p.length; i++) {
        p[i] = Math.exp(-cost.beta() * (d[i] - lowest));
        sum += p[i];
      }
      Reals.scale(p, 1 / sum);
      return cost.beta() * lowest - Math.log(sum);
    }

    @Override
    public double valueAndGradient(double[] phi, double[] gradient) {
      double value = value(phi);
      Arrays.fill(gradient, 0);
      rotated.evaluate(phi, d, cost.beta(), p, gradient);
      return value;
    }
  }
}
