package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.study.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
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
