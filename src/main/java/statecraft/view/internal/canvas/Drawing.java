package statecraft.view.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import statecraft.math.internal.Interrupts;

/**
 * A list of marks that knows its bounds, with y downwards. Figures draw wherever is convenient and
 * are cropped afterwards, so no label is ever cut off.
 */
public final class Drawing {
  private static final double MARGIN = 10;
  private static final double LINE_SPACING = 1.25;

  private final List<Consumer<Surface>> marks = new ArrayList<>();
  private Rectangle2D bounds;

  /** Which point of a label lies at the given x. */
  public enum Align {
    LEFT(0),
    CENTRE(0.5),
    RIGHT(1);

    public final double share;

    Align(double share) {
      this.share = share;
    }
  }

  public Rectangle2D bounds() {
    return bounds == null ? new Rectangle2D.Double() : bounds.getBounds2D();
  }

  public Drawing fill(Shape shape, Color color) {
    return add(shape.getBounds2D(), surface -> surface.fill(shape, color));
  }

  public Drawing tile(Shape shape, Color color) {
    return add(shape.getBounds2D(), surface -> surface.tile(shape, color));
  }

  public Drawing stroke(Shape shape, Color color, BasicStroke stroke) {
    return add(shape.getBounds2D(), surface -> surface.stroke(shape, color, stroke));
  }

  public Drawing line(double x1, double y1, double x2, double y2, Color color, BasicStroke stroke) {
    return stroke(new Line2D.Double(x1, y1, x2, y2), color, stroke);
  }

  public Drawing outlined(Shape shape, Color inside, Color edge, BasicStroke stroke) {
    return fill(shape, inside).stroke(shape, edge, stroke);
  }

  /** A label of one or more lines, centred on y. */
  public Drawing text(String label, double x, double y, double size, Align align, Color color) {
    List<String> lines = label.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Text text = Text.of(lines.get(i), size);
      double width = text.width();
      double left = x - align.share * width;
      double middle = y + (i - (lines.size() - 1) / 2.0) * LINE_SPACING * size;
      add(
          new Rectangle2D.Double(left, middle - 0.65 * size, width, 1.3 * size),
          surface -> surface.text(text, left, middle + 0.36 * size, align, color));
    }
    return this;
  }

  public Drawing centred(String label, double x, double y, double size, Color color) {
    return text(label, x, y, size, Align.CENTRE, color);
  }

  /** A label that reads upwards. */
  public Drawing upright(String label, double x, double y, double size, Align align) {
    AffineTransform turn = AffineTransform.getTranslateInstance(x, y);
    turn.quadrantRotate(-1);
    return group(new Drawing().text(label, 0, 0, size, align, Theme.TEXT), turn, null);
  }

  /** Adds another drawing, scaled about its origin, which then moves to (x, y). */
  public Drawing place(Drawing other, double x, double y, double scale) {
    return group(other, new AffineTransform(scale, 0, 0, scale, x, y), null);
  }

  /** Adds another drawing, scaled, with its centre at (x, y). */
  public Drawing placeCentred(Drawing other, double x, double y, double scale) {
    Rectangle2D box = other.bounds();
    return place(other, x - scale * box.getCenterX(), y - scale * box.getCenterY(), scale);
  }

  /** Adds the part of another drawing that lies within a rectangle. */
  public Drawing clipped(Drawing other, Rectangle2D clip) {
    return group(other, new AffineTransform(), clip);
  }

  /** This drawing within a margin, with whole-numbered bounds that start at the origin. */
  public Drawing withMargin() {
    Rectangle2D box = bounds().getBounds();
    Drawing page = new Drawing().place(this, MARGIN - box.getX(), MARGIN - box.getY(), 1);
    page.bounds =
        new Rectangle2D.Double(0, 0, box.getWidth() + 2 * MARGIN, box.getHeight() + 2 * MARGIN);
    return page;
  }

  public void playOn(Surface surface) {
    for (Consumer<Surface> mark : marks) {
      Interrupts.poll();
      mark.accept(surface);
    }
  }

  public static Shape disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** A box with rounded corners, centred on (x, y). */
  public static Shape box(double x, double y, double width, double height) {
    return new RoundRectangle2D.Double(x - width / 2, y - height / 2, width, height, 6, 6);
  }

  private Drawing group(Drawing other, AffineTransform transform, Rectangle2D clip) {
    if (other.bounds == null && clip == null) {
      return this;
    }
    return add(
        transform.createTransformedShape(clip == null ? other.bounds : clip).getBounds2D(),
        surface -> surface.group(transform, clip, () -> other.playOn(surface)));
  }

  private Drawing add(Rectangle2D extent, Consumer<Surface> mark) {
    Interrupts.poll();
    Rectangle2D exact = new Rectangle2D.Double();
    exact.setRect(extent);
    bounds = bounds == null ? exact : bounds.createUnion(exact);
    marks.add(mark);
    return this;
  }
}
