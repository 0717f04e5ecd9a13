package statecraft.io.internal.text;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.math.Complex;

/** The numbers of one file, which has decimal points or decimal commas but not both. */
public final class Numerals {
  /** A number without a sign. */
  public static final String UNSIGNED = "(?:\\d++(?:[.,]\\d++|\\.)?+|\\.\\d++)(?:[eE][-+]?\\d++)?+";

  private static final Pattern REAL = Pattern.compile("[-+]?" + UNSIGNED);
  private static final Pattern COMPLEX =
      Pattern.compile(
          "(?<re>[-+]?"
              + UNSIGNED
              + "(?![ijIJ]))? *+(?:(?<sign>[-+]|^) *+(?<im>"
              + UNSIGNED
              + ")[ijIJ])?");
  private static final Pattern BRACKETED = Pattern.compile("\\([^()ijIJ]*+[ijIJ] *+\\)");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(?:nan|inf|infinity|∞)");

  private final TextFile file;
  private int firstPoint;
  private int firstComma;

  public Numerals(TextFile file) {
    this.file = file;
  }

  /** Whether the text is meant as a number, even if that is not finite. */
  public static boolean isNumber(String text) {
    String bare = withoutBrackets(text);
    return !bare.isEmpty()
        && (COMPLEX.matcher(bare).matches() || NOT_FINITE.matcher(bare).matches());
  }

  public double real(int line, String text) {
    if (!REAL.matcher(text).matches()) {
      throw notANumber(line, text);
    }
    if (firstPoint == 0 && text.contains(".")) {
      firstPoint = line;
    }
    if (firstComma == 0 && text.contains(",")) {
      firstComma = line;
    }
    if (firstPoint > 0 && firstComma > 0) {
      throw file.error(
          line,
          quote(text)
              + " is ambiguous, since line "
              + firstPoint
              + " has a decimal point and line "
              + firstComma
              + " a comma: use one decimal mark, and none for thousands");
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    if (Double.isInfinite(value)) {
      throw file.error(line, quote(text) + " is too large");
    }
    return value;
  }

  /** Such as 0.5, 2j or (0.5-1e-3j). */
  public Complex complex(int line, String text) {
    String bare = withoutBrackets(text);
    Matcher parts = COMPLEX.matcher(bare);
    if (bare.isEmpty() || !parts.matches()) {
      throw notANumber(line, text);
    }
    return new Complex(
        parts.group("re") == null ? 0 : real(line, parts.group("re")),
        parts.group("im") == null ? 0 : real(line, parts.group("sign") + parts.group("im")));
  }

  /** A whole number from 0 to below the limit; 3.0 counts, since NumPy writes it. */
  public int index(int line, String text, String what, int limit) {
    double value = REAL.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : -1;
    if (value < 0 || value >= limit || value != Math.rint(value)) {
      throw file.error(
          line, "the " + what + " " + quote(text) + " is no whole number from 0 to " + (limit - 1));
    }
    return (int) value;
  }

  private IllegalArgumentException notANumber(int line, String text) {
    return file.error(
        line,
        text.isEmpty() ? "a number is missing" : quote(text) + " is not a finite real number");
  }

  /** Only a complex number may stand in brackets: in a spreadsheet, (0.5) can mean −0.5. */
  private static String withoutBrackets(String text) {
    return text.startsWith("(") && BRACKETED.matcher(text).matches()
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }
}
