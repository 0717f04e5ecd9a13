package statecraft.papers.bosonicqaoa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.papers.Findings;
import statecraft.papers.Reproduction;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.study.Verdict;

class BosonicQaoaTest {
  private final Reproduction paper = Reproduction.of(new BosonicQaoa(), Scale.QUICK);

  @Test
  void tableOneAndFigureThreeAreReproduced() {
    for (Findings found : List.of(paper.live("table1"), paper.stored("fig3"))) {
      for (Claim claim : found.verdicts()) {
        assertEquals(Verdict.REPRODUCED, claim.verdict(), claim.toString());
      }
    }
    paper.verify().requirePassed();
  }

  @Test
  void theBaselineIsWhatB2MakesOfAColderStart() {
    DataRow cold =
        paper.stored("start-temperature").rows().where("mixer", "b2").lowest("relative_entropy");
    assertEquals(0.94048, Baseline.at(cold).number("fidelity"), 1e-5);
    assertEquals(cold.number("fidelity"), Baseline.at(cold).number("fidelity"), 1e-5);
  }

  @Test
  void theWeakRegimeConvergesAtFiftyLayers() {
    Rows deep = paper.live("fig5b").rows().where("p", 50);
    assertEquals(3, deep.size());
    assertTrue(deep.min("fidelity") > 0.999, "F = " + deep.min("fidelity"));
  }

  @Test
  void thePrintedStrongRegimeIsNotTheVacuum() {
    Findings strong = paper.stored("fig5a");
    assertEquals(Verdict.DIFFERS, strong.verdicts().get(0).verdict());
    DataRow printed = strong.rows().where("model", Regime.STRONG_PRINTED).get(0);
    assertEquals(2, GroundStates.exact(printed).number("ground_bosons"), 1e-9);
    DataRow vacuum = strong.rows().where("model", Regime.STRONG_VACUUM).get(0);
    assertEquals(0, GroundStates.exact(vacuum).number("ground_bosons"), 1e-9);
  }

  @Test
  void noStoredCircuitPassesItsBound() {
    for (String id : List.of("fig4cd", "bounds", "start-temperature")) {
      for (DataRow row : paper.stored(id).rows()) {
        assertTrue(row.number("fidelity") <= row.number("fidelity_bound") + 1e-9, row.toString());
        assertTrue(
            row.number("relative_entropy") >= row.number("entropy_bound") - 1e-9, row.toString());
      }
    }
  }
}
