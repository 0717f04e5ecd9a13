package statecraft.view.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;

/**
 * The colours, type sizes and strokes of every figure. The ground is white in any notebook theme.
 */
public final class Theme {
  public static final Color PAPER = Color.WHITE;
  public static final Color TEXT = new Color(0x222222);
  public static final Color MUTED = new Color(0x666666);
  public static final Color FAINT = new Color(0xC4C4C4);
  public static final Color GRID = new Color(0xE9E9E9);

  public static final double TITLE = 13;
  public static final double LABEL = 12;
  public static final double TICK = 11;
  public static final double SMALL = 9.5;

  /** Six colours by Okabe and Ito, then two by Paul Tol: all distinct to colour-blind readers. */
  public static final List<Color> SERIES =
      colors(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x999933);

  public static final Color BLUE = SERIES.get(0);
  public static final Color RED = SERIES.get(1);
  public static final Color GREEN = SERIES.get(2);

  /** ColorBrewer's YlGnBu from white, which darkens steadily. */
  public static final Ramp SEQUENTIAL =
      new Ramp(
          colors(
              0xFFFFFF, 0xEDF8B1, 0xC7E9B4, 0x7FCDBB, 0x41B6C4, 0x1D91C0, 0x225EA8, 0x253494,
              0x081D58));

  /** ColorBrewer's RdBu, with white in the middle. */
  public static final Ramp DIVERGING =
      new Ramp(colors(0x2166AC, 0x67A9CF, 0xD1E5F0, 0xFFFFFF, 0xFDDBC7, 0xEF8A62, 0xB2182B));

  private static final float[][] DASHES = {null, {6, 4}, {1.5f, 3}, {8, 3, 1.5f, 3}, {12, 4}};

  private Theme() {}

  /** A colour scale, in few enough steps for a PNG palette. */
  public record Ramp(List<Color> stops) {
    public static final int STEPS = 96;

    public Color at(double fraction) {
      double step = Math.rint(Math.max(0, Math.min(1, fraction)) * STEPS);
      double position = step / STEPS * (stops.size() - 1);
      int below = Math.min((int) position, stops.size() - 2);
      return mix(stops.get(below), stops.get(below + 1), position - below);
    }
  }

  public static BasicStroke solid(double width) {
    return stroke(width, 0);
  }

  /** Pattern 0 is solid, 1 dashed and 2 dotted. */
  public static BasicStroke stroke(double width, int pattern) {
    float[] dashes = DASHES[pattern % DASHES.length];
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes, 0);
  }

  /** A pale version, to fill a shape that holds text. */
  public static Color tint(Color color) {
    return mix(color, PAPER, 0.85);
  }

  /** Black or white, whichever reads better on that ground. */
  public static Color textOn(Color ground) {
    double luma = 0.299 * ground.getRed() + 0.587 * ground.getGreen() + 0.114 * ground.getBlue();
    return luma > 135 ? TEXT : PAPER;
  }

  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  private static List<Color> colors(int... rgb) {
    return Arrays.stream(rgb).mapToObj(Color::new).toList();
  }
}
