package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.engine.StateVector;
import statecraft.math.internal.Reals;
import statecraft.model.Fock;

class DepthScanTest {
  private static final Search SEARCH = Search.restarts(10, Start.uniform(-1, 1));

  /** A splitter only turns |2,0⟩ into a product state, so the NOON state needs a second layer. */
  private static Objective noon(int depth) {
    return Objective.infidelity(
        PhotonicAnsatz.BS_KERR.circuit(depth, 2, 0),
        StateVector.normalized(new Fock(2, 2), 1, 0, 1));
  }

  @Test
  void endsAtTheFirstDepthThatReachesTheGoal() {
    DepthScan scan = SEARCH.goal(1e-6).leastDepth(5, DepthScanTest::noon);
    assertEquals(OptionalInt.of(2), scan.depth());
    assertEquals(0.5, scan.results().get(0).value(), 1e-8);
    assertTrue(scan.last().value() <= 1e-6);
  }

  @Test
  void editsGoOnWhereTheOnlyStartIsStuckAndIgnoreTheThreadCount() {
    // An optimiser that stays where the gradient vanishes, which the library's own do not.
    Optimizer timid =
        (objective, start, limits, random) ->
            Reals.maxAbs(start) == 0
                ? new Run(start, new double[] {objective.value(start)}, 1, Stop.STALLED)
                : Optimizer.bfgs().minimize(objective, start, limits, random);
    Search stuck = Search.from(Start.constant(0)).using(timid).goal(1e-6);
    assertEquals(OptionalInt.empty(), stuck.leastDepth(3, DepthScanTest::noon).depth());
    DepthScan edited = stuck.threads(1).leastDepth(3, 100, DepthScanTest::noon);
    assertEquals(OptionalInt.of(2), edited.depth());
    assertArrayEquals(
        edited.last().parameters(),
        stuck.threads(3).leastDepth(3, 100, DepthScanTest::noon).last().parameters());
  }

  @Test
  void reportsNoDepthIfTheGoalIsOutOfReach() {
    assertEquals(OptionalInt.empty(), SEARCH.goal(1e-6).leastDepth(1, DepthScanTest::noon).depth());
    assertThrows(IllegalArgumentException.class, () -> SEARCH.leastDepth(3, DepthScanTest::noon));
  }
}
