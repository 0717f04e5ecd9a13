package statecraft.io.internal.pauli;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * A Pauli sum as a formula. A line end between two terms stands for a plus, unless the two could as
 * well be one term.
 *
 * <pre>
 * sum     = product {product}, each after any signs
 * product = factor {["*"] factor | "/" number}
 * factor  = number ["j"] | letter qubit | label | "(" sum ")" | "[" {letter qubit} "]"
 * </pre>
 */
final class PauliExpression {
  private static final long MOST_LETTERS_MULTIPLIED = 10_000_000;
  private static final char END = 0;
  private static final String TIMES = "*·×@⊗⋅";
  private static final Pattern NUMBER = Pattern.compile(Numerals.UNSIGNED);
  private static final Pattern LABEL = Pattern.compile("(?i)[IXYZ]++(?![\\p{L}\\d_])");

  /** PennyLane's identity on several wires or none. */
  private static final Pattern IDENTITY =
      Pattern.compile(
          "(?i)(?:(?:qml|qp)\\.)?I(?:dentity)?\\((?:wires ?= ?)?+(?:\\[[\\d, ]*+])?\\)");

  private static final Pattern NEGATIVE = Pattern.compile("-[\\d.]");
  private static final Pattern WIRE = Pattern.compile("\\d++");
  private static final Pattern OTHER_QUBIT =
      Pattern.compile("(?i)(?:\\w++\\.)?(?:Pauli)?[XYZ]\\( *+(?:['\"]|q\\(|[a-z]++\\.)");
  private static final Pattern SIGN_WITHIN = Pattern.compile("[\\w)\\]] ++[-+] *+\\S");
  private static final Pattern COEFFICIENT_LAST =
      Pattern.compile(
          "[\\s(]*+(?:(?:"
              + PauliTerms.FACTOR.pattern()
              + "|[IXYZ]++|\\[[^\\[\\]]*+])\\s++)++[-+]?"
              + Numerals.UNSIGNED
              + "[\\s)]*+");

  private final TextFile file;
  private final PauliTerms terms;
  private final List<Line> lines;

  /** Whether some line holds several terms, so that a line may also end within one. */
  private final boolean wrapped;

  private int row = -1;
  private String text = "";
  private int at;
  private int indent;
  private int depth;
  private long lettersMultiplied;

  PauliExpression(TextFile file, List<Line> lines) {
    this.file = file;
    terms = new PauliTerms(file);
    this.lines = lines;
    wrapped = lines.stream().anyMatch(line -> SIGN_WITHIN.matcher(line.text()).find());
  }

  PauliSum read() {
    nextLine();
    if (lines.size() > 1 && text.strip().matches("\\d+") && !startsWithSign(lines.get(1))) {
      throw file.error(
          line(),
          quote(text.strip()) + " may be a count or a constant: remove it, or end the line with +");
    }
    if (isNumbered(0, "\\s.*") || isNumbered(1, "\\s++[-+][\\d.].*")) {
      throw file.error(line(), "the first number of each line may only count the lines: remove it");
    }
    sum((string, coefficient) -> terms.add(line(), coefficient, string));
    if (peekAcrossLines() != END) {
      throw unexpected("+ or -");
    }
    return terms.build();
  }

  private boolean isNumbered(int from, String rest) {
    return lines.size() > 1
        && IntStream.range(0, lines.size())
            .allMatch(k -> lines.get(k).text().matches("\\s*+" + (from + k) + rest));
  }

  private static boolean startsWithSign(Line line) {
    return line.text().matches("\\s*+(?:\\+|- ).*");
  }

  private void sum(BiConsumer<PauliString, Complex> sink) {
    Product previous = null;
    do {
      Interrupts.poll();
      Product product = new Product();
      peekAcrossLines();
      boolean negativeLine =
          at == indent && NEGATIVE.matcher(text).region(at, text.length()).lookingAt();
      boolean signed = false;
      while (peekAcrossLines() == '+' || peek() == '-') {
        signed = true;
        product.scalar = product.scalar.times(text.charAt(at++) == '-' ? -1 : 1);
      }
      int line = line();
      product.read();
      // A line that holds only a negative number may be a coefficient, as a positive one may.
      boolean joined = signed && (product.hasOperator || !negativeLine);
      if (previous != null && !joined && product.mayContinue(previous)) {
        throw file.error(
            line,
            "this may be a new term or the rest of the one above: join the lines, or write a +");
      }
      product.emit(sink);
      previous = product;
    } while (peekAcrossLines() != END && peek() != ')');
  }

  /** A scalar, times what has been multiplied out, times a run of letters. */
  private final class Product {
    private final StringBuilder letters = new StringBuilder();
    private final List<Integer> qubits = new ArrayList<>();
    private Complex scalar = Complex.ONE;
    private PauliSum expanded;
    private PauliString label;
    private final Set<Integer> support = new HashSet<>();
    private boolean hasNumber;
    private boolean hasOperator;

    /** Whether this and the product on the line above could be the two halves of one term. */
    boolean mayContinue(Product above) {
      if (!above.hasOperator || !hasOperator) {
        return !above.hasNumber || !hasNumber;
      }
      return wrapped
          && !hasNumber
          && !support.isEmpty()
          && Collections.disjoint(support, above.support);
    }

    void read() {
      factor();
      for (char c = peek(); c != END && "+-)".indexOf(c) < 0; c = peek()) {
        if (c == '/') {
          at++;
          scalar = scalar.times(1 / divisor());
        } else if (TIMES.indexOf(c) >= 0) {
          at++;
          factor();
        } else if (Character.isDigit(c) || c == '.') {
          throw unexpected("+, - or * before a number");
        } else {
          factor();
        }
      }
    }

    private void factor() {
      char c = peekAcrossLines();
      Matcher found;
      if (c == '(') {
        group();
      } else if (c == '[') {
        hasOperator = true;
        bracket();
      } else if ((found = match(NUMBER)) != null) {
        hasNumber = true;
        scalar = scalar.times(number(found.group()));
      } else if ((found = match(IDENTITY)) != null) {
        hasOperator = true;
        for (Matcher wire = WIRE.matcher(found.group()); wire.find(); ) {
          terms.reach(line(), wire.group());
        }
      } else if (!letter()) {
        hasOperator = true;
        if (OTHER_QUBIT.matcher(text).region(at, text.length()).lookingAt()) {
          throw unexpected("a qubit that is one number (relabel named and grid qubits first)");
        }
        if (label != null || (found = match(LABEL)) == null) {
          throw unexpected(
              label != null ? "+ or - after a label" : "a number or a Pauli factor such as X0");
        }
        label = terms.label(line(), found.group());
      }
    }

    private boolean letter() {
      Matcher found = match(PauliTerms.FACTOR);
      if (found != null) {
        letters.append(found.group(1));
        qubits.add(terms.qubit(line(), found));
        support.add(qubits.get(qubits.size() - 1));
        hasOperator = true;
        file.requireFew(line(), qubits.size(), "factors in a term");
      }
      return found != null;
    }

    private void bracket() {
      at++;
      while (peekAcrossLines() != ']') {
        if (!letter()) {
          throw unexpected("] or a Pauli factor such as X0");
        }
      }
      at++;
    }

    private void group() {
      file.requireShallow(line(), ++depth);
      at++;
      PauliSum.Builder inner = PauliSum.on(1);
      sum((string, c) -> file.at(line(), () -> inner.add(c, string)));
      if (peek() != ')') {
        throw unexpected(")");
      }
      at++;
      depth--;
      PauliSum value = inner.build();
      if (value.terms().keySet().stream().allMatch(PauliString.IDENTITY::equals)) {
        hasNumber = true;
        scalar = scalar.times(value.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO));
      } else {
        hasOperator = true;
        multiplyByRun();
        multiply(value);
      }
    }

    void emit(BiConsumer<PauliString, Complex> sink) {
      if (expanded == null) {
        sink.accept(takeRun(), scalar);
      } else {
        multiplyByRun();
        expanded.terms().forEach((string, c) -> sink.accept(string, c.times(scalar)));
      }
    }

    private PauliString takeRun() {
      PauliString run =
          qubits.isEmpty() && label != null
              ? label
              : terms.string(line(), letters.toString(), qubits);
      letters.setLength(0);
      qubits.clear();
      label = null;
      return run;
    }

    private void multiplyByRun() {
      PauliString run = takeRun();
      if (run.weight() > 0) {
        multiply(PauliSum.on(1).add(Complex.ONE, run).build());
      }
    }

    private void multiply(PauliSum factor) {
      PauliSum left = expanded == null ? PauliSum.of(1, "") : expanded;
      file.requireFew(
          line(), (long) left.terms().size() * factor.terms().size(), "terms in a product");
      lettersMultiplied += size(left) * factor.terms().size() + size(factor) * left.terms().size();
      if (lettersMultiplied > MOST_LETTERS_MULTIPLIED) {
        throw file.error(
            line(), "multiplying the brackets out passes the limit of ten million letters");
      }
      expanded = file.at(line(), () -> left.times(factor));
    }
  }

  private static long size(PauliSum sum) {
    return sum.terms().keySet().stream().mapToLong(string -> 1 + string.weight()).sum();
  }

  private Complex number(String digits) {
    double value = terms.numerals.real(line(), digits);
    char suffix = at < text.length() ? text.charAt(at) : END;
    boolean alone = at + 1 >= text.length() || !Character.isLetterOrDigit(text.charAt(at + 1));
    if (suffix == 'i' && alone && depth == 0) {
      throw file.error(
          line(),
          quote(digits + "i") + " may be imaginary or a multiple of the identity: write j or *I");
    }
    if (suffix == 'j' || suffix == 'J' || (suffix == 'i' && alone)) {
      at++;
      return new Complex(0, value);
    }
    return Complex.of(value);
  }

  private double divisor() {
    peekAcrossLines();
    Matcher found = match(NUMBER);
    if (found == null) {
      throw unexpected("a number after /");
    }
    double value = terms.numerals.real(line(), found.group());
    if (value == 0) {
      throw file.error(line(), "a term is divided by zero");
    }
    return value;
  }

  /** Takes what the pattern matches here, or returns null. */
  private Matcher match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  /** The next character of this line that is not a space. */
  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : END;
  }

  private char peekAcrossLines() {
    while (peek() == END && row + 1 < lines.size()) {
      nextLine();
    }
    return peek();
  }

  private void nextLine() {
    text = lines.get(++row).text();
    at = 0;
    indent = text.length() - text.stripLeading().length();
    if (COEFFICIENT_LAST.matcher(text).matches()) {
      throw file.error(
          line(),
          "the number that ends "
              + quote(text.strip())
              + " may be a coefficient or a constant: put a coefficient first, and a space after a sign");
    }
  }

  private int line() {
    return lines.get(row).number();
  }

  private IllegalArgumentException unexpected(String expected) {
    String found = peek() == END ? "the end" : quote(text.substring(at).strip());
    boolean prose = text.substring(0, at).isBlank() && Character.isLetter(peek());
    return file.error(
        line(),
        "expected "
            + expected
            + ", but found "
            + found
            + (prose ? " (a comment starts with #)" : ""));
  }
}
