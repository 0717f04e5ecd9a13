package statecraft.view.internal.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Drawing.Align;
import statecraft.view.internal.canvas.Theme;

/** Values as colours, and the bar that explains them. */
public record ColourBar(Axis axis, Theme.Ramp ramp) {
  private static final double WIDTH = 11;

  public Color color(double value) {
    return Double.isNaN(value) ? Theme.FAINT : ramp.at(axis.fraction(value));
  }

  /** The bar, with its top left corner at the origin. */
  public Drawing draw(double height, String label) {
    Drawing bar = new Drawing();
    int steps = Theme.Ramp.STEPS;
    for (int i = 0; i < steps; i++) {
      Rectangle2D band =
          new Rectangle2D.Double(0, height * i / steps, WIDTH, height - height * i / steps);
      bar.tile(band, ramp.at(1 - i / (steps - 1.0)));
    }
    bar.stroke(new Rectangle2D.Double(0, 0, WIDTH, height), Theme.MUTED, Theme.solid(1));
    for (Axis.Tick tick : axis.ticks(Math.max(3, height / 28))) {
      double y = height * (1 - tick.fraction());
      bar.line(WIDTH, y, WIDTH + 3, y, Theme.MUTED, Theme.solid(1))
          .text(tick.label(), WIDTH + 5, y, Theme.SMALL, Align.LEFT, Theme.TEXT);
    }
    return bar.upright(label, bar.bounds().getMaxX() + 11, height / 2, Theme.TICK, Align.CENTRE);
  }
}
