package statecraft.papers.prhqaoa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Reference.doubles;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.io.Arrow;
import statecraft.model.Ising;
import statecraft.papers.Findings;
import statecraft.papers.Reproduction;
import statecraft.papers.Scale;
import statecraft.papers.Verification;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.study.Verdict;
import statecraft.testing.Reference;

class PrhQaoaTest {
  private static final JsonNode REFERENCE = Reference.of("prh-qaoa");

  /** Such as "fig10 square3x3 lambda=2.9 prh". */
  private static final Pattern CURVE =
      Pattern.compile(
          "(fig\\d+)\\w? (?:ghz |heisenberg )?([a-z]+)(\\d+)(x\\d)?(?: lambda=(\\S+))? (\\w+).*");

  private final Reproduction paper = Reproduction.of("prh-qaoa", Scale.QUICK);

  @Test
  void storedCurvesMatchTheBestKnownOnes() {
    List<String> misses = new ArrayList<>();
    int points = 0;
    for (var known : REFERENCE.get("bestKnown").properties()) {
      if (known.getKey().startsWith("fig4")) {
        continue; // Those means belong to ten fixed samples.
      }
      Rows curve = storedCurve(known.getKey());
      double[] best = doubles(known.getValue());
      for (int p = 1; p <= best.length; p++, points++) {
        double ours = Readings.error(curve, p);
        assertFalse(Double.isNaN(ours), known.getKey() + " lacks p = " + p);
        if (ours > Math.max(1e-12, 1.1 * best[p - 1])) {
          misses.add(known.getKey() + " at p = " + p + ": " + ours);
        }
      }
    }
    assertTrue(misses.size() <= 0.05 * points, misses.size() + " of " + points + ": " + misses);
  }

  @Test
  void weakerDisorderIsEasierAsTheAuthorsSay() {
    Findings fig4 = paper.stored("fig4");
    assertEquals(3, fig4.scorecard().count(Verdict.REPRODUCED), fig4.scorecard()::toString);
    // An independent implementation, on 40 pairs of its own, gives these means at p = 3.
    Rows shallow =
        RandomRings.pairMeans(fig4.rows()).where("ansatz", Ansatz.CONVENTIONAL).where("p", 3);
    assertEquals(0.257, shallow.where("D", 1).mean("objective"), 3 * 0.0045);
    assertEquals(0.1820, shallow.where("D", 0.1).mean("objective"), 2e-4);
    assertEquals(0.1810, shallow.where("D", 0.01).mean("objective"), 1e-4);
  }

  @Test
  void searchesFindEveryDepthThatThePaperCallsExact() {
    for (String id : List.of("fig1", "fig5")) {
      for (Claim claim : paper.live(id).verdicts()) {
        assertTrue(
            claim.verdict() == Verdict.REPRODUCED || claim.verdict() == Verdict.EXCEEDED,
            claim::toString);
      }
    }
    paper.verify().requirePassed();
  }

  @Test
  void aRowThatIsNearlyExactCannotPassForExact(@TempDir Path folder) {
    Reproduction stored = Reproduction.of(new PrhQaoa(), Scale.QUICK);
    Rows rows = stored.stored("fig6").rows();
    Path file = stored.export(folder).resolve("fig6.arrow");
    DataRow exact = rows.where("n", 9).where("p", 2).only();
    double[] x = exact.numbers("parameters");
    x[0] += 7e-7;
    DataRow moved = exact.with("parameters", x);
    double infidelity = Problem.objective(moved).value(x);
    assertTrue(infidelity > Readings.EXACT && infidelity < 1e-11, () -> "1 - f = " + infidelity);
    Arrow.write(Rows.of(List.of(moved)).toTable("fig6"), Arrow.readMetadata(file), file);

    assertTrue(
        Verification.of(new PrhQaoa(), folder).toString().contains("objective is stored as"));
  }

  @Test
  void theCentreOfACrossHasNoField() {
    Rows rows = paper.stored("fig6").rows();
    assertEquals(
        List.of(2.0, 3.0, 4.0),
        IntStream.of(9, 13, 17).mapToObj(n -> Readings.exactFrom(rows.where("n", n))).toList());
    rows.forEach(row -> assertEquals(0, Problem.values(row, "h")[0]));
  }

  @Test
  void atomPositionsGiveTheReferenceCouplings() {
    Findings fig7 = paper.live("fig7");
    for (int n : new int[] {9, 13}) {
      JsonNode test =
          Reference.stream(REFERENCE.get("cases"))
              .filter(c -> c.get("id").asText().equals("rydberg" + n + "-all-pairs"))
              .findFirst()
              .orElseThrow();
      var row = fig7.rows().where("circuit", "all pairs").where("n", n).only();
      double[] couplings = doubles(test.get("inputs").get("J"));
      double[] x = row.numbers("parameters");
      assertArrayEquals(
          couplings, Arrays.copyOfRange(x, x.length - couplings.length, x.length), 1e-12);
      assertEquals(
          test.get("expected").get("infidelity").asDouble(), row.number("objective"), 1e-10);
    }
  }

  @Test
  void theDisorderSamplesAreThoseOfTheReference() {
    for (int sample = 0; sample < 10; sample++) {
      Ising ring = RandomRings.fixed(1, sample);
      JsonNode draws = REFERENCE.get("disorder").get(sample);
      assertArrayEquals(
          Arrays.stream(doubles(draws.get(0))).map(u -> 1 + u).toArray(), ring.fields());
      assertArrayEquals(
          Arrays.stream(doubles(draws.get(1))).map(u -> 1 + u).toArray(), ring.couplings());
    }
  }

  /** Searches only: the compiler's circuits do not count. */
  private Rows storedCurve(String name) {
    Matcher parts = CURVE.matcher(name);
    assertTrue(parts.matches(), name);
    int size = Integer.parseInt(parts.group(3));
    Rows rows =
        paper
            .stored(parts.group(1))
            .rows()
            .where("lattice", parts.group(2))
            .where("n", parts.group(4) == null ? size : size * size)
            .where("ansatz", parts.group(6).replace("prh", "PRH"))
            .where(row -> !row.is("method", "compiler"));
    return parts.group(5) == null ? rows : rows.where("field", Double.parseDouble(parts.group(5)));
  }
}
