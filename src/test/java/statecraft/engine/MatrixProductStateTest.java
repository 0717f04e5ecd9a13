package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.measure.Metrics;
import statecraft.model.BoseHubbard;
import statecraft.model.Fock;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.testing.Samples;

class MatrixProductStateTest {
  private final Random random = new Random(1);

  @Test
  void aVectorSurvivesTheRoundTrip() {
    for (Space space : List.of(new Qubits(1), new Qubits(7), new Levels(4, 3), new Fock(4, 3))) {
      StateVector vector = Samples.state(space, random);
      StateVector other = Samples.state(space, random);
      MatrixProductState state = MatrixProductState.of(vector);
      assertArrayEquals(vector.re(), state.toVector().re(), 1e-14);
      assertArrayEquals(vector.im(), state.toVector().im(), 1e-14);
      assertEquals(
          0, state.overlap(MatrixProductState.of(other)).minus(vector.overlap(other)).abs(), 1e-14);
      assertEquals(0, state.discardedWeight());
    }
  }

  @Test
  void meansAreThoseOfTheVector() {
    StateVector vector = Samples.state(new Qubits(7), random);
    MatrixProductState state = MatrixProductState.of(vector);
    for (int terms : new int[] {1, 1, 1, 1, 2, 2, 30}) {
      PauliSum h = Samples.hamiltonian(7, terms, random);
      assertEquals(vector.expectation(h), state.expectation(h), 1e-13);
    }
    BoseHubbard bosons = BoseHubbard.attractive(Lattice.ring(4), 3, 1.5);
    StateVector fock = Samples.state(bosons.space(), random);
    assertEquals(fock.expectation(bosons), MatrixProductState.of(fock).expectation(bosons), 1e-13);
  }

  @Test
  void anySitesHaveTheEntanglementAndTheStateThatTheVectorGives() {
    StateVector vector = Samples.state(new Qubits(8), random);
    MatrixProductState state = MatrixProductState.of(vector);
    int[][] choices = {{0, 1, 2}, {7, 6}, {3}, {6, 1}, {1, 2, 3, 4, 5, 6}, {0, 7}, {4, 0, 2, 7}};
    for (int[] sites : choices) {
      assertArrayEquals(
          Metrics.schmidtCoefficients(vector, sites), state.schmidtCoefficients(sites), 1e-13);
      assertEquals(
          0,
          Metrics.partialTrace(vector, sites).matrix().distance(state.reducedTo(sites).matrix()),
          1e-13);
    }
  }

  @Test
  void samplesFollowTheProbabilitiesAndTheSeed() {
    Levels space = new Levels(3, 3);
    StateVector vector = Samples.state(space, random);
    MatrixProductState state = MatrixProductState.of(vector);
    int shots = 20_000;
    double[] shares = new double[space.dimension()];
    for (int[] sample : state.samples(shots, 5)) {
      shares[space.indexOf(sample)] += 1.0 / shots;
    }
    double[] p = vector.probabilities();
    for (int i = 0; i < p.length; i++) {
      assertEquals(p[i], shares[i], 5 * Math.sqrt(p[i] / shots));
    }
    assertArrayEquals(state.samples(9, 5), state.samples(9, 5));
  }

  @Test
  void theGhzStateOfManyQubitsNeedsNoVector() {
    MatrixProductState ghz = Target.ghz(200).matrixProduct().orElseThrow();
    assertEquals(2, ghz.bond());
    assertEquals(1, ghz.expectation(PauliSum.z(3).times(PauliSum.z(190))), 1e-13);
    assertEquals(Math.sqrt(0.5), ghz.amplitude(new int[200]).re(), 1e-13);
    for (int[] sample : ghz.samples(20, 0)) {
      assertEquals(1, Arrays.stream(sample).distinct().count());
    }
    assertRefused(ghz::toVector, "A full vector");
  }

  @Test
  void tensorsOfAnyGaugeAreNormalisedAndWrongOnesRefused() {
    Matrix[] a = {row(1e-9, 2e9), row(3e-9, 0)};
    Matrix[] b = {row(1e9, 0).transpose(), row(0, 1e-9).transpose().times(new Complex(0, 1))};
    List<List<Matrix>> tensors = List.of(List.of(a), List.of(b));
    StateVector vector = MatrixProductState.of(new Qubits(2), tensors, 0).toVector();
    double unit = 1 / Math.sqrt(14);
    assertArrayEquals(new double[] {unit, 3 * unit, 0, 0}, vector.re(), 1e-14);
    assertArrayEquals(new double[] {0, 0, 2 * unit, 0}, vector.im(), 1e-14);
    assertRefused(() -> MatrixProductState.of(new Qubits(3), tensors, 0), "3 tensors, not 2");
    assertRefused(() -> MatrixProductState.of(new Levels(2, 3), tensors, 0), "3 matrices");
    assertRefused(() -> MatrixProductState.of(new Fock(2, 1), tensors, 0), "exactly 1 photon");
    assertRefused(
        () -> MatrixProductState.of(new Qubits(2), List.of(List.of(a), List.of(a)), 0), "2 × 1");
  }

  private static Matrix row(double... entries) {
    return Matrix.real(new double[][] {entries});
  }
}
