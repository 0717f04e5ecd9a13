package statecraft.view.internal.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.view.internal.canvas.Symbol;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.plot.Columns.Groups;
import tech.tablesaw.api.Table;

/** The rows of one table in a chart, and how they split into curves. Changed only as a new copy. */
public final class Trace {
  /** Past this many points, markers would hide the line. */
  private static final int MOST_MARKERS = 30;

  private static final int BYTES_PER_POINT = 200;
  private static final int BYTES_PER_MARKER = 700;

  /** The runs of a search other than its best. */
  private static final Look FAINT = new Look(Theme.FAINT, Theme.solid(1), null, false);

  public enum Marks {
    AUTOMATIC,
    POINTS,
    LINES
  }

  /** Null for data from arrays, which spares them the start-up of Tablesaw. */
  public final Table table;

  public final double[] x;
  public final double[] y;
  public String name = "";
  public Groups colours;
  public Groups dashes;
  public double[] low = {};
  public double[] high = {};
  public boolean band;
  public boolean dashed;
  public boolean faint;
  public Marks marks = Marks.AUTOMATIC;
  private List<Curve> curves;

  /** One series: rows of a trace in order of x. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  public record Curve(Trace trace, String name, String variant, int[] rows) {
    public double[] pick(double[] column) {
      return IntStream.of(rows).mapToDouble(row -> column[row]).toArray();
    }

    Look look(Legend legend) {
      if (trace.faint) {
        return FAINT;
      }
      return look(legend.color(name), Symbol.number(legend.number(name)), pattern(legend));
    }

    public void enlist(Legend legend) {
      if (trace.faint) {
        legend.explainStyle("other runs", FAINT.sample());
        return;
      }
      Symbol symbol = Symbol.number(legend.number(name));
      int ownPattern = trace.dashed ? 1 : 0;
      legend.explainColour(name, look(legend.color(name), symbol, ownPattern).sample());
      legend.explainStyle(variant, look(Theme.MUTED, Symbol.CIRCLE, pattern(legend)).sample());
      if (trace.colours != null) {
        legend.explainStyle(trace.name, look(Theme.MUTED, Symbol.CIRCLE, ownPattern).sample());
      }
    }

    private int pattern(Legend legend) {
      return legend.pattern(variant) + (trace.dashed ? 1 : 0);
    }

    private Look look(Color color, Symbol symbol, int pattern) {
      boolean points = trace.marks == Marks.POINTS;
      boolean marked =
          points
              || rows.length == 1
              || (trace.marks == Marks.AUTOMATIC && rows.length <= MOST_MARKERS);
      return new Look(
          color,
          points ? null : Theme.stroke(1.6, pattern),
          marked ? symbol : null,
          points || pattern > 0);
    }
  }

  public Trace(Table table, double[] x, double[] y) {
    this.table = table;
    this.x = x;
    this.y = y;
  }

  public Trace copy() {
    return styledAsThis(new Trace(table, x, y));
  }

  /** A point for each x of each curve: the mean of its rows, within one standard error. */
  public Trace averaged() {
    List<int[]> samples = new ArrayList<>();
    for (Curve curve : curves()) {
      int[] rows = curve.rows();
      for (int start = 0, end = 0; start < rows.length; start = end) {
        while (end < rows.length && x[rows[end]] == x[rows[start]]) {
          end++;
        }
        samples.add(Arrays.copyOfRange(rows, start, end));
      }
    }
    // Rows without an x stay, for the legend to count.
    IntStream.range(0, x.length)
        .filter(row -> !Double.isFinite(x[row]))
        .forEach(row -> samples.add(new int[] {row}));
    int count = samples.size();
    int[] first = samples.stream().mapToInt(rows -> rows[0]).toArray();
    Trace means = styledAsThis(new Trace(null, new double[count], new double[count]));
    means.colours = colours == null ? null : colours.rows(first);
    means.dashes = dashes == null ? null : dashes.rows(first);
    means.low = new double[count];
    means.high = new double[count];
    means.band = false;
    for (int i = 0; i < count; i++) {
      double[] values = IntStream.of(samples.get(i)).mapToDouble(row -> y[row]).toArray();
      double mean = Arrays.stream(values).average().orElseThrow();
      double squares = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
      double error = Math.sqrt(squares / values.length / (values.length - 1));
      means.x[i] = x[first[i]];
      means.y[i] = mean;
      means.low[i] = mean - error;
      means.high[i] = mean + error;
    }
    return means;
  }

  private Trace styledAsThis(Trace copy) {
    copy.name = name;
    copy.colours = colours;
    copy.dashes = dashes;
    copy.low = low;
    copy.high = high;
    copy.band = band;
    copy.dashed = dashed;
    copy.faint = faint;
    copy.marks = marks;
    return copy;
  }

  /** About the memory that drawing it takes. */
  public double bytes() {
    int each = marks == Marks.POINTS ? BYTES_PER_MARKER : BYTES_PER_POINT;
    return (double) x.length * (each + (low.length > 0 ? BYTES_PER_POINT : 0));
  }

  public synchronized List<Curve> curves() {
    if (curves == null) {
      curves = split();
    }
    return curves;
  }

  private List<Curve> split() {
    Groups names = colours == null ? Groups.single(name, x.length) : colours;
    Groups variants = dashes == null ? Groups.single("", x.length) : dashes;
    Map<List<String>, List<Integer>> members = new HashMap<>();
    IntStream.range(0, x.length)
        .filter(row -> Double.isFinite(x[row]))
        .boxed()
        .sorted(Comparator.comparingDouble(row -> x[row]))
        .forEach(
            row ->
                members
                    .computeIfAbsent(
                        List.of(names.ofRow().get(row), variants.ofRow().get(row)),
                        key -> new ArrayList<>())
                    .add(row));
    List<Curve> all = new ArrayList<>();
    for (String series : names.names()) {
      for (String variant : variants.names()) {
        List<Integer> rows = members.get(List.of(series, variant));
        if (rows != null) {
          all.add(new Curve(this, series, variant, rows.stream().mapToInt(i -> i).toArray()));
        }
      }
    }
    return all;
  }
}
