package statecraft.view;

import java.awt.Color;
import statecraft.view.internal.canvas.Theme;

/** The colours of a {@link Diagram}. From blue on they are those of a chart's series, in order. */
public enum Ink {
  BLACK,
  GREY,
  BLUE,
  RED,
  GREEN,
  PURPLE,
  ORANGE;

  Color color() {
    return switch (this) {
      case BLACK -> Theme.TEXT;
      case GREY -> Theme.MUTED;
      case BLUE -> Theme.BLUE;
      case RED -> Theme.RED;
      case GREEN -> Theme.GREEN;
      case PURPLE -> Theme.SERIES.get(3);
      case ORANGE -> Theme.SERIES.get(4);
    };
  }
}
