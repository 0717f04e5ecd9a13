package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Qaoa;
import statecraft.engine.Engine;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.measure.Exact;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.testing.Reference;
import statecraft.testing.Rosenbrock;
import statecraft.testing.Samples;

class SearchTest {
  static final Evaluator ROSENBROCK = new Rosenbrock();

  private static final Ising RING = Ising.transverseField(Lattice.ring(12), 1);

  @Property(seed = "1")
  void bothOptimisersReachTheEndOfRosenbrocksValley(@ForAll long seed) {
    for (Optimizer optimizer : List.of(Optimizer.bfgs(), Optimizer.lbfgs(5))) {
      Run run =
          optimizer.minimize(
              ROSENBROCK, Samples.angles(2, new Random(seed)), Limits.DEFAULT, RandomStream.of(0));
      assertArrayEquals(new double[] {1, 1}, run.parameters(), 1e-9);
      assertEquals(Stop.CONVERGED, run.stop());
      assertTrue(run.evaluations() < 150, run::toString);
    }
  }

  @Test
  void theRingOfTwelveIsExactAtSixLayersOnTheStateVector() {
    Objective objective =
        Objective.infidelity(Qaoa.of(RING, 6), Exact.groundState(RING)).on(Engine.STATE_VECTOR);
    for (Optimizer optimizer : List.of(Optimizer.bfgs(), Optimizer.lbfgs())) {
      Result result =
          Search.restarts(2, Start.uniform(0, Math.PI / 4)).using(optimizer).minimize(objective);
      result.runs().forEach(run -> assertTrue(run.value() < 1e-12, run::toString));
      assertEquals(1, result.fidelity().orElseThrow(), 1e-12);
    }
  }

  @Test
  void growingTheDepthFollowsTheBestKnownCurve() {
    Ising chain = Ising.transverseField(Lattice.chain(12), 1);
    double[] known =
        Reference.doubles(Reference.of("prh-qaoa").at("/bestKnown/fig9 chain12 conventional"));
    List<Result> curve = Growth.of(p -> Objective.energy(Qaoa.of(chain, p), chain)).upTo(8);
    for (int p = 1; p <= 8; p++) {
      assertEquals(
          known[p - 1], curve.get(p - 1).value() - Exact.groundEnergy(chain), 1e-3 * known[p - 1]);
    }
  }

  @Test
  void aWarmStartInterpolatesEachFamilyAndFillsNewOnes() {
    Start start = Start.from(Qaoa.of(Lattice.chain(2), 2), new double[] {1, 10, 3, 30});
    assertArrayEquals(
        new double[] {1, 10, 2, 20, 3, 30, 1, 1, 1},
        start.draw(Qaoa.withFreeWeights(Lattice.chain(2), 3), RandomStream.of(0)));
  }

  @Test
  void aSeedGivesTheSameRunsOnAnyNumberOfThreads() {
    Objective objective = Objective.infidelity(Qaoa.of(RING, 3), Exact.groundState(RING));
    for (double goal : new double[] {0, 0.19}) {
      Search search = Search.restarts(12, Start.uniform(-1, 1)).seed(3).goal(goal);
      List<String> one = describe(search.threads(1).minimize(objective));
      assertEquals(one, describe(search.threads(4).minimize(objective)));
      assertTrue(!one.equals(describe(search.seed(4).minimize(objective))));
    }
  }

  @Test
  void aResultSaysWhyItStopped() {
    Objective objective = Objective.infidelity(Qaoa.of(RING, 6), Exact.groundState(RING));
    Search search = Search.restarts(1);
    assertEquals(Stop.BUDGET, search.iterations(3).minimize(objective).stop());
    assertEquals(3, search.iterations(3).minimize(objective).best().iterations());
    assertEquals(Stop.GOAL, search.goal(1e-3).minimize(objective).stop());
    assertEquals(Stop.CONVERGED, search.tolerance(1e-6).minimize(objective).stop());
    assertEquals(Stop.NOT_FINITE, search.minimize(custom(x -> Double.NaN, x -> 1)).stop());
    assertEquals(Stop.STALLED, search.minimize(custom(Math::abs, x -> x < 0 ? -1 : 1)).stop());
  }

  @Test
  void aFailedRunIsNeverTheBest() {
    Result result =
        Search.from(Start.at(-1))
            .plus(1, Start.at(2))
            .minimize(custom(x -> x < 0 ? Double.NaN : (x - 3) * (x - 3), x -> 2 * (x - 3)));
    assertEquals(3, result.parameters()[0], 1e-9);
    assertEquals(Stop.NOT_FINITE, result.runs().get(0).stop());
  }

  @Test
  void namesWhatIsWrong() {
    Objective objective = Objective.energy(Qaoa.of(RING, 1), RING);
    assertRefused(
        () -> Search.from(Start.at(1, 2, 3)).minimize(objective), "2 parameters", "3 values");
    assertRefused(
        () -> Search.from(Start.initial().with("J", Start.constant(1))).minimize(objective),
        "named J");
    assertRefused(() -> Search.restarts(0), "not 0");
  }

  @Test
  void refusesAHugeMemoryAnEmptyRunAndTheStateOfBareParameters() {
    Circuit.Builder bare = Circuit.on(1);
    bare.parameter("x");
    Objective objective = Objective.energy(bare.build(), PauliSum.z(0));
    Search search = Search.restarts(1);
    assertRefused(
        () -> search.using(Optimizer.lbfgs(Integer.MAX_VALUE)).minimize(objective),
        "L-BFGS",
        "heap");
    assertRefused(() -> new Run(new double[1], new double[0], 0, Stop.BUDGET), "history");
    assertRefused(() -> search.minimize(objective).state(), "no gates");
  }

  private static List<String> describe(Result result) {
    return result.runs().stream().map(run -> Arrays.toString(run.parameters())).toList();
  }

  private static Objective custom(DoubleUnaryOperator f, DoubleUnaryOperator slope) {
    Circuit.Builder circuit = Circuit.on(1);
    circuit.parameter("x");
    return Objective.of(
        "f",
        circuit.build(),
        shots ->
            new Evaluator() {
              @Override
              public double value(double[] x) {
                return f.applyAsDouble(x[0]);
              }

              @Override
              public double valueAndGradient(double[] x, double[] gradient) {
                gradient[0] = slope.applyAsDouble(x[0]);
                return value(x);
              }
            });
  }
}
