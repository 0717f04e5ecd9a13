package statecraft.papers.gibbs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.papers.Findings;
import statecraft.papers.Reproduction;
import statecraft.papers.Scale;
import statecraft.study.Verdict;

class ShotRulesTest {
  @Test
  void aSeedEndsAtItsFirstAcceptedRunOrFailsAfterAHundred() {
    double[] runs = new double[105];
    Arrays.fill(runs, 0.5);
    runs[1] = 0.95;
    runs[40] = 0.9;
    runs[103] = 0.92;
    assertEquals(List.of(0.95, 0.9, 0.92), ShotCurves.bestOfSeeds(runs));
  }

  @Test
  void theErrorOfABestValueIsItsSpreadOverResamplings() {
    // Of the four resamplings of two values, one has the lower as its best.
    assertEquals(Math.sqrt(0.25 * 4), Choices.best(new double[] {3, 1}).standardError(), 1e-15);
  }

  @Test
  void figureTwelveHoldsWithTheRunsOfItsCaption() {
    Findings shots = Reproduction.of("gibbs", Scale.QUICK).stored("fig12");
    assertEquals(150, shots.rows().size());
    assertEquals(Verdict.REPRODUCED, shots.verdicts().get(0).verdict());
  }
}
