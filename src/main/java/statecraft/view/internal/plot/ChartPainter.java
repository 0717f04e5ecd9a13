package statecraft.view.internal.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.canvas.Typeface;
import statecraft.view.internal.plot.Trace.Curve;
import statecraft.view.internal.xchart.Recorder;

/**
 * Fills a chart's frame. XChart plots the series; the axes come from the {@link Frame}, as they do
 * for bars and heat maps, so that all panels of a figure line up.
 */
public record ChartPainter(Frame frame, List<Curve> curves, Legend legend, boolean dodged) {
  /** The share of the x axis that is left free at each end for dodged series. */
  public static final double DODGED_MARGIN = 0.06;

  private static final double INSET_SHARE = 0.42;
  private static final double INSET_MARGIN = 7;

  /** The pixels between dodged series, unless the margin of the axis is too narrow for that. */
  private static final double DODGE = 4.5;

  /** The mark of a missing value, centred on the origin. */
  public static Drawing cross(Color color) {
    return new Drawing()
        .line(-4, -4, 4, 4, color, Theme.solid(1.8))
        .line(-4, 4, 4, -4, color, Theme.solid(1.8));
  }

  public Drawing paint(List<Rule> rules) {
    Drawing drawing = frame.grid();
    rules.forEach(rule -> rule.drawOn(drawing, frame));
    Drawing data = new Drawing();
    curves.forEach(curve -> data.place(spread(curve), dodge(curve), 0, 1));
    XYChart chart = xChart();
    if (!chart.getSeriesCollection().isEmpty()) {
      XYStyler style = chart.getStyler();
      style.setChartTitleVisible(false).setLegendVisible(false).setPlotBorderVisible(false);
      style.setAxisTitlesVisible(false).setAxisTicksVisible(false).setPlotGridLinesVisible(false);
      style.setPlotTicksMarksVisible(false).setPlotMargin(0).setChartPadding(0);
      style.setChartBackgroundColor(Recorder.CLEAR).setPlotBackgroundColor(Recorder.CLEAR);
      data.place(Recorder.record(chart), 0, 0, 1);
    }
    drawing.clipped(data, frame.area());
    curves.forEach(curve -> drawMissing(drawing, curve));
    return drawing;
  }

  public XYChart xChart() {
    Axis x = frame.horizontal();
    Axis y = frame.vertical();
    XYChart chart = new XYChart((int) frame.width(), (int) frame.height());
    XYStyler style = chart.getStyler();
    var font = Typeface.bundled().deriveFont((float) Theme.LABEL);
    style.setBaseFont(font).setChartTitleFont(font).setLegendFont(font).setPlotContentSize(1);
    style.setAxisTitleFont(font).setAxisTickLabelsFont(font).setChartBackgroundColor(Theme.PAPER);
    style.setPlotGridLinesColor(Theme.GRID).setPlotGridLinesStroke(Theme.solid(1));
    style.setXAxisLogarithmic(x.log()).setXAxisMin(x.min()).setXAxisMax(x.max());
    style.setYAxisLogarithmic(y.log()).setYAxisMin(y.min()).setYAxisMax(y.max());
    for (Curve curve : curves) {
      double[] ys = clamp(y, curve.pick(curve.trace().y));
      if (Arrays.stream(ys).allMatch(Double::isNaN)) {
        continue;
      }
      String name = (curve.name() + " " + curve.variant()).strip();
      String key = name;
      for (int copy = 1; key.isEmpty() || chart.getSeries(key) != null; copy++) {
        key = name + " (" + copy + ")";
      }
      double share = dodge(curve) / frame.width();
      double[] xs = clamp(x, curve.pick(curve.trace().x));
      Arrays.setAll(xs, i -> x.shifted(xs[i], share));
      Look look = curve.look(legend);
      XYSeries series = chart.addSeries(key, xs, ys);
      series.setMarker(look.marker()).setMarkerColor(look.color()).setLineColor(look.color());
      series.setShowInLegend(!name.isEmpty());
      if (look.line() == null) {
        series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
      } else {
        series.setLineStyle(look.line());
      }
    }
    return chart;
  }

  /** Sets a small picture into the plot. One with axes is kept large enough to read. */
  public Drawing addInset(Drawing drawing, Drawing small, boolean hasAxes) {
    Rectangle2D box = small.bounds();
    double fit = Math.min(frame.width() / box.getWidth(), frame.height() / box.getHeight());
    // Below this scale the numbers on an axis could not be read.
    double scale = Math.max(hasAxes ? 0.7 : 0, Math.min(0.8, INSET_SHARE * fit));
    double width = scale * box.getWidth() + 2 * INSET_MARGIN;
    double height = scale * box.getHeight() + 2 * INSET_MARGIN;
    for (int corner = 0; corner < 4 && width < frame.width() && height < frame.height(); corner++) {
      double left = corner == 0 || corner == 3 ? frame.width() - width : 0;
      double top = corner % 2 == 0 ? 0 : frame.height() - height;
      Rectangle2D place = new Rectangle2D.Double(left, top, width, height);
      if (curves.stream().noneMatch(curve -> enters(curve, place))) {
        return drawing
            .fill(new Rectangle2D.Double(left + 3, top + 3, width - 6, height - 6), Theme.PAPER)
            .placeCentred(small, place.getCenterX(), place.getCenterY(), scale);
      }
    }
    return drawing.placeCentred(small, drawing.bounds().getMaxX() + width / 2, height / 2, scale);
  }

  /** How many pixels a curve is moved to the right. Curves of one colour move together. */
  private double dodge(Curve curve) {
    if (!dodged) {
      return 0;
    }
    List<String> names = curves.stream().map(Curve::name).distinct().toList();
    double step = Math.min(DODGE, DODGED_MARGIN * frame.width() * 1.5 / names.size());
    return step * (names.indexOf(curve.name()) - (names.size() - 1) / 2.0);
  }

  private boolean enters(Curve curve, Rectangle2D place) {
    double[] x = curve.pick(curve.trace().x);
    double[] y = curve.pick(curve.trace().y);
    for (int i = 0; i < x.length; i++) {
      int from = i > 0 && Double.isFinite(y[i - 1]) ? i - 1 : i;
      if (Double.isFinite(y[i])
          && place.intersectsLine(
              frame.x(x[from]), frame.y(y[from]), frame.x(x[i]), frame.y(y[i]))) {
        return true;
      }
    }
    return false;
  }

  private static double[] clamp(Axis axis, double[] values) {
    return Arrays.stream(values)
        .map(v -> Double.isFinite(v) ? axis.clamp(v) : Double.NaN)
        .toArray();
  }

  private Drawing spread(Curve curve) {
    Drawing data = new Drawing();
    Trace trace = curve.trace();
    int[] rows =
        Arrays.stream(curve.rows())
            .filter(i -> trace.low.length > 0 && Double.isFinite(trace.high[i] - trace.low[i]))
            .toArray();
    if (rows.length == 0) {
      return data;
    }
    Color color = legend.color(curve.name());
    Path2D path = new Path2D.Double();
    if (trace.band) {
      path.moveTo(frame.x(trace.x[rows[0]]), frame.y(trace.low[rows[0]]));
      for (int row : rows) {
        path.lineTo(frame.x(trace.x[row]), frame.y(trace.high[row]));
      }
      for (int i = rows.length - 1; i >= 0; i--) {
        path.lineTo(frame.x(trace.x[rows[i]]), frame.y(trace.low[rows[i]]));
      }
      return data.fill(path, new Color(color.getRed(), color.getGreen(), color.getBlue(), 46));
    }
    for (int row : rows) {
      path.append(
          errorBar(frame.x(trace.x[row]), frame.y(trace.low[row]), frame.y(trace.high[row])),
          false);
    }
    return data.stroke(path, color, Theme.solid(1));
  }

  private static Path2D errorBar(double x, double from, double to) {
    Path2D bar = new Path2D.Double();
    bar.moveTo(x, from);
    bar.lineTo(x, to);
    for (double end : new double[] {from, to}) {
      bar.moveTo(x - 3, end);
      bar.lineTo(x + 3, end);
    }
    return bar;
  }

  private void drawMissing(Drawing drawing, Curve curve) {
    for (int row : curve.rows()) {
      double x = frame.x(curve.trace().x[row]);
      if (!Double.isFinite(curve.trace().y[row]) && x >= 0 && x <= frame.width()) {
        drawing.place(cross(legend.color(curve.name())), x + dodge(curve), 0, 1);
      }
    }
  }
}
