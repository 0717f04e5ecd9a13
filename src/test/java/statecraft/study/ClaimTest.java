package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static statecraft.study.Verdict.DIFFERS;
import static statecraft.study.Verdict.EXCEEDED;
import static statecraft.study.Verdict.INCONCLUSIVE;
import static statecraft.study.Verdict.NOT_COMPARABLE;
import static statecraft.study.Verdict.REPRODUCED;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ClaimTest {
  private static void assertVerdicts(DoubleFunction<Claim> rule, Verdict low, Verdict high) {
    assertEquals(
        List.of(low, REPRODUCED, high, NOT_COMPARABLE),
        DoubleStream.of(1, 4, 9, Double.NaN).mapToObj(rule).map(Claim::verdict).toList());
  }

  @Test
  void eachRuleJudgesBothSides() {
    assertVerdicts(x -> Claim.near("c", 4.5, x, 0.5), DIFFERS, DIFFERS);
    assertVerdicts(x -> Claim.lowerIsBetter("c", 4.5, x, 0.5), EXCEEDED, DIFFERS);
    assertVerdicts(x -> Claim.higherIsBetter("c", 4.5, x, 0.5), DIFFERS, EXCEEDED);
    assertVerdicts(x -> Claim.withinFactor("c", 4.2, x, 2), DIFFERS, DIFFERS);
    assertVerdicts(x -> Claim.atMost("c", 4, x), REPRODUCED, DIFFERS);
    assertVerdicts(x -> Claim.atLeast("c", 4, x), DIFFERS, REPRODUCED);
    assertEquals(DIFFERS, Claim.holds("c", "yes", "no", "it is so", false).verdict());
  }

  @Test
  void theRowStatesTheRule() {
    assertEquals(
        "claim = D, published = 245157, measured = 245158, verdict = differs,"
            + " rule = reproduced if equal to 245157, note = a misprint, origin = paper, citation = Table I",
        Claim.near("D", 245157, 245158, 0).because("a misprint").in("Table I").toRow().toString());
  }

  @Test
  void errorBarsMustClearTheBoundary() {
    assertEquals(REPRODUCED, Claim.atMost("c", 4, 1).plusMinus(0.9).verdict());
    assertEquals(INCONCLUSIVE, Claim.atMost("c", 4, 1).plusMinus(1.1).verdict());
    assertEquals(INCONCLUSIVE, Claim.atMost("c", 4, 7).plusMinus(1.1).verdict());
    assertEquals(DIFFERS, Claim.atMost("c", 4, 7).plusMinus(0.9).verdict());
    assertEquals(INCONCLUSIVE, Claim.near("c", 4, 5, 0.1).plusMinus(1).verdict());
    assertEquals(REPRODUCED, Claim.lowerIsBetter("c", 4, 2.9, 1).plusMinus(0.1).verdict());
    assertEquals(EXCEEDED, Claim.lowerIsBetter("c", 4, 2, 1).plusMinus(0.1).verdict());
    assertEquals(INCONCLUSIVE, Claim.atMost("c", 4, 1).plusMinus(Double.NaN).verdict());
    assertEquals(NOT_COMPARABLE, Claim.atMost("c", 4, Double.NaN).plusMinus(1).verdict());
  }

  private static List<Claim> atMostFour(double... values) {
    return DoubleStream.of(values).mapToObj(x -> Claim.atMost("c", 4, x)).toList();
  }

  @Test
  void seedsMustAgree() {
    assertEquals(REPRODUCED, Claim.onSeeds(atMostFour(1, 2, 3, 4, 0)).verdict());
    assertEquals(DIFFERS, Claim.onSeeds(atMostFour(5, 6, 7, 8, 9)).verdict());
    assertEquals(
        "c: inconclusive (published ≤ 4, measured 1 to 5, met on 4 of 5 seeds)",
        Claim.onSeeds(atMostFour(1, 2, 5, 3, 4)).toString());
    assertThrows(IllegalArgumentException.class, () -> Claim.onSeeds(atMostFour(1, 2, 3, 4)));
  }

  @Test
  void oneFailedPartSettlesAClaim() {
    Claim open = Claim.atMost("c", 4, 4).plusMinus(1);
    assertEquals(REPRODUCED, Claim.allOf(atMostFour(1, 2)).verdict());
    assertEquals(INCONCLUSIVE, Claim.allOf(List.of(Claim.atMost("c", 4, 1), open)).verdict());
    assertEquals(DIFFERS, Claim.allOf(List.of(open, Claim.atMost("c", 4, 5))).verdict());
  }

  @Test
  void quickScaleJudgesOnlyWhatItCovers() {
    Claim claim = Claim.lowerIsBetter("c", 4, 1, 0);
    assertEquals(NOT_COMPARABLE, claim.in("Fig. 1").atQuickScale().verdict());
    assertEquals(NOT_COMPARABLE, claim.ours().atQuickScale().verdict());
    assertEquals(EXCEEDED, claim.in("Fig. 1").atAnyScale().atQuickScale().verdict());
    assertEquals(EXCEEDED, claim.atQuickScale().verdict());
  }

  @Test
  void ourOwnChecksAreNeverCounted() {
    Scorecard card =
        Scorecard.of(
            List.of(
                Claim.atMost("a", 4, 5).ours(),
                Claim.lowerIsBetter("b", 4, 1, 0).ours(),
                Claim.atMost("c", 4, 1).in("Fig. 1")));
    assertEquals(
        """
        toy: reproduced 1
        c [Fig. 1]: reproduced (published ≤ 4, measured 1)
        Our check: a: fails (measured 5)
        Our check: b: holds (measured 1)""",
        card.titled("toy").toString());
  }
}
