package statecraft.view.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import org.knowm.xchart.style.markers.Marker;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Symbol;
import statecraft.view.internal.canvas.Theme;

/**
 * How one series is drawn.
 *
 * @param line its stroke, or null for markers alone
 * @param symbol its marker, or null for a line alone
 */
record Look(Color color, BasicStroke line, Symbol symbol, boolean hollow) {
  private static final BasicStroke RIM = Theme.solid(1.2);

  /** The sample in a legend, centred on the origin. */
  Drawing sample() {
    Drawing sample = new Drawing();
    if (line != null) {
      sample.line(-13, 0, 13, 0, color, line);
    }
    if (symbol == null) {
      return sample;
    }
    return hollow ? sample.stroke(shape(0, 0), color, RIM) : sample.fill(shape(0, 0), color);
  }

  Marker marker() {
    return new Marker() {
      @Override
      public void paint(Graphics2D graphics, double x, double y, int size) {
        if (symbol != null && hollow) {
          graphics.setStroke(RIM);
          graphics.draw(shape(x, y));
        } else if (symbol != null) {
          graphics.fill(shape(x, y));
        }
      }
    };
  }

  /** A hollow marker is the larger, so that it rings a filled one at the same point. */
  private Shape shape(double x, double y) {
    return symbol.at(x, y, hollow ? 4 : 2.9);
  }
}
