package statecraft.math.internal;

import java.util.Locale;
import statecraft.math.Multinomial;

/** Argument checks whose messages name the offending value. */
public final class Checks {
  private Checks() {}

  /** Throws with the formatted message unless the condition holds. Boxes, so not for hot loops. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static void require(boolean condition, String format, Object... arguments) {
    if (!condition) {
      throw new IllegalArgumentException(String.format(Locale.ROOT, format, arguments));
    }
  }

  /** Returns the value, if it is neither NaN nor infinite. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, but is " + value);
    }
    return value;
  }

  /** Returns the same array, if every entry is finite. */
  public static double[] finite(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        finite(name + "[" + i + "]", values[i]);
      }
    }
    return values;
  }

  /** Returns the value, if it is no less than the minimum. */
  public static int atLeast(String name, int value, int minimum) {
    if (value < minimum) {
      throw new IllegalArgumentException(
          name + " must be at least " + minimum + ", but is " + value);
    }
    return value;
  }

  /** Returns the number of shots, if it lies between 1 and {@link Multinomial#MOST_SHOTS}. */
  public static long shots(long shots) {
    if (shots < 1 || shots > Multinomial.MOST_SHOTS) {
      throw new IllegalArgumentException("the number of shots must be 1 to 1e12, but is " + shots);
    }
    return shots;
  }

  /** Returns the index, if it lies in 0 … count − 1. */
  public static int index(String name, int index, int count) {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          name + " " + index + " is out of range: expected 0 to " + (count - 1));
    }
    return index;
  }
}
