package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.LEVELS;
import static statecraft.papers.bosonicqaoa.Cases.QUBITS;
import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.ArrayList;
import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Bars;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** What the Bose-Hubbard results assume: an exact cost, no penalty, and three levels. */
final class Alternatives {
  /** Past this cutoff only the exact ground state is computed. */
  private static final int MOST_LEVELS_SEARCHED = 5;

  private Alternatives() {}

  static Experiment trotter() {
    return Experiment.of(
            "trotter", "Trotter error with angles tuned for the exact cost", Alternatives::splits)
        .figure(Alternatives::drawSplits)
        .claims(Alternatives::judgeSplits)
        .verify(Cases::measure);
  }

  static Experiment penalty() {
    return Experiment.of(
            "penalty", "A penalty against mixers that keep the code", Alternatives::penalties)
        .figure(Alternatives::drawPenalties)
        .claims(Alternatives::judgePenalties)
        .verify(Cases::measure);
  }

  static Experiment cutoff() {
    return Experiment.of("cutoff", "The weak regime against the cutoff D", Alternatives::cutoffs)
        .figure(Alternatives::drawCutoffs)
        .claims(Alternatives::judgeCutoffs)
        .verify(row -> Cases.measure(row).with(GroundStates.exact(row)));
  }

  private static Study splits(Scale scale) {
    int[] steps = scale.pick(new int[] {1, 2, 4}, new int[] {1, 2, 4, 8, 16});
    return Study.ofRows(
        "trotter",
        Grid.of("model", Regime.WEAK).times("mixer", Drive.B2, Drive.S_X).times("p", 10),
        point -> split(point, steps));
  }

  private static List<DataRow> split(Point point, int[] counts) {
    DataRow exact = DataRow.of("space", QUBITS).with("split", "exact");
    DataRow tuned = DataRow.of(Tuning.ground(point.with("space", LEVELS), point.seed(), 0));
    List<DataRow> settings = new ArrayList<>(List.of(exact.with("steps", null)));
    for (int steps : counts) {
      settings.add(exact.with("split", "bonds").with("steps", steps));
      settings.add(exact.with("split", "strings").with("steps", steps));
    }
    return settings.stream()
        .map(setting -> setting.with(tuned))
        .map(row -> row.with(Cases.measure(point.with(row))))
        .toList();
  }

  private static Figure drawSplits(Table table) {
    Rows rows = Rows.of(table);
    Table split =
        rows.where(row -> row.has("steps"))
            .map(row -> row.with("leakage", 1 - row.number("feasible_weight")))
            .toTable("split");
    Chart fidelity = Chart.of(split, "steps", "fidelity").by("mixer").dashedBy("split");
    for (DataRow exact : rows.where("split", "exact")) {
      fidelity = fidelity.horizontal(exact.number("fidelity"), "exact, " + exact.text("mixer"));
    }
    return Panels.of(
            fidelity.xLabel("Trotter steps").yLabel("fidelity F"),
            Chart.of(split, "steps", "leakage")
                .by("mixer")
                .dashedBy("split")
                .dodged()
                .xLabel("Trotter steps"))
        .colours(BosonicQaoa.COLOURS);
  }

  private static List<Claim> judgeSplits(Rows rows) {
    return List.of(
        Claim.atMost("The cost unitary keeps the code: the leakage", 1e-10, leakage(rows, "exact"))
            .in("Sec. IV B")
            .atAnyScale()
            .publishedAs("0"),
        Claim.atMost("So does its split by bonds", 1e-10, leakage(rows, "bonds"))
            .ours()
            .atAnyScale(),
        Claim.atLeast("Its split by Pauli strings leaks", 0.01, leakage(rows, "strings"))
            .ours()
            .atAnyScale());
  }

  private static double leakage(Rows rows, String split) {
    return 1 - rows.where("split", split).min("feasible_weight");
  }

  private static Study penalties(Scale scale) {
    Grid grid = contenders(Regime.WEAK, 10).plus(contenders(Regime.STRONG_VACUUM, 10));
    return Study.of(
        "penalty",
        scale.pick(grid, grid.plus(contenders(Regime.WEAK, 50))),
        point -> Cases.of(point, Tuning.withRamps(point, point.seed(), point.is("p", 50) ? 2 : 0)));
  }

  private static Grid contenders(Regime model, int depth) {
    return Cases.grid(model, QUBITS, Drive.B_X)
        .times("p", depth)
        .times("penalty", 0.0, 10.0, 50.0)
        .plus(Cases.grid(model, LEVELS, Drive.B2, Drive.S_X).times("p", depth));
  }

  private static Figure drawPenalties(Table table) {
    Rows labelled =
        Rows.of(table)
            .map(
                row ->
                    row.with("case", Regime.title(row) + ", p = " + row.text("p"))
                        .with(
                            "ansatz",
                            row.text("mixer")
                                + (row.has("penalty") ? ", P = " + row.integer("penalty") : "")));
    return Bars.of(labelled.toTable("penalty"), "case", "fidelity")
        .by("ansatz")
        .xLabel("")
        .yLabel("fidelity F")
        .colours(BosonicQaoa.COLOURS)
        .size(560, 260);
  }

  private static List<Claim> judgePenalties(Rows rows) {
    Rows lags =
        rows.summarize(
            group ->
                DataRow.of(
                    "lag",
                    group.where("mixer", Drive.B2, Drive.S_X).min("fidelity")
                        - group.where("mixer", Drive.B_X).max("fidelity")),
            "model",
            "p");
    return List.of(
        Claim.atLeast(
                "For the entangled ground state, the best penalty trails both b2 and sX in fidelity",
                0.01,
                lags.where("model", Regime.WEAK).min("lag"))
            .ours()
            .because("The paper expects a penalty to be inefficient, and does not run one."),
        Claim.atMost(
                "For the vacuum, it keeps up with them",
                0.01,
                lags.where("model", Regime.STRONG_VACUUM).max("lag"))
            .ours()
            .atAnyScale());
  }

  private static Study cutoffs(Scale scale) {
    int searched = scale.pick(3, MOST_LEVELS_SEARCHED);
    return Study.of(
        "cutoff",
        Cases.grid(Regime.WEAK, LEVELS, Drive.S_X)
            .times("p", 10)
            .times(Grid.range("D", 3, scale.pick(6, 10))),
        point ->
            point.integer("D") > searched
                ? GroundStates.exact(point)
                : GroundStates.exact(point)
                    .with(Cases.of(point, Tuning.ground(point, point.seed(), 0))));
  }

  private static List<Claim> judgeCutoffs(Rows rows) {
    return List.of(
        Claim.near(
                "With three levels, μ = −12.5 gives the weak ground state two bosons",
                2,
                rows.where("D", 3).value("ground_bosons"),
                1e-6)
            .in("Sec. V B")
            .atAnyScale(),
        Claim.holds(
                "With more levels it holds more bosons",
                "",
                list(rows.column("ground_bosons")) + " bosons at D = " + list(rows.column("D")),
                "the highest cutoff has more than the lowest",
                rows.where("D", rows.max("D")).value("ground_bosons")
                    > rows.where("D", 3).value("ground_bosons") + 0.5)
            .ours()
            .atAnyScale()
            .because("The paper works within three levels throughout."));
  }

  private static Figure drawCutoffs(Table table) {
    Table searched = table.where(table.numberColumn("objective").isNotMissing());
    return Panels.of(
        Chart.of(table, "D", "ground_bosons")
            .xLabel("levels D")
            .yLabel("bosons in the ground state"),
        Chart.of(table, "D", "ground_energy")
            .named("exact")
            .plus(Chart.of(searched, "D", "objective").points().named("sX at p = 10"))
            .xLabel("levels D")
            .yLabel("energy"));
  }
}
