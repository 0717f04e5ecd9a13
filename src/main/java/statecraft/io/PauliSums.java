package statecraft.io;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.model.PauliSum;

/**
 * Reads Pauli sums in the forms that people have them, and tells the forms apart by content.
 *
 * <ul>
 *   <li>Typed text, such as {@code 0.5*X0 X1 - Z2}, and OpenFermion's {@code 0.5 [X0 X1] + …}.
 *   <li>Qiskit's labels and coefficients, as JSON, as CSV, or as Python prints them. The last
 *       letter of a label is qubit 0.
 * </ul>
 *
 * <p>Equal strings are added up. A refusal names the file, the line and the cause. The limits are
 * 16 MiB and a million lines, cells, JSON values or terms.
 */
public final class PauliSums {
  private static final Pattern LIST =
      Pattern.compile("(?i)\\s*+(?:\\{|\\[\\s*+[\\[({\"']|SparsePauliOp\\s*+[.(])");

  private PauliSums() {}

  /** The sum in a file. */
  public static PauliSum read(Path file) {
    return of(TextFile.read(file));
  }

  /** The sum in a text. */
  public static PauliSum parse(String text) {
    return of(TextFile.of(text));
  }

  private static PauliSum of(TextFile file) {
    List<Line> lines = file.lines();
    PauliTerms terms = new PauliTerms(file);
    int first = 0;
    while (first < lines.size() && PauliTable.isTitle(lines.get(first).text())) {
      Line title = lines.get(first++);
      if (PauliTable.isHeader(title.text())) {
        return new PauliTable(file, terms).read(title.number() + 1);
      }
    }
    // With nothing but prose, the formula parser says what it expected of the last line.
    first = Math.min(first, lines.size() - 1);
    String body = file.from(lines.get(first));
    if (LIST.matcher(body).lookingAt()) {
      return new PauliJson(file, terms).read(body);
    }
    if (PauliTable.isTable(file, lines.subList(first, lines.size()))) {
      return new PauliTable(file, terms).read(lines.get(first).number());
    }
    return new PauliExpression(file, terms, lines.subList(first, lines.size())).read();
  }
}
