package statecraft.view.internal.canvas;

import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.math.internal.Numbers;

/** One line of a label, split into runs at its subscripts and superscripts. */
public record Text(List<Run> runs) {
  private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}]*)}");
  private static final int LONGEST = 200;

  /** Characters of one size, whose baseline lies {@code drop} below that of the line. */
  public record Run(String characters, double size, double drop) {
    GlyphVector glyphs() {
      return Typeface.forText(characters, size).createGlyphVector(Typeface.METRICS, characters);
    }

    double width() {
      return glyphs().getLogicalBounds().getWidth();
    }
  }

  static Text of(String label, double size) {
    String line = shorten(label, LONGEST);
    List<Run> runs = new ArrayList<>();
    Matcher script = SCRIPT.matcher(line);
    int done = 0;
    while (script.find()) {
      runs.add(new Run(line.substring(done, script.start()), size, 0));
      double drop = script.group(1).equals("_") ? 0.22 : -0.38;
      runs.add(new Run(script.group(2), 0.75 * size, drop * size));
      done = script.end();
    }
    runs.add(new Run(line.substring(done), size, 0));
    runs.removeIf(run -> run.characters.isEmpty());
    return new Text(runs);
  }

  /** The width of a label's longest line. */
  public static double width(String label, double size) {
    return label.lines().mapToDouble(line -> of(line, size).width()).max().orElse(0);
  }

  /** The label with line breaks between words, so that it fits a width. */
  public static String wrap(String label, double size, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : label.lines().toList()) {
      String line = "";
      for (String word : paragraph.split(" ", -1)) {
        String longer = line.isEmpty() ? word : line + " " + word;
        boolean fits =
            line.isEmpty() || (longer.length() <= LONGEST && width(longer, size) <= width);
        if (!fits) {
          lines.add(line);
        }
        line = fits ? longer : word;
      }
      lines.add(line);
    }
    return String.join("\n", lines);
  }

  /** A number with a true minus sign. */
  public static String number(double value, int digits) {
    return Numbers.format(value, digits).replaceFirst("^-", "−");
  }

  /** At most that many characters, the last of them an ellipsis if any were cut. */
  public static String shorten(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Text that stays text in HTML and XML. Characters that XML forbids become U+FFFD. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append(' ');
                default -> {
                  boolean forbidden =
                      c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
                  escaped.appendCodePoint(forbidden ? 0xFFFD : c);
                }
              }
            });
    return escaped.toString();
  }

  public double width() {
    return runs.stream().mapToDouble(Run::width).sum();
  }

  /** The glyphs as one shape, whose baseline starts at (x, y). */
  public Shape outline(double x, double y) {
    Path2D outline = new Path2D.Float();
    double pen = x;
    for (Run run : runs) {
      outline.append(run.glyphs().getOutline((float) pen, (float) (y + run.drop)), false);
      pen += run.width();
    }
    return outline;
  }
}
