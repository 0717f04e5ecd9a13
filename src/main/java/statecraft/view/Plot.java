package statecraft.view;

import java.util.Objects;
import java.util.function.Consumer;
import statecraft.math.internal.Checks;
import statecraft.view.internal.plot.Axis;
import statecraft.view.internal.plot.Frame;

/**
 * A figure with two labelled axes.
 *
 * @param <P> the kind of plot, which each method returns
 */
public abstract class Plot<P extends Plot<P>> extends Figure {
  private String xLabel;
  private String yLabel;
  private int width;
  private int height;

  Plot(String xLabel, String yLabel) {
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** With a title. */
  public final P title(String text) {
    return titled(self(), text);
  }

  @Override
  public final P colours(Palette colours) {
    return coloured(self(), colours);
  }

  /** With this label on the horizontal axis, in place of the column's name. */
  public final P xLabel(String text) {
    return change(plot -> plot.xLabel = Objects.requireNonNull(text, "label"));
  }

  /** With this label on the vertical axis, in place of the column's name. */
  public final P yLabel(String text) {
    return change(plot -> plot.yLabel = Objects.requireNonNull(text, "label"));
  }

  /** With a plot area of this size, from 40 to 2000 pixels each way. Labels lie outside it. */
  public final P size(int areaWidth, int areaHeight) {
    Checks.require(
        Math.min(areaWidth, areaHeight) >= 40 && Math.max(areaWidth, areaHeight) <= 2000,
        "a plot area has sides of 40 to 2000 pixels, not %d × %d",
        areaWidth,
        areaHeight);
    return change(
        plot -> {
          plot.width = areaWidth;
          plot.height = areaHeight;
        });
  }

  final Frame frame(double suggestedWidth, double suggestedHeight, Axis x, Axis y) {
    return width == 0
        ? new Frame(suggestedWidth, suggestedHeight, x, y)
        : new Frame(width, height, x, y);
  }

  final String xLabel() {
    return xLabel;
  }

  final String yLabel() {
    return yLabel;
  }

  private P change(Consumer<Plot<P>> change) {
    return edit(self(), change::accept);
  }

  @SuppressWarnings("unchecked") // Only this package has subclasses, and each names itself as P.
  private P self() {
    return (P) this;
  }
}
