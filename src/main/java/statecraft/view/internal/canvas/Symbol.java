package statecraft.view.internal.canvas;

import java.awt.Shape;
import java.awt.geom.Path2D;

/** The marker shapes, which tell series apart where colour cannot. */
public enum Symbol {
  CIRCLE(0, 0, 1),
  SQUARE(4, 45, 1.25),
  TRIANGLE(3, -90, 1.35),
  DIAMOND(4, 0, 1.3),
  WEDGE(3, 90, 1.35),
  PENTAGON(5, -90, 1.15),
  POINTER(3, 0, 1.35);

  private final int corners;
  private final double degrees;
  private final double reach;

  Symbol(int corners, double degrees, double reach) {
    this.corners = corners;
    this.degrees = degrees;
    this.reach = reach;
  }

  public static Symbol number(int index) {
    return values()[index % values().length];
  }

  /** The shape, with about the area of a disc of that radius. */
  public Shape at(double x, double y, double radius) {
    if (corners == 0) {
      return Drawing.disc(x, y, radius);
    }
    Path2D polygon = new Path2D.Double();
    for (int k = 0; k < corners; k++) {
      double angle = Math.toRadians(degrees + 360.0 * k / corners);
      double cornerX = x + reach * radius * Math.cos(angle);
      double cornerY = y + reach * radius * Math.sin(angle);
      if (k == 0) {
        polygon.moveTo(cornerX, cornerY);
      } else {
        polygon.lineTo(cornerX, cornerY);
      }
    }
    polygon.closePath();
    return polygon;
  }
}
