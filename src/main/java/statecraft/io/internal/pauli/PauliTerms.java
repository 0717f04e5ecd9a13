package statecraft.io.internal.pauli;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Fields;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.math.Complex;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** Collects the terms of one file, whose labels must all have one length. */
final class PauliTerms {
  /**
   * One letter with its qubit: X0, X_0, X₀ or X(0), PennyLane's PauliX(wires=[0]) or Cirq's
   * X(q(0)).
   */
  static final Pattern FACTOR =
      Pattern.compile(
          "(?i)(?:(?:qml|qp|cirq)\\.)?+(?:Pauli)?+([IXYZ])(?:dentity)?+(?:_?\\d++|[₀-₉]++|\\((?:"
              + "(?:wires ?= ?)?+(?:q?\\d++|\\[\\d++])|(?:q|(?:cirq\\.)?LineQubit)\\(\\d++\\))\\))");

  /** What a column or a key is called that lists the qubits of a term's letters. */
  static final List<String> QUBITS =
      List.of("qubits", "qubit", "indices", "sites", "site", "wires");

  /** What a multiple of the identity is called where it stands apart from the other terms. */
  static final List<String> CONSTANT = List.of("constant", "const", "offset", "shift", "identity");

  static final List<String> IMAGINARY =
      List.of(
          "imag", "im", "imaginary", "imaginarypart", "coeffimag", "coefficientimag", "coeffim");

  private static final Pattern BETWEEN_QUBITS = Pattern.compile("[\\s,;()\\[\\]]++");
  private static final Pattern LABEL = Pattern.compile("(?i)[IXYZ]++");
  private static final Pattern INDEXED = Pattern.compile("(?:" + FACTOR.pattern() + "[ *@]*+)++");

  final Numerals numerals;
  private final TextFile file;
  private final PauliSum.Builder sum = PauliSum.on(1);
  private final Set<PauliString> seen = new HashSet<>();
  private int count;
  private int qubits = 1;
  private int labelLength;
  private int firstLabel;
  private int firstIndexed;

  PauliTerms(TextFile file) {
    this.file = file;
    numerals = new Numerals(file);
  }

  static boolean isLabel(String text) {
    return LABEL.matcher(text).matches();
  }

  /** Whether the text is a label, or letters with their qubits. */
  static boolean isString(String text) {
    return isLabel(text) || INDEXED.matcher(text).matches();
  }

  PauliString string(int line, String text) {
    if (isLabel(text)) {
      return label(line, text);
    }
    if (!isString(text)) {
      throw file.error(line, quote(text) + " is no Pauli string, such as XIZ or X2 Z0");
    }
    StringBuilder letters = new StringBuilder();
    List<Integer> sites = new ArrayList<>();
    for (Matcher factor = FACTOR.matcher(text); factor.find(); ) {
      file.requireFew(line, sites.size(), "factors in a term");
      letters.append(factor.group(1));
      sites.add(qubit(line, factor));
    }
    return string(line, letters.toString(), sites);
  }

  PauliString string(int line, String letters, List<Integer> sites) {
    if (sites.isEmpty() && letters.equalsIgnoreCase("I")) {
      return PauliString.IDENTITY;
    }
    int[] array = sites.stream().mapToInt(Integer::intValue).toArray();
    sites.forEach(site -> qubits = Math.max(qubits, site + 1));
    return file.at(line, () -> PauliString.of(letters, array));
  }

  /** Refuses "Z 3 0.5", which is more likely 0.5 Z₃ than (3 + 0.5i) Z₀. */
  void requireNoQubit(int line, String label, String real, String imaginary) {
    if (label.length() == 1 && real.matches("\\d++") && numerals.real(line, imaginary) != 0) {
      throw file.error(
          line,
          quote(real)
              + " may be a qubit or a real part: write the qubit as in Z3, or the part as in 3.0");
    }
  }

  /** The qubit of a match of {@link #FACTOR}. */
  int qubit(int line, Matcher factor) {
    StringBuilder digits = new StringBuilder();
    factor
        .group()
        .chars()
        .map(c -> c >= '₀' ? c - '₀' + '0' : c)
        .filter(Character::isDigit)
        .forEach(digits::appendCodePoint);
    firstIndexed = firstIndexed == 0 ? line : firstIndexed;
    requireOneStyle(line);
    return numerals.index(line, digits.toString(), "qubit", Lattice.LIMIT);
  }

  /** A lone I is the identity in either style, and on any number of qubits. */
  PauliString label(int line, String label) {
    if (label.equalsIgnoreCase("I")) {
      return PauliString.IDENTITY;
    }
    if (firstLabel == 0) {
      file.requireFew(line, label.length(), "letters in a label");
      firstLabel = line;
      labelLength = label.length();
    }
    if (label.length() != labelLength) {
      throw file.error(
          line,
          "the label "
              + quote(label)
              + " has length "
              + label.length()
              + ", but the one on line "
              + firstLabel
              + " has length "
              + labelLength);
    }
    requireOneStyle(line);
    return PauliString.ofLabel(label);
  }

  private void requireOneStyle(int line) {
    if (firstLabel > 0 && firstIndexed > 0) {
      throw file.error(
          line,
          "line "
              + firstLabel
              + " has a letter without a qubit, and line "
              + firstIndexed
              + " one with: write either labels such as XIZ, or X2 Z0");
    }
  }

  void add(int line, Complex coefficient, PauliString string) {
    file.poll();
    file.requireFew(line, ++count, "terms");
    seen.add(string);
    file.at(line, () -> sum.add(coefficient, string));
  }

  /** Whether some string has occurred twice. */
  boolean repeats() {
    return seen.size() < count;
  }

  /** Makes the register reach a qubit that only the identity acts on. */
  void reach(int line, String qubit) {
    qubits = Math.max(qubits, numerals.index(line, qubit, "qubit", Lattice.LIMIT) + 1);
  }

  /** Takes the size of the register that the file states. Call it after the last term. */
  void declare(Literal size) {
    int stated =
        numerals.index(size.line(), size.text(file, "a number"), "size", Lattice.LIMIT + 1);
    if (stated < qubits || (labelLength > 0 && stated != labelLength)) {
      throw file.error(
          size.line(),
          "this states " + stated + " qubits, but the terms have " + Math.max(qubits, labelLength));
    }
    qubits = stated;
  }

  /** A label, letters with their qubits, {"0": "X", "3": "Z"} or ((0, 'X'), (3, 'Z')). */
  PauliString string(Literal value) {
    if (value.isScalar()) {
      return string(value.line(), value.text());
    }
    if (value.kind() == Literal.Kind.CALL) {
      throw value.unexpected(file, "a Pauli string");
    }
    List<List<Literal>> pairs = new ArrayList<>();
    value.entries().forEach(entry -> pairs.add(List.of(entry.key(), entry.value())));
    value.items().forEach(item -> pairs.add(item.items()));
    StringBuilder letters = new StringBuilder();
    List<Integer> sites = new ArrayList<>();
    for (List<Literal> pair : pairs) {
      if (pair.size() != 2 || pair.get(1).text().length() != 1) {
        throw value.unexpected(file, "a Pauli string, or qubits with a letter each");
      }
      sites.add(qubit(pair.get(0)));
      letters.append(pair.get(1).text());
    }
    return string(value.line(), letters.toString(), sites);
  }

  /** Letters on the qubits of a list, or of a text such as "0 1" or "[0, 1]". */
  PauliString string(Literal letters, Literal qubits) {
    List<Literal> listed =
        qubits.isScalar()
            ? BETWEEN_QUBITS
                .splitAsStream(qubits.text())
                .filter(word -> !word.isEmpty())
                .limit(TextFile.MOST_ITEMS + 1)
                .map(word -> Literal.scalar(qubits.line(), word))
                .toList()
            : qubits.items(file, "a list of qubits");
    file.requireFew(qubits.line(), listed.size(), "qubits in a term");
    return string(
        letters.line(),
        letters.text(file, "Pauli letters"),
        listed.stream().map(this::qubit).toList());
  }

  /** A number, [re, im] or {"real": …, "imag": …}. */
  Complex coefficient(Literal value) {
    if (value.isMap()) {
      Fields parts = Fields.of(file, value);
      Complex c =
          new Complex(
              real(parts.get(List.of("real", "re"))),
              parts.find(IMAGINARY).map(this::real).orElse(0.0));
      parts.forEachLeft(
          (name, part) -> {
            throw file.error(part.line(), "the key " + quote(name) + " is no part of a number");
          });
      return c;
    }
    List<Literal> parts = value.isList() ? value.items() : List.of();
    return switch (parts.size()) {
      case 1 -> coefficient(parts.get(0));
      case 2 -> new Complex(real(parts.get(0)), real(parts.get(1)));
      default -> numerals.complex(value.line(), value.text(file, "a coefficient"));
    };
  }

  double real(Literal value) {
    return numerals.real(value.line(), value.text(file, "a number"));
  }

  private int qubit(Literal value) {
    return numerals.index(value.line(), value.text(file, "a qubit"), "qubit", Lattice.LIMIT);
  }

  PauliSum build() {
    if (count == 0) {
      throw file.error("there are no terms");
    }
    PauliSum built = sum.build();
    if (count > 1
        && firstLabel == 0
        && built.terms().keySet().equals(Set.of(PauliString.IDENTITY))) {
      throw file.error("there are numbers, but no Pauli strings");
    }
    if (!built.terms().values().stream().allMatch(c -> Double.isFinite(c.abs()))) {
      throw file.error("equal strings add up to a coefficient that is too large");
    }
    return built.withQubits(Math.max(qubits, labelLength));
  }
}
