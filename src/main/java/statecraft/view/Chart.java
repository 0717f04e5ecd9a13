package statecraft.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.optimize.Result;
import statecraft.optimize.Run;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.plot.Axis;
import statecraft.view.internal.plot.ChartPainter;
import statecraft.view.internal.plot.Columns;
import statecraft.view.internal.plot.Frame;
import statecraft.view.internal.plot.Legend;
import statecraft.view.internal.plot.Rule;
import statecraft.view.internal.plot.Scale;
import statecraft.view.internal.plot.Trace;
import tech.tablesaw.api.Table;

/**
 * Lines and points, which XChart plots inside axes that Statecraft draws.
 *
 * <pre>{@code
 * Chart.of(table, "p", "infidelity").by("ansatz").logY(1e-16)
 * }</pre>
 *
 * <p>Methods that style series apply to the data added last. Series of one name have one colour,
 * here and across {@link Panels}. A missing or infinite y is marked by a cross on the upper edge.
 */
public final class Chart extends Plot<Chart> {
  private static final int SAMPLES = 300;
  private static final int MOST_POINTS = 1_000_000;
  private static final int MOST_RUNS = 20;

  private List<Trace> traces;
  private List<Rule> rules = List.of();
  private Scale xScale = Scale.AUTOMATIC;
  private Scale yScale = Scale.AUTOMATIC;
  private Figure inset;
  private boolean dodged;
  private boolean equalAxes;

  private Chart(Trace trace, String xLabel, String yLabel) {
    super(xLabel, yLabel);
    traces = List.of(trace);
  }

  /** One column against another, with a point for each row. */
  public static Chart of(Table table, String x, String y) {
    requireSize(table.rowCount());
    Trace trace = new Trace(table.copy(), Columns.numbers(table, x), Columns.numbers(table, y));
    return new Chart(trace, x, y);
  }

  /** One series. An empty name keeps it out of the legend. */
  public static Chart of(String name, double[] x, double[] y) {
    Checks.require(
        x.length == y.length, "there are %d values of x, but %d of y", x.length, y.length);
    requireSize(x.length);
    return new Chart(new Trace(null, x.clone(), y.clone()), "x", "y").named(name);
  }

  /** Values against their index, from 0. */
  public static Chart of(String name, double[] y) {
    return of(name, IntStream.range(0, y.length).asDoubleStream().toArray(), y).xLabel("index");
  }

  /** The graph of a function, from 301 evenly spaced points. */
  public static Chart of(String name, double from, double to, DoubleUnaryOperator function) {
    Checks.require(from < to && Double.isFinite(to - from), "%s to %s is no range", from, to);
    double[] x = new double[SAMPLES + 1];
    Arrays.setAll(x, i -> from + (to - from) * i / SAMPLES);
    return of(name, x, Arrays.stream(x).map(function).toArray());
  }

  /** The objective against the iteration, for the best run of a search and up to 20 others. */
  public static Chart convergence(Result result) {
    Chart chart = of(result.runs().size() > 1 ? "best run" : "", result.best().history()).lines();
    List<Run> others =
        result.runs().stream().filter(run -> run != result.best()).limit(MOST_RUNS).toList();
    for (Run run : others) {
      chart = of("", run.history()).last(trace -> trace.faint = true).plus(chart);
    }
    double[] history = result.best().history();
    // An objective that falls to zero may end just below it, by rounding.
    boolean falls =
        result.value() > -1e-10 * history[0] && history[0] > 30 * Math.abs(result.value());
    return (falls ? chart.logY() : chart).xLabel("iteration").yLabel(result.objective().name());
  }

  /** With a series of its own colour for each value of a column. */
  public Chart by(String column) {
    return last(trace -> trace.colours = Columns.series(trace.table, column));
  }

  /** With a series of its own dash pattern for each value of a column. */
  public Chart dashedBy(String column) {
    return last(trace -> trace.dashes = Columns.series(trace.table, column));
  }

  /** With a name in the legend. After {@link #by} it names the style that those series share. */
  public Chart named(String name) {
    return last(trace -> trace.name = Objects.requireNonNull(name, "name"));
  }

  /** With hollow markers and no lines. */
  public Chart points() {
    return last(trace -> trace.marks = Trace.Marks.POINTS);
  }

  /** With lines and no markers. */
  public Chart lines() {
    return last(trace -> trace.marks = Trace.Marks.LINES);
  }

  /** With dashed lines. */
  public Chart dashed() {
    return last(trace -> trace.dashed = true);
  }

  /** With bars that reach a column's value above and below each point. */
  public Chart errors(String column) {
    return errors(Columns.numbers(traces.get(traces.size() - 1).table, column));
  }

  /** With bars that reach this far above and below each point. */
  public Chart errors(double[] errors) {
    return last(
        trace -> {
          int count = trace.y.length;
          Checks.require(
              errors.length == count, "there are %d points, but %d errors", count, errors.length);
          trace.low = IntStream.range(0, count).mapToDouble(i -> trace.y[i] - errors[i]).toArray();
          trace.high = IntStream.range(0, count).mapToDouble(i -> trace.y[i] + errors[i]).toArray();
          trace.band = false;
        });
  }

  /**
   * With the rows that share an x and a series drawn as their mean, and bars of one standard error.
   * Call it after {@link #by} and {@link #dashedBy}.
   */
  public Chart averaged() {
    return replaceLast(Trace::averaged);
  }

  /** With a shaded band between two columns. */
  public Chart band(String lowColumn, String highColumn) {
    return last(
        trace -> {
          trace.low = Columns.numbers(trace.table, lowColumn);
          trace.high = Columns.numbers(trace.table, highColumn);
          trace.band = true;
        });
  }

  /** With the series and reference lines of another chart on these axes. */
  public Chart plus(Chart other) {
    return edit(
        this,
        chart -> {
          chart.traces = Stream.concat(traces.stream(), other.traces.stream()).toList();
          chart.rules = Stream.concat(rules.stream(), other.rules.stream()).toList();
        });
  }

  /** With the series a few pixels apart sideways, so that equal values do not hide each other. */
  public Chart dodged() {
    return edit(this, chart -> chart.dodged = true);
  }

  /** With a unit of x as long as a unit of y, as for positions. One range is widened to fit. */
  public Chart equalAxes() {
    return edit(this, chart -> chart.equalAxes = true);
  }

  /** With a logarithmic x axis. Values at or below zero lie on a marked floor. */
  public Chart logX() {
    return edit(this, chart -> chart.xScale = xScale.logarithmic());
  }

  /** With a logarithmic y axis. Values at or below zero lie on a marked floor. */
  public Chart logY() {
    return edit(this, chart -> chart.yScale = yScale.logarithmic());
  }

  /** With a logarithmic y axis, on which every value up to the floor is drawn at the floor. */
  public Chart logY(double floor) {
    return edit(this, chart -> chart.yScale = yScale.logarithmic(floor));
  }

  /** Showing this range of x. */
  public Chart xRange(double from, double to) {
    return edit(this, chart -> chart.xScale = xScale.between(from, to));
  }

  /** Showing this range of y. */
  public Chart yRange(double from, double to) {
    return edit(this, chart -> chart.yScale = yScale.between(from, to));
  }

  /** With a reference line at that y, labelled beside the plot. */
  public Chart horizontal(double y, String label) {
    return rule(new Rule(true, y, label));
  }

  /** With a reference line at that x, labelled above the plot. */
  public Chart vertical(double x, String label) {
    return rule(new Rule(false, x, label));
  }

  /** With a small figure in an empty corner, or beside the plot if every corner has data. */
  public Chart inset(Figure figure) {
    return edit(this, chart -> chart.inset = Objects.requireNonNull(figure, "inset"));
  }

  /** A new XChart chart of the series alone, with XChart's own axes and legend, to restyle. */
  public XYChart toXChart() {
    XYChart chart = painter(new Slot(720, 420, ownLegend(), 0)).xChart();
    chart.setTitle(heading());
    chart.setXAxisTitle(xLabel());
    chart.setYAxisTitle(yLabel());
    return chart;
  }

  @Override
  void enlist(Legend legend) {
    for (Trace.Curve curve : curves()) {
      curve.enlist(legend);
      if (!Arrays.stream(curve.pick(curve.trace().y)).allMatch(Double::isFinite)) {
        legend.explainStyle("no value", ChartPainter.cross(Theme.MUTED));
      }
    }
    long unplaced = Arrays.stream(all(trace -> trace.x)).filter(x -> !Double.isFinite(x)).count();
    if (unplaced > 0) {
      legend.explainStyle(unplaced + " left out: no " + xLabel(), new Drawing());
    }
    if (inset != null) {
      inset.enter(legend);
    }
  }

  @Override
  Drawing draw(Slot slot) {
    ChartPainter painter = painter(slot);
    Drawing drawing = painter.frame().drawAxes(painter.paint(rules), xLabel(), yLabel());
    return inset == null
        ? drawing
        : painter.addInset(
            drawing, inset.drawTitled(new Slot(150, 100, slot.legend(), 0)), inset instanceof Plot);
  }

  @Override
  String describe() {
    return "chart of " + yLabel() + " against " + xLabel();
  }

  private ChartPainter painter(Slot slot) {
    double[] spread =
        Stream.of(all(trace -> trace.low), all(trace -> trace.high), ruleValues(true))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double margin = dodged ? ChartPainter.DODGED_MARGIN : 0.035;
    Axis x = xScale.fit(all(trace -> trace.x), ruleValues(false), margin);
    // A curve that is laid over whole-numbered data leaves the ticks whole.
    double[] first = traces.get(0).x;
    if (first.length > 2 && xScale.fit(first, new double[0], 0.035).whole() && !x.log()) {
      x = new Axis(x.low(), x.high(), false, x.floor(), true, null);
    }
    Axis y = yScale.fit(all(trace -> trace.y), spread, 0.05);
    Frame frame = frame(slot.width(), slot.height(), x, y);
    return new ChartPainter(
        equalAxes ? frame.withEqualUnits() : frame, curves(), slot.legend(), dodged);
  }

  private List<Trace.Curve> curves() {
    long points = traces.stream().mapToLong(trace -> trace.x.length).sum();
    Memory.require(
        traces.stream().mapToDouble(Trace::bytes).sum(), "A chart of " + points + " points");
    return traces.stream().flatMap(trace -> trace.curves().stream()).toList();
  }

  private double[] all(Function<Trace, double[]> column) {
    return traces.stream().map(column).flatMapToDouble(Arrays::stream).toArray();
  }

  private double[] ruleValues(boolean horizontal) {
    return rules.stream()
        .filter(r -> r.horizontal() == horizontal)
        .mapToDouble(Rule::value)
        .toArray();
  }

  private Chart rule(Rule rule) {
    return edit(
        this, chart -> chart.rules = Stream.concat(rules.stream(), Stream.of(rule)).toList());
  }

  private Chart last(Consumer<Trace> change) {
    return replaceLast(
        trace -> {
          Trace copy = trace.copy();
          change.accept(copy);
          return copy;
        });
  }

  private Chart replaceLast(UnaryOperator<Trace> change) {
    List<Trace> changed = new ArrayList<>(traces);
    changed.add(change.apply(changed.remove(changed.size() - 1)));
    return edit(this, chart -> chart.traces = List.copyOf(changed));
  }

  private static void requireSize(int points) {
    Checks.require(points > 0, "there is nothing to plot: the data have no rows");
    Checks.require(points <= MOST_POINTS, "%d points are past the limit of a million", points);
  }
}
