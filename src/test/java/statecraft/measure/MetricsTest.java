package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Measurement;
import statecraft.engine.DensityMatrix;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.Hamiltonian;
import statecraft.model.Levels;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.testing.Samples;

class MetricsTest {
  private static final Qubits THREE = new Qubits(3);

  /** Made from its matrix, so that the metrics must find a factor themselves. */
  private static DensityMatrix mixed(Space space, int rank, Random random) {
    Matrix factor =
        Matrix.of(
            space.dimension(),
            rank,
            (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));
    return DensityMatrix.of(space, DensityMatrix.ofFactor(space, factor).matrix());
  }

  @Property(tries = 20, seed = "1")
  void fullRankMetricsMatchTheirDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    DensityMatrix rho = mixed(THREE, 16, random);
    DensityMatrix sigma = mixed(THREE, 16, random);
    Matrix root = Spectrum.of(sigma.matrix()).map(s -> Complex.of(Math.sqrt(s)));
    Matrix inner = root.times(rho.matrix()).times(root);
    double trace = Spectrum.of(inner).map(s -> Complex.of(Math.sqrt(s))).trace().re();
    assertEquals(trace * trace, Metrics.fidelity(rho, sigma), 1e-11);
    Spectrum difference = Spectrum.of(rho.matrix().minus(sigma.matrix()));
    assertEquals(
        difference.map(e -> Complex.of(Math.abs(e) / 2)).trace().re(),
        Metrics.traceDistance(rho, sigma),
        1e-12);
    Matrix logRatio =
        Spectrum.of(rho.matrix())
            .map(p -> Complex.of(Math.log(p)))
            .minus(Spectrum.of(sigma.matrix()).map(p -> Complex.of(Math.log(p))));
    assertEquals(
        rho.matrix().times(logRatio).trace().re(), Metrics.relativeEntropy(rho, sigma), 1e-10);
  }

  @Property(tries = 50, seed = "2")
  void lowRankStatesLoseNoDigits(@ForAll long seed) {
    Random random = new Random(seed);
    StateVector psi = Samples.state(THREE, random);
    StateVector phi = Samples.state(THREE, random);
    DensityMatrix rho = mixed(THREE, 1 + random.nextInt(3), random);
    double self = Metrics.fidelity(rho, rho);
    assertTrue(self <= 1 && self > 1 - 1e-13, "F(ρ, ρ) = " + self);
    assertEquals(Metrics.fidelity(psi, rho), Metrics.fidelity(psi.toDensityMatrix(), rho), 1e-13);
    assertEquals(
        Metrics.fidelity(psi, phi),
        Metrics.fidelity(psi.toDensityMatrix(), phi.toDensityMatrix()),
        1e-13);
    assertEquals(
        Metrics.traceDistance(psi, phi), Metrics.traceDistance(psi.toDensityMatrix(), phi), 1e-13);
    assertEquals(0, Metrics.traceDistance(psi, psi), 1e-15);
    assertEquals(0, Metrics.relativeEntropy(rho, rho), 1e-12);
    assertEquals(Double.POSITIVE_INFINITY, Metrics.relativeEntropy(psi, rho));
  }

  @Test
  void partialTraceKeepsSitesInTheOrderListed() {
    Random random = new Random(3);
    Levels one = new Levels(1, 3);
    Matrix a = mixed(one, 2, random).matrix();
    Matrix b = mixed(one, 2, random).matrix();
    Matrix c = mixed(one, 2, random).matrix();
    DensityMatrix product = DensityMatrix.of(new Levels(3, 3), c.kron(b).kron(a));
    assertEquals(0, Metrics.partialTrace(product, 0).matrix().distance(a), 1e-14);
    assertEquals(0, Metrics.partialTrace(product, 2, 1).matrix().distance(b.kron(c)), 1e-14);

    StateVector psi = Samples.state(new Levels(3, 3), random);
    Matrix viaMatrix = Metrics.partialTrace(psi.toDensityMatrix(), 2, 0).matrix();
    assertEquals(0, Metrics.partialTrace(psi, 2, 0).matrix().distance(viaMatrix), 1e-14);
    assertEquals(
        Metrics.entanglementEntropy(psi, 1),
        Metrics.entanglementEntropy(psi.toDensityMatrix(), 0, 2),
        1e-12);
    assertThrows(IllegalArgumentException.class, () -> Metrics.partialTrace(psi, 1, 1));
  }

  @Test
  void thermalStatesHoldAtBothEndsOfTheScale() {
    Thermal hot = Thermal.of(PauliSum.of(-3, "XX", 0, 1).plus(1e3), 0);
    assertEquals(Math.log(4), hot.entropy(), 1e-15);
    assertEquals(997 - Math.log(2 + 2 * Math.exp(-6)), hot.at(1).freeEnergy(), 1e-10);
    assertEquals(997, hot.at(Double.POSITIVE_INFINITY).freeEnergy(), 1e-10);
    for (double beta : new double[] {1e3, 1e300, Double.POSITIVE_INFINITY}) {
      Thermal cold = hot.at(beta);
      assertEquals(Math.log(2), cold.entropy(), 1e-15);
      assertEquals(997, cold.energy(), 1e-10);
      assertEquals(0.5, Metrics.fidelity(cold, hot), 1e-14);
    }
    assertEquals(3e3 - Math.log(2), Metrics.relativeEntropy(hot, hot.at(1e3)), 1e-8);
    assertThrows(IllegalArgumentException.class, () -> hot.at(Double.NaN));
  }

  @Test
  void theThermofieldDoublePurifiesAComplexState() {
    Thermal sigma = Thermal.of(Samples.hamiltonian(3, 9, new Random(4)), 0.7);
    DensityMatrix half = Metrics.partialTrace(sigma.thermofieldDouble(), 0, 1, 2);
    assertEquals(0, Metrics.traceDistance(half, sigma), 1e-13);
  }

  private record Wrapped(State inner) implements State {
    @Override
    public Space space() {
      return inner.space();
    }

    @Override
    public double expectation(Hamiltonian observable) {
      return inner.expectation(observable);
    }

    @Override
    public double[] probabilities() {
      return inner.probabilities();
    }

    @Override
    public StateVector toVector() {
      return inner.toVector();
    }

    @Override
    public DensityMatrix toDensityMatrix() {
      return inner.toDensityMatrix();
    }
  }

  @Test
  void aStateOfAnyClassMayBeMixed() {
    State half = new Wrapped(DensityMatrix.of(new Qubits(1), Matrix.diagonal(0.5, 0.5)));
    State zero = new Wrapped(StateVector.basisState(new Qubits(1), 0));
    assertEquals(Math.log(2), Metrics.entropy(half), 1e-14);
    assertEquals(0, Metrics.entropy(zero));
    assertEquals(0.5, Metrics.fidelity(half, zero), 1e-14);
    assertEquals(0.5, Metrics.traceDistance(zero, half), 1e-14);
    State measured = Simulator.of(Circuit.on(9).h(0).add(Measurement.of(0)).build()).run();
    assertEquals(0.5, Metrics.partialTrace(measured, 0).purity(), 1e-14);
  }
}
