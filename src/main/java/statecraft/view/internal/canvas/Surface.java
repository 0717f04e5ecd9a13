package statecraft.view.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;

/** A file format that a {@link Drawing} is played onto, with y downwards. */
public interface Surface {
  void fill(Shape shape, Color color);

  void stroke(Shape shape, Color color, BasicStroke stroke);

  /** Plays the content under a transform, and within a clip unless that is null. */
  void group(AffineTransform transform, Rectangle2D clip, Runnable content);

  /** Fills rectangles that must meet their neighbours without a seam. */
  default void tile(Shape shape, Color color) {
    fill(shape, color);
  }

  /** Text whose baseline starts at x, and whose point at the anchor must stay put in any font. */
  default void text(Text text, double x, double y, Drawing.Align anchor, Color color) {
    fill(text.outline(x, y), color);
  }

  /** A coordinate to a thousandth, without an exponent. */
  static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString();
  }
}
