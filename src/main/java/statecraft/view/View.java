package statecraft.view;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knowm.xchart.internal.chartpart.IChart;
import statecraft.circuit.Circuit;
import statecraft.engine.State;
import statecraft.math.Matrix;
import statecraft.measure.Counts;
import statecraft.measure.Dmrg;
import statecraft.measure.GroundState;
import statecraft.measure.Wigner;
import statecraft.model.Hamiltonian;
import statecraft.model.Lattice;
import statecraft.optimize.Result;
import statecraft.study.Exercise;
import statecraft.study.Rows;
import statecraft.study.Scorecard;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.export.Png;
import statecraft.view.internal.html.Brief;
import statecraft.view.internal.html.Html;
import statecraft.view.internal.html.Listed;
import statecraft.view.internal.html.PhysicsHtml;
import statecraft.view.internal.html.ScorecardHtml;
import statecraft.view.internal.html.TableHtml;
import tech.tablesaw.api.Table;

/**
 * How a notebook shows a value: a Jupyter MIME bundle. Pictures are PNG, because JupyterLab shows
 * no SVG in a notebook that the reader has not yet run.
 *
 * @param data the content by MIME type, always with text/plain; images are in base 64
 * @param metadata the display size of each image, by MIME type
 */
public record View(Map<String, String> data, Map<String, Map<String, Integer>> metadata) {
  /** Where the width lies in a PNG file. */
  private static final int WIDTH_OFFSET = 16;

  private static final List<Kind<?>> KINDS =
      List.of(
          new Kind<>(Figure.class, View::picture),
          new Kind<>(IChart.class, chart -> picture(Figure.of(chart))),
          new Kind<>(Circuit.class, circuit -> picture(CircuitDiagram.of(circuit))),
          new Kind<>(Circuit.Builder.class, builder -> picture(CircuitDiagram.of(builder.build()))),
          new Kind<>(Lattice.class, View::lattice),
          new Kind<>(Counts.class, counts -> picture(Bars.of(counts))),
          new Kind<>(Wigner.class, wigner -> picture(HeatMap.of(wigner))),
          new Kind<>(Table.class, View::table),
          new Kind<>(Rows.class, rows -> table(rows.toTable(""))),
          new Kind<>(Matrix.class, matrix -> html(matrix.toString(), PhysicsHtml.of(matrix))),
          new Kind<>(
              Hamiltonian.class, h -> html(PhysicsHtml.name(h, "Hamiltonian"), PhysicsHtml.of(h))),
          new Kind<>(Dmrg.class, ground -> html(ground.toString(), PhysicsHtml.of(ground))),
          new Kind<>(GroundState.class, ground -> html(ground.toString(), PhysicsHtml.of(ground))),
          new Kind<>(
              State.class, state -> html(PhysicsHtml.name(state, "state"), PhysicsHtml.of(state))),
          new Kind<>(Scorecard.class, card -> html(card.toString(), ScorecardHtml.of(card))),
          new Kind<>(Result.class, View::result),
          new Kind<>(Exercise.class, View::exercise),
          new Kind<>(View.class, view -> view));

  private record Kind<T>(Class<T> type, Function<T, View> view) {
    View apply(Object value) {
      return view.apply(type.cast(value));
    }
  }

  /** Copies the maps. */
  public View {
    data = Map.copyOf(data);
    metadata = Map.copyOf(metadata);
  }

  /** The types whose instances have a view. */
  public static List<Class<?>> types() {
    return Stream.concat(KINDS.stream().<Class<?>>map(Kind::type), Brief.TYPES.stream()).toList();
  }

  /**
   * The view of a value, if it is an instance of one of the {@link #types}, or a record that holds
   * an array. An optional shows what it holds, and a list of results or of rows shows as a table.
   */
  public static Optional<View> of(Object value) {
    return KINDS.stream()
        .filter(kind -> kind.type.isInstance(value))
        .findFirst()
        .map(kind -> kind.apply(value))
        .or(() -> value instanceof Optional<?> held ? held.flatMap(View::of) : Optional.empty())
        .or(() -> Listed.table(value).map(table -> html(Brief.of(value), TableHtml.of(table))))
        .or(() -> Optional.ofNullable(value).filter(Brief::suits).map(it -> text(Brief.of(it))));
  }

  private static View text(String text) {
    return new View(Map.of("text/plain", text), Map.of());
  }

  private static View html(String text, String html) {
    return new View(Map.of("text/plain", text, "text/html", Html.block(html)), Map.of());
  }

  private static View picture(Figure figure) {
    byte[] png = figure.png();
    return new View(
        Map.of(
            "text/plain", figure.toString(), "image/png", Base64.getEncoder().encodeToString(png)),
        Map.of("image/png", Map.of("width", width(png))));
  }

  private static View table(Table table) {
    return html(TableHtml.summary(table), TableHtml.of(table));
  }

  private static View lattice(Lattice lattice) {
    return LatticeDiagram.fits(lattice)
        ? picture(LatticeDiagram.of(lattice))
        : text(lattice.toString());
  }

  private static View result(Result result) {
    byte[] png = Chart.convergence(result).size(230, 125).png();
    String image =
        ("<img alt=\"the objective against the iteration\" width=\"" + width(png) + "\"")
            + (" src=\"data:image/png;base64," + Base64.getEncoder().encodeToString(png) + "\">");
    return html(result.toString(), PhysicsHtml.of(result, image));
  }

  private static View exercise(Exercise exercise) {
    String box =
        "<div style=\"padding:6px 10px;background-color:"
            + (exercise.passed() ? Html.GREEN_WASH : Html.RED_WASH)
            + "\">";
    return html(
        exercise.toString(),
        box + (exercise.passed() ? "✓ " : "✗ ") + Text.escape(exercise.toString()) + "</div>");
  }

  private static int width(byte[] png) {
    return ByteBuffer.wrap(png).getInt(WIDTH_OFFSET) / Png.DENSITY;
  }

  @Override
  public String toString() {
    return data.get("text/plain");
  }
}
