package statecraft.view.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.view.internal.canvas.Text;

/**
 * An axis that is ready to draw.
 *
 * @param low its lower end, as a power of ten if it is logarithmic
 * @param floor the value at which all smaller ones are drawn, or NaN
 * @param whole whether ticks keep to whole numbers
 * @param categories the names of the positions 0, 1, …, or null on a numeric axis
 */
public record Axis(
    double low, double high, boolean log, double floor, boolean whole, List<String> categories) {
  /** A labelled point, at a fraction of the axis's length. */
  record Tick(double fraction, String label) {}

  public static Axis of(List<String> categories) {
    return new Axis(-0.5, categories.size() - 0.5, false, Double.NaN, true, categories);
  }

  /** The value as it is drawn: no lower than the floor, and not far beyond either end. */
  double clamp(double value) {
    double reach = 100 * (high - low);
    double least = Double.isNaN(floor) ? valueAt(low - reach) : floor;
    return Math.max(least, Math.min(value, valueAt(high + reach)));
  }

  /** Where a value lies, from 0 at the lower end to 1 at the upper. */
  double fraction(double value) {
    return ((log ? Math.log10(clamp(value)) : clamp(value)) - low) / (high - low);
  }

  double span() {
    return high - low;
  }

  /** This axis with another span about the same middle. */
  Axis spanning(double span) {
    double more = (span - span()) / 2;
    return new Axis(low - more, high + more, log, floor, whole, categories);
  }

  /** The value that lies a share of the axis's length further on. */
  double shifted(double value, double share) {
    return share == 0 ? value : valueAt(low + (fraction(value) + share) * span());
  }

  public double min() {
    return valueAt(low);
  }

  public double max() {
    return valueAt(high);
  }

  /** Every category, or round numbers: no more than about {@code most} of them. */
  List<Tick> ticks(double most) {
    if (categories != null) {
      return IntStream.range(0, categories.size())
          .mapToObj(i -> new Tick(fraction(i), categories.get(i)))
          .toList();
    }
    List<Tick> ticks = log ? logTicks(most) : linearTicks(most);
    if (!Double.isNaN(floor) && floor >= min()) {
      double at = fraction(floor);
      ticks.removeIf(tick -> tick.fraction < at + 0.6 / most);
      ticks.add(0, new Tick(at, "≤" + power(floor)));
    }
    return ticks;
  }

  private double valueAt(double place) {
    return log ? Math.pow(10, Math.max(-307, Math.min(308, place))) : place;
  }

  private List<Tick> linearTicks(double most) {
    double step = roundStep((max() - min()) / most, whole);
    List<Tick> ticks = new ArrayList<>();
    for (long k = (long) Math.ceil(min() / step - 1e-9); k <= max() / step + 1e-9; k++) {
      ticks.add(new Tick(fraction(k * step), linearLabel(k * step, step)));
    }
    return ticks.size() < 2 && most < 8 ? linearTicks(1.5 * most) : ticks;
  }

  private static String linearLabel(double value, double step) {
    return Text.number(value, Math.max(2, (int) Math.log10(Math.abs(value) / step + 1) + 3));
  }

  private List<Tick> logTicks(double most) {
    List<Tick> ticks = new ArrayList<>();
    boolean decades = Math.floor(high) - Math.ceil(low) >= (most < 5 ? 1 : 2);
    int step = decades ? (int) decadeStep((high - low) / most) : 1;
    for (int e = Math.floorDiv((int) Math.floor(low), step) * step; e <= high + 1e-9; e += step) {
      for (int multiple : decades ? new int[] {1} : new int[] {1, 2, 5}) {
        double place = e + Math.log10(multiple);
        if (place >= low - 1e-9 && place <= high + 1e-9) {
          double value = Math.pow(10, place);
          String label = decades ? power(value) : Text.number(value, 3);
          ticks.add(new Tick((place - low) / (high - low), label));
        }
      }
    }
    return ticks.size() < 2 && !decades ? linearTicks(most) : ticks;
  }

  private static double decadeStep(double least) {
    return least <= 4 ? Math.max(1, Math.ceil(least)) : roundStep(least, true);
  }

  /** The smallest of 1, 2 and 5 times a power of ten that is large enough. */
  private static double roundStep(double least, boolean whole) {
    double unit = Math.pow(10, Math.floor(Math.log10(least)));
    double ratio = least / unit;
    double step = unit * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    return whole ? Math.max(1, step) : step;
  }

  private static String power(double value) {
    double exponent = Math.rint(Math.log10(value));
    if (Math.abs(Math.log10(value) - exponent) > 1e-9 || exponent == 0 || exponent == 1) {
      return Text.number(value, 2);
    }
    return "10^{" + Text.number(exponent, 3) + "}";
  }
}
