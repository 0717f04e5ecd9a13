package statecraft.view.internal.plot;

import statecraft.math.internal.Checks;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Drawing.Align;
import statecraft.view.internal.canvas.Theme;

/** A labelled reference line across a plot. */
public record Rule(boolean horizontal, double value, String label) {
  public Rule {
    Checks.finite("the place of a reference line", value);
  }

  public void drawOn(Drawing drawing, Frame frame) {
    double fraction = (horizontal ? frame.vertical() : frame.horizontal()).fraction(value);
    if (fraction < 0 || fraction > 1) {
      return;
    }
    if (horizontal) {
      double y = frame.y(value);
      drawing
          .line(0, y, frame.width(), y, Theme.MUTED, Theme.stroke(1, 1))
          .text(label, frame.width() + 5, y, Theme.SMALL, Align.LEFT, Theme.MUTED);
    } else {
      double x = frame.x(value);
      drawing
          .line(x, 0, x, frame.height(), Theme.MUTED, Theme.stroke(1, 1))
          .centred(label, x, -8, Theme.SMALL, Theme.MUTED);
    }
  }
}
