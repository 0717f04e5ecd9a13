package statecraft.view;

import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.knowm.xchart.internal.chartpart.IChart;
import statecraft.io.internal.WholeFiles;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.export.Pdf;
import statecraft.view.internal.export.Png;
import statecraft.view.internal.export.Svg;
import statecraft.view.internal.plot.Families;
import statecraft.view.internal.plot.Legend;

/**
 * An immutable picture: a chart, a diagram or several panels. As a cell's value it draws itself.
 */
public abstract class Figure implements Cloneable {
  private String title = "";
  private String caption = "";
  private Palette palette = Palette.NONE;

  Figure() {}

  /** A chart that was built with XChart directly, to be saved or set among other panels. */
  public static Figure of(IChart chart) {
    return new Recorded(chart);
  }

  /** With a line of small print under the whole picture. */
  public final Figure caption(String text) {
    return edit(this, copy -> copy.caption = Objects.requireNonNull(text, "caption"));
  }

  /** With the series in the colours that a palette gives their names. */
  public Figure colours(Palette colours) {
    return coloured(this, colours);
  }

  /** The picture as a PNG file, with two pixels to each pixel of its nominal size. */
  public final byte[] png() {
    return Png.of(finished());
  }

  /** The picture as an SVG document. */
  public final String svg() {
    return Svg.of(finished(), toString());
  }

  /** The picture as a PDF file of one page. */
  public final byte[] pdf() {
    return Pdf.of(finished());
  }

  /** Writes a .png, .svg or .pdf file, creating its folder if need be, and returns its path. */
  public final Path save(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    byte[] content =
        switch (name.substring(Math.max(0, name.length() - 4))) {
          case ".png" -> png();
          case ".svg" -> svg().getBytes(StandardCharsets.UTF_8);
          case ".pdf" -> pdf();
          default ->
              throw new IllegalArgumentException(
                  "a figure is saved as .png, .svg or .pdf, but the name is " + file);
        };
    return WholeFiles.write(file, out -> out.write(content));
  }

  /** As {@link #save(Path)}. */
  public final Path save(String file) {
    return save(Path.of(file));
  }

  /**
   * What a figure is told by the page or panel that holds it.
   *
   * @param width the suggested width of a plot area
   * @param height its suggested height
   * @param letter the number of lettered panels that come before this one
   */
  record Slot(double width, double height, Legend legend, int letter) {}

  /** The figure without its title and legend. A plot area has its top left corner at the origin. */
  abstract Drawing draw(Slot slot);

  /** A few words on what it shows. */
  abstract String describe();

  /** Enters its series in a legend, which gives each its colour. */
  void enlist(Legend legend) {}

  /** Enters its palette and its series in a legend. */
  final void enter(Legend legend) {
    legend.enter(palette.families());
    enlist(legend);
  }

  /** The legend of this figure alone. */
  final Legend ownLegend() {
    return Legend.of(this::enter, Families.NONE);
  }

  final String heading() {
    return title;
  }

  /** The figure below its title, to be set inside another. */
  final Drawing drawTitled(Slot slot) {
    Drawing drawing = draw(slot);
    Rectangle2D box = drawing.bounds();
    return drawing.centred(title, box.getCenterX(), box.getMinY() - 10, Theme.LABEL, Theme.TEXT);
  }

  /** The figure with its title and its legend. */
  Drawing page() {
    Legend legend = ownLegend();
    Drawing page = draw(new Slot(480, 290, legend, 0));
    double left = this instanceof Plot ? 0 : page.bounds().getMinX();
    double top = page.bounds().getMinY();
    legend.drawBeside(page);
    page.text(title, left, top - 13, Theme.TITLE, Drawing.Align.LEFT, Theme.TEXT);
    return page;
  }

  private Drawing finished() {
    return addCaption(page()).withMargin();
  }

  final Drawing addCaption(Drawing drawing) {
    Rectangle2D box = drawing.bounds();
    String lines = Text.wrap(caption, Theme.TICK, Math.max(320, box.getWidth()));
    double middle = box.getMaxY() + 8 + 7.0 * lines.lines().count();
    return drawing.text(lines, box.getMinX(), middle, Theme.TICK, Drawing.Align.LEFT, Theme.MUTED);
  }

  /** The one way in which a figure's fields change: on a copy that nobody has seen yet. */
  @SuppressWarnings("unchecked")
  static <F extends Figure> F edit(F figure, Consumer<F> change) {
    try {
      F copy = (F) figure.clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  static <F extends Figure> F titled(F figure, String text) {
    return edit(figure, copy -> ((Figure) copy).title = Objects.requireNonNull(text, "title"));
  }

  static <F extends Figure> F coloured(F figure, Palette colours) {
    return edit(
        figure, copy -> ((Figure) copy).palette = Objects.requireNonNull(colours, "palette"));
  }

  @Override
  public final String toString() {
    return title.isEmpty() ? describe() : describe() + ": " + title;
  }
}
