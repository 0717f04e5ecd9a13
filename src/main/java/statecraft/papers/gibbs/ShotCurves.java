package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Digits;
import statecraft.measure.Estimate;
import statecraft.measure.PauliShots;
import statecraft.optimize.Objective;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Result;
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
  private static final double PUBLISHED = 0.93;

  /** What we accept for "≳ 0.93". */
  private static final double ACCEPTED = 0.92;

  private static final int RUNS_IN_TEXT = 10;
  private static final int RUNS_IN_CAPTION = 100;

  private ShotCurves() {}

  /** 100n iterations, along one direction for the Ising ring and n for the XXZ ring. */
  static Search spsa(Point point, int runs) {
    int n = point.integer("n");
    return Search.restarts(runs, Setup.anyAngles())
        .using(Optimizer.spsa(point.has("delta") ? n : 1))
        .iterations(100 * n)
        .seed(point.seedOf("n", "beta"));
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
        .claims(rows -> judgeCosts(rows, 1, 2, "200n evaluations of 2 circuits", "Table 3"));
  }

  static Experiment table6() {
    return Experiment.of(
            "table6",
            "The cost of one SPSA run for the XXZ ring",
            scale -> costs(Grid.of("h", Setup.FIELD).times("delta", 0.5), scale))
        .claims(rows -> judgeCosts(rows, 2, 3, "200n² evaluations of 3 circuits", "Table 6"));
  }

  private static Objective objective(DataRow row) {
    return Setup.problem(row).sampled(Setup.SHOTS);
  }

  private static Study study(Scale scale) {
    return Study.of(
        "shots",
        Setup.xxzModels()
            .where(model -> scale == Scale.PAPER || model.is("delta", -0.5))
            .times(Grid.range("n", 2, scale.pick(3, 6)))
            .times("beta", Setup.betas(scale)),
        point ->
            Choices.both(
                scale == Scale.QUICK
                    ? spsa(point, 3).minimize(objective(point))
                    : untilSettled(point)));
  }

  /**
   * The caption keeps the best of 100 runs, and further runs cannot lower that. We therefore stop
   * once a run has passed the published value, and every seed has its verdict.
   */
  private static Result untilSettled(Point point) {
    Objective objective = objective(point);
    Result all = null;
    double[] fidelities = {};
    while (bestOfSeeds(fidelities).size() < Setup.SEEDS
        || (fidelities.length < RUNS_IN_CAPTION && Double.isNaN(runsNeeded(fidelities)))) {
      int done = fidelities.length;
      Result run = spsa(point, 1).seed(point.random().derive(done).seed()).minimize(objective);
      all = all == null ? run : all.and(run);
      fidelities = Arrays.copyOf(fidelities, done + 1);
      fidelities[done] = run.fidelityValue();
    }
    return all;
  }

  /** Deals independent runs to seeds in turn. Each takes 100, or ends at one that is accepted. */
  static List<Double> bestOfSeeds(double[] fidelities) {
    List<Double> seeds = new ArrayList<>();
    double best = 0;
    int runs = 0;
    for (double fidelity : fidelities) {
      best = Math.max(best, fidelity);
      if (++runs == RUNS_IN_CAPTION || best >= ACCEPTED) {
        seeds.add(best);
        best = 0;
        runs = 0;
      }
    }
    return seeds;
  }

  /** The number of the first run that passes the published value, or NaN. */
  private static double runsNeeded(double[] fidelities) {
    return IntStream.range(0, fidelities.length)
        .filter(k -> fidelities[k] >= PUBLISHED)
        .mapToDouble(k -> k + 1)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static Rows withRunsNeeded(Rows rows) {
    return rows.map(row -> row.with("runs_needed", runsNeeded(row.numbers("fidelities"))));
  }

  private static Figure draw(Table table) {
    Rows rows = Rows.of(table);
    double floor = Math.min(0.91, rows.min("fidelity_max") - 0.01);
    List<Figure> panels =
        Curves.panels(
            rows,
            "delta",
            "Δ",
            ", best run",
            group ->
                Curves.bySize(group, "fidelity_max")
                    .dodged()
                    .yRange(floor, 1.002)
                    .horizontal(PUBLISHED, "0.93"));
    if (table.containsColumn("fidelities")) {
      panels.addAll(
          Curves.panels(
              withRunsNeeded(rows),
              "delta",
              "Δ",
              ", first run above 0.93",
              group ->
                  Curves.bySize(group, "runs_needed")
                      .dodged()
                      .logY()
                      .yRange(1, RUNS_IN_CAPTION)
                      .yLabel("runs needed")
                      .horizontal(RUNS_IN_TEXT, "text")
                      .horizontal(RUNS_IN_CAPTION, "caption")));
    }
    return Panels.of(panels).colours(Gibbs.COLOURS);
  }

  private static List<Claim> judge(Rows all) {
    Rows rows = withRunsNeeded(all);
    List<Claim> seeds = new ArrayList<>();
    for (int seed = 0; seed < Setup.SEEDS; seed++) {
      double lowest = 1;
      for (DataRow row : rows) {
        List<Double> best = bestOfSeeds(row.numbers("fidelities"));
        lowest = Math.min(lowest, seed < best.size() ? best.get(seed) : Double.NaN);
      }
      seeds.add(
          Claim.atLeast(
              "With shots, the best of 100 runs stays high at every point", ACCEPTED, lowest));
    }
    Rows gains = rows.map(Choices::withGain);
    Estimate loss = Estimate.ofSamples(gains.column("gain"));
    return List.of(
        Claim.onSeeds(seeds)
            .in("Sec. IV.2, Fig. 12")
            .publishedAs("≳ 0.93")
            .because(
                "The measured values are lower bounds, as a seed stops once it passes. The best run of each point is at least "
                    + Digits.format(rows.min("fidelity_max"), 3)
                    + ". The caption says 100 runs and the text ten, after which "
                    + rows.where(row -> !(row.number("runs_needed") <= RUNS_IN_TEXT)).size()
                    + " of "
                    + rows.size()
                    + " points are still below 0.93."),
        Claim.atMost(
                "Choosing the run by its objective costs little fidelity, on average",
                0.01,
                loss.mean())
            .plusMinus(loss.standardError())
            .ours()
            .because("The largest loss is " + Digits.format(gains.max("gain"), 2) + "."));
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

  private static List<Claim> judgeCosts(
      Rows rows, int power, int bases, String published, String table) {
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
            .in(table)
            .because(
                "Calibration and the final value take "
                    + Digits.format(rows.max("further_evaluations"))
                    + " further evaluations."));
  }
}
