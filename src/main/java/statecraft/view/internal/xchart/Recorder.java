package statecraft.view.internal.xchart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.BufferedImageOp;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.Objects;
import org.knowm.xchart.internal.chartpart.IChart;
import statecraft.math.internal.Interrupts;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Typeface;

/** Turns what XChart paints into a {@link Drawing}, so that it stays sharp in every format. */
public final class Recorder extends ForwardingGraphics {
  /** A colour that leaves no mark. */
  public static final Color CLEAR = new Color(0, true);

  private final Drawing drawing;
  private Drawing clipped;
  private Rectangle2D clip;
  private Polyline polyline;

  /** The line that is being drawn. XChart sends it in pieces, at each of which dashes restart. */
  private record Polyline(Path2D path, Color color, BasicStroke stroke) {}

  private Recorder(Graphics2D state, Drawing drawing) {
    super(state);
    this.drawing = drawing;
  }

  public static Drawing record(IChart chart) {
    Typeface.bundled();
    Drawing marks = new Drawing();
    Graphics2D state = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    chart.paint(new Recorder(state, marks), chart.getWidth(), chart.getHeight());
    return new Drawing()
        .clipped(marks, new Rectangle2D.Double(0, 0, chart.getWidth(), chart.getHeight()));
  }

  @Override
  public void fill(Shape shape) {
    if (getColor().getAlpha() > 0) {
      target().fill(getTransform().createTransformedShape(shape), getColor());
    }
  }

  @Override
  public void draw(Shape shape) {
    if (!(getStroke() instanceof BasicStroke stroke) || !getTransform().isIdentity()) {
      fill(getStroke().createStrokedShape(shape));
    } else if (!(shape instanceof Line2D line)) {
      target().stroke(new Path2D.Double(shape), getColor(), stroke);
    } else if (polyline != null
        && polyline.color.equals(getColor())
        && polyline.stroke.equals(stroke)
        && polyline.path.getCurrentPoint().equals(line.getP1())) {
      Interrupts.poll();
      polyline.path.lineTo(line.getX2(), line.getY2());
    } else {
      polyline = new Polyline(new Path2D.Double(line), getColor(), stroke);
      target().stroke(polyline.path, getColor(), stroke);
    }
  }

  @Override
  public Graphics create() {
    clip = null;
    return new Recorder((Graphics2D) state.create(), drawing);
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return Typeface.METRICS;
  }

  @Override
  public void drawLine(int x1, int y1, int x2, int y2) {
    draw(new Line2D.Double(x1, y1, x2, y2));
  }

  @Override
  public void fillRect(int x, int y, int width, int height) {
    fill(new Rectangle2D.Double(x, y, width, height));
  }

  @Override
  public void drawOval(int x, int y, int width, int height) {
    draw(new Ellipse2D.Double(x, y, width, height));
  }

  @Override
  public void fillOval(int x, int y, int width, int height) {
    fill(new Ellipse2D.Double(x, y, width, height));
  }

  @Override
  public void drawRoundRect(int x, int y, int width, int height, int arcX, int arcY) {
    draw(new RoundRectangle2D.Double(x, y, width, height, arcX, arcY));
  }

  @Override
  public void drawArc(int x, int y, int width, int height, int start, int extent) {
    draw(new Arc2D.Double(x, y, width, height, start, extent, Arc2D.OPEN));
  }

  @Override
  public void drawPolygon(int[] x, int[] y, int count) {
    draw(new Polygon(x, y, count));
  }

  @Override
  public void fillRoundRect(int x, int y, int width, int height, int arcX, int arcY) {
    fill(new RoundRectangle2D.Double(x, y, width, height, arcX, arcY));
  }

  @Override
  public void fillArc(int x, int y, int width, int height, int start, int extent) {
    fill(new Arc2D.Double(x, y, width, height, start, extent, Arc2D.PIE));
  }

  @Override
  public void fillPolygon(int[] x, int[] y, int count) {
    fill(new Polygon(x, y, count));
  }

  @Override
  public void drawPolyline(int[] x, int[] y, int count) {
    for (int i = 1; i < count; i++) {
      drawLine(x[i - 1], y[i - 1], x[i], y[i]);
    }
  }

  @Override
  public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
    fill(glyphs.getOutline(x, y));
  }

  @Override
  public void drawString(String text, float x, float y) {
    drawGlyphVector(getFont().createGlyphVector(Typeface.METRICS, text), x, y);
  }

  @Override
  public void drawString(String text, int x, int y) {
    drawString(text, (float) x, (float) y);
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    new TextLayout(text, Typeface.METRICS).draw(this, x, y);
  }

  @Override
  public void drawString(AttributedCharacterIterator text, int x, int y) {
    drawString(text, (float) x, (float) y);
  }

  @Override
  public void clearRect(int x, int y, int width, int height) {
    throw bitmap();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw bitmap();
  }

  @Override
  public boolean drawImage(Image image, AffineTransform at, ImageObserver observer) {
    throw bitmap();
  }

  @Override
  public void drawImage(BufferedImage image, BufferedImageOp filter, int x, int y) {
    throw bitmap();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw bitmap();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, Color ground, ImageObserver observer) {
    throw bitmap();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, int w, int h, ImageObserver observer) {
    throw bitmap();
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int w, int h, Color c, ImageObserver observer) {
    throw bitmap();
  }

  @Override
  public boolean drawImage(
      Image i, int a, int b, int c, int d, int e, int f, int g, int h, ImageObserver o) {
    throw bitmap();
  }

  @Override
  public boolean drawImage(
      Image i, int a, int b, int c, int d, int e, int f, int g, int h, Color k, ImageObserver o) {
    throw bitmap();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform at) {
    throw bitmap();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform at) {
    throw bitmap();
  }

  /** The drawing that takes marks under the current clip. */
  private Drawing target() {
    Rectangle2D now =
        getClip() == null ? null : getTransform().createTransformedShape(getClip()).getBounds2D();
    if (now != null && !Objects.equals(now, clip)) {
      clipped = new Drawing();
      drawing.clipped(clipped, now);
    }
    clip = now;
    return now == null ? drawing : clipped;
  }

  private static UnsupportedOperationException bitmap() {
    return new UnsupportedOperationException("a figure cannot hold a bitmap");
  }
}
