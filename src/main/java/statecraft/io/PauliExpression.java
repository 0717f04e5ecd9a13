package statecraft.io;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * A Pauli sum as a formula. A line end between two terms stands for a plus.
 *
 * <pre>
 * sum     = product {product}, each after any signs
 * product = factor {["*"] factor | "/" number}
 * factor  = number ["j"] | letter qubit | label | "(" sum ")" | "[" {letter qubit} "]"
 * </pre>
 */
final class PauliExpression {
  private static final int DEEPEST = 32;
  private static final long MOST_LETTERS_MULTIPLIED = 10_000_000;
  private static final char END = 0;
  private static final String TIMES = "*·×@⊗⋅";
  private static final Pattern NUMBER = Pattern.compile(Numerals.UNSIGNED);
  private static final Pattern LABEL = Pattern.compile("(?i)[IXYZ]++(?![\\p{L}\\d_])");
  private static final Pattern NAME =
      Pattern.compile("(?i)\\s*+(?:H|hamiltonian)\\s*+=(?=\\s*+$|.*[XYZ\\[])");
  private static final Pattern COEFFICIENT_LAST =
      Pattern.compile(
          "\\s*+(?:" + PauliTerms.FACTOR.pattern() + "\\s++)++[-+]?" + Numerals.UNSIGNED + "\\s*+");

  private final TextFile file;
  private final PauliTerms terms;
  private final List<Line> lines;
  private int row = -1;
  private String text = "";
  private int at;
  private int depth;
  private long lettersMultiplied;

  PauliExpression(TextFile file, PauliTerms terms, List<Line> lines) {
    this.file = file;
    this.terms = terms;
    this.lines = lines;
  }

  PauliSum read() {
    nextLine();
    match(NAME);
    sum((string, coefficient) -> terms.add(line(), coefficient, string));
    if (peekAcrossLines() != END) {
      throw unexpected("+ or -");
    }
    return terms.build();
  }

  private void sum(BiConsumer<PauliString, Complex> sink) {
    do {
      Interrupts.poll();
      Product product = new Product();
      while (peekAcrossLines() == '+' || peek() == '-') {
        product.scalar = product.scalar.times(text.charAt(at++) == '-' ? -1 : 1);
      }
      product.read();
      product.emit(sink);
    } while (peekAcrossLines() != END && peek() != ')');
  }

  /** A scalar, times what has been multiplied out, times a run of letters. */
  private final class Product {
    private final StringBuilder letters = new StringBuilder();
    private final List<Integer> qubits = new ArrayList<>();
    private Complex scalar = Complex.ONE;
    private PauliSum expanded;
    private PauliString label;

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
        bracket();
      } else if ((found = match(NUMBER)) != null) {
        scalar = scalar.times(number(found.group()));
      } else if (!letter()) {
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
        file.requireFew(line(), qubits.size(), "factors in a term");
      }
      return found != null;
    }

    private void bracket() {
      at++;
      while (peekAcrossLines() != ']') {
        if (!letter()) {
          throw unexpected(
              Character.isDigit(peek())
                  ? "X, Y or Z (map a fermion operator to qubits first)"
                  : "] or a Pauli factor such as X0");
        }
      }
      at++;
    }

    private void group() {
      if (++depth > DEEPEST) {
        throw file.error(
            line(), "brackets are nested more than " + DEEPEST + " deep, which is the limit");
      }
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
        scalar = scalar.times(value.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO));
      } else {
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
