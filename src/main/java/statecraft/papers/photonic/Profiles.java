package statecraft.papers.photonic;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.model.Space;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.papers.photonic.Problem.Input;
import statecraft.papers.photonic.Problem.Score;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Bars;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Figs. 8, 11, 12 and 15: the Fock probabilities of six BS-Kerr layers, beside the exact ones. */
final class Profiles {
  private static final double ENERGY_GOAL = 1e-5;

  private Profiles() {}

  static Experiment fig8() {
    return byInfidelity("fig8", 2, 8);
  }

  static Experiment fig11() {
    return byInfidelity("fig11", 3, 4);
  }

  static Experiment fig12() {
    return byInfidelity("fig12", 4, 3);
  }

  static Experiment fig15() {
    Grid grid =
        cases(3, 4, Score.ENERGY)
            .plus(cases(4, 3, Score.ENERGY))
            .times("start", Input.BIMODAL, Input.MONOMODAL);
    return profiles("fig15", "Probabilities after minimising the exact energy", grid)
        .claims(
            rows ->
                Stream.of(
                        Claim.atLeast(
                            "Every case reaches F ≥ 0.99, from either start",
                            0.99,
                            rows.min("fidelity")),
                        Claim.atMost(
                                "Every case reaches E − E₀ ≤ 1e-5",
                                ENERGY_GOAL,
                                rows.max("energy_error"))
                            .because(share(rows)),
                        parameterCount(rows.where("sites", 3), 30),
                        parameterCount(rows.where("sites", 4), 40)
                            .because(
                                "A slip: by the paper's own formula, six layers of seven gates have 42."))
                    .map(claim -> claim.in("Sec. V A, Fig. 15").atAnyScale())
                    .toList());
  }

  private static Experiment byInfidelity(String id, int sites, int bosons) {
    Grid grid = cases(sites, bosons, Score.INFIDELITY).times("start", Input.BIMODAL);
    return profiles(id, "Circuit and exact probabilities on the " + Labels.system(sites), grid)
        .claims(
            rows ->
                List.of(
                    Claim.atMost(
                            "The bars coincide on the " + Labels.system(sites) + ": largest gap",
                            0.005,
                            rows.max("largest_difference"))
                        .publishedAs("none visible")
                        .in("Sec. IV A, Fig. " + id.substring("fig".length()))
                        .atAnyScale()
                        .because(share(rows))));
  }

  private static Grid cases(int sites, int bosons, Score cost) {
    return Problem.on(sites, cost)
        .times("ansatz", PhotonicAnsatz.BS_KERR)
        .times("layers", 6)
        .times("bosons", bosons)
        .times(Problem.regimes(sites));
  }

  private static Experiment profiles(String id, String title, Grid grid) {
    return Experiment.of(
            id,
            title,
            scale -> Study.of("profiles", grid.times("runs", scale.pick(3, 20)), Profiles::search))
        .figure(Profiles::figure)
        .verify(row -> Problem.recompute(row).with(probabilities(row)));
  }

  private static DataRow search(Point point) {
    boolean energy = point.is("cost", Score.ENERGY);
    Result best =
        Search.restarts(point.integer("runs"), Start.uniform(-0.05, 0.05))
            .using(energy ? Optimizer.bfgs() : Optimizer.lbfgs(10))
            .iterations(energy ? 2000 : 20_000)
            .tolerance(1e-5)
            .seed(point.seed())
            .minimize(Problem.objective(point));
    double goal = energy ? Problem.ground(point).energy() + ENERGY_GOAL : Problem.GOAL;
    DataRow row =
        Problem.row(point, best)
            .with("successes", best.runs().stream().filter(run -> run.value() <= goal).count());
    return row.with(probabilities(point.with(row)));
  }

  private static DataRow probabilities(DataRow row) {
    double[] circuit = Problem.state(row).probabilities();
    double[] exact = Problem.ground(row).state().probabilities();
    double largest =
        IntStream.range(0, exact.length)
            .mapToDouble(i -> Math.abs(circuit[i] - exact[i]))
            .max()
            .orElseThrow();
    return DataRow.of("probabilities", circuit)
        .with("exact_probabilities", exact)
        .with("largest_difference", largest);
  }

  private static String share(Rows rows) {
    return "Each case is the best of its starts; "
        + rows.stream().mapToInt(row -> row.integer("successes")).sum()
        + " of all "
        + rows.stream().mapToInt(row -> row.integer("runs")).sum()
        + " starts reach "
        + (rows.get(0).is("cost", Score.ENERGY) ? "E − E₀ ≤ 1e-5." : "F ≥ 0.99.");
  }

  private static Claim parameterCount(Rows rows, int published) {
    DataRow row = rows.get(0);
    return Claim.near(
        "Parameters of six layers on the " + Labels.system(row.integer("sites")),
        published,
        row.numbers("parameters").length,
        0);
  }

  private static Figure figure(Table table) {
    Rows rows = Rows.of(table).where("start", Input.BIMODAL);
    Rows ordered = Rows.of(rows.groups("lambda").values().stream().flatMap(Rows::stream).toList());
    int columns = rows.size() == 3 ? 1 : 2;
    return Panels.of(
            ordered.stream().map(row -> bars(row).size(columns == 1 ? 640 : 380, 130)).toList())
        .columns(columns);
  }

  private static Bars bars(DataRow row) {
    Space space = Problem.model(row).space();
    List<String> kets =
        IntStream.range(0, space.dimension()).mapToObj(i -> "|" + space.label(i) + "⟩").toList();
    return Bars.of("exact", kets, row.numbers("exact_probabilities"))
        .and("circuit", row.numbers("probabilities"))
        .yLabel("probability")
        .title(Labels.lambda(row) + ", from " + Labels.ket(row));
  }
}
