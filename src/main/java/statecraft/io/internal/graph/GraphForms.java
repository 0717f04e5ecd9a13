package statecraft.io.internal.graph;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Form;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.io.internal.text.Titles;

/** Recognises the forms that a file with a graph or a sparse matrix may have. */
final class GraphForms {
  private static final Pattern LITERAL =
      Pattern.compile("(?i)\\s*+(?:[\\[({]|(?:array|\\w*?(?:Edge|Adjacency)\\w*View)\\()");

  private GraphForms() {}

  static <T> T read(TextFile file, Function<Listing, T> build) {
    List<Form<T>> forms =
        recognise(file).stream()
            .map(form -> new Form<>(form.name(), () -> build.apply(form.parser().get())))
            .toList();
    return Form.only(
        file,
        forms,
        "If this line is an edge, put the header source,target above it. If not, put # before it");
  }

  private static List<Form<Listing>> recognise(TextFile file) {
    if (MatrixMarket.fits(file)) {
      return List.of(new Form<>("Matrix Market matrix", () -> MatrixMarket.read(file)));
    }
    if (Dimacs.fits(file)) {
      return List.of(Dimacs.form(file));
    }
    List<Line> lines = file.lines();
    for (int first = 0; first < lines.size(); first++) {
      List<Line> body = Titles.withoutCaption(file, lines.subList(first, lines.size()), LITERAL);
      if (LITERAL.matcher(body.get(0).text()).lookingAt()) {
        lines.subList(0, first).forEach(title -> file.leaveOutTitle(title.number()));
        return List.of(GraphLiterals.form(file, Literal.parse(file, body)));
      }
      // In "edges (A, B)," the words are a caption, and the rest is data.
      if (!isTitle(lines.get(first).text())
          || lines.get(first).text().matches(".*[)\\]}],?\\s*+")) {
        break;
      }
    }
    return new EdgeTable(file).forms();
  }

  /** Whether a line has a word, and no number that is unaccounted for. */
  static boolean isTitle(String line) {
    return Titles.isProse(line) && line.matches(".*[\\p{L}\\uFFFD]{3}.*");
  }
}
