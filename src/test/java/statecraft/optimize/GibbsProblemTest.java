package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Device;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.RyLayers;
import statecraft.engine.Engine;
import statecraft.engine.Evaluator;
import statecraft.engine.FreeEnergy;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.Spectrum;
import statecraft.measure.EntropyEstimator;
import statecraft.measure.Estimate;
import statecraft.measure.Metrics;
import statecraft.measure.PauliShots;
import statecraft.model.Heisenberg;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;
import statecraft.testing.Samples;

/** Each statistical check allows five standard errors, a false alarm once in a million. */
class GibbsProblemTest {
  private static GibbsProblem randomProblem(int n, Random random) {
    return GibbsProblem.of(
        Samples.hamiltonian(n, 6, random),
        2 * random.nextDouble(),
        new GibbsAnsatz(
            RyLayers.chain(n, 0).toBuilder().append(Samples.circuit(n, 8, random)).build(),
            Samples.circuit(n, random.nextInt(16), random)));
  }

  private static GibbsProblem xxz(int n, double beta) {
    return GibbsProblem.of(
        Heisenberg.xxz(Lattice.ring(n), -0.25, 0.5, 0.5),
        beta,
        new GibbsAnsatz(RyLayers.brick(n, 1), ParityLayers.ring(n, 2)));
  }

  private static double[] angles(GibbsProblem problem, Random random) {
    return Samples.angles(problem.ansatz().parameterCount(), random);
  }

  private static Estimate sample(Objective objective, double[] x, int count) {
    Evaluator evaluator = objective.evaluator(RandomStream.of(1));
    return Estimate.ofSamples(
        IntStream.range(0, count).mapToDouble(k -> evaluator.value(x)).toArray());
  }

  @Property(tries = 40, seed = "1")
  void everyFormOfThePreparationAgrees(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(3);
    GibbsProblem problem = randomProblem(n, random);
    GibbsAnsatz ansatz = problem.ansatz();
    double[] x = angles(problem, random);
    State mixture = Engine.MIXTURE.simulator(ansatz.circuit()).run(x);
    assertEquals(
        0, Dense.column(mixture.toVector()).distance(Dense.state(ansatz.circuit(), x)), 1e-12);

    Objective fast = problem.objective();
    Objective full = fast.on(Engine.STATE_VECTOR);
    assertEquals(Engine.MIXTURE, fast.engine().orElseThrow());
    assertEquals(full.value(x), fast.value(x), 1e-12);
    assertArrayEquals(full.gradient(x), fast.gradient(x), 1e-10);
    assertEquals(
        problem.relativeEntropy(x), fast.value(x) + problem.target().logPartition(), 1e-10);
    Objective energy = Objective.energy(ansatz.circuit(), problem.hamiltonian());
    Gradients.assertMatchesFiniteDifferences(energy.on(Engine.MIXTURE).evaluator(), x, 1e-7);

    State measured = Simulator.of(ansatz.measured()).run(x);
    FreeEnergy cost = new FreeEnergy(problem.hamiltonian(), problem.beta());
    assertEquals(fast.value(x), cost.valueOf(measured), 1e-11);
    Matrix rho = problem.state(x).matrix();
    int[] system = IntStream.range(0, n).toArray();
    assertEquals(0, Metrics.partialTrace(measured, system).matrix().distance(rho), 1e-12);
    ClassicalGibbs classical = ClassicalGibbs.of(problem.hamiltonian(), 1, ansatz.system());
    assertEquals(
        0, classical.state(problem.distribution(x), problem.phi(x)).matrix().distance(rho), 1e-12);
  }

  @Property(tries = 10, seed = "2")
  void theSignGateGivesTheThermofieldDoubleOfAnyPair(@ForAll long seed) {
    Random random = new Random(seed);
    GibbsProblem problem = randomProblem(2, random);
    double[] x = angles(problem, random);
    Matrix root =
        Spectrum.of(problem.state(x).matrix()).map(p -> Complex.of(Math.sqrt(Math.max(0, p))));
    Matrix expected = Matrix.of(16, 1, (i, j) -> root.get(i % 4, i / 4));
    assertEquals(0, Dense.state(problem.thermofieldDouble(x)).distance(expected), 1e-7);
  }

  @Test
  void classicalObjectivesHaveExactGradients() {
    Random random = new Random(3);
    ClassicalGibbs classical =
        ClassicalGibbs.of(Samples.hamiltonian(3, 8, random), 0.8, Samples.circuit(3, 20, random));
    double[] x = Samples.angles(10, random);
    double[] phi = Arrays.copyOfRange(x, 5, 10);
    Objective chain = classical.objective(BitDistribution.markovChain(3));
    Gradients.assertMatchesFiniteDifferences(chain.evaluator(), x, 1e-7);
    Gradients.assertMatchesFiniteDifferences(classical.objective().evaluator(), phi, 1e-7);
    assertEquals(
        Metrics.relativeEntropy(
            classical.state(classical.bestDistribution(phi), phi), classical.target()),
        classical.objective().value(phi) + classical.target().logPartition(),
        1e-11);
    assertTrue(classical.objective().value(phi) < chain.value(x));
  }

  @Test
  void aNoisyPairFallsBackOnTheDensityMatrix() {
    Circuit noisy = ParityLayers.ring(2, 1).toBuilder().add(Channel.depolarizing(1, 0, 1)).build();
    GibbsProblem problem =
        GibbsProblem.of(PauliSum.z(0), 1, new GibbsAnsatz(RyLayers.chain(2, 1), noisy));
    assertEquals(Engine.DENSITY_MATRIX, problem.objective().engine().orElseThrow());
    assertEquals(0.25, problem.state(angles(problem, new Random(4))).purity(), 1e-12);
    assertThrows(IllegalArgumentException.class, () -> problem.at(Double.POSITIVE_INFINITY));
    assertThrows(IllegalArgumentException.class, () -> problem.sampled(100));
  }

  /** Few shots are drawn one by one, and many by a multinomial. */
  @Test
  void shotsHaveTheExactMeanAndSpread() {
    Random random = new Random(5);
    for (GibbsProblem hot : new GibbsProblem[] {randomProblem(3, random), xxz(4, 0), xxz(7, 0)}) {
      double[] x = angles(hot, random);
      PauliShots bases = PauliShots.of(hot.hamiltonian());
      for (int shots : new int[] {20, 100_000}) {
        GibbsProblem cold = hot.at(1e9);
        Estimate energy = sample(cold.sampled(shots), x, 400).times(1e-9);
        assertEquals(
            hot.state(x).expectation(hot.hamiltonian()), energy.mean(), 5 * energy.standardError());
        double spread =
            bases.estimate(hot.state(x), 100_000_000, RandomStream.of(2)).standardError();
        assertEquals(1, 20 * energy.standardError() / (spread * Math.sqrt(1e8 / shots)), 0.18);
      }
      Estimate entropy = sample(hot.at(0).sampled(20), x, 2000).times(-1);
      assertEquals(
          EntropyEstimator.meanMaximumLikelihood(hot.distribution(x), 20 * bases.bases().size()),
          entropy.mean(),
          5 * entropy.standardError());
    }
  }

  @Test
  void theNoisyReductionEqualsTheFullDensityMatrix() {
    int[][][] layouts = {
      {{1, 2}, {0, 3}}, {{2, 1}, {4, 7}}, {{4, 2, 1}, {3, 5, 0}}, {{7, 4, 1, 2}, {6, 10, 0, 3}}
    };
    for (int[][] layout : layouts) {
      int n = layout[0].length;
      DeviceGibbs noisy = DeviceGibbs.of(xxz(n, 1), Device.guadalupe(), layout[0], layout[1]);
      double[] x = angles(noisy.problem(), new Random(n));
      State full = Engine.DENSITY_MATRIX.simulator(noisy.circuit()).run(x);
      Matrix system = Metrics.partialTrace(full, IntStream.range(0, n).toArray()).matrix();
      assertEquals(0, noisy.state(x).matrix().distance(system), 1e-12);
      assertArrayEquals(
          Metrics.partialTrace(full, IntStream.range(n, 2 * n).toArray()).probabilities(),
          noisy.distribution(x),
          1e-12);
    }
  }

  @Test
  void withPerfectGatesMitigatedShotsGiveTheIdealObjective() {
    Device real = Device.guadalupe();
    double never = Double.POSITIVE_INFINITY;
    Device perfectGates =
        new Device(
            "ideal",
            "",
            real.qubits().stream()
                .map(q -> new Device.Qubit(never, never, q.falseOne(), 3 * q.falseZero(), 0, 0))
                .toList(),
            real.couplers().stream()
                .map(c -> new Device.Coupler(c.control(), c.target(), 0, 0))
                .toList());
    Random random = new Random(6);
    GibbsProblem problem =
        GibbsProblem.of(Samples.hamiltonian(5, 12, random), 1, xxz(5, 1).ansatz());
    DeviceGibbs emulated =
        DeviceGibbs.of(
            problem, perfectGates, new int[] {7, 4, 1, 2, 3}, new int[] {6, 10, 0, 5, 8});
    double[] x = angles(problem, random);
    assertEquals(0, emulated.state(x).matrix().distance(problem.state(x).matrix()), 1e-12);
    Estimate g = sample(emulated.sampled(100_000_000), x, 50);
    assertEquals(problem.objective().value(x), g.mean(), 5 * g.standardError());
    assertThrows(
        IllegalArgumentException.class,
        () -> DeviceGibbs.of(xxz(2, 1), real, new int[] {1, 2}, new int[] {0, 15}));
  }
}
