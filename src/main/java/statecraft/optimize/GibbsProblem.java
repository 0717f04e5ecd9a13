package statecraft.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.Operation;
import statecraft.engine.DensityMatrix;
import statecraft.engine.FreeEnergy;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.engine.internal.mixture.ShotPlan;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.measure.EntropyEstimator;
import statecraft.measure.Metrics;
import statecraft.measure.PauliShots;
import statecraft.measure.Thermal;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/**
 * The preparation of e^(−βH)/Z by an ansatz, through the minimum of G = βE − S. Its objectives also
 * report the fidelity to the exact state, which no search sees.
 *
 * <pre>{@code
 * var problem = GibbsProblem.of(model, 1.0, new GibbsAnsatz(ancilla, system));
 * Result best = Search.restarts(20, Start.uniform(-PI, PI)).minimize(problem.objective());
 * }</pre>
 */
public final class GibbsProblem {
  /** Up to this many qubits in a register, dense matrices are quick. */
  private static final int SMALL = 10;

  private final FreeEnergy cost;
  private final GibbsAnsatz ansatz;
  private final Circuit circuit;
  private final transient Shared shared;
  private transient Thermal target;

  private GibbsProblem(FreeEnergy cost, GibbsAnsatz ansatz, Circuit circuit, Shared shared) {
    this.cost = cost;
    this.ansatz = ansatz;
    this.circuit = circuit;
    this.shared = shared;
  }

  /** For any Pauli Hamiltonian on the ansatz's system, at a finite β ≥ 0. */
  public static GibbsProblem of(QubitHamiltonian hamiltonian, double beta, GibbsAnsatz ansatz) {
    PauliSum sum = hamiltonian.toPauliSum().withQubits(ansatz.qubits());
    return new GibbsProblem(new FreeEnergy(sum, beta), ansatz, ansatz.circuit(), new Shared());
  }

  /** The same problem at another β, with no new diagonalisation. */
  public GibbsProblem at(double beta) {
    return new GibbsProblem(new FreeEnergy(hamiltonian(), beta), ansatz, circuit, shared);
  }

  /** H. */
  public PauliSum hamiltonian() {
    return cost.hamiltonian();
  }

  /** The inverse temperature. */
  public double beta() {
    return cost.beta();
  }

  /** The two circuits. */
  public GibbsAnsatz ansatz() {
    return ansatz;
  }

  /** The exact Gibbs state σ. */
  public synchronized Thermal target() {
    if (target == null) {
      target = shared.thermal(hamiltonian()).at(beta());
    }
    return target;
  }

  /** The exact G, with its gradient. Its lowest possible value is −ln Z. */
  public Objective objective() {
    return Objective.of(circuit, cost).withFidelity(this::fidelity);
  }

  /** As {@link #sampled(long, EntropyEstimator)}, by maximum likelihood. */
  public Objective sampled(long shots) {
    return sampled(shots, EntropyEstimator.MAXIMUM_LIKELIHOOD);
  }

  /**
   * G from that many shots in each basis of {@link PauliShots}. Every shot reads both registers,
   * and the ancilla counts of all bases are pooled for the entropy.
   */
  public Objective sampled(long shots, EntropyEstimator estimator) {
    Checks.shots(shots);
    List<PauliShots.Basis> bases = PauliShots.of(hamiltonian()).bases();
    ShotPlan plan =
        new ShotPlan(
            ansatz.ancilla(),
            ansatz.system(),
            bases.stream().map(PauliShots.Basis::axes).toList(),
            bases.stream().map(PauliShots.Basis::scores).toList());
    return Objective.of(
            "sampled " + cost.name(),
            circuit,
            random -> {
              ShotPlan.Sampler sampler = plan.sampler(shots, random);
              long[] counts = new long[1 << ansatz.qubits()];
              return x ->
                  beta() * sampler.draw(theta(x), phi(x), counts) - estimator.estimate(counts);
            })
        .withFidelity(this::fidelity);
  }

  /** The system's state ρ. */
  public DensityMatrix state(double... x) {
    return Metrics.partialTrace(
        shared.run(circuit, x), IntStream.range(0, ansatz.qubits()).toArray());
  }

  /** ρ as free fermions if it is large and has that form, and otherwise {@link #state}. */
  private State compactState(double[] x) {
    return ansatz.qubits() > SMALL
        ? shared.fermions(ansatz, x).orElseGet(() -> state(x))
        : state(x);
  }

  /** The distribution of the ancillas, which is the spectrum of ρ. */
  public double[] distribution(double... x) {
    return Simulator.of(ansatz.ancilla()).run(theta(x)).probabilities();
  }

  /** F(ρ, σ). */
  public double fidelity(double... x) {
    return Metrics.fidelity(compactState(x), target());
  }

  /** D(ρ‖σ), which is G + ln Z and bounds the fidelity: F ≥ e^(−D). */
  public double relativeEntropy(double... x) {
    return Metrics.relativeEntropy(compactState(x), target());
  }

  /**
   * The circuit, with no parameters left, for the thermofield double of ρ. G cannot see the phases
   * of the ancilla amplitudes, so this is {@link GibbsAnsatz#doubled} with a diagonal gate that
   * removes them.
   */
  public Circuit thermofieldDouble(double... x) {
    int n = ansatz.qubits();
    Checks.require(
        n <= Gate.MOST_QUBITS,
        "the gate of signs takes up to %d qubits, not %d",
        Gate.MOST_QUBITS,
        n);
    StateVector a = Simulator.of(ansatz.ancilla()).run(theta(x)).toVector();
    Matrix signs =
        Matrix.of(
            1 << n, 1 << n, (i, j) -> i == j ? Complex.phase(-a.amplitude(i).arg()) : Complex.ZERO);
    List<Operation> operations = new ArrayList<>(ansatz.doubled().bind(x).operations());
    operations.add(
        ansatz.ancilla().operations().size(),
        Gate.of("signs", signs, IntStream.range(n, 2 * n).toArray()));
    return new Circuit(circuit.space(), List.of(), operations);
  }

  double[] theta(double[] x) {
    circuit.requireValues(x);
    return Arrays.copyOf(x, ansatz.ancilla().parameterCount());
  }

  double[] phi(double[] x) {
    return Arrays.copyOfRange(x, ansatz.ancilla().parameterCount(), x.length);
  }

  @Override
  public String toString() {
    return cost + " of a " + ansatz;
  }

  /** What does not depend on β, made when it is first needed. */
  private static final class Shared {
    private Thermal thermal;
    private Simulator simulator;
    private Optional<Simulator> system;

    synchronized Thermal thermal(PauliSum hamiltonian) {
      if (thermal == null) {
        thermal = Thermal.of(hamiltonian, 0);
      }
      return thermal;
    }

    synchronized Optional<State> fermions(GibbsAnsatz ansatz, double[] x) {
      if (system == null) {
        Circuit mixed = ansatz.mixed();
        boolean free = Plan.of(mixed).matchgates().obstacle().isEmpty();
        system = free ? Optional.of(Simulator.of(mixed)) : Optional.empty();
      }
      return system.map(compiled -> compiled.run(x));
    }

    synchronized State run(Circuit circuit, double[] x) {
      if (simulator == null) {
        simulator = Simulator.of(circuit);
      }
      return simulator.run(x);
    }
  }
}
