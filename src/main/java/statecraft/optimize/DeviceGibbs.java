package statecraft.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Device;
import statecraft.circuit.Native;
import statecraft.circuit.ReadoutError;
import statecraft.circuit.Routing;
import statecraft.circuit.internal.CopyRoute;
import statecraft.engine.DensityMatrix;
import statecraft.engine.Evaluator;
import statecraft.engine.Marginal;
import statecraft.engine.Readings;
import statecraft.engine.internal.mixture.Populations;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Reals;
import statecraft.measure.Estimate;
import statecraft.measure.Metrics;
import statecraft.measure.Mitigation;
import statecraft.measure.PauliShots;

/**
 * A {@link GibbsProblem} under a device's noise. After the CNOTs both registers hold the same
 * string, so U_A and U_S run on the same physical qubits, and the copies are only read.
 *
 * <p>The 2n-qubit density matrix is never formed. Noisy CNOTs and swaps cannot turn a coherence
 * into a population, so the copying is a Markov chain that leaves either register diagonal, and the
 * rest takes n qubits. Both marginals are exact. Only the correlation between the shot noise of E
 * and that of S is dropped.
 */
public final class DeviceGibbs {
  /** The most qubits in each register. */
  public static final int MOST_QUBITS = 8;

  private final GibbsProblem problem;
  private final Device device;
  private final Routing before;
  private final CopyRoute copying;
  private final Routing after;
  private final double[][] toSystem;
  private final double[][] toCopies;
  private final transient ThreadLocal<Stages> stages = ThreadLocal.withInitial(Stages::new);

  private DeviceGibbs(GibbsProblem problem, Device device) {
    this.problem = problem;
    this.device = device;
    before = home().route(problem.ansatz().ancilla(), systemWires());
    copying = new CopyRoute(device.couplingMap(), before.finalLayout());
    after = home().route(problem.ansatz().system(), copying.data());
    int size = 1 << problem.ansatz().qubits();
    toSystem = new double[size][size];
    toCopies = new double[size][size];
    int[] systemOrder = after.finalLayout();
    int[] copyOrder = copying.copies();
    Populations chain = new Populations(device.applyTo(copying.circuit()));
    for (int i = 0; i < size; i++) {
      double[] joint = chain.from(Populations.scatter(i, before.finalLayout()));
      for (int string = 0; string < joint.length; string++) {
        toSystem[i][Populations.gather(string, systemOrder)] += joint[string];
        toCopies[i][Populations.gather(string, copyOrder)] += joint[string];
      }
    }
  }

  /**
   * Places and routes a problem.
   *
   * @param system connected physical qubits, on which the circuits' qubits start in that order
   * @param copies as many others, connected to those directly or through each other
   */
  public static DeviceGibbs of(GibbsProblem problem, Device device, int[] system, int[] copies) {
    int n = problem.ansatz().qubits();
    Checks.require(
        n <= MOST_QUBITS, "an emulation takes up to %d system qubits, not %d", MOST_QUBITS, n);
    Checks.require(
        system.length == n && copies.length == n,
        "the ansatz needs %d system and %d copy qubits, but got %s and %s",
        n,
        n,
        Arrays.toString(system),
        Arrays.toString(copies));
    return new DeviceGibbs(
        problem,
        device.select(IntStream.concat(Arrays.stream(system), Arrays.stream(copies)).toArray()));
  }

  /** The problem without noise. */
  public GibbsProblem problem() {
    return problem;
  }

  /** The number of swaps that routing added. */
  public int swaps() {
    return before.swaps() + copying.swaps() + after.swaps();
  }

  /**
   * The whole native circuit with its noise. The system ends on wires 0 … n − 1, then the copies.
   */
  public Circuit circuit() {
    Circuit placed =
        Circuit.on(device.qubits().size())
            .append(before.circuit())
            .append(copying.circuit())
            .append(after.circuit())
            .build();
    List<Integer> order =
        IntStream.concat(Arrays.stream(after.finalLayout()), Arrays.stream(copying.copies()))
            .boxed()
            .toList();
    return Circuit.on(placed.space()).append(device.applyTo(placed), order::indexOf).build();
  }

  /** The readout error of the qubits on which the system ends. */
  public ReadoutError readout() {
    return device.readout(after.finalLayout());
  }

  /** The system's noisy state, before readout. */
  public DensityMatrix state(double... x) {
    return stages.get().system.state(mix(toSystem, loaded(x)), problem.phi(x));
  }

  /** The noisy distribution of the copies, before readout. */
  public double[] distribution(double... x) {
    return mix(toCopies, loaded(x));
  }

  /** The fidelity of the noisy state. */
  public double noisyFidelity(double... x) {
    return Metrics.fidelity(state(x), problem.target());
  }

  /**
   * G from that many shots in each basis, with readout error and its {@link Mitigation}. It reports
   * the fidelity of the state that the same parameters give without noise.
   */
  public Objective sampled(long shots) {
    Checks.shots(shots);
    return Objective.of(
            "emulated βE − S", problem.ansatz().circuit(), random -> evaluator(shots, random))
        .withFidelity(problem::fidelity);
  }

  private Evaluator evaluator(long shots, RandomStream random) {
    Multinomial multinomial = Multinomial.using(random);
    ReadoutError systemError = readout();
    ReadoutError copyError = device.readout(copying.copies());
    List<double[]> scores =
        bases().stream().map(basis -> Mitigation.scores(basis.scores(), systemError)).toList();
    return x -> {
      double[] p = loaded(x);
      double[][] outcomes = stages.get().system.probabilities(mix(toSystem, p), problem.phi(x));
      double energy = 0;
      for (int k = 0; k < outcomes.length; k++) {
        long[] counts = multinomial.draw(shots, systemError.apply(outcomes[k]));
        energy += Estimate.ofCounts(counts, scores.get(k)).mean();
      }
      long[] pooled = multinomial.draw(shots * outcomes.length, copyError.apply(mix(toCopies, p)));
      return problem.beta() * energy - Metrics.entropy(Mitigation.probabilities(pooled, copyError));
    };
  }

  private double[] loaded(double[] x) {
    return stages.get().ancilla.probabilities(problem.theta(x));
  }

  private static double[] mix(double[][] rows, double[] p) {
    double[] mixed = new double[p.length];
    for (int i = 0; i < p.length; i++) {
      Reals.addScaled(mixed, p[i], rows[i]);
    }
    return mixed;
  }

  private List<PauliShots.Basis> bases() {
    return PauliShots.of(problem.hamiltonian()).bases();
  }

  private int[] systemWires() {
    return IntStream.range(0, problem.ansatz().qubits()).toArray();
  }

  private Device home() {
    return device.select(systemWires());
  }

  @Override
  public String toString() {
    return problem + " on " + device.name() + ", with " + swaps() + " swaps";
  }

  /** The two compiled circuits on n qubits, which belong to one thread. */
  private final class Stages {
    final Marginal ancilla = Marginal.of(home().emulate(before), systemWires());
    final Readings system =
        Readings.of(
            home().emulate(after),
            bases().stream()
                .map(b -> device.select(after.finalLayout()).applyTo(Native.lower(b.rotation())))
                .toList());
  }
}
