package statecraft.io;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** Collects the terms of one file, whose labels must all have one length. */
final class PauliTerms {
  /** One letter with its qubit: X0, X_0, X(0) or X₀. */
  static final Pattern FACTOR =
      Pattern.compile("(?i)([IXYZ])(?:_?(\\d++)|\\((\\d++)\\)|([₀-₉]++))");

  /** What a column or a key is called that lists the qubits of a term's letters. */
  static final String[] QUBIT_KEYS = {"qubits", "qubit", "indices", "sites", "site", "wires"};

  /** What a multiple of the identity is called where it stands apart from the other terms. */
  static final String[] CONSTANT_KEYS = {"constant", "const", "offset", "shift", "identity"};

  private static final Pattern LABEL = Pattern.compile("(?i)[IXYZ]++");
  private static final Pattern INDEXED = Pattern.compile("(?:" + FACTOR.pattern() + "[ *]*+)++");

  final Numerals numerals;
  private final TextFile file;
  private final PauliSum.Builder sum = PauliSum.on(1);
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
    Interrupts.poll();
    file.requireFew(line, ++count, "terms");
    file.at(line, () -> sum.add(coefficient, string));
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
