package statecraft.view.internal.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import statecraft.math.internal.Checks;

/**
 * What was asked of a numeric axis. NaN leaves a choice to the data.
 *
 * @param floor where a logarithmic axis puts zeros, and all else that is no larger
 */
public record Scale(boolean log, double floor, double from, double to) {
  public static final Scale AUTOMATIC = new Scale(false, Double.NaN, Double.NaN, Double.NaN);

  /** Leaves room for margins and clipped lines before a double overflows. */
  private static final double LARGEST = 1e305;

  public Scale {
    Checks.require(
        !(log && from <= 0), "a logarithmic axis must start above zero, not at %s", from);
  }

  public Scale logarithmic() {
    return new Scale(true, floor, from, to);
  }

  public Scale logarithmic(double newFloor) {
    Checks.require(
        newFloor > 0 && Double.isFinite(newFloor),
        "the floor of a logarithmic axis must be positive, but is %s",
        newFloor);
    return new Scale(true, newFloor, from, to);
  }

  public Scale between(double low, double high) {
    Checks.require(
        low < high && Double.isFinite(high - low), "%s to %s is no range for an axis", low, high);
    return new Scale(log, floor, low, high);
  }

  /**
   * The axis that holds the values.
   *
   * @param alsoShown error bars and reference lines, which widen the axis but set no floor
   * @param padding the share of its length to leave free at each end
   */
  public Axis fit(double[] values, double[] alsoShown, double padding) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    double bottom = floorFor(finite);
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    Arrays.stream(finite).forEach(v -> extent.accept(v < bottom ? bottom : v));
    Arrays.stream(alsoShown)
        .filter(v -> Double.isFinite(v) && !(log && (v <= 0 || v < bottom || v < floor)))
        .forEach(extent);
    boolean empty = extent.getCount() == 0;
    double low = place(Double.isNaN(from) ? (empty ? 1 : extent.getMin()) : from);
    double high = place(Double.isNaN(to) ? (empty ? 1 : extent.getMax()) : to);
    double largest = log ? high : Math.max(-low, high);
    Checks.require(
        largest <= place(LARGEST),
        "an axis reaches at most %s, but is to show %s",
        LARGEST,
        log ? Math.pow(10, high) : largest);
    double margin = padding * (high - low);
    if (high - low <= Math.max(1e-300, 1e-12 * Math.max(log ? 1 : 0, Math.abs(high)))) {
      margin = log || Math.abs(high) < 1e-290 ? 1 : 0.1 * Math.abs(high);
    }
    boolean whole =
        Arrays.stream(finite).allMatch(v -> v == Math.rint(v)) && high - low + 2 * margin >= 1;
    return new Axis(low - margin, high + margin, log, bottom, whole, null);
  }

  private double place(double value) {
    return log ? Math.log10(value) : value;
  }

  /** The floor, or NaN if no value lies on it. Left to the data, it is a decade below them all. */
  private double floorFor(double[] values) {
    double limit = Double.isNaN(floor) ? 0 : floor;
    if (!log || Arrays.stream(values).noneMatch(v -> v <= limit)) {
      return Double.NaN;
    }
    if (limit > 0 || !Double.isNaN(from)) {
      return limit > 0 ? limit : from;
    }
    double least = Arrays.stream(values).filter(v -> v > 0).min().orElse(1e-15);
    return Math.pow(10, Math.max(-300, Math.floor(Math.log10(least)) - 1));
  }
}
