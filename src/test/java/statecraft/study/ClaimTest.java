package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.study.Verdict.DIFFERS;
import static statecraft.study.Verdict.EXCEEDED;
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
            + " rule = reproduced if equal to 245157, note = a misprint",
        Claim.near("D", 245157, 245158, 0).because("a misprint").toRow().toString());
  }
}
