package statecraft.view.internal.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import statecraft.math.internal.Checks;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Surface;
import statecraft.view.internal.canvas.Theme;

/** Writes a drawing as a PNG with a palette, which takes a third of the room of full colour. */
public final class Png implements Surface {
  /** Image pixels to a CSS pixel. */
  public static final int DENSITY = 2;

  private static final double MOST_PIXELS = 40e6;
  private static final int PALETTE = 256;

  /** A colour on this many pixels fills an area, and is kept exactly if there is room. */
  private static final int AREA = 60;

  private Graphics2D graphics;

  private Png(Graphics2D graphics) {
    this.graphics = graphics;
  }

  public static byte[] of(Drawing page) {
    double width = DENSITY * page.bounds().getWidth();
    double height = DENSITY * page.bounds().getHeight();
    Checks.require(
        width * height <= MOST_PIXELS,
        "a PNG of %.0f × %.0f pixels is past the limit of 40 million: save it as SVG or PDF",
        width,
        height);
    BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Theme.PAPER);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(DENSITY, DENSITY);
    page.playOn(new Png(graphics));
    graphics.dispose();

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(indexed(image), "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public void fill(Shape shape, Color color) {
    graphics.setColor(color);
    graphics.fill(Polylines.isLong(shape) ? Polylines.thinned(shape) : shape);
  }

  @Override
  public void tile(Shape shape, Color color) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    fill(shape, color);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public void stroke(Shape shape, Color color, BasicStroke stroke) {
    graphics.setColor(color);
    if (!Polylines.isLong(shape)) {
      graphics.setStroke(stroke);
      graphics.draw(shape);
      return;
    }
    Polylines.inPieces(
        Polylines.thinned(shape),
        (piece, before) -> {
          graphics.setStroke(
              new BasicStroke(
                  stroke.getLineWidth(),
                  stroke.getEndCap(),
                  stroke.getLineJoin(),
                  stroke.getMiterLimit(),
                  stroke.getDashArray(),
                  stroke.getDashPhase() + (float) before));
          graphics.draw(piece);
        });
  }

  @Override
  public void group(AffineTransform transform, Rectangle2D clip, Runnable content) {
    Graphics2D outer = graphics;
    graphics = (Graphics2D) outer.create();
    graphics.transform(transform);
    if (clip != null) {
      graphics.clip(clip);
    }
    content.run();
    graphics.dispose();
    graphics = outer;
  }

  private static BufferedImage indexed(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Map<Integer, Integer> counts = new HashMap<>();
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      counts.merge(pixels[start], end - start, Integer::sum);
    }
    int[] palette = palette(counts);
    var model = new IndexColorModel(8, palette.length, palette, 0, false, -1, 0);
    var result =
        new BufferedImage(
            image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] indices = ((DataBufferByte) result.getRaster().getDataBuffer()).getData();
    Map<Integer, Byte> nearest = new HashMap<>();
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      byte index = nearest.computeIfAbsent(pixels[start], rgb -> (byte) nearest(palette, rgb));
      Arrays.fill(indices, start, end, index);
    }
    return result;
  }

  private static int endOfRun(int[] pixels, int start) {
    int end = start + 1;
    while (end < pixels.length && pixels[end] == pixels[start]) {
      end++;
    }
    return end;
  }

  /** The colours of areas, then those of edges, as close together as 256 entries allow. */
  private static int[] palette(Map<Integer, Integer> counts) {
    List<Integer> byUse = new ArrayList<>(counts.keySet());
    byUse.sort(Comparator.<Integer>comparingInt(counts::get).reversed().thenComparing(rgb -> rgb));
    for (int spacing = 300; ; spacing *= 2) {
      List<Integer> chosen = new ArrayList<>();
      int least = spacing;
      for (int i = 0; i < byUse.size() && chosen.size() <= PALETTE; i++) {
        int rgb = byUse.get(i);
        boolean area = counts.get(rgb) >= AREA && i < PALETTE / 2;
        if (area || chosen.stream().allMatch(other -> squaredDistance(rgb, other) >= least)) {
          chosen.add(rgb);
        }
      }
      if (chosen.size() <= PALETTE) {
        return chosen.stream().mapToInt(rgb -> rgb).toArray();
      }
    }
  }

  private static int nearest(int[] palette, int rgb) {
    int best = 0;
    for (int i = 1; i < palette.length; i++) {
      if (squaredDistance(palette[i], rgb) < squaredDistance(palette[best], rgb)) {
        best = i;
      }
    }
    return best;
  }

  private static int squaredDistance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = ((a >> shift) & 255) - ((b >> shift) & 255);
      sum += difference * difference;
    }
    return sum;
  }
}
