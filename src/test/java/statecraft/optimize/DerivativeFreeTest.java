package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;

class DerivativeFreeTest {
  private static final List<Optimizer> BOTH = List.of(Optimizer.cmaEs(0.3), Optimizer.bobyqa());
  private static final Evaluator VALLEY =
      x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);

  @Test
  void findTheEndOfRosenbrocksValley() {
    for (Optimizer optimizer : BOTH) {
      Run run = run(optimizer, VALLEY, Limits.DEFAULT, -1.2, 1);
      assertArrayEquals(new double[] {1, 1}, run.parameters(), 1e-4, optimizer.toString());
      assertEquals(VALLEY.value(run.parameters()), run.value());
      assertEquals(24.2, run.history()[0], 1e-12);
      assertEquals(Stop.CONVERGED, run.stop());
    }
  }

  @Test
  void takeOneParameterOrNone() {
    for (Optimizer optimizer : BOTH) {
      assertEquals(-1, run(optimizer, x -> Math.cos(x[0]), Limits.DEFAULT, 2).value(), 1e-10);
      assertEquals(3, run(optimizer, x -> 3, Limits.DEFAULT).value());
    }
  }

  @Test
  void sayWhyTheyStopped() {
    for (Optimizer optimizer : BOTH) {
      Run brief = run(optimizer, VALLEY, new Limits(7, 0, -1), -1.2, 1);
      assertEquals(Stop.BUDGET, brief.stop());
      assertEquals(7, brief.iterations());
      Run content = run(optimizer, VALLEY, new Limits(2000, 0, 0.5), -1.2, 1);
      assertEquals(Stop.GOAL, content.stop());
      assertTrue(VALLEY.value(content.parameters()) <= 0.5);
      assertEquals(Stop.NOT_FINITE, run(optimizer, x -> Double.NaN, Limits.DEFAULT, 0, 0).stop());
    }
  }

  @Test
  void cmaEsKeepsItsBudgetAndSeesThroughNoise() {
    RandomStream noise = RandomStream.of(1);
    int[] calls = {0};
    Evaluator noisy =
        x -> {
          calls[0]++;
          return noise.normal(x[0] * x[0] + x[1] * x[1], 1e-3);
        };
    Run run = run(Optimizer.cmaEs(0.3, 600), noisy, Limits.DEFAULT, 2, -1);
    assertEquals(calls[0], run.evaluations());
    assertTrue(run.evaluations() <= 600);
    assertArrayEquals(new double[2], run.parameters(), 0.1);
  }

  private static Run run(Optimizer optimizer, Evaluator f, Limits limits, double... start) {
    return optimizer.minimize(f, start, limits, RandomStream.of(0));
  }
}
