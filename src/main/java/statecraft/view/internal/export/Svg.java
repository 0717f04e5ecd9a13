package statecraft.view.internal.export;

import static statecraft.view.internal.canvas.Surface.decimal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.StringJoiner;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Surface;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;

/** Writes a drawing as SVG, in which labels remain text that can be searched and edited. */
public final class Svg implements Surface {
  private final StringBuilder out = new StringBuilder();
  private int clips;

  private Svg() {}

  public static String of(Drawing page, String title) {
    Svg svg = new Svg();
    String width = decimal(page.bounds().getWidth());
    String height = decimal(page.bounds().getHeight());
    svg.open("svg", "xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height)
        .set("viewBox", "0 0 " + width + " " + height)
        .set("font-family", "DejaVu Sans, Verdana, sans-serif", "stroke-linejoin", "round")
        .put(">\n<title>" + Text.escape(title) + "</title>\n");
    svg.fill(page.bounds(), Theme.PAPER);
    page.playOn(svg);
    return svg.put("</svg>\n").out.toString();
  }

  @Override
  public void fill(Shape shape, Color color) {
    open("path", "d", path(shape)).paint("fill", color).put("/>\n");
  }

  @Override
  public void tile(Shape shape, Color color) {
    open("path", "d", path(shape), "shape-rendering", "crispEdges")
        .paint("fill", color)
        .put("/>\n");
  }

  @Override
  public void stroke(Shape shape, Color color, BasicStroke stroke) {
    open("path", "d", path(shape), "fill", "none", "stroke-width", decimal(stroke.getLineWidth()));
    if (stroke.getDashArray() != null) {
      StringJoiner dashes = new StringJoiner(" ");
      for (float dash : stroke.getDashArray()) {
        dashes.add(decimal(dash));
      }
      set("stroke-dasharray", dashes.toString());
    }
    paint("stroke", color).put("/>\n");
  }

  @Override
  public void text(Text text, double x, double y, Drawing.Align anchor, Color color) {
    open("text", "x", decimal(x + anchor.share * text.width()), "y", decimal(y));
    if (anchor != Drawing.Align.LEFT) {
      set("text-anchor", anchor == Drawing.Align.CENTRE ? "middle" : "end");
    }
    paint("fill", color).set("xml:space", "preserve").put(">");
    double drop = 0;
    for (Text.Run run : text.runs()) {
      open("tspan", "font-size", decimal(run.size()));
      if (run.drop() != drop) {
        set("dy", decimal(run.drop() - drop));
        drop = run.drop();
      }
      put(">" + Text.escape(run.characters()) + "</tspan>");
    }
    put("</text>\n");
  }

  @Override
  public void group(AffineTransform transform, Rectangle2D clip, Runnable content) {
    if (clip != null) {
      open("clipPath", "id", "clip" + ++clips).put(">");
      open("path", "d", path(clip)).put("/></clipPath>\n");
    }
    double[] matrix = new double[6];
    transform.getMatrix(matrix);
    StringJoiner entries = new StringJoiner(" ", "matrix(", ")");
    for (double entry : matrix) {
      entries.add(decimal(entry));
    }
    open("g", "transform", entries.toString());
    if (clip != null) {
      set("clip-path", "url(#clip" + clips + ")");
    }
    put(">\n");
    content.run();
    put("</g>\n");
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator step = shape.getPathIterator(null); !step.isDone(); step.next()) {
      int kind = step.currentSegment(points);
      path.append("MLQCZ".charAt(kind));
      int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
      for (int i = 0; i < count; i++) {
        path.append(i == 0 ? "" : " ").append(decimal(Math.rint(100 * points[i]) / 100));
      }
    }
    return path.toString();
  }

  private Svg paint(String property, Color color) {
    set(property, "#" + Integer.toHexString(color.getRGB() | 0xFF000000).substring(2));
    return color.getAlpha() == 255
        ? this
        : set(property + "-opacity", decimal(color.getAlpha() / 255.0));
  }

  private Svg open(String element, String... namesAndValues) {
    return put("<" + element).set(namesAndValues);
  }

  private Svg set(String... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      put(" " + namesAndValues[i] + "=\"" + namesAndValues[i + 1] + "\"");
    }
    return this;
  }

  private Svg put(String markup) {
    out.append(markup);
    return this;
  }
}
