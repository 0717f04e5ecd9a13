package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Qaoa;
import statecraft.circuit.RyLayers;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;

/** aH + b has the optima of H, for a from 1e-24 to 1e12 and |b| up to 1e9 a. */
class UnitsTest {
  private static final List<Optimizer> PRECISE =
      List.of(
          Optimizer.bfgs(),
          Optimizer.lbfgs(),
          Optimizer.cmaEs(0.3),
          Optimizer.bobyqa(),
          Optimizer.bfgs().hopping(2, 1));

  private static double factor(Random random) {
    return Math.pow(
        10, random.nextBoolean() ? 36 * random.nextInt(2) - 24 : random.nextDouble(-24, 12));
  }

  private static double offset(Random random) {
    return (random.nextInt(3) - 1) * Math.pow(10, random.nextBoolean() ? 9 : random.nextDouble(9));
  }

  @Property(seed = "1", tries = 30)
  void everyOptimiserFindsTheGroundStateOfFreeSpinsInAnyUnits(@ForAll long seed) {
    Random random = new Random(seed);
    double a = factor(random);
    double b = offset(random);
    int n = 1 + random.nextInt(3);
    PauliSum.Builder fields = PauliSum.on(n);
    double lowest = 0;
    for (int q = 0; q < n; q++) {
      double x = random.nextDouble(0.5, 1);
      double z = random.nextDouble(-1, 1);
      fields.add(x, "X", q).add(z, "Z", q);
      lowest -= Math.hypot(x, z);
    }
    PauliSum h = fields.build();
    Objective objective = Objective.energy(RyLayers.chain(n, 0), h.plus(b).times(a));
    for (Optimizer optimizer : PRECISE) {
      Result result = Search.restarts(1).using(optimizer).minimize(objective);
      assertEquals(lowest, result.state().expectation(h), 1e-12, optimizer::toString);
      assertEquals(lowest + b, result.value() / a, 1e-12 + 1e-15 * Math.abs(b));
      assertEquals(Stop.CONVERGED, result.stop(), optimizer::toString);
      assertTrue(result.warning().isEmpty(), result::toString);
    }
    for (Optimizer optimizer :
        List.of(
            Optimizer.adam(0.05),
            Optimizer.gradientDescent(0.5 / a),
            Optimizer.naturalGradient(0.1 / a))) {
      Result result = Search.restarts(1).using(optimizer).tolerance(1e-7).minimize(objective);
      assertEquals(lowest, result.state().expectation(h), 1e-12, optimizer::toString);
      assertEquals(Stop.CONVERGED, result.stop(), optimizer::toString);
    }
    Result spsa = Search.restarts(1).using(Optimizer.spsa(4)).iterations(300).minimize(objective);
    assertEquals(lowest, spsa.state().expectation(h), 1e-3);
  }

  @Property(seed = "2", tries = 30)
  void aFunctionOfOnesOwnNeedsNoUnitsEither(@ForAll long seed) {
    Random random = new Random(seed);
    double a = factor(random);
    double b = offset(random);
    Evaluator bowl =
        new Evaluator() {
          @Override
          public double value(double[] x) {
            return valueAndGradient(x, new double[2]);
          }

          @Override
          public double valueAndGradient(double[] x, double[] gradient) {
            gradient[0] = a * 2 * (x[0] - 1);
            gradient[1] = a * 6 * (x[1] - 2);
            return a * (b + Math.pow(x[0] - 1, 2) + 3 * Math.pow(x[1] - 2, 2));
          }
        };
    // Values alone locate a minimum to the square root of their rounding.
    double blur = 1e-6 + 10 * Math.sqrt(Math.ulp(b));
    for (Optimizer optimizer : PRECISE) {
      Run run = optimizer.minimize(bowl, new double[2], Limits.DEFAULT, RandomStream.of(seed));
      assertArrayEquals(new double[] {1, 2}, run.parameters(), blur, optimizer::toString);
    }
  }

  /** Depth n/2 is exact on a ring, whose lowest level at h = J is −2 / sin(π/2n). */
  @Property(seed = "3", tries = 12)
  void aCircuitMadeFromTheScaledModelFindsItsOwnTimeScale(@ForAll long seed) {
    Random random = new Random(seed);
    double a = factor(random);
    Lattice ring = Lattice.ring(4);
    double[] weights = new double[4];
    Arrays.fill(weights, a);
    Ising model = Ising.of(ring, weights, weights);
    PauliSum shifted = model.toPauliSum().plus(a * offset(random));
    PauliSum cost = Ising.of(ring, weights, new double[4]).toPauliSum().plus(a * offset(random));
    PauliSum mixer = Ising.of(ring, new double[4], new double[] {1, 1, 1, 1}).toPauliSum();
    for (Circuit circuit :
        List.of(Qaoa.of(model, 2), Qaoa.withFreeWeights(model, 2), Qaoa.of(cost, mixer, 2))) {
      Result result = Search.restarts(6).seed(seed).minimize(Objective.energy(circuit, shifted));
      assertEquals(
          -2 / Math.sin(Math.PI / 8), result.state().expectation(model) / a, 1e-9, "a = " + a);
    }
  }

  /** On two spins, 1e9 (ΣZ)² leaves the singlet of the Heisenberg bond the lowest, at −3. */
  @Test
  void aLargePenaltyHidesNoSmallerTerm() {
    PauliSum bond = PauliSum.on(2).add(1, "XX", 0, 1).add(1, "YY", 0, 1).add(1, "ZZ", 0, 1).build();
    PauliSum total = PauliSum.z(0).plus(PauliSum.z(1));
    Objective objective =
        Objective.energy(RyLayers.chain(2, 1), bond.plus(total.times(total).times(1e9)));
    Circuit.Builder conserving = Circuit.on(2).x(0);
    conserving.rotate("XY", conserving.parameter("θ"), 0, 1);
    for (Optimizer optimizer : PRECISE) {
      Search search = Search.restarts(3).using(optimizer);
      Result within =
          search.minimize(
              Objective.energy(conserving.build(), bond.plus(total.times(total).times(1e9))));
      assertEquals(-3, within.value(), 1e-5, optimizer::toString);
      // A circuit that leaves the sector meets a narrow valley, which may end a run early.
      Result across = search.minimize(objective);
      for (Run run : across.runs()) {
        assertTrue(run.stop() != Stop.CONVERGED || run.value() < -3 + 1e-3, optimizer + ": " + run);
      }
    }
    assertEquals(-3, Search.restarts(3).minimize(objective).value(), 1e-5);
    for (Run run : Search.restarts(40).using(Optimizer.bobyqa()).minimize(objective).runs()) {
      assertTrue(run.stop() != Stop.CONVERGED || run.value() < -3 + 1e-3, run::toString);
    }
  }
}
