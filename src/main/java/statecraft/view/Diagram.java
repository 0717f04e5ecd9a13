package statecraft.view;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import statecraft.math.internal.Checks;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Drawing.Align;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.plot.Legend;

/**
 * A schematic of boxes, arrows, levels and labels, cropped to what it holds. Coordinates are in
 * units of 40 pixels with y upwards, and a shape is placed by its centre.
 *
 * <pre>{@code
 * Diagram.blank().level(0, 0, 2, "|g⟩").level(0, 3, 2, "|e⟩").ink(Ink.RED).arrow(0, 0, 0, 3, "Ω")
 * }</pre>
 */
public final class Diagram extends Figure {
  private static final double UNIT = 40;
  private static final double LIMIT = 1000;
  private static final double HEAD = 9;

  private List<BiConsumer<Drawing, Legend>> marks = List.of();
  private List<Figure> placed = List.of();
  private Color color = Theme.TEXT;
  private int pattern;

  private Diagram() {}

  /** An empty diagram, with black ink and solid lines. */
  public static Diagram blank() {
    return new Diagram();
  }

  /** With a title. */
  public Diagram title(String text) {
    return titled(this, text);
  }

  /** Draws what follows in this colour. */
  public Diagram ink(Ink ink) {
    return edit(this, diagram -> diagram.color = ink.color());
  }

  /** Draws what follows with dashed lines, and leaves its shapes unfilled. */
  public Diagram dashed() {
    return edit(this, diagram -> diagram.pattern = 1);
  }

  /** Draws what follows with solid lines. */
  public Diagram solid() {
    return edit(this, diagram -> diagram.pattern = 0);
  }

  /** A box around a label. */
  public Diagram box(double x, double y, double width, double height, String label) {
    return shape(Drawing.box(pixels(x), -pixels(y), pixels(width), pixels(height)), label);
  }

  /** A circle around a label. */
  public Diagram circle(double x, double y, double radius, String label) {
    return shape(Drawing.disc(pixels(x), -pixels(y), pixels(radius)), label);
  }

  /** A label on its own. */
  public Diagram text(double x, double y, String label) {
    return with(new Drawing().centred(label, pixels(x), -pixels(y), Theme.LABEL, color));
  }

  /** A straight line. */
  public Diagram line(double x1, double y1, double x2, double y2) {
    return connect(x1, y1, x2, y2, 0, "");
  }

  /** An arrow to the second point. */
  public Diagram arrow(double x1, double y1, double x2, double y2) {
    return connect(x1, y1, x2, y2, 1, "");
  }

  /** An arrow with a label above it, or to its right if it is steep. */
  public Diagram arrow(double x1, double y1, double x2, double y2, String label) {
    return connect(x1, y1, x2, y2, 1, label);
  }

  /** An arrow with a head at each end, as for a coupling or a distance. */
  public Diagram doubleArrow(double x1, double y1, double x2, double y2, String label) {
    return connect(x1, y1, x2, y2, 2, label);
  }

  /** An energy level, with its label on the right. */
  public Diagram level(double x, double y, double width, String label) {
    double right = pixels(x + width / 2);
    return with(
        new Drawing()
            .line(
                pixels(x - width / 2),
                -pixels(y),
                right,
                -pixels(y),
                color,
                Theme.stroke(pattern == 0 ? 2.4 : 1.4, pattern))
            .text(label, right + 7, -pixels(y), Theme.LABEL, Align.LEFT, color));
  }

  /** Another figure, at its natural size. */
  public Diagram place(double x, double y, Figure figure) {
    return embed(pixels(x), -pixels(y), Double.NaN, figure);
  }

  /** Another figure, scaled to a width. */
  public Diagram place(double x, double y, double width, Figure figure) {
    Checks.require(width > 0, "the width of a figure must be positive, but is %s", width);
    return embed(pixels(x), -pixels(y), pixels(width), figure);
  }

  @Override
  void enlist(Legend legend) {
    placed.forEach(figure -> figure.enter(legend));
  }

  @Override
  Drawing draw(Slot slot) {
    Drawing drawing = new Drawing();
    marks.forEach(mark -> mark.accept(drawing, slot.legend()));
    return drawing;
  }

  @Override
  String describe() {
    return "diagram";
  }

  private Diagram embed(double x, double y, double width, Figure figure) {
    Diagram next =
        with(
            (drawing, legend) -> {
              Drawing inner = figure.drawTitled(new Slot(200, 150, legend, 0));
              double scale =
                  Double.isNaN(width) ? 1 : width / Math.max(1, inner.bounds().getWidth());
              drawing.placeCentred(inner, x, y, scale);
            });
    next.placed = Stream.concat(placed.stream(), Stream.of(figure)).toList();
    return next;
  }

  private Diagram shape(Shape shape, String label) {
    Rectangle2D box = shape.getBounds2D();
    Checks.require(!box.isEmpty(), "the shape around \"%s\" needs a positive size", label);
    Drawing mark = pattern == 0 ? new Drawing().fill(shape, Theme.tint(color)) : new Drawing();
    double size = Math.min(Theme.LABEL, Math.max(8, (box.getWidth() - 6) / Text.width(label, 1)));
    return with(
        mark.stroke(shape, color, Theme.stroke(1.3, pattern))
            .centred(label, box.getCenterX(), box.getCenterY(), size, Theme.TEXT));
  }

  private Diagram connect(double x1, double y1, double x2, double y2, int heads, String label) {
    double startX = pixels(x1);
    double startY = -pixels(y1);
    double endX = pixels(x2);
    double endY = -pixels(y2);
    double angle = Math.atan2(endY - startY, endX - startX);
    double insetX = 0.7 * HEAD * Math.cos(angle);
    double insetY = 0.7 * HEAD * Math.sin(angle);
    Drawing mark =
        new Drawing()
            .line(
                startX + (heads == 2 ? insetX : 0),
                startY + (heads == 2 ? insetY : 0),
                endX - (heads > 0 ? insetX : 0),
                endY - (heads > 0 ? insetY : 0),
                color,
                Theme.stroke(1.4, pattern));
    if (heads > 0) {
      mark.fill(head(endX, endY, angle), color);
    }
    if (heads == 2) {
      mark.fill(head(startX, startY, angle + Math.PI), color);
    }
    double x = (startX + endX) / 2;
    double y = (startY + endY) / 2;
    if (Math.abs(insetY) > Math.abs(insetX)) {
      mark.text(label, x + 7 + Math.abs(insetX), y, Theme.LABEL, Align.LEFT, color);
    } else {
      double rise = Text.width(label, Theme.LABEL) / 2 * Math.abs(Math.tan(angle));
      mark.centred(label, x, y - 4 - 7.5 * label.lines().count() - rise, Theme.LABEL, color);
    }
    return with(mark);
  }

  private static Path2D head(double x, double y, double angle) {
    Path2D head = new Path2D.Double();
    head.moveTo(x, y);
    head.lineTo(x - HEAD * Math.cos(angle - 0.4), y - HEAD * Math.sin(angle - 0.4));
    head.lineTo(x - HEAD * Math.cos(angle + 0.4), y - HEAD * Math.sin(angle + 0.4));
    head.closePath();
    return head;
  }

  private Diagram with(Drawing mark) {
    return with((drawing, legend) -> drawing.place(mark, 0, 0, 1));
  }

  private Diagram with(BiConsumer<Drawing, Legend> mark) {
    return edit(this, copy -> copy.marks = Stream.concat(marks.stream(), Stream.of(mark)).toList());
  }

  private static double pixels(double units) {
    Checks.require(
        Math.abs(units) <= LIMIT, "a coordinate lies within ±1000 units, but one is %s", units);
    return UNIT * units;
  }
}
