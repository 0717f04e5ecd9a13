package statecraft.io.internal.pauli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.io.internal.fcidump.Namelist;
import statecraft.io.internal.text.Form;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.io.internal.text.Titles;
import statecraft.model.FermionSum;
import statecraft.model.PauliSum;

/** Recognises the form of a file with a Pauli sum, and hands it to the parser of that form. */
public final class PauliForms {
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?i)\\s*+(?:\\{|\\[\\s*+(?:[\\[({\"']|$)|\\(\\s*+[\"']|SparsePauliOp\\s*+[.(])");
  private static final Pattern PAIR =
      Pattern.compile("\\s*+[\"']?+([^:=\"']++)[\"']?+\\s*+[:=]([^:=]+?),?\\s*+");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\uFFFD]{3,}+");
  private static final Pattern OTHER_OPERATOR =
      Pattern.compile("(?i)\\s*+(?:Boson|Quad|Majorana)Operator");

  /** A factor, a product, a list, or a label with a number or a sign beside it. */
  private static final Pattern TERM =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(?:Pauli)?[XYZ][_(]?(?:q\\(?|wires=\\[?)?[\\d₀-₉]|\\*|^\\s*+[\\[{]|\\[ *+]"
              + "|SparsePauliOp|^\\s*+hamiltonian\\s*+=(?!\\s*+$)"
              + "|(?<![\\p{L}\\d])[IXYZ]++(?: *+\\+| *+- | ++[-(]?\\d++(?:[.,]\\d|\\s*+$))"
              + "|(?:[:=] *+[-+]?\\d++|\\d[.,]\\d++|\\dj\\)) *+[IXYZ]++(?![\\p{L}\\d]| \\d)"
              + "|(?:hamiltonian|operator) *+: *+-?[IXYZ]++\\s*+$");

  /**
   * What may follow a caption. A bare label may not: it could be the name of a model, as XXZ is.
   */
  private static final Pattern AFTER_CAPTION = Pattern.compile("[^:=]*?[\\d₀-₉+\\[{(-]");

  private final TextFile file;
  private final List<Line> body;

  /** The number of the line with a header that names the columns, or 0. */
  private int header;

  private PauliForms(TextFile file) {
    this.file = file;
    List<Line> lines = file.lines();
    lines.stream()
        .filter(Namelist::opens)
        .findFirst()
        .ifPresent(
            line -> {
              throw file.error(line.number(), "this is an FCIDUMP file: use Fcidump.read");
            });
    int first = 0;
    // With nothing but prose, the formula parser says what it expected of the last line.
    for (; header == 0 && first < lines.size() - 1; first++) {
      Line line = lines.get(first);
      if (OTHER_OPERATOR.matcher(line.text()).lookingAt()) {
        throw file.error(line.number(), "only operators on qubits and on fermions are read");
      } else if (PauliTable.isHeader(line.text())) {
        header = line.number();
      } else if (isTitle(line.text())) {
        file.leaveOutTitle(line.number());
      } else {
        break;
      }
    }
    body = withoutCaption(lines.subList(first, lines.size()));
  }

  /** The sum in a file. A fermion operator is mapped to qubits. */
  public static PauliSum read(TextFile file) {
    return new PauliForms(file).sum();
  }

  /** The fermion operator in a file. */
  public static FermionSum readFermions(TextFile file) {
    return FermionText.read(file, new PauliForms(file).body);
  }

  private List<Line> withoutCaption(List<Line> lines) {
    String first = lines.get(0).text();
    String caption = first.split("[:=]", 2)[0];
    if (header > 0 || PauliTerms.isString(caption.strip()) || TERM.matcher(caption).find()) {
      return lines;
    }
    if (lines.size() > 1 && first.matches("(?i)\\s*+H\\s*+[:=]\\s*+")) {
      return lines.subList(1, lines.size());
    }
    boolean named = caption.matches("(?i)\\s*+(?:H|hamiltonian)\\s*+") && first.contains("=");
    boolean numberAlone =
        Numerals.isNumber(first.substring(caption.length()).replaceFirst("[:=]", "").strip());
    if (numberAlone && !caption.matches("(?i).*(?:hamiltonian|operator)\\s*+")) {
      return lines;
    }
    return Titles.withoutCaption(file, lines, named ? Pattern.compile("") : AFTER_CAPTION);
  }

  private PauliSum sum() {
    int first = body.get(0).number();
    if (header > 0) {
      return table("table with a header", header + 1);
    }
    if (LITERAL.matcher(body.get(0).text()).lookingAt()) {
      return PauliLiterals.read(file, Literal.parse(file, body));
    }
    if (FermionText.fits(body)) {
      FermionSum fermions = FermionText.read(file, body);
      return new Form<>(
              "OpenFermion fermion operator, by Jordan-Wigner",
              () -> file.at(first, fermions::toPauliSum))
          .read(file);
    }
    Matcher pair = PAIR.matcher(body.get(0).text());
    if (pair.matches() && PauliTerms.isString(pair.group(1).strip())) {
      return new Form<>("strings with a coefficient each", this::pairs).read(file);
    }
    if (alternates()) {
      return new Form<>("strings and coefficients on alternate lines", this::alternateLines)
          .read(file);
    }
    return PauliTable.isTable(file, body)
        ? table("table", first)
        : new Form<>("formula", () -> new PauliExpression(file, body).read()).read(file);
  }

  private PauliSum table(String name, int firstLine) {
    List<Line> lines = new ArrayList<>(file.lines().subList(0, file.lines().size() - body.size()));
    lines.addAll(body);
    return new Form<>(name, () -> new PauliTable(file).read(new Sheet(file, lines), firstLine))
        .read(file);
  }

  private PauliSum pairs() {
    PauliTerms terms = new PauliTerms(file);
    for (Line line : body) {
      Matcher pair = PAIR.matcher(line.text());
      if (!pair.matches()) {
        throw file.error(
            line.number(),
            "expected a term such as XZ: 0.5, but found " + TextFile.quote(line.text()));
      }
      terms.add(
          line.number(),
          terms.numerals.complex(line.number(), pair.group(2).strip()),
          terms.string(line.number(), pair.group(1).strip()));
    }
    return terms.build();
  }

  /** Whether the first lines hold a string and a number in turn. One such pair could be a sum. */
  private boolean alternates() {
    int string = body.size() > 1 && PauliTerms.isString(cell(1)) ? 1 : 0;
    return body.size() >= 4
        && IntStream.range(0, 4)
            .allMatch(
                k -> k % 2 == string ? PauliTerms.isString(cell(k)) : Numerals.isNumber(cell(k)));
  }

  private PauliSum alternateLines() {
    if (body.size() % 2 == 1) {
      throw file.error(
          body.get(body.size() - 1).number(),
          "strings and coefficients alternate, but the last line has no partner");
    }
    PauliTerms terms = new PauliTerms(file);
    int string = PauliTerms.isString(cell(0)) ? 0 : 1;
    for (int k = 0; k < body.size(); k += 2) {
      int line = body.get(k + string).number();
      terms.add(
          line,
          terms.numerals.complex(body.get(k + 1 - string).number(), cell(k + 1 - string)),
          terms.string(line, cell(k + string)));
    }
    return terms.build();
  }

  private String cell(int row) {
    return body.get(row).text().replace("\"", "").strip();
  }

  /** Whether a line is prose or a header. A mistyped term must never pass for one and be lost. */
  private static boolean isTitle(String line) {
    if (!Titles.isProse(line) || TERM.matcher(line).find()) {
      return false;
    }
    int words = 0;
    for (Matcher word = WORD.matcher(line); word.find() && words < 2; ) {
      long foreign = word.group().chars().filter(c -> "IXYZixyz".indexOf(c) < 0).count();
      words += 2 * foreign > word.group().length() && !Numerals.isNumber(word.group()) ? 1 : 0;
    }
    List<String> cells = Sheet.roughCells(line);
    if (cells.size() > 1
        && !line.contains("=")
        && cells.stream().anyMatch(cell -> PauliTerms.isLabel(cell) || Numerals.isNumber(cell))) {
      return false;
    }
    return words > 1 || (words == 1 && !line.matches("[\\s\"]*+[-+(.\\d].*"));
  }
}
