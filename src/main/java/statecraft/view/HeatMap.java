package statecraft.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import statecraft.circuit.Parameter;
import statecraft.engine.Evaluator;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.measure.Wigner;
import statecraft.model.Space;
import statecraft.optimize.Objective;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.plot.Axis;
import statecraft.view.internal.plot.ColourBar;
import statecraft.view.internal.plot.Columns;
import statecraft.view.internal.plot.Columns.Groups;
import statecraft.view.internal.plot.Frame;
import statecraft.view.internal.plot.Legend;
import statecraft.view.internal.plot.Scale;
import tech.tablesaw.api.Table;

/** A grid of coloured cells with a colour bar. A missing value is grey. */
public final class HeatMap extends Plot<HeatMap> {
  private static final int MOST_CELLS = 1 << 20;
  private static final int SAMPLES = 61;

  /** By row from the bottom, then by column. */
  private final double[][] cells;

  private final boolean isMatrix;
  private Axis columns;
  private Axis rows;
  private String valueLabel = "";
  private Scale scale = Scale.AUTOMATIC;
  private boolean diverging;
  private boolean showValues;
  private boolean showBar = true;
  private double contour = Double.NaN;

  private HeatMap(String xLabel, String yLabel, double[][] cells, boolean isMatrix) {
    super(xLabel, yLabel);
    this.cells = cells;
    this.isMatrix = isMatrix;
  }

  /** A cell for each row of a table, with y upwards. */
  public static HeatMap of(Table table, String x, String y, String value) {
    Groups across = Columns.categories(table, x);
    Groups up = Columns.categories(table, y);
    requireSize(up.names().size(), across.names().size());
    double[] values = Columns.numbers(table, value);
    double[][] cells = new double[up.names().size()][across.names().size()];
    boolean[][] taken = new boolean[cells.length][cells[0].length];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, Double.NaN));
    for (int i = 0; i < values.length; i++) {
      int column = across.names().indexOf(across.ofRow().get(i));
      int row = up.names().indexOf(up.ofRow().get(i));
      Checks.require(
          !taken[row][column],
          "several rows give the cell at %s = %s, %s = %s: filter or summarise the table",
          x,
          across.ofRow().get(i),
          y,
          up.ofRow().get(i));
      taken[row][column] = true;
      cells[row][column] = values[i];
    }
    HeatMap map = new HeatMap(x, y, cells, false);
    map.columns = axis(table, x, across);
    map.rows = axis(table, y, up);
    map.valueLabel = value;
    return map;
  }

  /** Rows of values, laid out as a matrix: row 0 on top. */
  public static HeatMap of(double[][] values) {
    int width = values.length == 0 ? 0 : values[0].length;
    for (double[] row : values) {
      Checks.require(row.length == width, "the rows have %d and %d values", width, row.length);
    }
    return matrix(values.length, width, (i, j) -> values[i][j]);
  }

  /** A function of x and y, on a grid of 61 × 61 points that includes the ends of both ranges. */
  public static HeatMap of(
      double xFrom, double xTo, double yFrom, double yTo, DoubleBinaryOperator function) {
    return sampled(xFrom, xTo, yFrom, yTo, SAMPLES, false, function);
  }

  /** An objective of two parameters, the first across and the second upwards. */
  public static HeatMap of(
      double xFrom, double xTo, double yFrom, double yTo, Objective objective) {
    List<Parameter> parameters = objective.circuit().parameters();
    Checks.require(
        parameters.size() == 2,
        "the circuit has %d parameters, not 2: give a function (x, y) that fills in the others",
        parameters.size());
    Evaluator evaluator = objective.evaluator();
    return of(xFrom, xTo, yFrom, yTo, (x, y) -> evaluator.value(new double[] {x, y}))
        .xLabel(parameters.get(0).symbol())
        .yLabel(parameters.get(1).symbol())
        .valueLabel(objective.name());
  }

  /** A Wigner function, as far out as it reaches. Blue is negative. */
  public static HeatMap of(Wigner wigner) {
    double reach = wigner.reach();
    // The finest fringes have the period π/reach.
    int samples = (int) Math.min(401, Math.max(101, 3 * reach * reach)) | 1;
    return sampled(-reach, reach, -reach, reach, samples, true, wigner::at)
        .diverging()
        .yLabel("p")
        .valueLabel("W");
  }

  private static HeatMap sampled(
      double xFrom,
      double xTo,
      double yFrom,
      double yTo,
      int count,
      boolean square,
      DoubleBinaryOperator function) {
    Axis across = centres(xFrom, xTo, count);
    Axis up = centres(yFrom, yTo, count);
    double[][] cells = new double[count][count];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        Interrupts.poll();
        cells[row][column] =
            function.applyAsDouble(
                xFrom + (xTo - xFrom) * column / (count - 1),
                yFrom + (yTo - yFrom) * row / (count - 1));
      }
    }
    HeatMap map = new HeatMap("x", "y", cells, square);
    map.columns = across;
    map.rows = up;
    return map;
  }

  private static Axis centres(double from, double to, int count) {
    Checks.require(
        from < to && Double.isFinite(to - from),
        "the range from %s to %s is empty or not finite",
        from,
        to);
    double half = (to - from) / (count - 1) / 2;
    return new Axis(from - half, to + half, false, Double.NaN, false, null);
  }

  /** The real part of a matrix, in diverging colours. */
  public static HeatMap real(Matrix matrix) {
    return matrix(matrix.rows(), matrix.columns(), matrix::re).diverging().valueLabel("real part");
  }

  /** The imaginary part of a matrix, in diverging colours. */
  public static HeatMap imaginary(Matrix matrix) {
    return matrix(matrix.rows(), matrix.columns(), matrix::im)
        .diverging()
        .valueLabel("imaginary part");
  }

  /** With names for the rows, from the top, and for the columns, from the left. */
  public HeatMap labels(List<String> rowNames, List<String> columnNames) {
    Checks.require(
        rowNames.size() == cells.length && columnNames.size() == cells[0].length,
        "the map has %d rows and %d columns, but there are names for %d and %d",
        cells.length,
        cells[0].length,
        rowNames.size(),
        columnNames.size());
    List<String> upwards = new ArrayList<>(rowNames);
    Collections.reverse(upwards);
    return edit(
        this,
        map -> {
          map.rows = Axis.of(upwards);
          map.columns = Axis.of(List.copyOf(columnNames));
        });
  }

  /** With rows and columns named after the basis states of a space. */
  public HeatMap basis(Space space) {
    Checks.require(
        space.size() == cells.length, "%s do not match a map of %d rows", space, cells.length);
    List<String> names = IntStream.range(0, cells.length).mapToObj(space::label).toList();
    return labels(names, names);
  }

  /** With the ends of the colour scale at these values. Give panels one range to compare them. */
  public HeatMap range(double from, double to) {
    return edit(this, map -> map.scale = scale.between(from, to));
  }

  /** With a logarithmic colour scale, on which every value up to the floor counts as the floor. */
  public HeatMap log(double floor) {
    return edit(this, map -> map.scale = scale.logarithmic(floor));
  }

  /** Blue through white to red. White is zero, or the middle of the {@link #range}. */
  public HeatMap diverging() {
    return edit(this, map -> map.diverging = true);
  }

  /** With each value written in its cell, if the cells are large enough. */
  public HeatMap withValues() {
    return edit(this, map -> map.showValues = true);
  }

  /** With a line between the cells that reach this value and those that do not. */
  public HeatMap contour(double level) {
    Checks.finite("the level of a contour", level);
    return edit(this, map -> map.contour = level);
  }

  /** With this label on the colour bar. */
  public HeatMap valueLabel(String text) {
    return edit(this, map -> map.valueLabel = Objects.requireNonNull(text, "label"));
  }

  @Override
  void enlist(Legend legend) {
    if (!Double.isNaN(contour)) {
      legend.explainStyle(
          (valueLabel + " crosses " + Text.number(contour, 6)).strip(),
          edged(new Line2D.Double(-13, 0, 13, 0)));
    }
  }

  @Override
  Drawing draw(Slot slot) {
    double width = slot.width() - 45;
    boolean square = isMatrix && cells.length == cells[0].length;
    double side = Math.min(width, 1.15 * slot.height());
    Frame frame = frame(square ? side : width, square ? side : slot.height(), columns, rows);
    ColourBar colours = colours();
    double cellWidth = frame.width() / cells[0].length;
    double cellHeight = frame.height() / cells.length;
    Map<Color, Path2D> tiles = new LinkedHashMap<>();
    Drawing numbers = new Drawing();
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        double top = frame.height() - (row + 1) * cellHeight;
        Rectangle2D cell = new Rectangle2D.Double(column * cellWidth, top, cellWidth, cellHeight);
        Color color = colours.color(cells[row][column]);
        tiles.computeIfAbsent(color, key -> new Path2D.Double()).append(cell, false);
        if (showValues && cellWidth >= 18 && cellHeight >= 10) {
          String text = cellText(cells[row][column], colours.axis(), cellWidth < 36 ? 2 : 3);
          double size = Math.min(Theme.SMALL, (cellWidth - 2) / Text.width(text, 1));
          numbers.centred(text, cell.getCenterX(), cell.getCenterY(), size, Theme.textOn(color));
        }
      }
    }
    Drawing drawing = new Drawing();
    tiles.forEach((color, path) -> drawing.tile(path, color));
    if (!Double.isNaN(contour)) {
      drawing.clipped(edged(boundary(frame)), frame.area());
    }
    drawing.place(numbers, 0, 0, 1);
    if (showBar) {
      drawing.place(colours.draw(frame.height(), valueLabel), frame.width() + 10, 0, 1);
    }
    return frame.drawAxes(drawing, xLabel(), yLabel());
  }

  @Override
  String describe() {
    return "heat map of " + cells.length + " × " + cells[0].length + " cells";
  }

  /** This map as the left neighbour of another, whose colour bar serves both if it is the same. */
  HeatMap beside(HeatMap next) {
    boolean same = valueLabel.equals(next.valueLabel) && colours().equals(next.colours());
    return edit(this, map -> map.showBar = !same);
  }

  /** The sides of cells at which the values cross the contour. A missing value crosses nothing. */
  private Path2D boundary(Frame frame) {
    double width = frame.width() / cells[0].length;
    double height = frame.height() / cells.length;
    Path2D sides = new Path2D.Double();
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        double left = column * width;
        double bottom = frame.height() - row * height;
        if (column > 0 && crosses(cells[row][column - 1], cells[row][column])) {
          sides.append(new Line2D.Double(left, bottom, left, bottom - height), false);
        }
        if (row > 0 && crosses(cells[row - 1][column], cells[row][column])) {
          sides.append(new Line2D.Double(left, bottom, left + width, bottom), false);
        }
      }
    }
    return sides;
  }

  private boolean crosses(double one, double other) {
    return Math.min(one, other) < contour && Math.max(one, other) >= contour;
  }

  /** A red line with white edges, which shows on any cell. */
  private static Drawing edged(Shape line) {
    return new Drawing()
        .stroke(line, Theme.PAPER, new BasicStroke(3.6f))
        .stroke(line, Ink.RED.color(), new BasicStroke(2));
  }

  /** A value with no more decimals than the colour scale can tell apart. */
  private static String cellText(double value, Axis scale, int digits) {
    if (scale.log() || !Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : Text.number(value, 2);
    }
    double unit = Math.pow(10, Math.ceil(Math.log10(scale.max() - scale.min())) - digits);
    return Text.number(Math.rint(value / unit) * unit, 6);
  }

  private ColourBar colours() {
    double[] values = Arrays.stream(cells).flatMapToDouble(Arrays::stream).toArray();
    double reach = Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    boolean symmetric = diverging && !scale.log();
    Axis axis = scale.fit(values, symmetric ? new double[] {-reach, reach} : new double[0], 0);
    // Maps of one range get one bar, whether or not their values happen to be whole.
    boolean whole = axis.whole() && Double.isNaN(scale.from());
    return new ColourBar(
        new Axis(axis.low(), axis.high(), axis.log(), axis.floor(), whole, null),
        diverging ? Theme.DIVERGING : Theme.SEQUENTIAL);
  }

  private static HeatMap matrix(int height, int width, Matrix.RealEntries entries) {
    requireSize(height, width);
    double[][] cells = new double[height][width];
    for (int i = 0; i < height; i++) {
      int row = i;
      Arrays.setAll(cells[height - 1 - row], column -> entries.at(row, column));
    }
    return new HeatMap("column", "row", cells, true).labels(counting(height), counting(width));
  }

  /** Evenly spaced numbers get round ticks; anything else gets a label for each cell. */
  private static Axis axis(Table table, String column, Groups groups) {
    int count = groups.names().size();
    if (!Columns.isNumeric(table, column) || count < 3) {
      return Axis.of(groups.names());
    }
    double[] at = Arrays.stream(Columns.numbers(table, column)).distinct().sorted().toArray();
    double step = (at[at.length - 1] - at[0]) / (count - 1);
    boolean even =
        at.length == count
            && IntStream.range(0, count)
                .allMatch(i -> Math.abs(at[i] - at[0] - i * step) < 1e-6 * step);
    boolean unitSteps = step == 1 && at[0] == Math.rint(at[0]);
    return even && (count > 12 || unitSteps)
        ? new Axis(at[0] - step / 2, at[count - 1] + step / 2, false, Double.NaN, unitSteps, null)
        : Axis.of(groups.names());
  }

  private static List<String> counting(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }

  private static void requireSize(int height, int width) {
    Checks.require(height > 0 && width > 0, "there is nothing to plot: the data have no rows");
    Checks.require(
        (long) height * width <= MOST_CELLS,
        "a heat map of %d × %d cells is past the limit of 1024 × 1024",
        height,
        width);
  }
}
