package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Circuit;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.circuit.Qaoa;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.model.BoseHubbard;
import statecraft.model.Encoding;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.Mixer;
import statecraft.model.Space;

class MixedCostTest {
  private static final BosonQaoa QUTRITS =
      BosonQaoa.of(
          BoseHubbard.of(Lattice.chain(2), new Levels(2, 3), 1, 2),
          Mixer.sumX(Encoding.symmetric(3)));

  @Test
  void runsOnQubits() {
    check(Qaoa.of(Lattice.chain(3), 2));
  }

  @Test
  void runsOnPhotons() {
    check(PhotonicAnsatz.BS_KERR.circuit(2, 1, 0, 1));
  }

  @Test
  void runsOnLevels() {
    check(QUTRITS.circuit(2));
  }

  @Test
  void runsOnLevelsFromAMixedStart() {
    check(QUTRITS.fromThermal(0.7).circuit(2));
  }

  private static void check(Circuit circuit) {
    RandomStream random = RandomStream.of(1);
    double[] x = new double[circuit.parameterCount()];
    Arrays.setAll(x, i -> random.uniform(-1, 1));
    Simulator simulator = Simulator.of(circuit);
    double[] expected = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int sign : new int[] {1, -1}) {
        double[] shifted = x.clone();
        shifted[i] += sign * 1e-5;
        expected[i] += sign * collisions(simulator.run(shifted)) / 2e-5;
      }
    }
    Cost cost = new Collisions(circuit.space());
    Evaluator evaluator = Engine.cheapestFor(circuit, cost).evaluator(circuit, cost);
    double[] gradient = new double[x.length];
    assertEquals(collisions(simulator.run(x)), evaluator.valueAndGradient(x, gradient), 1e-13);
    assertArrayEquals(expected, gradient, 1e-7);
    assertTrue(Arrays.stream(expected).anyMatch(slope -> Math.abs(slope) > 1e-3));
  }

  private static double collisions(State state) {
    return Arrays.stream(state.probabilities()).map(p -> p * p).sum();
  }

  /** Σ p², which is not linear in ρ. */
  private record Collisions(Space space) implements MixedCost {
    @Override
    public String name() {
      return "collision probability";
    }

    @Override
    public Cost fitTo(Space other) {
      return this;
    }

    @Override
    public double value(DensityMatrix rho) {
      assertEquals(space, rho.space());
      return collisions(rho);
    }

    @Override
    public Matrix derivative(DensityMatrix rho) {
      return Matrix.diagonal(rho.probabilities()).times(2);
    }
  }
}
