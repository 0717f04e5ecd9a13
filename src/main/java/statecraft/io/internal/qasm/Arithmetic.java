package statecraft.io.internal.qasm;

import static statecraft.io.internal.qasm.Polynomial.integer;
import static statecraft.io.internal.qasm.Polynomial.truth;

import java.util.Map;
import statecraft.math.internal.Checks;

/** What the operators and casts of OpenQASM do. */
final class Arithmetic {
  private Arithmetic() {}

  static Polynomial apply(String sign, Polynomial a, Polynomial b) {
    return switch (sign) {
      case "+" -> a.plus(b);
      case "-" -> a.plus(b.times(integer(-1)));
      case "*" -> a.times(b);
      case "/" -> quotient(a, b);
      case "%", "&", "|", "^", "<<", ">>" -> integer((double) onIntegers(sign, a, b));
      default -> truth(holds(sign, a.number(sign), b.number(sign)));
    };
  }

  static Polynomial power(Polynomial base, Polynomial exponent) {
    double k = exponent.number("an exponent");
    if (k == 1 || k == 2) {
      return k == 1 ? base : base.times(base);
    }
    boolean whole = base.whole() && exponent.whole() && k >= 0;
    return new Polynomial(Math.pow(base.number("a power above the square"), k), Map.of(), whole);
  }

  /** A value as one of a type, whose width may be null. Integers wrap around, as angles do. */
  static Polynomial cast(String type, Expression width, Polynomial value, Scope scope) {
    if (type.equals("float")) {
      return value.asReal();
    }
    double x = value.number(type);
    if (type.equals("bool")) {
      return truth(x != 0);
    }
    if (type.equals("angle")) {
      return Polynomial.real(x - 2 * Math.PI * Math.floor(x / (2 * Math.PI)));
    }
    int bits = width == null ? Long.SIZE : width.value(scope).index("a width");
    int spare = Math.max(0, Long.SIZE - Checks.atLeast("a width", bits, 1));
    long shifted = (long) x << spare;
    return integer((double) (type.equals("int") ? shifted >> spare : shifted >>> spare));
  }

  /** By the standard 1/2 is 0, while those who write it mean 0.5. */
  private static Polynomial quotient(Polynomial a, Polynomial b) {
    Polynomial quotient = a.dividedBy(b.number("a divisor"));
    if (!a.whole() || !b.whole()) {
      return quotient;
    }
    Checks.require(
        quotient.constant() == Math.rint(quotient.constant()),
        "%.0f/%.0f divides integers, which OpenQASM 3 rounds: write a decimal point, or the result",
        a.constant(),
        b.constant());
    return integer(quotient.constant());
  }

  private static long onIntegers(String sign, Polynomial a, Polynomial b) {
    Checks.require(a.whole() && b.whole(), "%s needs integers (a power is written **)", sign);
    long x = (long) a.constant();
    long y = (long) b.constant();
    Checks.require(y != 0 || !sign.equals("%"), "an expression divides by zero");
    return switch (sign) {
      case "%" -> x % y;
      case "&" -> x & y;
      case "|" -> x | y;
      case "^" -> x ^ y;
      case "<<" -> x << y;
      default -> x >> y;
    };
  }

  private static boolean holds(String sign, double x, double y) {
    return switch (sign) {
      case "||" -> x != 0 || y != 0;
      case "&&" -> x != 0 && y != 0;
      case "==" -> x == y;
      case "!=" -> x != y;
      case "<" -> x < y;
      case "<=" -> x <= y;
      case ">" -> x > y;
      default -> x >= y;
    };
  }
}
