package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.List;
import statecraft.math.internal.Numbers;
import statecraft.measure.PauliShots;
import statecraft.optimize.Objective;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Run;
import statecraft.optimize.Search;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Fig. 12, and Tables 3 and 6: SPSA on an objective made of shots, and what it costs. */
final class ShotCurves {
  private ShotCurves() {}

  /** 100n iterations, along one direction for the Ising ring and n for the XXZ ring. */
  static Search spsa(Point point, int runs) {
    int n = point.integer("n");
    return Search.restarts(runs, Setup.anyAngles())
        .using(Optimizer.spsa(point.has("delta") ? n : 1))
        .iterations(100 * n)
        .seed(point.seed());
  }

  static Experiment fig12() {
    return Experiment.of(
            "fig12", "Fidelity against β for the XXZ ring, from shots", ShotCurves::study)
        .figure(ShotCurves::draw)
        .claims(ShotCurves::judge)
        .verify(row -> Choices.resampled(objective(row), row));
  }

  static Experiment table3() {
    return Experiment.of(
            "table3",
            "The cost of one SPSA run for the Ising ring",
            scale -> costs(Grid.of("h", Setup.FIELD), scale))
        .claims(rows -> judgeCosts(rows, 1, 2, "200n evaluations of 2 circuits"));
  }

  static Experiment table6() {
    return Experiment.of(
            "table6",
            "The cost of one SPSA run for the XXZ ring",
            scale -> costs(Grid.of("h", Setup.FIELD).times("delta", 0.5), scale))
        .claims(rows -> judgeCosts(rows, 2, 3, "200n² evaluations of 3 circuits"));
  }

  private static Objective objective(DataRow row) {
    return Setup.problem(row).sampled(Setup.SHOTS);
  }

  private static Study study(Scale scale) {
    int runs = scale.pick(3, 10);
    return Study.of(
        "shots",
        Setup.xxzModels()
            .times(Grid.range("n", 2, scale.pick(3, 6)))
            .times("beta", Setup.betas(scale)),
        point -> Choices.both(spsa(point, runs).minimize(objective(point))));
  }

  private static Figure draw(Table table) {
    Rows rows = Rows.of(table);
    double floor = Math.min(0.9, rows.min("fidelity") - 0.01);
    List<Figure> panels = new ArrayList<>();
    for (String column : List.of("fidelity_max", "fidelity")) {
      String choice =
          column.equals("fidelity") ? ", run of lowest objective" : ", run of highest fidelity";
      panels.addAll(
          Curves.panels(
              rows,
              "delta",
              "Δ",
              choice,
              group -> Curves.bySize(group, column).yRange(floor, 1.005)));
    }
    return Panels.of(panels);
  }

  private static List<Claim> judge(Rows rows) {
    return List.of(
        Claim.higherIsBetter(
                "The lowest fidelity, chosen by fidelity", 0.93, rows.min("fidelity_max"), 0.02)
            .publishedAs("≳ 0.93")
            .because(spread(rows, "fidelity_max")),
        Claim.higherIsBetter(
                "The lowest fidelity, chosen by objective", 0.93, rows.min("fidelity"), 0.02)
            .publishedAs("≳ 0.93, chosen by fidelity")
            .because(spread(rows, "fidelity")));
  }

  private static String spread(Rows rows, String column) {
    return rows.where(row -> row.number(column) < 0.93).size()
        + " of "
        + rows.size()
        + " points lie below 0.93; the lowest for each n are "
        + Curves.lowestBySize(rows, column);
  }

  /** Counts the evaluations of a real run. A run of no iterations shows the overhead. */
  private static Study costs(Grid model, Scale scale) {
    return Study.of(
        "spsa-cost",
        model.times(Setup.sizes(scale)).times("beta", 1.0),
        point -> {
          Objective objective = objective(point);
          Run run = spsa(point, 1).minimize(objective).best();
          int overhead = spsa(point, 1).iterations(0).minimize(objective).best().evaluations();
          int bases = PauliShots.of(Setup.hamiltonian(point)).bases().size();
          return DataRow.of("iterations", run.iterations())
              .with("evaluations", run.evaluations() - overhead)
              .with("circuits_per_evaluation", bases)
              .with("circuits", bases * (run.evaluations() - overhead))
              .with("shots_per_circuit", Setup.SHOTS)
              .with("further_evaluations", overhead);
        });
  }

  private static List<Claim> judgeCosts(Rows rows, int power, int bases, String published) {
    Rows right =
        rows.where("circuits_per_evaluation", bases)
            .where(row -> row.integer("iterations") == 100 * row.integer("n"))
            .where(row -> row.number("evaluations") == 200 * Math.pow(row.integer("n"), power));
    return List.of(
        Claim.holds(
                "The cost of a run of 100n iterations",
                published,
                "equal for " + right.size() + " of " + rows.size() + " sizes",
                "the counts of a real run equal the formulas at every n",
                right.size() == rows.size())
            .because(
                "calibration and the final value take "
                    + Numbers.format(rows.max("further_evaluations"))
                    + " further evaluations"));
  }
}
