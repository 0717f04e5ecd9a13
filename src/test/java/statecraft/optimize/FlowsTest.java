package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.HardwareEfficient;
import statecraft.circuit.NoiseModel;
import statecraft.circuit.Qaoa;
import statecraft.circuit.RyLayers;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.measure.Exact;
import statecraft.measure.FubiniStudy;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.testing.Dense;

/** The metric, and the searches and evolutions that follow slopes. */
class FlowsTest {
  private static final Ising PAIR = Ising.transverseField(Lattice.chain(2), 0.8).withField(0, 0.3);

  private static double fidelity(VariationalEvolution path, Circuit circuit, Matrix propagator) {
    Matrix exact = propagator.times(Dense.state(circuit, path.parameters(0)));
    Matrix reached = Dense.state(circuit, path.parameters(path.times().length - 1));
    return Math.pow(exact.adjoint().times(reached).get(0, 0).abs() / exact.norm(), 2);
  }

  @Test
  void theMetricOfAQubitIsThatOfASphere() {
    Circuit qubit = HardwareEfficient.of(1, 0);
    Matrix sphere = Matrix.diagonal(0.25, Math.pow(Math.sin(0.7) / 2, 2));
    assertEquals(0, FubiniStudy.metric(qubit, 0.7, 0.4).distance(sphere), 1e-11);
    Circuit noisy = NoiseModel.depolarizing(0.1, 0).applyTo(qubit);
    assertRefused(() -> FubiniStudy.metric(noisy, 0.7, 0.4), "pure");
  }

  /** The last layer's entry is the variance of its generator; the first's is that in |+⟩. */
  @Test
  void theMetricOfSharedParametersHasTheirUnits() {
    for (double a : new double[] {1, 1e-24, 1e12}) {
      QubitHamiltonian cost = Ising.transverseField(Lattice.ring(6), 0).times(a);
      Matrix g = FubiniStudy.metric(Qaoa.of(cost, 1), 0.3, 0.2 / a);
      assertEquals(6, g.re(1, 1) / a / a, 1e-9);
    }
  }

  @Test
  void aCircuitThatReachesEveryStateEvolvesExactly() {
    Circuit circuit = HardwareEfficient.of(2, 1);
    double[] start = circuit.initialValues();
    for (double a : new double[] {1, 1e-24}) {
      QubitHamiltonian h = PAIR.plus(1e9).times(a);
      VariationalEvolution real = VariationalEvolution.real(circuit, h, start, 1 / a, 2);
      assertEquals(
          1, fidelity(real, circuit, Exact.spectrum(PAIR).map(e -> Complex.phase(-e))), 1e-7);
      assertEquals(0, real.drift()[2], 1e-3);
      VariationalEvolution cooled = VariationalEvolution.imaginary(circuit, h, start, 1 / a, 2);
      assertEquals(
          1,
          fidelity(cooled, circuit, Exact.spectrum(PAIR).map(e -> Complex.of(Math.exp(-e)))),
          1e-7);
    }
  }

  @Test
  void theDriftBoundsTheErrorOfACircuitThatCannotFollow() {
    Circuit product = HardwareEfficient.of(2, 0);
    VariationalEvolution path =
        VariationalEvolution.real(product, PAIR, new double[] {1, 0, 2, 1}, 0.6, 3);
    double fidelity =
        fidelity(path, product, Exact.spectrum(PAIR).map(e -> Complex.phase(-0.6 * e)));
    assertTrue(
        fidelity < 0.95 && fidelity >= Math.pow(Math.cos(path.drift()[3]), 2), path::toString);
    assertEquals(path.energies()[3], path.expectations(PAIR)[3], 1e-12);
  }

  @Test
  void adaptTakesTheSteepestGeneratorAndSaysWhyItStops() {
    List<PauliSum> pool =
        List.of(
            PauliSum.y(0), PauliSum.y(1), PauliSum.of(1, "YZ", 0, 1), PauliSum.of(1, "ZY", 0, 1));
    Adapt adapt = Adapt.of(Circuit.on(2).build(), pool);
    for (double a : new double[] {1, 1e-24, 1e12}) {
      Adapt.Grown grown = adapt.minimize(PAIR.plus(1e9).times(a));
      assertEquals(PauliSum.y(1), grown.generators().get(0));
      assertEquals(Stop.CONVERGED, grown.stop());
      assertEquals(Exact.groundEnergy(PAIR), grown.best().state().expectation(PAIR), 1e-10);
    }
    assertEquals(Stop.BUDGET, adapt.upTo(1).minimize(PAIR).stop());
    assertEquals(2, adapt.goal(-1.1).minimize(PAIR).steps().size());
    Adapt.Grown stuck = adapt.minimize(PauliSum.z(0));
    assertEquals(Stop.STALLED, stuck.stop());
    assertTrue(stuck.toString().contains("no generator"));
  }

  @Test
  void theNaturalGradientCopesWithSpareParameters() {
    Objective energy = Objective.energy(RyLayers.chain(2, 3), PAIR);
    Result result = Search.restarts(1).using(Optimizer.naturalGradient(0.1)).minimize(energy);
    assertEquals(Exact.groundEnergy(PAIR), result.value(), 1e-12);
    assertEquals(Stop.CONVERGED, result.stop());
  }
}
