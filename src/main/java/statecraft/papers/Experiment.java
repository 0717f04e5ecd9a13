package statecraft.papers;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import statecraft.optimize.Objective;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.study.Runner;
import statecraft.study.Study;
import statecraft.view.Figure;
import statecraft.view.Palette;
import tech.tablesaw.api.Table;

/**
 * One figure or table of a paper: how its rows are computed, drawn, judged and checked. The figure
 * and the claims see only the table, so stored results need nothing else.
 *
 * <pre>{@code
 * Experiment.of("fig1", "Infidelity against depth", Depths::study)
 *     .figure(table -> Chart.of(table, "p", "objective").logY())
 *     .claims(rows -> List.of(Claim.atMost("Exact at p = 6", 1e-12, rows.min("objective"))))
 *     .verifyObjective(Depths::objective)
 * }</pre>
 */
public final class Experiment {
  private final String id;
  private final String title;
  private final Optional<BiFunction<Scale, Runner, Table>> table;
  private final Optional<Drawing> drawing;
  private final Function<Rows, List<Claim>> claims;
  private final Optional<Function<DataRow, DataRow>> check;
  private final String definingClass;

  record Drawing(Function<Table, Figure> draw, String extension) {}

  private Experiment(
      String id,
      String title,
      Optional<BiFunction<Scale, Runner, Table>> table,
      Optional<Drawing> drawing,
      Function<Rows, List<Claim>> claims,
      Optional<Function<DataRow, DataRow>> check,
      String definingClass) {
    if (!id.matches("[A-Za-z0-9][\\w-]*") || id.equalsIgnoreCase("claims")) {
      throw new IllegalArgumentException(
          "an experiment's ID names its files, so it cannot be \"" + id + "\"");
    }
    this.id = id;
    this.title = title;
    this.table = table;
    this.drawing = drawing;
    this.claims = claims;
    this.check = check;
    this.definingClass = definingClass;
  }

  /** The experiment whose table is that of one study. */
  public static Experiment of(String id, String title, Function<Scale, Study> study) {
    return of(id, title, (scale, runner) -> runner.run(study.apply(scale)));
  }

  /**
   * The experiment whose table is made from any studies, which the runner runs. Experiments that
   * run the same study share its finished tasks.
   */
  public static Experiment of(String id, String title, BiFunction<Scale, Runner, Table> table) {
    return new Experiment(
        id,
        title,
        Optional.of(table),
        Optional.empty(),
        rows -> List.of(),
        Optional.empty(),
        caller());
  }

  /** The experiment that is only a diagram, saved as SVG. */
  public static Experiment ofDiagram(String id, String title, Supplier<Figure> diagram) {
    return new Experiment(
            id,
            title,
            Optional.empty(),
            Optional.empty(),
            rows -> List.of(),
            Optional.empty(),
            caller())
        .diagram(none -> diagram.get());
  }

  /** This experiment with a figure of its table, saved as PNG. */
  public Experiment figure(Function<Table, Figure> draw) {
    return new Experiment(
        id, title, table, Optional.of(new Drawing(draw, "png")), claims, check, definingClass);
  }

  /** This experiment with a diagram beside its table, saved as SVG. */
  public Experiment diagram(Function<Table, Figure> draw) {
    return new Experiment(
        id, title, table, Optional.of(new Drawing(draw, "svg")), claims, check, definingClass);
  }

  /** This experiment with the series of its figure in the colours of a palette. */
  public Experiment colours(Palette palette) {
    Optional<Drawing> coloured =
        drawing.map(
            plain ->
                new Drawing(
                    plain.draw().andThen(figure -> figure.colours(palette)), plain.extension()));
    return new Experiment(id, title, table, coloured, claims, check, definingClass);
  }

  /** This experiment with claims, judged from its rows; see {@link Claim#atAnyScale}. */
  public Experiment claims(Function<Rows, List<Claim>> judge) {
    if (table.isEmpty()) {
      throw new IllegalArgumentException(id + " has no table to judge claims from");
    }
    return new Experiment(id, title, table, drawing, judge, check, definingClass);
  }

  /**
   * This experiment with the way to recompute a stored row from its point and its {@code
   * parameters}, without a search.
   *
   * <p>Every column returned is compared with the stored one, to 1e-11 plus 1e-9 of its size, or to
   * the value returned as {@code <column>_tolerance}. The {@code objective} and the {@code
   * fidelity} must be among them wherever they are stored. Rows without parameters are passed only
   * if no row has any. An experiment with neither parameters nor this check is verified by
   * computing it again.
   */
  public Experiment verify(Function<DataRow, DataRow> recompute) {
    return new Experiment(id, title, table, drawing, claims, Optional.of(recompute), definingClass);
  }

  /** As {@link #verify}, by the value and fidelity of a row's objective at its parameters. */
  public Experiment verifyObjective(Function<DataRow, Objective> objectiveOf) {
    return verify(row -> evaluate(objectiveOf.apply(row), row));
  }

  /** The {@code objective} and {@code fidelity} at a row's parameters, for {@link #verify}. */
  public static DataRow evaluate(Objective objective, DataRow row) {
    double[] parameters = row.numbers("parameters");
    return DataRow.of("objective", objective.value(parameters))
        .with("fidelity", objective.fidelity(parameters));
  }

  /** The name in commands and files, such as "fig1". */
  public String id() {
    return id;
  }

  /** What it shows, in one line. */
  public String title() {
    return title;
  }

  /** Whether it has rows, and is not only a diagram. */
  public boolean hasTable() {
    return table.isPresent();
  }

  Table compute(Scale scale, Runner runner) {
    return table.map(make -> make.apply(scale, runner)).orElseGet(Table::create).copy().setName(id);
  }

  Optional<Drawing> drawing() {
    return drawing;
  }

  List<Claim> judge(Rows rows) {
    return List.copyOf(claims.apply(rows));
  }

  Optional<Function<DataRow, DataRow>> check() {
    return check;
  }

  Optional<Path> sourceFile() {
    return Checkout.source(definingClass);
  }

  private static String caller() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .filter(name -> !name.equals(Experiment.class.getName()))
                    .findFirst()
                    .orElseThrow());
  }

  @Override
  public String toString() {
    return id + ": " + title;
  }
}
