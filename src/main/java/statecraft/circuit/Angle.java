package statecraft.circuit;

import java.util.List;
import java.util.function.IntFunction;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;

/**
 * offset + scale · x[first] · x[second]: a constant, a parameter, a multiple of one or a product of
 * two. Parameters come from {@link Circuit.Builder#parameter}, and may be used any number of times
 * in that builder and in those that continue its circuit. Any other builder refuses them.
 *
 * @param first an index into the parameter vector, or {@link #NONE} for a constant
 * @param second another such index, or {@link #NONE}
 */
public record Angle(double offset, double scale, int first, int second) {
  /** The index of a factor that is absent. */
  public static final int NONE = -1;

  /** Refuses NaN and infinity, and folds a constant into the offset. */
  public Angle {
    Checks.finite("an angle", offset);
    Checks.finite("the multiple of a parameter", scale);
    Checks.require(
        first >= NONE && second >= NONE && (first != NONE || second == NONE),
        "%d and %d are no parameter indices",
        first,
        second);
    if (first == NONE) {
      offset += scale;
      scale = 0;
    }
  }

  /** A constant. */
  public static Angle of(double radians) {
    return new Angle(radians, 0, NONE, NONE);
  }

  /** The parameter at that index of the vector, in whatever circuit it is used. */
  public static Angle parameter(int index) {
    return new Angle(0, 1, Checks.atLeast("a parameter index", index, 0), NONE);
  }

  /** Whether it depends on no parameter. */
  public boolean isConstant() {
    return first == NONE;
  }

  /** The multiple. */
  public Angle times(double factor) {
    return Origins.derived(new Angle(offset * factor, scale * factor, first, second), this);
  }

  /** The product, which may hold two parameters at most, neither of them shifted. */
  public Angle times(Angle other) {
    if (isConstant() || other.isConstant()) {
      return isConstant() ? other.times(offset) : times(other.offset);
    }
    Checks.require(
        second == NONE && other.second == NONE && offset == 0 && other.offset == 0,
        "(%s) · (%s) is not a product of two parameters",
        this,
        other);
    return Origins.product(new Angle(0, scale * other.scale, first, other.first), this, other);
  }

  /** The angle shifted by a constant. */
  public Angle plus(double shift) {
    return Origins.derived(new Angle(offset + shift, scale, first, second), this);
  }

  /** The value at the parameters x. */
  public double value(double[] x) {
    return first == NONE ? offset : offset + scale * x[first] * (second == NONE ? 1 : x[second]);
  }

  /** Returns this angle, if a parameter vector of that length is enough for it. */
  Angle requireWithin(int count) {
    if (Math.max(first, second) >= count) {
      throw new IllegalArgumentException(
          this + " needs more parameters than the " + count + " that there are");
    }
    return this;
  }

  /** The chain rule: adds slope · ∂angle/∂x to the gradient. */
  public void addGradient(double slope, double[] x, double[] gradient) {
    if (second != NONE) {
      gradient[first] += slope * scale * x[second];
      gradient[second] += slope * scale * x[first];
    } else if (first != NONE) {
      gradient[first] += slope * scale;
    }
  }

  /** The formula in a circuit's own names, such as -2 γ₁ J₃. */
  public String format(List<Parameter> parameters) {
    return format(index -> parameters.get(index).symbol());
  }

  private String format(IntFunction<String> symbol) {
    if (isConstant()) {
      return constant(offset);
    }
    String multiple = scale == 1 ? "" : scale == -1 ? "-" : Numbers.format(scale, 3) + " ";
    String shift = offset == 0 ? "" : (offset > 0 ? " + " : " - ") + constant(Math.abs(offset));
    return multiple
        + symbol.apply(first)
        + (second == NONE ? "" : " " + symbol.apply(second))
        + shift;
  }

  private static String constant(double radians) {
    for (int denominator : new int[] {1, 2, 3, 4, 6, 8, 12}) {
      double multiple = radians * denominator / Math.PI;
      long n = Math.round(multiple);
      if (n != 0 && Math.abs(n) < 100 && Math.abs(multiple - n) < 1e-12) {
        return (n == 1 ? "" : n == -1 ? "-" : Long.toString(n))
            + "π"
            + (denominator == 1 ? "" : "/" + denominator);
      }
    }
    return Numbers.format(radians, 3);
  }

  @Override
  public String toString() {
    return format(index -> "x[" + index + "]");
  }
}
