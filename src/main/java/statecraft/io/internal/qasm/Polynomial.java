package statecraft.io.internal.qasm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.circuit.Angle;
import statecraft.math.internal.Checks;

/**
 * The value of an expression: a constant, plus multiples of inputs and of products of two. Each
 * term is an {@link Angle}, and a rotation by their sum is the product of the rotations by each.
 *
 * @param terms the coefficient of each product, which is named by its inputs in ascending order
 * @param whole whether it is of an integer type, as 2 is and 2.0 is not
 */
record Polynomial(double constant, Map<List<Integer>, Double> terms, boolean whole) {
  private static final int MOST_TERMS = 1000;

  Polynomial {
    Checks.finite("the value of an expression", constant);
    Checks.require(
        terms.size() <= MOST_TERMS,
        "an angle has more than %d terms, which is the limit",
        MOST_TERMS);
  }

  static Polynomial real(double value) {
    return new Polynomial(value, Map.of(), false);
  }

  static Polynomial integer(double value) {
    return new Polynomial(value, Map.of(), true);
  }

  static Polynomial truth(boolean value) {
    return integer(value ? 1 : 0);
  }

  static Polynomial input(int index) {
    return new Polynomial(0, Map.of(List.of(index), 1.0), false);
  }

  /** The same value as a float or an angle, which divides without rounding. */
  Polynomial asReal() {
    return new Polynomial(constant, terms, false);
  }

  /** The value, for an operation that cannot take an input. */
  double number(String operation) {
    Checks.require(
        terms.isEmpty(),
        "%s cannot depend on an input, as an angle holds only sums and products of two: give the"
            + " input a value before exporting",
        operation);
    return constant;
  }

  int index(String what) {
    double value = number(what);
    Checks.require(value == (int) value, "%s must be a whole number, but is %s", what, value);
    return (int) value;
  }

  Polynomial plus(Polynomial other) {
    Map<List<Integer>, Double> sum = other.terms.isEmpty() ? terms : new LinkedHashMap<>(terms);
    other.terms.forEach((inputs, c) -> add(sum, inputs, c));
    return new Polynomial(constant + other.constant, sum, whole && other.whole);
  }

  Polynomial times(Polynomial other) {
    Map<List<Integer>, Double> product =
        terms.isEmpty() && other.terms.isEmpty() ? Map.of() : new LinkedHashMap<>();
    other.terms.forEach((inputs, c) -> add(product, inputs, constant * c));
    terms.forEach(
        (left, a) -> {
          add(product, left, a * other.constant);
          Checks.require(product.size() <= MOST_TERMS, "a product has too many terms");
          other.terms.forEach(
              (right, b) -> {
                Checks.require(
                    left.size() + right.size() == 2,
                    "a product of three inputs is no angle: give some a value before exporting");
                int i = left.get(0);
                int j = right.get(0);
                add(product, List.of(Math.min(i, j), Math.max(i, j)), a * b);
              });
        });
    return new Polynomial(constant * other.constant, product, whole && other.whole);
  }

  Polynomial dividedBy(double divisor) {
    Checks.require(divisor != 0, "an expression divides by zero");
    Map<List<Integer>, Double> quotient = terms.isEmpty() ? terms : new LinkedHashMap<>();
    terms.forEach((inputs, c) -> add(quotient, inputs, c / divisor));
    return new Polynomial(constant / divisor, quotient, false);
  }

  /** Angles that add up to this value; never none. */
  List<Angle> angles() {
    List<Angle> angles = new ArrayList<>();
    terms.forEach(
        (inputs, c) ->
            angles.add(
                new Angle(
                    angles.isEmpty() ? constant : 0,
                    c,
                    inputs.get(0),
                    inputs.size() == 2 ? inputs.get(1) : Angle.NONE)));
    return angles.isEmpty() ? List.of(Angle.of(constant)) : angles;
  }

  private static void add(Map<List<Integer>, Double> sum, List<Integer> inputs, double c) {
    if (sum.merge(inputs, c, Double::sum) == 0) {
      sum.remove(inputs);
    }
  }
}
