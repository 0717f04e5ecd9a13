package statecraft.view;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Drawing.Align;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.plot.Columns;
import statecraft.view.internal.plot.Families;
import statecraft.view.internal.plot.Legend;
import tech.tablesaw.api.Table;

/**
 * Figures of any kind in a grid, lettered (a), (b), … row by row, with one legend for all. Panels
 * may be nested, for rows of different lengths; the letters then run on.
 */
public final class Panels extends Figure {
  private static final int MOST = 100;
  private static final double GAP = 18;

  /** The width and height of a plot area in a grid of 1, 2, 3 and more columns. */
  private static final int[][] AREAS = {{520, 230}, {350, 230}, {235, 175}, {175, 140}};

  /** What a plot's labels add to its area, and so what a diagram may add. */
  private static final double LABELS = 70;

  private static final double SMALLEST_SCALE = 0.7;

  private final List<Figure> figures;
  private int columns;
  private boolean lettered = true;

  /** A finished panel. A plot keeps the corner of its area at the origin. */
  private record Cell(Drawing drawing, String heading, boolean isPlot) {}

  private Panels(List<Figure> figures) {
    int count = figures.size();
    requireCount(count);
    this.figures = figures;
    columns = count == 4 ? 2 : Math.min(count, 3);
  }

  /** Up to three figures side by side, four in a square, and more in rows of three. */
  public static Panels of(Figure... figures) {
    return of(List.of(figures));
  }

  /** As {@link #of(Figure...)}. */
  public static Panels of(List<? extends Figure> figures) {
    return new Panels(List.copyOf(figures));
  }

  /**
   * A panel for each value of a column, drawn from the rows that have it. A panel without a title
   * gets that value as its title.
   */
  public static Panels by(Table table, String column, Function<Table, ? extends Figure> panel) {
    Columns.Groups groups = Columns.series(table, column);
    requireCount(groups.names().size());
    List<Figure> figures = new ArrayList<>();
    for (String name : groups.names()) {
      IntStream rows = IntStream.range(0, table.rowCount());
      Figure figure =
          panel.apply(table.rows(rows.filter(i -> groups.ofRow().get(i).equals(name)).toArray()));
      figures.add(figure.heading().isEmpty() ? titled(figure, name) : figure);
    }
    return of(figures);
  }

  /** With that many panels in a row. */
  public Panels columns(int count) {
    Checks.atLeast("the number of columns", count, 1);
    return edit(this, panels -> panels.columns = Math.min(count, figures.size()));
  }

  /** With titles alone above the panels. */
  public Panels withoutLetters() {
    return edit(this, panels -> panels.lettered = false);
  }

  /** With a title above all panels. */
  public Panels title(String text) {
    return titled(this, text);
  }

  @Override
  public Panels colours(Palette colours) {
    return coloured(this, colours);
  }

  @Override
  void enlist(Legend legend) {
    if (sharesLegend()) {
      figures.forEach(figure -> figure.enter(legend));
    }
  }

  @Override
  Drawing page() {
    Legend legend = ownLegend();
    Drawing page = draw(new Slot(0, 0, legend, 0));
    legend.drawBelow(page);
    Rectangle2D box = page.bounds();
    return page.centred(heading(), box.getCenterX(), box.getMinY() - 16, 14, Theme.TEXT);
  }

  @Override
  Drawing draw(Slot slot) {
    List<Cell> cells = cells(slot);
    double[] before = new double[columns];
    double[] width = new double[columns];
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).isPlot) {
        before[i % columns] =
            Math.max(before[i % columns], -cells.get(i).drawing.bounds().getMinX());
      }
    }
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      Rectangle2D box = cell.drawing.bounds();
      double needed = cell.isPlot ? before[i % columns] + box.getMaxX() : box.getWidth();
      needed = Math.max(needed, Text.width(cell.heading, Theme.TITLE));
      width[i % columns] = Math.max(width[i % columns], needed);
    }
    Drawing grid = new Drawing();
    for (int first = 0; first < cells.size(); first += columns) {
      List<Cell> row = cells.subList(first, Math.min(first + columns, cells.size()));
      Drawing drawn = drawRow(row, before, width);
      double top = first == 0 ? 0 : grid.bounds().getMaxY() + GAP;
      grid.place(drawn, 0, Math.rint(top - drawn.bounds().getMinY()), 1);
    }
    return grid;
  }

  @Override
  String describe() {
    return "figure of " + figures.size() + (figures.size() == 1 ? " panel" : " panels");
  }

  /** Plot areas line up with each other, and diagrams are centred in their cells. */
  private static Drawing drawRow(List<Cell> row, double[] before, double[] width) {
    double above = 0;
    double height = 0;
    for (Cell cell : row) {
      Rectangle2D box = cell.drawing.bounds();
      above = Math.max(above, cell.isPlot ? -box.getMinY() : 0);
      height = Math.max(height, box.getHeight());
    }
    Drawing drawing = new Drawing();
    double left = 0;
    for (int c = 0; c < row.size(); c++) {
      Cell cell = row.get(c);
      double lift = 6 + 8.0 * cell.heading.lines().count();
      drawing.text(cell.heading, left, -lift, Theme.TITLE, Align.LEFT, Theme.TEXT);
      if (cell.isPlot) {
        drawing.place(cell.drawing, Math.rint(left + before[c]), Math.rint(above), 1);
      } else {
        drawing.placeCentred(cell.drawing, left + width[c] / 2, height / 2, 1);
      }
      left += width[c] + GAP;
    }
    return drawing;
  }

  private List<Cell> cells(Slot slot) {
    int[] area = AREAS[Math.min(columns, AREAS.length) - 1];
    boolean shared = sharesLegend();
    List<Cell> cells = new ArrayList<>();
    int letter = slot.letter();
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = panel(i);
      Legend legend = shared ? slot.legend() : Legend.of(figure::enter, slot.legend().palette());
      Drawing drawing = figure.draw(new Slot(area[0], area[1], legend, letter));
      if (!shared) {
        legend.drawBelow(drawing);
      }
      figure.addCaption(drawing);
      boolean isPlot = figure instanceof Plot;
      if (!isPlot && columns > 1 && !(figure instanceof Panels)) {
        double fit = (area[0] + LABELS) / drawing.bounds().getWidth();
        drawing = new Drawing().place(drawing, 0, 0, Math.max(SMALLEST_SCALE, Math.min(1, fit)));
      }
      String mark = lettered && !(figure instanceof Panels) ? "(" + letter(letter) + ") " : "";
      cells.add(new Cell(drawing, (mark + figure.heading()).strip(), isPlot));
      letter += lettersOf(figure);
    }
    return cells;
  }

  private Figure panel(int index) {
    boolean endsRow = (index + 1) % columns == 0 || index + 1 == figures.size();
    return !endsRow
            && figures.get(index) instanceof HeatMap map
            && figures.get(index + 1) instanceof HeatMap next
        ? map.beside(next)
        : figures.get(index);
  }

  private int lettersOf(Figure figure) {
    if (figure instanceof Panels nested) {
      return nested.figures.stream().mapToInt(nested::lettersOf).sum();
    }
    return lettered ? 1 : 0;
  }

  /** Each panel gets a legend of its own only if sharing one would exhaust the colours. */
  private boolean sharesLegend() {
    int largest = figures.stream().mapToInt(f -> legendOf(List.of(f)).size()).max().orElseThrow();
    return legendOf(figures).size() <= Math.max(largest, Theme.SERIES.size());
  }

  private static Legend legendOf(List<Figure> figures) {
    return Legend.of(legend -> figures.forEach(figure -> figure.enter(legend)), Families.NONE);
  }

  private static void requireCount(int count) {
    Checks.require(count >= 1 && count <= MOST, "a figure has 1 to %d panels, not %d", MOST, count);
  }

  private static String letter(int number) {
    return (number < 26 ? "" : letter(number / 26 - 1)) + (char) ('a' + number % 26);
  }
}
