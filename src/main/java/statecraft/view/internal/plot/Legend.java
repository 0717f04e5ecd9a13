package statecraft.view.internal.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Theme;

/**
 * Gives each series name its colour and each variant its dashes, and draws the key. The key always
 * lies outside the plot, where it can cover no data.
 */
public final class Legend {
  private static final double SAMPLE = 32;
  private static final double ROW = 19;
  private static final double GAP = 18;
  private static final int MOST_SHOWN = 32;
  private static final int COLUMN = 16;

  private final Map<String, Integer> names = new LinkedHashMap<>();
  private final Map<String, Integer> variants = new LinkedHashMap<>();
  private final Map<String, Drawing> colours = new LinkedHashMap<>();
  private final Map<String, Drawing> styles = new LinkedHashMap<>();

  private Families palette = Families.NONE;

  private Legend() {}

  /**
   * The legend of whatever enters itself. A first pass finds the series, which the palettes then
   * number.
   */
  public static Legend of(Consumer<Legend> figures, Families outer) {
    Legend survey = new Legend();
    survey.palette = outer;
    figures.accept(survey);
    Legend legend = new Legend();
    legend.palette = survey.palette;
    legend.names.putAll(survey.palette.numbers(survey.names.keySet()));
    figures.accept(legend);
    return legend;
  }

  /** Enters the palette of a figure, which yields to those entered before. */
  public void enter(Families families) {
    palette = palette.then(families);
  }

  public Families palette() {
    return palette;
  }

  /** The number of a series, which is entered if it is new. A series without a name is 0. */
  int number(String name) {
    return name.isEmpty() ? 0 : names.computeIfAbsent(name, key -> names.size());
  }

  /** A series without a name is black among named ones, lest it be taken for the first. */
  public Color color(String name) {
    return name.isEmpty() && !names.isEmpty()
        ? Theme.TEXT
        : Theme.SERIES.get(number(name) % Theme.SERIES.size());
  }

  /** The dash pattern of a variant, which is entered if it is new. */
  int pattern(String variant) {
    return variant.isEmpty() ? 0 : variants.computeIfAbsent(variant, key -> variants.size());
  }

  public int size() {
    return names.size();
  }

  /** Explains a colour by a sample centred on the origin. The first sample of a name counts. */
  public void explainColour(String name, Drawing sample) {
    if (!name.isEmpty()) {
      colours.putIfAbsent(name, sample);
    }
  }

  /** Explains a style that series of any colour may have. */
  public void explainStyle(String name, Drawing sample) {
    if (!name.isEmpty()) {
      styles.putIfAbsent(name, sample);
    }
  }

  /** Adds the key to the right of a drawing. */
  public void drawBeside(Drawing drawing) {
    Rectangle2D box = drawing.bounds();
    List<Drawing> entries = entries();
    double left = 0;
    for (int i = 0; i < entries.size(); i++) {
      left = i % COLUMN == 0 ? drawing.bounds().getMaxX() + 14 : left;
      drawing.place(entries.get(i), left, box.getMinY() + 12 + ROW * (i % COLUMN), 1);
    }
  }

  /** Adds the key below a drawing, in centred rows. */
  public void drawBelow(Drawing drawing) {
    Rectangle2D box = drawing.bounds();
    double y = box.getMaxY() + GAP;
    Drawing row = new Drawing();
    double x = 0;
    for (Drawing entry : entries()) {
      if (x > 0 && x + entry.bounds().getMaxX() > box.getWidth()) {
        drawing.place(row, box.getCenterX() - (x - GAP) / 2, y, 1);
        row = new Drawing();
        x = 0;
        y += ROW;
      }
      row.place(entry, x, 0, 1);
      x += entry.bounds().getMaxX() + GAP;
    }
    drawing.place(row, box.getCenterX() - (x - GAP) / 2, y, 1);
  }

  private List<Drawing> entries() {
    List<Drawing> entries = new ArrayList<>();
    for (Map<String, Drawing> samples : List.of(colours, styles)) {
      samples.entrySet().stream()
          .limit(MOST_SHOWN)
          .forEach(sample -> entries.add(entry(sample.getKey(), sample.getValue())));
      if (samples.size() > MOST_SHOWN) {
        entries.add(entry("and " + (samples.size() - MOST_SHOWN) + " more", new Drawing()));
      }
    }
    return entries;
  }

  private static Drawing entry(String name, Drawing sample) {
    return new Drawing()
        .place(sample, 13, 0, 1)
        .text(name.replace('\n', ' '), SAMPLE, 0, Theme.TICK, Drawing.Align.LEFT, Theme.TEXT);
  }
}
