package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.study.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.math.RandomStream;
import tech.tablesaw.api.Table;

class RowsTest {
  private static final double[] AWKWARD = {1e-17, -0.0, Double.NaN, 1 / 3.0, Double.MIN_VALUE};
  private static final Rows ROWS =
      Rows.of(
          List.of(
              DataRow.of("n", 2).with("f", 0.5).with("parameters", AWKWARD),
              DataRow.of("n", 2).with("f", 0.25),
              DataRow.of("n", 3).with("f", Double.NaN),
              DataRow.of("n", 3).with("f", 1),
              DataRow.of("n", 4)));

  @Test
  void repeatedLookUpsFindWhatAScanFinds() {
    RandomStream random = RandomStream.of(1);
    List<Object> kinds = Arrays.asList(1, 1.0, 1L, 0.5, "1", true, null, Double.NaN, new double[1]);
    Rows all =
        Grid.range("k", 1, 2000)
            .points()
            .map(row -> row.with("a", kinds.get(random.nextInt(9))).with("b", random.nextInt(4)));
    for (Object a : kinds) {
      for (Object other : kinds) {
        assertEquals(
            all.where(row -> (row.is("a", a) || row.is("a", other)) && row.is("b", 2)),
            all.where("a", a, other).where("b", 2.0));
      }
    }
    assertEquals(0, all.where("a", "absent").size());
  }

  @Test
  void listsAndGapsSurviveTablesawsOperations() {
    Table names = Rows.of(List.of(DataRow.of("n", 2).with("name", "two"))).toTable("names");
    Table table = ROWS.toTable("t").sortDescendingOn("n");
    Table joined = table.joinOn("n").with(names).join().dropDuplicateRows();
    assertArrayEquals(AWKWARD, Rows.of(joined).where("f", 0.5).only().numbers("parameters"));
    assertFalse(Rows.of(table).where("n", 4).only().has("f"));
    assertTrue(Rows.of(table).where("n", 3).stream().allMatch(row -> row.has("f")));
  }

  @Test
  void summariesDoNotHideAFailedRun() {
    Rows means = ROWS.summarize(group -> DataRow.of("mean", group.mean("f")), "n").where("n", 2, 3);
    assertArrayEquals(new double[] {0.375, Double.NaN}, means.column("mean"));
    assertEquals(Double.NaN, ROWS.min("f"));
    assertEquals(Double.NaN, ROWS.where("n", 9).value("f"));
    assertEquals(0.25, ROWS.lowest("f").number("f"));
    assertRefused("no N among", () -> ROWS.where("N", 2));
    assertRefused("found 2", () -> ROWS.where("n", 2).value("f"));
  }
}
