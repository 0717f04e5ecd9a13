package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Qaoa;
import statecraft.engine.Target;
import statecraft.measure.Exact;
import statecraft.model.Disorder;
import statecraft.model.Ising;
import statecraft.model.Lattice;

class GrowthTest {
  @Test
  void freeWeightsNeverLoseToTheCircuitThatTheyExtend() {
    for (Ising model : Disorder.sherringtonKirkpatrick(5, 0.5).samples(1, 4)) {
      Target target = Exact.groundState(model);
      List<Result> fixed = Growth.of(p -> Objective.infidelity(Qaoa.of(model, p), target)).upTo(3);
      List<Result> free =
          Growth.of(p -> Objective.infidelity(Qaoa.withFreeWeights(model, p), target))
              .improving(fixed)
              .searching(search -> search.iterations(0))
              .upTo(3);
      for (int p = 0; p < 3; p++) {
        assertEquals(fixed.get(p).value(), free.get(p).value(), 1e-13);
      }
    }
  }

  @Test
  void extraStartsFindWhatGrowthMissesOnAnyNumberOfThreads() {
    Growth growth =
        Growth.of(p -> Objective.infidelity(Qaoa.of(Lattice.chain(8), p), Target.ghz(8)));
    assertTrue(growth.upTo(8).get(7).value() > 1e-3);
    Growth wider = growth.plus(12, Start.constant(Math.PI / 4).plusNoise(0.1));
    Result best = wider.searching(search -> search.threads(3)).upTo(8).get(7);
    assertTrue(best.value() < 1e-12, best::toString);
    assertArrayEquals(
        best.parameters(),
        wider.searching(search -> search.threads(1)).upTo(8).get(7).parameters());
  }
}
