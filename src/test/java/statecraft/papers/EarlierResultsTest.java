package statecraft.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import statecraft.io.Arrow;
import statecraft.study.DataRow;
import statecraft.study.Rows;

/** Rows that version 0.1.0 stored, with claims that have no origin. */
class EarlierResultsTest {
  @ParameterizedTest
  @CsvSource({"prh-qaoa, fig4", "photonic, trap"})
  void theyVerifyAndDrawButKeepNoOutdatedVerdict(String name, String id, @TempDir Path folder)
      throws Exception {
    Path earlier = Path.of(getClass().getResource("/results-without-origins").toURI());
    Paper paper = Papers.named(name);
    Verification.of(paper, earlier).requirePassed();

    Reproduction reproduction = Reproduction.of(paper, Scale.QUICK).storedIn(earlier);
    assertTrue(reproduction.stored(id).figure().svg().contains("<path"));
    DataRow claim =
        Rows.of(Arrow.readTable(reproduction.export(folder).resolve("claims.arrow"))).only();
    assertEquals("not comparable", claim.text("verdict"));
    assertTrue(claim.text("note").startsWith("Compute it again"), claim::toString);
    Verification.of(paper, folder).requirePassed();
  }
}
