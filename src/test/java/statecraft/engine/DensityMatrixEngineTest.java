package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.Measurement;
import statecraft.circuit.NoiseModel;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.Qaoa;
import statecraft.circuit.RyLayers;
import statecraft.math.Matrix;
import statecraft.measure.Metrics;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.Space;
import statecraft.testing.Dense;
import statecraft.testing.DenseChannels;
import statecraft.testing.Gradients;
import statecraft.testing.NoisySamples;
import statecraft.testing.Samples;

class DensityMatrixEngineTest {
  @Property(tries = 40, seed = "1")
  void matchesDenseMatrices(@ForAll @IntRange(min = 1, max = 5) int n, @ForAll long seed) {
    Random random = new Random(seed);
    Circuit circuit = NoisySamples.circuit(n, 20, random);
    double[] x = Samples.angles(5, random);
    Simulator simulator = Engine.DENSITY_MATRIX.simulator(circuit);
    simulator.run(Samples.angles(5, random));
    Matrix rho = DenseChannels.state(circuit, x);
    assertEquals(0, simulator.run(x).toDensityMatrix().matrix().distance(rho), 1e-12);

    PauliSum h = Samples.hamiltonian(n, 6, random);
    Evaluator energy = Engine.DENSITY_MATRIX.evaluator(circuit, new Cost.Energy(h));
    assertEquals(Dense.matrix(h).times(rho).trace().re(), energy.value(x), 1e-11);
    Gradients.assertMatchesFiniteDifferences(energy, x, 1e-8);

    StateVector target = Samples.state(circuit.space(), random);
    Evaluator infidelity = Engine.DENSITY_MATRIX.evaluator(circuit, new Cost.Infidelity(target));
    assertEquals(1 - Dense.expectation(rho, Dense.column(target)), infidelity.value(x), 1e-12);
    Gradients.assertMatchesFiniteDifferences(infidelity, x, 1e-8);
  }

  @Property(tries = 30, seed = "1")
  void marginalIsThePartialTrace(@ForAll @IntRange(min = 1, max = 4) int count, @ForAll long seed) {
    Random random = new Random(seed);
    Circuit circuit = NoisySamples.circuit(5, 14, random);
    double[] x = Samples.angles(5, random);
    int[] kept = Samples.qubits(count, 5, random);
    DensityMatrix expected =
        Metrics.partialTrace(
            new DensityMatrix(circuit.space(), DenseChannels.state(circuit, x)), kept);
    Marginal marginal = Marginal.of(circuit, kept);
    assertEquals(0, marginal.state(x).matrix().distance(expected.matrix()), 1e-12);
    assertArrayEquals(expected.probabilities(), marginal.probabilities(x), 1e-12);
    Gradients.assertMatchesFiniteDifferences(marginal.evaluator(new Purity()), x, 1e-8);
  }

  @Property(tries = 10, seed = "1")
  void readingsStartFromAMixture(@ForAll @IntRange(min = 1, max = 4) int n, @ForAll long seed) {
    Random random = new Random(seed);
    Circuit circuit = NoisySamples.circuit(n, 10, random);
    double[] x = Samples.angles(5, random);
    List<Circuit> settings =
        List.of(Circuit.on(n).build(), NoisySamples.circuit(n, 4, random).bind(x));
    double[] start = Samples.state(circuit.space(), random).probabilities();
    Readings readings = Readings.of(circuit, settings);
    Matrix rho = DenseChannels.apply(circuit, x, Matrix.diagonal(start));
    assertEquals(0, readings.state(start, x).matrix().distance(rho), 1e-12);
    for (int k = 0; k < 2; k++) {
      Matrix read = DenseChannels.apply(settings.get(k), x, rho);
      assertArrayEquals(
          IntStream.range(0, 1 << n).mapToDouble(i -> read.re(i, i)).toArray(),
          readings.probabilities(start, x)[k],
          1e-12);
    }
    assertThrows(IllegalArgumentException.class, () -> readings.state(new double[1 << n], x));
  }

  @Test
  void wideGatesAndControlledChannels() {
    Random random = new Random(1);
    Circuit circuit =
        Circuit.on(5)
            .gate("U", Samples.unitary(32, random), 3, 0, 4, 1, 2)
            .add(NoisySamples.channel(new int[] {4, 0, 2, 1}, random))
            .add(
                Measurement.of(
                    2,
                    Gate.of("V", Samples.unitary(16, random), 1, 0, 4, 3),
                    Channel.amplitudeDamping(0.3, 0)))
            .build();
    assertEquals(Engine.DENSITY_MATRIX, Engine.cheapestFor(circuit));
    Matrix rho = Simulator.of(circuit).run().toDensityMatrix().matrix();
    assertEquals(0, rho.distance(DenseChannels.state(circuit)), 1e-11);
  }

  @Test
  void copiesCostNoWidth() {
    Circuit circuit = new GibbsAnsatz(RyLayers.chain(6, 1), ParityLayers.ring(6, 5)).circuit();
    Circuit noisy = NoiseModel.depolarizing(0.001, 0.01).applyTo(circuit);
    assertEquals(6, Marginal.of(noisy, 0, 1, 2, 3, 4, 5).width());
    assertEquals(6, Marginal.of(noisy, 6, 7, 8, 9, 10, 11).width());
  }

  @Test
  void theEndsOfALongChainAreCheap() {
    Circuit.Builder ghz = Circuit.on(200).h(0);
    IntStream.range(1, 200).forEach(q -> ghz.cnot(q - 1, q));
    Marginal ends = Marginal.of(ghz.build(), 0, 199);
    assertEquals(2, ends.width());
    assertArrayEquals(new double[] {0.5, 0, 0, 0.5}, ends.probabilities(), 1e-12);
  }

  @Test
  void checkpointedGradientEqualsThePureOne() {
    Circuit circuit = Qaoa.withFreeWeights(Lattice.torus(2, 4), 8);
    Random random = new Random(2);
    Cost cost = new Cost.Energy(Samples.hamiltonian(8, 20, random).plus(PauliSum.x(3)));
    double[] x = Samples.angles(circuit.parameterCount(), random);
    double[] pure = new double[x.length];
    double[] mixed = new double[x.length];
    Engine.STATE_VECTOR.evaluator(circuit, cost).valueAndGradient(x, pure);
    Engine.DENSITY_MATRIX.evaluator(circuit, cost).valueAndGradient(x, mixed);
    assertArrayEquals(pure, mixed, 1e-11);
  }

  @Test
  void freeEnergyAndCostsOfYourOwn() {
    Random random = new Random(3);
    Circuit circuit = new GibbsAnsatz(RyLayers.chain(2, 1), ParityLayers.ring(2, 1)).circuit();
    double[] x = Samples.angles(6, random);
    FreeEnergy free = new FreeEnergy(Samples.hamiltonian(2, 5, random), 0.7);
    assertEquals(
        Engine.MIXTURE.evaluator(circuit, free).value(x),
        Engine.DENSITY_MATRIX.evaluator(circuit, free).value(x),
        1e-12);
    Circuit noisy = NoiseModel.depolarizing(0.01, 0.05).applyTo(circuit);
    Gradients.assertMatchesFiniteDifferences(Engine.DENSITY_MATRIX.evaluator(noisy, free), x, 1e-8);
    Gradients.assertMatchesFiniteDifferences(
        Engine.STATE_VECTOR.evaluator(circuit, new MixedFreeEnergy(free)), x, 1e-8);
  }

  @Test
  void refusesWhatCannotFit() {
    Circuit large = Circuit.on(20).add(Channel.reset(0)).build();
    String message =
        assertThrows(IllegalArgumentException.class, () -> Engine.DENSITY_MATRIX.simulator(large))
            .getMessage();
    assertTrue(message.contains("16.0 TiB"), message);
    int[] all = IntStream.range(0, 20).toArray();
    assertThrows(IllegalArgumentException.class, () -> Marginal.of(large, all));
  }

  private record Purity() implements MixedCost {
    @Override
    public String name() {
      return "purity";
    }

    @Override
    public Cost fitTo(Space space) {
      return this;
    }

    @Override
    public double value(DensityMatrix rho) {
      return Math.pow(rho.matrix().norm(), 2);
    }

    @Override
    public Matrix derivative(DensityMatrix rho) {
      return rho.matrix().times(2);
    }
  }
}
