package statecraft.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.view.Pictures.assertRefused;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.engine.StateVector;
import statecraft.model.Qubits;
import statecraft.view.internal.canvas.Theme;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class PlotTest {
  private static final Color BLUE = Theme.SERIES.get(0);
  private static final Color RED = Theme.SERIES.get(1);

  private static Table table() {
    return Table.create(
        IntColumn.create("p", 2, 1, 3, 1, 2, 3),
        StringColumn.create("kind", "ring", "ring", "ring", "chain", "chain", "chain"),
        DoubleColumn.create("cost", 1e-4, 1, 0, 0.1, Double.NaN, 0.01));
  }

  @Test
  void pointsLieLevelWithTheirTicksAndZeroOnTheFloor() {
    Pictures chart = Pictures.of(Chart.of(table(), "p", "cost").by("kind").logY(1e-8));
    List<Rectangle2D> points = chart.fills(BLUE);
    for (int i = 0; i < 3; i++) {
      assertEquals(480 * (0.035 + i / 2.0) / 1.07, points.get(i).getCenterX(), 1e-6);
      assertEquals(290 * (0.05 + i / 2.0) / 1.1, points.get(i).getCenterY(), 1e-6);
    }
    assertEquals(points.get(1).getCenterY(), chart.boxesOf("10−4").get(0).getCenterY(), 2);
    assertEquals(points.get(2).getCenterY(), chart.boxesOf("≤10−8").get(0).getCenterY(), 2);
    assertTrue(chart.texts().containsAll(List.of("1", "2", "3", "p", "cost", "no value")));
    assertFalse(chart.texts().contains("1.5"));
    assertTrue(chart.boxesOf("ring").get(0).getMinX() > 480, "the legend is outside the plot");
  }

  @Test
  void aPaletteKeepsTheColourOfASeriesWhateverStandsBesideIt() {
    Palette palette = Palette.of("ring", "chain").and("other");
    Chart chain = Chart.of("chain", new double[] {1, 2, 3});
    Chart guest = Chart.of("guest", new double[] {2, 1});
    for (Figure figure :
        List.of(
            guest.plus(chain).colours(palette),
            Panels.of(guest, chain.colours(palette)),
            Panels.of(Panels.of(guest), chain).colours(palette))) {
      Pictures picture = Pictures.of(figure);
      assertEquals(3 + 1, picture.fills(RED).size(), "the chain's points and its key");
      assertEquals(0, picture.fills(BLUE).size(), "the ring's colour is not lent");
    }
    Pictures clash = Pictures.of(guest.named("ring").plus(chain.named("other")).colours(palette));
    assertEquals(2 + 1, clash.fills(BLUE).size());
    assertRefused("twice", () -> palette.and("ring"));
  }

  @Test
  void dodgedSeriesLieSideBySideAboutTheirX() {
    double[] y = {1, 1, 1};
    Pictures chart = Pictures.of(Chart.of("a", y).plus(Chart.of("b", y)).dodged());
    assertEquals(240 - 2.25, chart.fills(BLUE).get(1).getCenterX(), 1e-6);
    assertEquals(240 + 2.25, chart.fills(RED).get(1).getCenterX(), 1e-6);
  }

  @Test
  void equalAxesKeepASlope() {
    Chart chart = Chart.of("", new double[] {0, 1}, new double[] {5, 7}).equalAxes();
    List<Rectangle2D> points = Pictures.of(chart).fills(BLUE);
    double run = points.get(1).getCenterX() - points.get(0).getCenterX();
    assertEquals(2 * run, points.get(0).getCenterY() - points.get(1).getCenterY(), 1e-4);
  }

  @Test
  void anAverageIsTheMeanWithinItsStandardError() {
    Chart samples = Chart.of("", new double[] {2, 1, 2, 1, 1, 1}, new double[] {3, 0, 5, 0, 0, 8});
    Chart means = Chart.of("", new double[] {1, 2}, new double[] {2, 4});
    assertEquals(means.errors(new double[] {2, 1}).svg(), samples.averaged().svg());
  }

  @Test
  void aContourRunsBetweenTheCellsOnEitherSideOfItsLevel() {
    HeatMap map = HeatMap.of(new double[][] {{1, 1, 0.99}, {1, 0.98, Double.NaN}}).size(300, 200);
    Rectangle2D line =
        Pictures.of(map.contour(0.99)).marks.stream()
            .filter(mark -> mark.color().equals(RED))
            .findFirst()
            .orElseThrow()
            .box();
    assertEquals(new Rectangle2D.Double(100, 100, 100, 100), line);
  }

  @Test
  void panelsByAColumnEachGetTheirRowsAndTitle() {
    Table table = table();
    Figure byHand =
        Panels.of(
            Chart.of(table.first(3), "p", "cost").title("ring"),
            Chart.of(table.last(3), "p", "cost").title("chain"));
    assertEquals(byHand.svg(), Panels.by(table, "kind", part -> Chart.of(part, "p", "cost")).svg());
  }

  @Test
  void aReferenceLineAboveTheBarsStaysInView() {
    Bars bars = Bars.of("", List.of("a"), new double[] {1}).horizontal(2, "goal");
    Pictures picture = Pictures.of(bars);
    double height = 290 - picture.dashed().get(0).box().getY();
    assertEquals(2 * picture.fills(BLUE).get(0).getHeight(), height, 1e-6);
  }

  @Test
  void valuesThatWouldOverflowAnAxisAreRefused() {
    assertRefused("at most", () -> Chart.of("", new double[] {1, Double.MAX_VALUE}).svg());
    assertRefused("at most", () -> Chart.of("", new double[] {Double.MAX_VALUE}).logY().svg());
    assertFalse(Chart.of("", new double[] {-1e305, 1e305}).svg().contains("NaN"));
  }

  @Test
  void aFailedRunWithoutAnXIsCounted() {
    assertTrue(Pictures.of(Chart.of(table(), "cost", "p")).texts().contains("1 left out: no cost"));
  }

  @Test
  void aDenseDashedCurveIsOnePathSoThatItsDashesShow() {
    assertEquals(1, Pictures.of(Chart.of("", 0, 1, Math::sin).dashed()).dashed().size());
  }

  @Property(tries = 40, seed = "1")
  void labelsNeverOverlapWhateverTheData(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] data = new double[2][1 + random.nextInt(5)];
    for (double[] values : data) {
      double spread = Math.pow(10, random.nextInt(40) - 30);
      double offset = random.nextInt(3) - 1;
      Arrays.setAll(
          values, i -> random.nextInt(9) == 0 ? 0 : offset + spread * random.nextDouble());
    }
    Chart chart = Chart.of("", data[0], data[1]).size(120 + random.nextInt(400), 100);
    chart = random.nextBoolean() ? chart.logX() : chart;
    List<Pictures.Label> labels = Pictures.of(random.nextBoolean() ? chart.logY() : chart).labels;
    assertTrue(labels.size() >= 4, labels::toString);
    for (int i = 0; i < labels.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertFalse(labels.get(i).box().intersects(labels.get(j).box()), labels::toString);
      }
    }
  }

  @Test
  void aChartKeepsItsDataAndIsLeftAloneByItsCopies() {
    Table table = table();
    Chart chart = Chart.of(table, "p", "cost");
    String before = chart.by("kind").svg();
    table.stringColumn("kind").set(0, "other");
    assertEquals(
        "chart of y against p: t", chart.dashed().logY().title("t").yLabel("y").toString());
    assertEquals(before, chart.by("kind").svg());
  }

  @Test
  void panelsShareColoursAndLineUp() {
    Chart chain = Chart.of("chain", new double[] {1e6, 2e6});
    Chart both = Chart.of(table(), "p", "cost").by("kind");
    Pictures figure = Pictures.of(Panels.of(both, Panels.of(chain, chain)).columns(1));
    assertEquals(1, figure.boxesOf("chain").size());
    assertEquals(2 + 2 + 2 + 1, figure.fills(RED).size());
    assertTrue(figure.texts().containsAll(List.of("(a)", "(b)", "(c)")));

    List<Rectangle2D> borders =
        Pictures.of(Panels.of(both, chain).columns(1)).marks.stream()
            .map(Pictures.Mark::box)
            .filter(box -> box.getWidth() == 520 && box.getHeight() == 230)
            .toList();
    assertEquals(borders.get(0).getX(), borders.get(1).getX());
  }

  @Test
  void barsAreAsTallAsTheirValuesAndZerosAreWritten() {
    List<Rectangle2D> bars =
        Pictures.of(Bars.of("", List.of("a", "b"), new double[] {3, -1})).fills(BLUE);
    assertEquals(3, bars.get(0).getHeight() / bars.get(1).getHeight(), 1e-9);
    assertEquals(bars.get(0).getMaxY(), bars.get(1).getMinY(), 1e-9);
    assertTrue(
        Pictures.of(Bars.of(table(), "p", "cost").by("kind").logY(1e-6)).texts().contains("0"));
  }

  @Test
  void aLargeStateShowsItsLikeliestBasisStates() {
    List<String> texts =
        Pictures.of(Bars.probabilities("", StateVector.basisState(new Qubits(9), 300))).texts();
    assertTrue(texts.containsAll(List.of("100101100", "basis state (the 64 likeliest of 512)")));
  }

  @Test
  void aMatrixHasRowZeroOnTopAndATableHasYUpwards() {
    Pictures matrix = Pictures.of(HeatMap.of(new double[][] {{11, 23}, {37, 49}}).withValues());
    assertTrue(matrix.boxesOf("23").get(0).getMaxY() < matrix.boxesOf("37").get(0).getMinY());
    assertTrue(matrix.boxesOf("23").get(0).getMinX() > matrix.boxesOf("37").get(0).getMaxX());
    Pictures map = Pictures.of(HeatMap.of(table(), "kind", "p", "cost"));
    assertEquals(290, map.fills(Theme.SEQUENTIAL.at(1)).get(0).getMaxY(), 1e-9);
    assertEquals(145, map.fills(Theme.FAINT).get(0).getCenterY(), 1e-9);
  }

  @Test
  void mapsOfOneRangeShareAColourBar() {
    HeatMap low = HeatMap.of(new double[][] {{0, 1}}).valueLabel("F");
    HeatMap high = HeatMap.of(new double[][] {{0.5, 2}}).valueLabel("F");
    assertEquals(2, Pictures.of(Panels.of(low, high)).boxesOf("F").size());
    assertEquals(1, Pictures.of(Panels.of(low.range(0, 2), high.range(0, 2))).boxesOf("F").size());
  }

  @Test
  void badInputNamesItsCause() {
    assertRefused("no column q, only [p, kind, cost]", () -> Chart.of(table(), "q", "cost"));
    assertRefused("kind holds STRING", () -> Chart.of(table(), "kind", "cost"));
    assertRefused("no rows", () -> Chart.of(table().emptyCopy(), "p", "cost"));
    assertRefused("2 values of x, but 1", () -> Chart.of("", new double[2], new double[1]));
    assertRefused("above zero", () -> Chart.of(table(), "p", "cost").yRange(0, 1).logY());
    assertRefused("several rows give the bar at 1", () -> Bars.of(table(), "p", "cost").svg());
    assertRefused("several rows give the cell", () -> HeatMap.of(table(), "p", "p", "cost"));
    assertRefused("past the limit", () -> HeatMap.of(new double[1025][1025]));
  }
}
