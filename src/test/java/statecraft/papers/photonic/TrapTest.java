package statecraft.papers.photonic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.papers.Reproduction;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.Verdict;

class TrapTest {
  @Test
  void escapingTheTrapAndReachingTheGoalAreJudgedApart() {
    List<Claim> claims =
        Reproduction.of(new Photonic(), Scale.QUICK).stored("symmetric").verdicts();
    assertEquals(
        List.of(Verdict.EXCEEDED, Verdict.DIFFERS), claims.stream().map(Claim::verdict).toList());
  }
}
