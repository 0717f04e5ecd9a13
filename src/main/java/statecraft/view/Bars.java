package statecraft.view;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.engine.State;
import statecraft.math.internal.Checks;
import statecraft.measure.Counts;
import statecraft.model.Space;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.html.Ranking;
import statecraft.view.internal.plot.Axis;
import statecraft.view.internal.plot.ChartPainter;
import statecraft.view.internal.plot.Columns;
import statecraft.view.internal.plot.Columns.Groups;
import statecraft.view.internal.plot.Frame;
import statecraft.view.internal.plot.Legend;
import statecraft.view.internal.plot.Rule;
import statecraft.view.internal.plot.Scale;
import tech.tablesaw.api.Table;

/**
 * Bars in groups: a group for each category, and in it a bar for each series.
 *
 * <pre>{@code
 * Bars.of(table, "D", "cnots").by("encoding").logY(0.1)
 * Bars.probabilities("exact", ground.state()).and("circuit", best.state())
 * }</pre>
 */
public final class Bars extends Plot<Bars> {
  private static final int MOST_BARS = 10_000;

  /** Of a larger space, only this many of the likeliest basis states are drawn. */
  private static final int MOST_STATES = 64;

  private Table table;
  private Space space;
  private List<String> categories;
  private Groups categoryOfRow;
  private double[] valueOfRow;
  private List<Series> added = List.of();
  private Groups seriesOfRow;
  private Scale scale = Scale.AUTOMATIC;
  private boolean showValues;
  private List<Rule> rules = List.of();

  /** A value for each category, NaN where it is missing; and whether each has a bar at all. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Series(String name, double[] values, boolean[] absent) {}

  private Bars(String xLabel, String yLabel) {
    super(xLabel, yLabel);
  }

  /** A bar for each row of a table. */
  public static Bars of(Table table, String category, String value) {
    requireSize(table.rowCount());
    Bars bars = new Bars(category, value);
    bars.table = table.copy();
    bars.categoryOfRow = Columns.categories(table, category);
    bars.categories = bars.categoryOfRow.names();
    bars.valueOfRow = Columns.numbers(table, value);
    bars.seriesOfRow = Groups.single("", table.rowCount());
    return bars;
  }

  /** One series, with a value for each category. An empty name keeps it out of the legend. */
  public static Bars of(String name, List<String> categories, double[] values) {
    requireSize(categories.size());
    Bars bars = new Bars("", "value");
    bars.categories = List.copyOf(categories);
    return bars.and(name, values);
  }

  /** The probability of each basis state, or of the 64 likeliest if there are more. */
  public static Bars probabilities(String name, State state) {
    Bars bars = new Bars("basis state", "probability");
    bars.space = state.space();
    return bars.and(name, state);
  }

  /** The outcomes of some shots, the most frequent first, and no more than 32 of them. */
  public static Bars of(Counts counts) {
    Map<String, Long> all = counts.toMap();
    List<String> shown = all.keySet().stream().limit(MOST_STATES / 2).toList();
    String note = " (the " + shown.size() + " most frequent of " + all.size() + ")";
    return of("", shown, shown.stream().mapToDouble(all::get).toArray())
        .xLabel("outcome" + (shown.size() < all.size() ? note : ""))
        .yLabel("count in " + counts.shots() + " shots");
  }

  /** With a series for each value of a column. */
  public Bars by(String column) {
    return edit(this, bars -> bars.seriesOfRow = Columns.series(table, column));
  }

  /** With one more series, which has a value for each category or basis state. */
  public Bars and(String name, double[] values) {
    int count = space == null ? categories.size() : space.dimension();
    Checks.require(
        values.length == count, "there are %d categories, but %d values", count, values.length);
    Series series = new Series(name, values.clone(), new boolean[count]);
    return edit(
        this, bars -> bars.added = Stream.concat(added.stream(), Stream.of(series)).toList());
  }

  /** With the probabilities of one more state. */
  public Bars and(String name, State state) {
    Checks.require(
        space == null || space.equals(state.space()),
        "a state on %s cannot stand beside one on %s",
        state.space(),
        space);
    return and(name, state.probabilities());
  }

  /** With a logarithmic axis. A bar up to the floor ends there, and has its value written on it. */
  public Bars logY(double floor) {
    return edit(this, bars -> bars.scale = scale.logarithmic(floor));
  }

  /** Showing this range of values. */
  public Bars yRange(double from, double to) {
    return edit(this, bars -> bars.scale = scale.between(from, to));
  }

  /** With a reference line at that value, labelled beside the plot. */
  public Bars horizontal(double y, String label) {
    Stream<Rule> rule = Stream.of(new Rule(true, y, label));
    return edit(this, bars -> bars.rules = Stream.concat(rules.stream(), rule).toList());
  }

  /** With each value written above its bar. */
  public Bars withValues() {
    return edit(this, bars -> bars.showValues = true);
  }

  @Override
  void enlist(Legend legend) {
    for (Series series : series()) {
      Rectangle2D sample = new Rectangle2D.Double(-6, -5, 14, 10);
      legend.explainColour(series.name, new Drawing().fill(sample, legend.color(series.name)));
    }
  }

  @Override
  Drawing draw(Slot slot) {
    List<Series> all = series();
    int[] shown = shown(all);
    List<String> labels =
        IntStream.of(shown)
            .mapToObj(i -> space == null ? categories.get(i) : space.label(i))
            .toList();
    Frame frame = frame(slot.width(), slot.height(), Axis.of(labels), valueAxis(all, shown));
    double width = 0.8 * frame.width() / shown.length / all.size();
    double base = scale.log() ? frame.height() : frame.y(0);
    Drawing bars = new Drawing();
    Drawing notes = new Drawing();
    for (int s = 0; s < all.size(); s++) {
      Series series = all.get(s);
      Color color = slot.legend().color(series.name);
      for (int c = 0; c < shown.length; c++) {
        double value = series.values[shown[c]];
        double left = frame.x(c) + (s - all.size() / 2.0) * width;
        if (Double.isFinite(value)) {
          double end = frame.y(value);
          double top = Math.min(base, end);
          bars.fill(new Rectangle2D.Double(left, top, 0.94 * width, Math.abs(base - end)), color);
          if (showValues || (value <= frame.vertical().floor() && width >= 6)) {
            writeValue(notes, value, left + 0.47 * width, Math.max(0, top), width);
          }
        } else if (!series.absent[shown[c]]) {
          notes.place(ChartPainter.cross(color), left + width / 2, frame.height() - 7, 1);
        }
      }
    }
    String xLabel = xLabel();
    if (space != null && shown.length < space.size()) {
      xLabel += " (the " + shown.length + " likeliest of " + space.dimension() + ")";
    }
    Drawing drawing = frame.grid().clipped(bars, frame.area()).place(notes, 0, 0, 1);
    rules.forEach(rule -> rule.drawOn(drawing, frame));
    return frame.drawAxes(drawing, xLabel, yLabel());
  }

  @Override
  String describe() {
    return "bars of " + yLabel();
  }

  private static void writeValue(Drawing notes, double value, double x, double top, double room) {
    String text = Text.number(value, Math.abs(value) >= 1000 ? 6 : 3);
    if (Text.width(text, Theme.SMALL) <= room + 1) {
      notes.centred(text, x, top - 7, Theme.SMALL, Theme.TEXT);
    } else {
      notes.upright(text, x, top - 3, Theme.SMALL, Drawing.Align.LEFT);
    }
  }

  /** Bars stand on zero, or on a logarithmic axis a little below the shortest. */
  private Axis valueAxis(List<Series> all, int[] shown) {
    double[] values =
        all.stream()
            .flatMapToDouble(s -> IntStream.of(shown).mapToDouble(i -> s.values[i]))
            .toArray();
    DoubleStream lines = rules.stream().mapToDouble(Rule::value);
    Axis tight = scale.fit(values, DoubleStream.concat(DoubleStream.of(0), lines).toArray(), 0);
    if (!Double.isNaN(scale.from())) {
      return tight;
    }
    double span = tight.high() - tight.low();
    double below = scale.log() || tight.low() < 0 ? 0.05 * span : 0;
    double above = (showValues ? 0.16 : 0.05) * span;
    return new Axis(
        tight.low() - below, tight.high() + above, tight.log(), tight.floor(), tight.whole(), null);
  }

  private int[] shown(List<Series> all) {
    if (space == null || space.size() <= MOST_STATES) {
      return IntStream.range(0, all.get(0).values.length).toArray();
    }
    double[] largest = new double[space.dimension()];
    Arrays.setAll(largest, i -> all.stream().mapToDouble(s -> s.values[i]).max().orElseThrow());
    return Ranking.largest(largest, MOST_STATES);
  }

  private List<Series> series() {
    List<Series> all = new ArrayList<>();
    for (String name : seriesOfRow == null ? List.<String>of() : seriesOfRow.names()) {
      Series series =
          new Series(name, new double[categories.size()], new boolean[categories.size()]);
      Arrays.fill(series.values, Double.NaN);
      Arrays.fill(series.absent, true);
      for (int row = 0; row < valueOfRow.length; row++) {
        if (seriesOfRow.ofRow().get(row).equals(name)) {
          int category = categories.indexOf(categoryOfRow.ofRow().get(row));
          Checks.require(
              series.absent[category],
              "several rows give the bar at %s: tell them apart with by(column), or filter the table",
              (categories.get(category) + " " + name).strip());
          series.values[category] = valueOfRow[row];
          series.absent[category] = false;
        }
      }
      all.add(series);
    }
    all.addAll(added);
    return all;
  }

  private static void requireSize(int bars) {
    Checks.require(bars > 0, "there is nothing to plot: the data have no rows");
    Checks.require(bars <= MOST_BARS, "%d bars are past the limit of %d", bars, MOST_BARS);
  }
}
