package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static statecraft.study.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.model.Lattice;

class GridTest {
  private static List<String> points(Grid grid) {
    return grid.points().stream().map(DataRow::toString).toList();
  }

  @Test
  void theLastAxisVariesFastest() {
    assertEquals(
        List.of("n = 2, h = 0.5", "n = 2, h = 1", "n = 3, h = 0.5", "n = 3, h = 1"),
        points(Grid.of("n", 2, 3).times("h", new double[] {0.5, 1})));
  }

  @Test
  void unionsFiltersAndDependentAxesKeepEachPointOnce() {
    Grid triangle = Grid.range("n", 1, 3).timesEach(p -> Grid.range("p", 1, p.integer("n")));
    Grid square = Grid.range("p", 1, 3).times(Grid.of("n", 1.0, 2.0, 3.0));
    assertEquals(6, triangle.size());
    assertEquals(6, square.where(p -> p.integer("p") <= p.integer("n")).size());
    assertEquals(9, triangle.plus(square).size());
    assertEquals(List.of("n = 1", "n = 2", "n = 3"), points(Grid.from(triangle.points(), "n")));
  }

  @Test
  void spacedAxesPassThroughTheNumbersAsTyped() {
    assertArrayEquals(
        new double[] {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7},
        Grid.linear("x", 0.1, 0.7, 7).points().column("x"));
    assertArrayEquals(
        new double[] {-0.1, 0, 0.1, 0.2}, Grid.linear("x", -0.1, 0.2, 4).points().column("x"));
    assertArrayEquals(
        new double[] {1e-3, 1e-2, 1e-1}, Grid.logarithmic("x", 1e-3, 0.1, 3).points().column("x"));
  }

  @Test
  void objectsAreFoundAgainByTheirNames() {
    List<Lattice> lattices = List.of(Lattice.chain(4), Lattice.ring(4));
    DataRow last = Grid.of("lattice", lattices).times("v", Verdict.EXCEEDED).points().get(1);
    assertEquals(Lattice.ring(4), last.choice("lattice", lattices));
    assertEquals(Verdict.EXCEEDED, last.choice("v", Verdict.class));
  }

  @Test
  void aSeedDependsOnTheValuesButNotOnTheirOrderOrType() {
    DataRow point = DataRow.of("n", 4).with("h", 1);
    long seed = new Point(point, "a", 7).seed();
    assertEquals(seed, new Point(DataRow.of("h", 1.0).with("n", 4L), "a", 7).seed());
    assertNotEquals(seed, new Point(point, "b", 7).seed());
    assertNotEquals(seed, new Point(point, "a", 8).seed());
    assertNotEquals(seed, new Point(point.with("h", "1"), "a", 7).seed());
    assertEquals(
        new Point(point, "a", 7).seedOf("n"), new Point(point.with("h", 2), "b", 7).seedOf("n"));
  }

  @Test
  void mistakesAreNamed() {
    assertRefused("value 1.0 twice", () -> Grid.of("h", 1, 1.0));
    assertRefused("the axis n", () -> Grid.of("n", 1).times("n", 2));
    assertRefused("NaN", () -> Grid.of("h", Double.NaN));
    assertRefused("at most", () -> Grid.range("a", 1, 4000).times(Grid.range("b", 1, 4000)));
    assertRefused("at most", () -> Grid.range("a", 0, Integer.MAX_VALUE));
    assertRefused("no depth among [p]", () -> DataRow.of("p", 1).integer("depth"));
    assertRefused("no int", () -> DataRow.of("p", 1.5).integer("p"));
    assertRefused("cannot hold a Lattice", () -> DataRow.of("l", Lattice.chain(2)));
  }
}
