package statecraft.io.internal.pauli;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.Complex;
import statecraft.model.FermionSum;

/** A fermion operator as OpenFermion prints and saves it: {@code 0.5 [1^ 0] + -1.2 [0^ 0]}. */
final class FermionText {
  /** The most operators in a term. Normal order can double the terms with every two. */
  private static final int LONGEST = 16;

  private static final Pattern LADDER = Pattern.compile("(?<![=(])\\[\\s*+\\d++[\\s\\d^]*+]");
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*+(?<before>\\+\\s++|-\\s++)?+(?<number>[^\\[\\]]*+)\\[(?<product>[^\\[\\]]*+)]"
              + "\\s*+(?<after>\\+)?+\\s*+");

  private FermionText() {}

  static boolean fits(List<Line> lines) {
    return lines.stream().anyMatch(line -> LADDER.matcher(line.text()).find());
  }

  static FermionSum read(TextFile file, List<Line> lines) {
    Numerals numerals = new Numerals(file);
    List<FermionSum> terms = new ArrayList<>();
    long count = 0;
    boolean open = false;
    for (Line line : lines) {
      int at = line.number();
      Matcher term = TERM.matcher(line.text());
      for (int from = 0; from < line.text().length(); from = term.end()) {
        if (!term.region(from, line.text().length()).lookingAt()
            || (from > 0 && !open && term.group("before") == null)) {
          throw file.error(
              at,
              "expected a fermion term such as + 0.5 [1^ 0], but found "
                  + quote(line.text().substring(from)));
        }
        String number = term.group("number").strip();
        String product = term.group("product");
        if (product.strip().split("\\s+", LONGEST + 1).length > LONGEST) {
          throw file.error(
              at, "a term has more than " + LONGEST + " operators, which is the limit");
        }
        Complex c = number.isEmpty() ? Complex.ONE : numerals.complex(at, number);
        int sign = String.valueOf(term.group("before")).startsWith("-") ? -1 : 1;
        FermionSum ordered = file.at(at, () -> FermionSum.of(c.times(sign), product));
        count += Math.max(1, ordered.terms().size());
        file.requireFew(at, 4 * count, "Pauli terms, at four for each of these");
        file.poll();
        terms.add(ordered);
        open = term.group("after") != null;
      }
    }
    int last = lines.get(lines.size() - 1).number();
    if (open) {
      throw file.error(last, "expected a term after the last +, but found the end");
    }
    return file.at(last, () -> FermionSum.sum(terms));
  }
}
