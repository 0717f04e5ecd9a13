package statecraft.math;

import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;

/** Numbers as text for labels and sentences, the same in every locale: 2, 0.25, 1.5e-9. */
public final class Digits {
  private Digits() {}

  /** The value to six significant digits, without trailing zeros. */
  public static String format(double value) {
    return Numbers.format(value);
  }

  /** The value to that many significant digits, without trailing zeros. */
  public static String format(double value, int digits) {
    return Numbers.format(value, Checks.atLeast("the number of digits", digits, 1));
  }
}
