package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.ReadoutError;
import statecraft.engine.DensityMatrix;
import statecraft.engine.StateVector;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.internal.Reals;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.testing.Dense;
import statecraft.testing.Samples;

/** Each statistical check allows five standard errors, a false alarm once in a million. */
class ShotsTest {
  private static final ReadoutError READOUT =
      new ReadoutError(List.of(0.02, 0.1, 0.0), List.of(0.15, 0.05, 0.3));

  @Property(tries = 30, seed = "1")
  void theBasesAddUpToTheHamiltonian(@ForAll long seed) {
    Random random = new Random(seed);
    PauliSum sum = Samples.hamiltonian(3, 12, random);
    StateVector psi = Samples.state(new Qubits(3), random);
    double total = 0;
    for (PauliShots.Basis basis : PauliShots.of(sum).bases()) {
      Matrix turned = Dense.unitary(basis.rotation()).times(Dense.column(psi));
      double[] p =
          IntStream.range(0, 8).mapToDouble(i -> Math.pow(turned.get(i, 0).abs(), 2)).toArray();
      assertArrayEquals(p, BasisChange.probabilities(psi, basis.axes()), 1e-14);
      assertArrayEquals(p, BasisChange.probabilities(psi.toDensityMatrix(), basis.axes()), 1e-14);
      total += Reals.dot(p, basis.scores());
    }
    assertEquals(psi.expectation(sum), total, 1e-12);
  }

  @Test
  void theStandardErrorIsTheSpreadOfRepeats() {
    Heisenberg model = Heisenberg.xxz(Lattice.ring(5), 1, 0.5, 0.3);
    PauliShots shots = PauliShots.of(model);
    assertEquals(3, shots.bases().size());
    StateVector psi = Samples.state(model.space(), new Random(2));
    RandomStream random = RandomStream.of(2);
    Estimate repeats =
        Estimate.ofSamples(
            IntStream.range(0, 900)
                .mapToDouble(k -> shots.estimate(psi, 10_000, random).mean())
                .toArray());
    assertEquals(psi.expectation(model), repeats.mean(), 5 * repeats.standardError());
    assertEquals(
        1,
        30 * repeats.standardError() / shots.estimate(psi, 10_000, random).standardError(),
        0.12);
    assertEquals(0, PauliShots.of(PauliSum.on(5).build()).estimate(psi, 10, random).mean());
  }

  @Test
  void mitigationUndoesReadoutError() {
    double[] p = Samples.state(new Qubits(3), new Random(3)).probabilities();
    double[] scores = Samples.angles(8, new Random(4));
    long[] counts =
        IntStream.range(0, 8).mapToLong(i -> Math.round(1e12 * READOUT.apply(p)[i])).toArray();
    assertArrayEquals(p, Mitigation.probabilities(counts, READOUT), 1e-10);
    assertEquals(Reals.dot(p, scores), Mitigation.estimate(counts, scores, READOUT).mean(), 1e-10);
    // The example of Smolin, Gambetta and Smith (2012), Fig. 1.
    assertArrayEquals(
        new double[] {0.45, 0.35, 0.2, 0, 0},
        Mitigation.nearestDistribution(0.6, 0.5, 0.35, 0.1, -0.55),
        1e-15);
  }

  @Test
  void tomographyConvergesAndAlwaysGivesAState() {
    Thermal sigma = Thermal.of(Samples.hamiltonian(3, 10, new Random(5)), 1);
    RandomStream random = RandomStream.of(5);
    assertEquals(
        0,
        Metrics.traceDistance(Tomography.of(sigma, 1_000_000_000_000L, READOUT, random), sigma),
        3e-5);
    DensityMatrix rough = Tomography.of(sigma, 2, random);
    assertEquals(1, DensityMatrix.of(rough.space(), rough.matrix()).matrix().trace().re(), 1e-12);
    assertThrows(IllegalArgumentException.class, () -> Tomography.settings(20));
  }

  @Test
  void entropyEstimatorsAgreeWhenShotsAbound() {
    long[] counts = {500_000_000, 250_000_000, 0, 250_000_000};
    for (EntropyEstimator estimator : EntropyEstimator.values()) {
      assertEquals(1.5 * Math.log(2), estimator.estimate(counts), 1e-7);
      assertEquals(Math.log(2), estimator.estimate(new long[] {1_000_000, 1_000_000}), 1e-6);
      assertThrows(IllegalArgumentException.class, () -> estimator.estimate(counts, 2));
      assertThrows(IllegalArgumentException.class, () -> estimator.estimate(new long[3]));
    }
    assertEquals(0.5 * Math.log(2) / Math.sqrt(1e9), EntropyEstimator.standardError(counts), 1e-12);
    // One shot teaches nothing, so NSB returns the mean of its flat prior on [0, ln K].
    assertEquals(0.5 * Math.log(50), EntropyEstimator.NSB.estimate(new long[] {1}, 50), 1e-6);
  }

  @Test
  void ringLevelsAreDrawnWithTheirPopulations() {
    RandomStream random = RandomStream.of(6);
    for (double field : new double[] {0.4, 1, -1.7}) {
      ThermalIsingRing ring = ThermalIsingRing.of(5, field, 0.6);
      Estimate mean =
          Estimate.ofSamples(
              IntStream.range(0, 500)
                  .mapToDouble(
                      k ->
                          EntropyEstimator.MAXIMUM_LIKELIHOOD.estimate(
                              ring.sampleCounts(200, random)))
                  .toArray());
      assertEquals(
          EntropyEstimator.meanMaximumLikelihood(ring.populations(), 200),
          mean.mean(),
          5 * mean.standardError());
      for (double beta : new double[] {0.6, 1e4}) {
        Thermal dense = Thermal.of(Ising.transverseField(Lattice.ring(5), field), beta);
        assertEquals(dense.entropy(), ThermalIsingRing.of(5, field, beta).entropy(), 1e-10);
        assertEquals(dense.energy(), ThermalIsingRing.of(5, field, beta).energy(), 1e-10);
      }
    }
  }
}
