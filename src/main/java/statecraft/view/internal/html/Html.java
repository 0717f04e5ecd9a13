package statecraft.view.internal.html;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import statecraft.math.Complex;
import statecraft.view.internal.canvas.Text;

/**
 * Pieces of HTML. Text inherits its colour and fills are translucent, so that all of it reads in a
 * light or a dark notebook; styles are inline, since a notebook that is not trusted drops the rest.
 */
public final class Html {
  public static final String BLUE = "#3d94c9";
  public static final String RED = "#e06a1b";
  public static final String RED_WASH = "rgba(213,94,0,0.22)";
  public static final String GREEN_WASH = "rgba(0,158,115,0.22)";
  public static final String GREY_WASH = "rgba(128,128,128,0.25)";

  /** Rounding leaves errors of about this size in a number near 1. */
  private static final double NOISE = 1e-14;

  private Html() {}

  /** The outermost element, in which a dollar sign starts no formula. */
  public static String block(String html) {
    return "<div class=\"tex2jax_ignore mathjax_ignore\" style=\"overflow-x:auto\">"
        + html
        + "</div>";
  }

  static String heading(String text) {
    return "<div><b>" + Text.escape(text) + "</b></div>";
  }

  public static String note(String text) {
    return "<div style=\"opacity:0.75\"><small>" + Text.escape(text) + "</small></div>";
  }

  static String table(String rows) {
    return "<table style=\"margin:4px 0;table-layout:auto\">" + rows + "</table>";
  }

  static String row(List<String> cells) {
    return "<tr>" + String.join("", cells) + "</tr>";
  }

  static String left(String element, String html) {
    return "<" + element + " style=\"text-align:left\">" + html + "</" + element + ">";
  }

  static String header(String... names) {
    return Arrays.stream(names)
        .map(name -> "<th>" + Text.escape(name) + "</th>")
        .collect(Collectors.joining("", "<thead><tr>", "</tr></thead>"));
  }

  static String cell(String text) {
    return "<td>" + Text.escape(text) + "</td>";
  }

  /** A row of a table of facts. */
  static String fact(String name, String value) {
    return row(List.of(left("th", Text.escape(name)), left("td", Text.escape(value))));
  }

  /** One stretch of a horizontal bar. */
  public static String bar(double pixels, String color) {
    return String.format(
        Locale.ROOT,
        "<span style=\"display:inline-block;height:10px;width:%.0fpx;background-color:%s\"></span>",
        pixels,
        color);
  }

  static String duration(Duration time) {
    double seconds = time.toNanos() / 1e9;
    return seconds < 100 ? Text.number(seconds, 2) + " s" : Text.number(seconds / 60, 3) + " min";
  }

  /** Six digits, or as many as it takes to tell a fidelity from 1. */
  public static String number(double value) {
    double gap = Math.abs(1 - value);
    int digits = gap < 1e-5 && gap > NOISE ? 1 - (int) Math.floor(Math.log10(gap)) : 6;
    return Text.number(value, digits);
  }

  /** Four digits of each part that is not lost in rounding beside the scale. */
  static String complex(Complex z, double scale) {
    double re = Math.abs(z.re()) <= NOISE * scale ? 0 : z.re();
    double im = Math.abs(z.im()) <= NOISE * scale ? 0 : z.im();
    String imaginary = (Math.abs(im) == 1 ? "" : Text.number(Math.abs(im), 4)) + "i";
    if (im == 0 || re == 0) {
      return im == 0 ? Text.number(re, 4) : (im < 0 ? "−" : "") + imaginary;
    }
    return Text.number(re, 4) + (im < 0 ? " − " : " + ") + imaginary;
  }
}
