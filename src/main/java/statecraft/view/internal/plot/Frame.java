package statecraft.view.internal.plot;

import java.awt.geom.Rectangle2D;
import java.util.List;
import statecraft.math.internal.Checks;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Drawing.Align;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;

/** A plot area with its top left corner at the origin, and the two axes around it. */
public record Frame(double width, double height, Axis horizontal, Axis vertical) {
  private static final double TICK_LENGTH = 4;
  private static final double LINE = 13;
  private static final double SMALLEST = 7;

  public double x(double value) {
    return width * horizontal.fraction(value);
  }

  public double y(double value) {
    return height * (1 - vertical.fraction(value));
  }

  /** This frame with one axis widened, so that a unit is as long on both. */
  public Frame withEqualUnits() {
    Checks.require(
        horizontal.log() == vertical.log(), "a linear and a logarithmic axis cannot be equal");
    double unit = Math.max(horizontal.span() / width, vertical.span() / height);
    return new Frame(
        width, height, horizontal.spanning(unit * width), vertical.spanning(unit * height));
  }

  public Rectangle2D area() {
    return new Rectangle2D.Double(0, 0, width, height);
  }

  /** A drawing of the grid, on which the floor of a logarithmic axis is a dotted line. */
  public Drawing grid() {
    Drawing grid = new Drawing();
    for (Axis.Tick tick : yTicks()) {
      double y = height * (1 - tick.fraction());
      grid.line(0, y, width, y, Theme.GRID, Theme.solid(1));
    }
    for (Axis.Tick tick : horizontal.categories() == null ? xTicks() : List.<Axis.Tick>of()) {
      double x = width * tick.fraction();
      grid.line(x, 0, x, height, Theme.GRID, Theme.solid(1));
    }
    if (vertical.floor() >= vertical.min()) {
      double y = y(vertical.floor());
      grid.line(0, y, width, y, Theme.MUTED, Theme.stroke(1, 2));
    }
    if (horizontal.floor() >= horizontal.min()) {
      double x = x(horizontal.floor());
      grid.line(x, 0, x, height, Theme.MUTED, Theme.stroke(1, 2));
    }
    return grid;
  }

  /** Adds the border, the ticks and the axis labels. */
  public Drawing drawAxes(Drawing drawing, String xLabel, String yLabel) {
    Drawing below = xAxis();
    below.centred(xLabel, width / 2, below.bounds().getMaxY() + 12, Theme.LABEL, Theme.TEXT);
    Drawing beside = yAxis();
    beside.upright(yLabel, beside.bounds().getMinX() - 13, height / 2, Theme.LABEL, Align.CENTRE);
    return drawing
        .stroke(area(), Theme.MUTED, Theme.solid(1))
        .place(below, 0, height, 1)
        .place(beside, 0, 0, 1);
  }

  /** Labels that do not fit side by side are turned upright if long, and thinned out. */
  private Drawing xAxis() {
    List<Axis.Tick> ticks = xTicks();
    double room = width * spacing(ticks);
    double widest = widest(ticks) + 5;
    boolean worthTurning = widest > 30 || (widest > 22 && room >= LINE);
    boolean upright = horizontal.categories() != null && widest > room && worthTurning;
    int stride = (int) Math.ceil((upright ? SMALLEST : widest) / room);
    double size = Math.min(Theme.SMALL, stride * room);
    Drawing axis = new Drawing();
    for (int i = 0; i < ticks.size(); i += stride) {
      double x = width * ticks.get(i).fraction();
      axis.line(x, 0, x, TICK_LENGTH, Theme.MUTED, Theme.solid(1));
      if (upright) {
        axis.upright(ticks.get(i).label(), x, TICK_LENGTH + 3, size, Align.RIGHT);
      } else {
        axis.centred(ticks.get(i).label(), x, TICK_LENGTH + 10, Theme.TICK, Theme.TEXT);
      }
    }
    return axis;
  }

  private Drawing yAxis() {
    List<Axis.Tick> ticks = yTicks();
    int stride = (int) Math.ceil(LINE / (height * spacing(ticks)));
    Drawing axis = new Drawing();
    for (int i = 0; i < ticks.size(); i += stride) {
      double y = height * (1 - ticks.get(i).fraction());
      axis.line(-TICK_LENGTH, y, 0, y, Theme.MUTED, Theme.solid(1))
          .text(ticks.get(i).label(), -TICK_LENGTH - 3, y, Theme.TICK, Align.RIGHT, Theme.TEXT);
    }
    return axis;
  }

  private List<Axis.Tick> xTicks() {
    List<Axis.Tick> dense = horizontal.ticks(Math.max(2, width / 26));
    boolean counts = horizontal.whole() && !horizontal.log() && widest(dense) < 16;
    return counts ? dense : horizontal.ticks(Math.max(2, width / 44));
  }

  private List<Axis.Tick> yTicks() {
    return vertical.ticks(Math.max(2, height / 27));
  }

  private static double widest(List<Axis.Tick> ticks) {
    return ticks.stream().mapToDouble(t -> Text.width(t.label(), Theme.TICK)).max().orElse(0);
  }

  private static double spacing(List<Axis.Tick> ticks) {
    double least = 1;
    for (int i = 1; i < ticks.size(); i++) {
      least = Math.min(least, ticks.get(i).fraction() - ticks.get(i - 1).fraction());
    }
    return least;
  }
}
