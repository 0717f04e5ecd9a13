package statecraft.view.internal.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static statecraft.view.internal.canvas.Surface.decimal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.DeflaterOutputStream;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Surface;
import statecraft.view.internal.canvas.Theme;

/** Writes a drawing as one page of PDF 1.4. Labels become outlines, so it needs no fonts. */
public final class Pdf implements Surface {
  private static final double POINTS_PER_PIXEL = 0.75;

  private final StringBuilder content = new StringBuilder();
  private final Set<Integer> opacities = new TreeSet<>();
  private int opacity = -1;

  private Pdf() {}

  public static byte[] of(Drawing page) {
    double width = POINTS_PER_PIXEL * page.bounds().getWidth();
    double height = POINTS_PER_PIXEL * page.bounds().getHeight();
    Pdf pdf = new Pdf();
    pdf.operator("cm 1 j", POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, height);
    pdf.fill(page.bounds(), Theme.PAPER);
    page.playOn(pdf);

    StringBuilder states = new StringBuilder();
    for (int alpha : pdf.opacities) {
      String share = decimal(alpha / 255.0);
      states.append("/A" + alpha + " << /ca " + share + " /CA " + share + " >> ");
    }
    String stream = deflate(pdf.content.toString());
    return file(
        List.of(
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            "<< /Type /Page /Parent 2 0 R /Contents 4 0 R"
                + (" /MediaBox [0 0 " + decimal(width) + " " + decimal(height) + "]")
                + (" /Resources << /ExtGState << " + states + ">> >> >>"),
            ("<< /Filter /FlateDecode /Length " + stream.length() + " >>\n")
                + ("stream\n" + stream + "\nendstream")));
  }

  @Override
  public void fill(Shape shape, Color color) {
    color("rg", color);
    path(shape);
    operator("f");
  }

  /** Viewers smooth every edge, so a thin stroke closes the seams. */
  @Override
  public void tile(Shape shape, Color color) {
    fill(shape, color);
    stroke(shape, color, Theme.solid(0.3));
  }

  @Override
  public void stroke(Shape shape, Color color, BasicStroke stroke) {
    color("RG", color);
    operator("w [", stroke.getLineWidth());
    for (float dash : stroke.getDashArray() == null ? new float[0] : stroke.getDashArray()) {
      content.append(decimal(dash)).append(' ');
    }
    operator("] 0 d");
    path(shape);
    operator("S");
  }

  @Override
  public void group(AffineTransform transform, Rectangle2D clip, Runnable marks) {
    double[] matrix = new double[6];
    transform.getMatrix(matrix);
    int outer = opacity;
    operator("q");
    operator("cm", matrix);
    if (clip != null) {
      operator("re W n", clip.getX(), clip.getY(), clip.getWidth(), clip.getHeight());
    }
    marks.run();
    operator("Q");
    opacity = outer;
  }

  private void color(String operator, Color color) {
    if (color.getAlpha() != opacity) {
      opacity = color.getAlpha();
      opacities.add(opacity);
      operator("/A" + opacity + " gs");
    }
    operator(operator, color.getRed() / 255.0, color.getGreen() / 255.0, color.getBlue() / 255.0);
  }

  private void path(Shape shape) {
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator step = shape.getPathIterator(null); !step.isDone(); step.next()) {
      int kind = step.currentSegment(p);
      switch (kind) {
        case PathIterator.SEG_MOVETO -> operator("m", p[0], p[1]);
        case PathIterator.SEG_LINETO -> operator("l", p[0], p[1]);
        case PathIterator.SEG_QUADTO ->
            operator(
                "c",
                (x + 2 * p[0]) / 3,
                (y + 2 * p[1]) / 3,
                (p[2] + 2 * p[0]) / 3,
                (p[3] + 2 * p[1]) / 3,
                p[2],
                p[3]);
        case PathIterator.SEG_CUBICTO -> operator("c", p);
        default -> operator("h");
      }
      if (kind != PathIterator.SEG_CLOSE) {
        x = p[2 * Math.max(1, kind) - 2];
        y = p[2 * Math.max(1, kind) - 1];
      }
    }
  }

  private void operator(String name, double... operands) {
    for (double operand : operands) {
      content.append(decimal(operand)).append(' ');
    }
    content.append(name).append('\n');
  }

  /** Compresses text into a string with one character for each byte. */
  private static String deflate(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DeflaterOutputStream stream = new DeflaterOutputStream(bytes)) {
      stream.write(text.getBytes(ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(ISO_8859_1);
  }

  private static byte[] file(List<String> objects) {
    StringBuilder file = new StringBuilder("%PDF-1.4\n%âãÏÓ\n");
    int size = objects.size() + 1;
    StringBuilder index = new StringBuilder("xref\n0 " + size + "\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      index.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
      file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    String trailer =
        "trailer\n<< /Size " + size + " /Root 1 0 R >>\nstartxref\n" + file.length() + "\n%%EOF\n";
    return file.append(index).append(trailer).toString().getBytes(ISO_8859_1);
  }
}
