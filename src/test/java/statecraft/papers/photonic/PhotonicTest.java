package statecraft.papers.photonic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.papers.Reproduction;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.study.Scorecard;
import statecraft.study.Verdict;

class PhotonicTest {
  private final Reproduction paper = Reproduction.of(new Photonic(), Scale.QUICK);

  @Test
  void theCheapExperimentsHoldAndVerify() {
    for (String id : List.of("table1", "fig4", "fig5", "fig6", "fig8", "appendixA")) {
      for (Claim claim : paper.live(id).verdicts()) {
        assertEquals(Verdict.REPRODUCED, claim.verdict(), claim.toString());
      }
    }
    paper.live("loss");
    paper.verify().requirePassed();
  }

  /** The bounds are the best depths of 120 restarts in an independent implementation. */
  @Test
  void theStoredCircuitsAreShallowAndPrepareTheirCats() {
    Rows rows = paper.stored("fewer-layers").rows().where("protocol", Protocol.EDITS);
    int[] bounds = {3, 2, 9, 7, 7, 5, 4};
    assertEquals(bounds.length, rows.size());
    for (int k = 0; k < bounds.length; k++) {
      DataRow row = rows.get(k);
      assertTrue(row.integer("layers") <= bounds[k], row.without("parameters").toString());
      assertTrue(Problem.recompute(row).number("fidelity") >= 0.99);
    }
  }

  @Test
  void theQuickScaleGivesNoVerdictOnALargerGrid() {
    assertEquals("not comparable 1", paper.live("fig10").scorecard().tally());
  }

  @Test
  void workBeyondThePaperIsNeverCounted() {
    for (String id : List.of("fewer-layers", "trap", "symmetric", "cat", "loss", "large")) {
      Scorecard card = paper.stored(id).scorecard();
      assertEquals(List.of(), card.ofThePaper());
      assertTrue(card.sourceFile().orElseThrow().toString().contains("photonic"));
    }
  }

  @Test
  void bothStoredMapsAreComplete() {
    for (String id : List.of("fig16a", "fig16b")) {
      Rows rows = paper.stored(id).rows();
      assertEquals(2 * 4 * 8 * 8, rows.where(row -> row.has("parameters")).size());
    }
  }
}
