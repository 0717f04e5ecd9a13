package statecraft.io.internal.qasm;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import statecraft.io.internal.qasm.Scope.Wires;
import statecraft.math.internal.Checks;

/** Parses formulas, and the ranges and operands that hold them. */
final class ExpressionParser {
  static final Set<String> TYPES = Set.of("int", "uint", "float", "angle", "bool");

  /** The binary operators, from the loosest to the tightest. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("|"),
          Set.of("^"),
          Set.of("&"),
          Set.of("==", "!="),
          Set.of("<", "<=", ">", ">="),
          Set.of("<<", ">>"),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "pi",
          Math.PI,
          "π",
          Math.PI,
          "tau",
          2 * Math.PI,
          "τ",
          2 * Math.PI,
          "euler",
          Math.E,
          "ℇ",
          Math.E);
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          Map.entry("sin", Math::sin),
          Map.entry("cos", Math::cos),
          Map.entry("tan", Math::tan),
          Map.entry("asin", Math::asin),
          Map.entry("acos", Math::acos),
          Map.entry("atan", Math::atan),
          Map.entry("arcsin", Math::asin),
          Map.entry("arccos", Math::acos),
          Map.entry("arctan", Math::atan),
          Map.entry("exp", Math::exp),
          Map.entry("ln", Math::log),
          Map.entry("log", Math::log),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("abs", Math::abs),
          Map.entry("floor", Math::floor),
          Map.entry("ceiling", Math::ceil));

  /** Version 2 has only real numbers, and writes a power with ^. */
  boolean version2;

  /** The names that the formulas have used since this was cleared. */
  final Set<String> used = new HashSet<>();

  private final Tokens tokens;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Expression expression() {
    return binary(0);
  }

  /** Formulas between commas, up to and including a closing bracket. */
  List<Expression> list(String closing) {
    List<Expression> items = new ArrayList<>();
    while (!tokens.accept(closing)) {
      items.add(expression());
      if (!tokens.peek().equals(closing)) {
        tokens.expect(",");
      }
    }
    return items;
  }

  /** The formula in square brackets after a type, or null. */
  Expression width() {
    if (!tokens.accept("[")) {
      return null;
    }
    Expression width = nested();
    tokens.expect("]");
    return width;
  }

  private Expression nested() {
    tokens.descend();
    Expression inner = expression();
    tokens.ascend();
    return inner;
  }

  /** A chain is evaluated in a loop, so that a long sum needs no deep stack. */
  private Expression binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    Expression first = binary(level + 1);
    if (!LEVELS.get(level).contains(tokens.peek())) {
      return first;
    }
    List<String> signs = new ArrayList<>();
    List<Expression> operands = new ArrayList<>();
    while (LEVELS.get(level).contains(tokens.peek())) {
      signs.add(tokens.next());
      operands.add(binary(level + 1));
    }
    return scope -> {
      Polynomial value = first.value(scope);
      for (int k = 0; k < signs.size(); k++) {
        Polynomial operand = operands.get(k).value(scope);
        scope.budget.work((1L + value.terms().size()) * (1 + operand.terms().size()));
        value = Arithmetic.apply(signs.get(k), value, operand);
      }
      return value;
    };
  }

  private Expression unary() {
    tokens.descend();
    Expression result;
    if (tokens.accept("-")) {
      Expression operand = unary();
      result = scope -> operand.value(scope).times(Polynomial.integer(-1));
    } else if (tokens.accept("!")) {
      Expression operand = unary();
      result = scope -> Polynomial.truth(operand.value(scope).number("!") == 0);
    } else {
      result = tokens.accept("+") ? unary() : power();
    }
    tokens.ascend();
    return result;
  }

  private Expression power() {
    Expression base = primary();
    if (!tokens.accept("**") && !(version2 && tokens.accept("^"))) {
      return base;
    }
    Expression exponent = unary();
    return scope -> Arithmetic.power(base.value(scope), exponent.value(scope));
  }

  private Expression primary() {
    if (tokens.accept("(")) {
      Expression inner = expression();
      tokens.expect(")");
      return inner;
    }
    if (!tokens.atName()) {
      return literal();
    }
    String name = tokens.next();
    Expression index = width();
    if (tokens.peek().equals("(")) {
      return call(name, index);
    }
    used.add(name);
    return scope -> lookUp(scope, name, index);
  }

  private Expression call(String name, Expression width) {
    if (!TYPES.contains(name) && (width != null || !FUNCTIONS.containsKey(name))) {
      throw tokens.error("the function " + quote(name) + " is not supported");
    }
    Expression argument = primary();
    return TYPES.contains(name)
        ? scope -> Arithmetic.cast(name, width, argument.value(scope), scope)
        : scope ->
            Polynomial.real(FUNCTIONS.get(name).applyAsDouble(argument.value(scope).number(name)));
  }

  private static Polynomial lookUp(Scope scope, String name, Expression index) {
    Object meaning = scope.find(name);
    if (meaning instanceof Wires wires) {
      return scope.read(name, index == null ? wires : Operand.one(name, wires, index.value(scope)));
    }
    if (meaning == null && CONSTANTS.containsKey(name)) {
      meaning = Polynomial.real(CONSTANTS.get(name));
    } else if (meaning == null && name.matches("true|false")) {
      meaning = Polynomial.truth(name.equals("true"));
    }
    Checks.require(meaning != null, "%s is not declared", quote(name));
    Polynomial value = (Polynomial) meaning;
    if (index == null) {
      return value;
    }
    int bit = Checks.index("bit", index.value(scope).index("an index"), Integer.SIZE);
    return Polynomial.integer(value.index(quote(name)) >> bit & 1);
  }

  private Expression literal() {
    String text = tokens.peek().replace("_", "");
    Polynomial value;
    if (text.matches("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?(?:j|im)")) {
      // Qiskit passes amplitudes to a gate that has no use for them.
      tokens.next();
      return scope -> {
        throw new IllegalArgumentException("the angle " + quote(text) + " is not real");
      };
    } else if (text.matches("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?")
        && Double.isFinite(Double.parseDouble(text))) {
      value = new Polynomial(Double.parseDouble(text), Map.of(), !version2 && text.matches("\\d+"));
    } else if (text.matches("\"[01]{1,53}\"|0[bB][01]{1,53}")) {
      value = integer(text.replaceAll("^0[bB]|\"", ""), 2);
    } else if (text.matches("0[xX]\\p{XDigit}{1,13}")) {
      value = integer(text.substring(2), 16);
    } else {
      throw tokens.unexpected("a finite number, a name or a bracket");
    }
    tokens.next();
    return scope -> value;
  }

  private static Polynomial integer(String digits, int base) {
    return Polynomial.integer((double) Long.parseLong(digits, base));
  }
}
