package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.engine.Evaluator;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.Complex;
import statecraft.math.RandomStream;
import statecraft.model.BoseHubbard;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonSum;
import statecraft.model.Fock;
import statecraft.model.Lattice;
import statecraft.testing.Samples;

class PhotonCountingTest {
  @Test
  void isUnbiasedForComplexHopping() {
    BosonSum flux = BosonSum.create(2).times(BosonSum.annihilate(0)).times(Complex.phase(0.7));
    BosonHamiltonian h =
        BoseHubbard.repulsive(Lattice.chain(3), 3, 2)
            .toBosonSum()
            .plus(flux.plus(flux.adjoint()))
            .on(new Fock(3, 3));
    State state = Samples.state(h.space(), new Random(1));
    assertEquals(state.expectation(h), PhotonCounting.of(h).expected(state, 10).mean(), 1e-12);
  }

  /** Both bounds are five standard deviations wide. */
  @Test
  void experimentsScatterByTheirStandardError() {
    Circuit circuit = PhotonicAnsatz.BS_KERR.circuit(2, 2, 0, 2);
    double[] x = Samples.angles(circuit.parameterCount(), new Random(1));
    State state = Simulator.of(circuit).run(x);
    PhotonCounting counting = PhotonCounting.of(BoseHubbard.attractive(Lattice.ring(3), 4, 5));
    int repeats = 2500;
    for (long shots : new long[] {50, 100_000_000}) {
      Estimate expected = counting.expected(state, shots);
      Evaluator experiment = counting.evaluator(circuit, shots, RandomStream.of(0));
      Estimate seen =
          Estimate.ofSamples(
              DoubleStream.generate(() -> experiment.value(x)).limit(repeats).toArray());
      assertEquals(expected.mean(), seen.mean(), 5 * seen.standardError());
      assertEquals(
          1,
          seen.standardError() * Math.sqrt(repeats) / expected.standardError(),
          5 / Math.sqrt(2.0 * repeats));
    }
    Estimate once = counting.estimate(state, 100_000_000, RandomStream.of(0));
    assertEquals(
        1, once.standardError() / counting.expected(state, 100_000_000).standardError(), 1e-3);
  }

  @Test
  void refusesATermThatNoSplitterDiagonalises() {
    BosonHamiltonian pairs = BosonSum.hop(0, 1).times(BosonSum.hop(0, 1)).on(new Fock(2, 2));
    assertThrows(IllegalArgumentException.class, () -> PhotonCounting.of(pairs));
  }
}
