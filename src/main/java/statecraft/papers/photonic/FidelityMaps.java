package statecraft.papers.photonic;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.math.internal.Numbers;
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
                    point -> summary(point, bfgs(point.integer("runs"), 1))))
        .figure(table -> figure(table, "median F"))
        .claims(
            rows -> {
              double weak = slope(rows.where("lambda", 0.01));
              double strong = slope(rows.where("lambda", 10.0));
              return List.of(
                  Claim.near("Slope L/N of the boundary F = 0.99", 0.6, slope(rows), 0.15),
                  Claim.holds(
                      "The boundary is steeper at Λ = 10 than at Λ = 0.01",
                      "steeper",
                      Numbers.format(strong, 2) + " against " + Numbers.format(weak, 2),
                      "the slope is larger",
                      strong > weak));
            })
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
                    scale.pick(quick, paper).times("runs", 1),
                    point -> summary(point, cmaEs(point.integer("runs")))))
        .figure(table -> figure(table, "F"))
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
    Result best = search.seed(point.seed()).minimize(Problem.objective(point));
    double[] fidelities =
        best.runs().stream()
            .mapToDouble(run -> best.objective().fidelity(run.parameters()).orElseThrow())
            .toArray();
    return Problem.row(point, best)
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

  /** The line through the origin that best fits the least L whose median run has F ≥ 0.99. */
  private static double slope(Rows rows) {
    double products = 0;
    double squares = 0;
    for (Rows column : rows.groups("start", "lambda", "bosons").values()) {
      Rows good = column.where(row -> row.number("median_fidelity") >= 1 - Problem.GOAL);
      double bosons = column.get(0).number("bosons");
      products += bosons * (good.isEmpty() ? column.max("layers") + 1 : good.min("layers"));
      squares += bosons * bosons;
    }
    return products / squares;
  }

  private static List<Claim> noisyClaims(Rows all) {
    Rows deep = all.where(row -> row.integer("layers") >= 6);
    Rows monomodal = deep.where("start", Input.MONOMODAL);
    // Single runs scatter, so the edge and the comparison of starts need the whole map.
    Rows cats = deep.where("lambda", 10.0).where(row -> all.groups("bosons").size() == 8);
    Rows large = cats.where(row -> row.integer("bosons") > 4);
    return List.of(
        Claim.near(
            "Mean F from |N,0⟩ at Λ = 10, N > 4, L ≥ 6",
            0.5,
            monomodal
                .where("lambda", 10.0)
                .where(row -> row.integer("bosons") > 4)
                .mean("fidelity"),
            0.05),
        Claim.near(
            "Largest N that escapes the trap in most runs with L ≥ 6",
            4,
            cats.where("start", Input.MONOMODAL)
                .summarize(runs -> DataRow.of("share", runs.mean("trapped")), "bosons")
                .where(row -> row.number("share") < 0.5)
                .max("bosons"),
            1),
        Claim.atLeast(
                "Gain in mean F from the bimodal start at Λ = 10, N > 4, L ≥ 6",
                0.1,
                large.where("start", Input.BIMODAL).mean("fidelity")
                    - large.where("start", Input.MONOMODAL).mean("fidelity"))
            .publishedAs("much better")
            .because(
                "The margin over 0.1 is thin and rests on one run per cell: another seed may reverse it."),
        Claim.atLeast(
                "Mean F from |N,0⟩ at Λ ≤ 3, L ≥ 6",
                0.99,
                monomodal.where("lambda", 0.01, 3.0).mean("fidelity"))
            .publishedAs("as without noise"));
  }

  private static Figure figure(Table table, String label) {
    List<HeatMap> panels =
        Rows.of(table).groups("start", "lambda").values().stream()
            .map(
                panel ->
                    HeatMap.of(Labels.withSymbols(panel), "N", "layers", "median_fidelity")
                        .range(0, 1)
                        .valueLabel(label)
                        .title(panel.get(0).text("start") + ", " + Labels.lambda(panel.get(0)))
                        .size(160, 160))
            .toList();
    return Panels.of(panels).columns(4);
  }
}
