package statecraft.papers.photonic;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import statecraft.circuit.PhotonicAnsatz;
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
import statecraft.view.Figure;
import statecraft.view.HeatMap;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Fig. 16: the fidelity of energy minimisation on the dimer, without and with shot noise. */
final class FidelityMaps {
  private static final int EVALUATIONS = 20_000;

  /** From this depth exact energies succeed, so that a failure is not for want of layers. */
  private static final int DEEP = 6;

  /** The number of bosons at which the paper sees the trap begin. */
  private static final int EDGE = 4;

  private FidelityMaps() {}

  static Experiment fig16a() {
    return Experiment.of(
            "fig16a",
            "Fidelity over N and L, from the exact energy",
            scale ->
                Study.of(
                    "exact map",
                    map(Score.ENERGY, Grid.range("bosons", 1, 8), Grid.range("layers", 1, 8))
                        .times("runs", scale.pick(3, 20)),
                    point ->
                        summary(
                            point,
                            bfgs(point.integer("runs"), 1)
                                .seed(point.seedOf("bosons", "layers", "lambda")))))
        .figure(FidelityMaps::figure)
        .claims(FidelityMaps::exactClaims)
        .verify(Problem::recompute);
  }

  static Experiment fig16b() {
    Grid quick = map(Score.COUNTED_ENERGY, Grid.of("bosons", 2, 8), Grid.of("layers", 6));
    Grid paper = map(Score.COUNTED_ENERGY, Grid.range("bosons", 1, 8), Grid.range("layers", 1, 8));
    return Experiment.of(
            "fig16b",
            "Fidelity over N and L, from 1e8 counted shots",
            scale ->
                Study.of(
                    "counted map",
                    scale.pick(quick.times("runs", 1), paper.timesEach(FidelityMaps::runs)),
                    point -> summary(point, cmaEs(point.integer("runs")).seed(point.seed()))))
        .figure(FidelityMaps::figure)
        .claims(FidelityMaps::noisyClaims)
        .verify(Problem::recompute);
  }

  /** The left panel's search, from angles within that range of zero. */
  static Search bfgs(int runs, double range) {
    return Search.restarts(runs, Start.uniform(-range, range)).iterations(2500).tolerance(1e-5);
  }

  /** The right panel's search. */
  static Search cmaEs(int runs) {
    return Search.restarts(runs, Start.uniform(-0.1, 0.1))
        .using(Optimizer.cmaEs(0.05, EVALUATIONS))
        .iterations(EVALUATIONS);
  }

  /** The run of lowest energy, and how the fidelities of all runs are spread. */
  static DataRow summary(Point point, Search search) {
    Result best = search.minimize(Problem.objective(point));
    double[] fidelities =
        best.runs().stream()
            .mapToDouble(run -> best.objective().fidelity(run.parameters()).orElseThrow())
            .toArray();
    return Problem.row(point, best)
        .with("fidelities", fidelities)
        .with("median_fidelity", StatUtils.percentile(fidelities, 50))
        .with("lowest_fidelity", StatUtils.min(fidelities))
        .with("successes", Arrays.stream(fidelities).filter(f -> f >= 1 - Problem.GOAL).count())
        .with("trapped", Arrays.stream(fidelities).filter(f -> Math.abs(f - 0.5) < 0.1).count());
  }

  private static Grid map(Score cost, Grid bosons, Grid layers) {
    return Problem.on(2, cost)
        .times("ansatz", PhotonicAnsatz.BS_KERR)
        .times("start", Input.MONOMODAL, Input.BIMODAL)
        .times(Problem.regimes(2))
        .times(bosons)
        .times(layers);
  }

  /** One run in a cell as in the paper, but more where the claims on the cat rest. */
  private static Grid runs(DataRow cell) {
    boolean judged = cell.is("lambda", 10.0) && cell.integer("layers") >= DEEP;
    boolean scattered = cell.is("start", Input.BIMODAL) && cell.integer("bosons") > EDGE;
    return Grid.of(
        "runs", !judged ? 1 : scattered ? 15 : cell.is("start", Input.MONOMODAL) ? 3 : 1);
  }

  /**
   * The slope of the boundary in the map that the k-th run of every cell makes, for each k. The
   * boundary of a column lies above as many cells as miss F = 0.99.
   */
  private static double[] slopes(Rows rows) {
    Collection<Rows> columns = rows.groups("start", "lambda", "bosons").values();
    return IntStream.range(0, rows.get(0).integer("runs"))
        .mapToObj(k -> columns.stream().map(column -> boundary(column, k)).toList())
        .mapToDouble(boundary -> Readings.slope(Rows.of(boundary)))
        .toArray();
  }

  private static DataRow boundary(Rows column, int run) {
    int misses = column.where(cell -> cell.numbers("fidelities")[run] < 1 - Problem.GOAL).size();
    return DataRow.of("bosons", column.get(0).integer("bosons")).with("layers", misses + 1);
  }

  private static List<Claim> exactClaims(Rows rows) {
    double[] weak = slopes(rows.where("lambda", 0.01));
    double[] strong = slopes(rows.where("lambda", 10.0));
    double[] rise = IntStream.range(0, weak.length).mapToDouble(k -> strong[k] - weak[k]).toArray();
    double hardest =
        rows.summarize(
                column -> DataRow.of("F", column.lowest("objective").number("fidelity")),
                "start",
                "lambda",
                "bosons")
            .min("F");
    return Stream.of(
            Claim.atLeast(
                    "Exact energies lead to the ground state, from both starts and in every regime",
                    1 - Problem.GOAL,
                    hardest)
                .publishedAs("high fidelity")
                .because("The least F, taking the run of lowest energy for each start, Λ and N."),
            Readings.ofMean(
                    slopes(rows),
                    slope ->
                        Claim.near("Slope L/N of the boundary of high fidelity", 0.6, slope, 0.15))
                .publishedAs("about 0.6")
                .because("The paper sets no threshold here. We take its F = 0.99 of Sec. IV."),
            Readings.ofMean(
                    rise, mean -> Claim.atLeast("The slope grows from Λ = 0.01 to Λ = 10", 0, mean))
                .publishedAs("grows"))
        .map(claim -> claim.in("Sec. V B 2, Fig. 16 left"))
        .toList();
  }

  private static List<Claim> noisyClaims(Rows all) {
    Rows deep = all.where(row -> row.integer("layers") >= DEEP);
    Rows monomodal = deep.where("start", Input.MONOMODAL);
    Rows large = deep.where("lambda", 10.0).where(row -> row.integer("bosons") > EDGE);
    Rows trapped = large.where("start", Input.MONOMODAL);
    Rows small = monomodal.where("lambda", 10.0).where(row -> row.integer("bosons") < EDGE);
    return Stream.of(
            Readings.ofMean(
                    Readings.fidelities(monomodal.where("lambda", 0.01, 3.0)),
                    f ->
                        Claim.atLeast(
                            "At Λ ≤ 3, shots do the monomodal start no harm: mean F",
                            1 - Problem.GOAL,
                            f))
                .publishedAs("as without noise"),
            Readings.ofMean(
                    Readings.fidelities(trapped),
                    f ->
                        Claim.near(
                            "At Λ = 10 it sticks in half a cat above N = 4: mean F", 0.5, f, 0.05))
                .publishedAs("about 0.5"),
            Readings.ofMean(
                    Readings.fidelities(small),
                    f -> Claim.atLeast("Below N = 4 it mostly escapes: mean F", 0.75, f))
                .publishedAs("high fidelity"),
            Readings.higher(
                    "Above N = 4 the bimodal start does better: gain in mean F",
                    large.where("start", Input.BIMODAL),
                    trapped,
                    0)
                .publishedAs("much better")
                .because(
                    "Only the sign is judged, as the paper gives no number. Single runs scatter from 0 to 1."))
        .map(claim -> claim.in("Sec. V B 2, Fig. 16 right"))
        .toList();
  }

  private static Figure figure(Table table) {
    List<HeatMap> panels =
        Rows.of(table).groups("start", "lambda").values().stream()
            .map(
                panel ->
                    HeatMap.of(Labels.withSymbols(panel), "N", "layers", "median_fidelity")
                        .range(0, 1)
                        .contour(1 - Problem.GOAL)
                        .valueLabel("median F")
                        .title(panel.get(0).text("start") + ", " + Labels.lambda(panel.get(0)))
                        .size(160, 160))
            .toList();
    return Panels.of(panels).columns(4);
  }
}
