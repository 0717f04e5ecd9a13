package statecraft.papers.gibbs;

import java.util.List;
import statecraft.math.Digits;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;

/** Figs. 6 and 11: the fidelity against β, with exact energies, entropies and gradients. */
final class ExactCurves {
  /** A fidelity this close below another counts as equal to it. */
  private static final double MET = 1e-3;

  private static final Grid FIELDS = Grid.of("h", 0.5, 1.0, 1.5);

  /** What we accept for "≳ 0.98". */
  private static final double ISING_BOUND = 0.975;

  private static final double XXZ_BOUND = 0.98;

  private static final String STOPPED =
      "A seed stops once it passes, so its value is a lower bound. ";

  private static final String HOPPED =
      "Judged after warm starts and basin hopping, which take the luck out of the 100 starts.";

  private ExactCurves() {}

  static Experiment fig6() {
    return Experiment.of(
            "fig6",
            "Fidelity against β for the Ising ring, with exact gradients",
            (scale, runner) ->
                RandomStarts.addedTo(runner.rows(ising(scale)), FIELDS, ISING_BOUND, scale, runner)
                    .map(ExactCurves::withPublished)
                    .toTable(""))
        .figure(table -> draw(Rows.of(table), "h", "h"))
        .claims(ExactCurves::judgeIsing)
        .verify(CurveSearch::verify);
  }

  static Experiment fig11() {
    return Experiment.of(
            "fig11",
            "Fidelity against β for the XXZ ring, with exact gradients",
            (scale, runner) ->
                RandomStarts.addedTo(
                        runner.rows(xxz(scale)), Setup.xxzModels(), XXZ_BOUND, scale, runner)
                    .toTable(""))
        .figure(table -> draw(Rows.of(table), "delta", "Δ"))
        .claims(ExactCurves::judgeXxz)
        .verify(CurveSearch::verify);
  }

  private static Study ising(Scale scale) {
    CurveSearch search =
        scale.pick(new CurveSearch(10, 1, 20, 1.2), new CurveSearch(100, 8, 200, 1.2));
    List<Double> betas = Setup.betas(scale);
    return Study.ofRows(
        "ising", FIELDS.times(Setup.sizes(scale)), point -> search.run(point, betas, true));
  }

  private static Study xxz(Scale scale) {
    CurveSearch search =
        scale.pick(new CurveSearch(10, 1, 20, 5), new CurveSearch(100, 3, 120, 3, 12));
    List<Double> betas = Setup.betas(scale);
    return Study.ofRows(
        "xxz",
        Setup.xxzModels().times(Setup.sizes(scale)),
        point -> search.run(point, betas, true));
  }

  private static DataRow withPublished(DataRow row) {
    if (!row.has("beta")) {
      return row;
    }
    DataRow theirs = Published.at("statevector", row);
    return row.with("published", theirs.number("fidelity_max"))
        .with("published_mislabelled", theirs.has("note"));
  }

  /** The paper's search above, and ours below. */
  private static Figure draw(Rows all, String column, String symbol) {
    List<Figure> panels =
        Curves.panels(
            all, column, symbol, ", random starts", rows -> curves(rows, "fidelity_restarts"));
    panels.addAll(
        Curves.panels(all, column, symbol, ", with hopping", rows -> curves(rows, "fidelity")));
    return Panels.of(panels).colours(Gibbs.COLOURS);
  }

  private static Chart curves(Rows rows, String column) {
    Chart ours = Curves.errorBySize(rows, column).horizontal(0.02, "F = 0.98");
    if (!rows.get(0).has("published")) {
      return ours;
    }
    Rows sound = rows.where("published_mislabelled", false);
    return ours.plus(Curves.errorBySize(sound, "published").points().named("Consiglio et al."));
  }

  private static List<Claim> judgeIsing(Rows rows) {
    Rows sound =
        rows.where("published_mislabelled", false)
            .map(row -> row.with("lag", row.number("published") - row.number("fidelity")));
    int missed =
        sound.where(row -> row.number("published") - row.number("fidelity_restarts") > MET).size();
    return List.of(
        RandomStarts.judge(rows, ISING_BOUND)
            .in("Sec. III.1, Fig. 6")
            .publishedAs("≳ 0.98")
            .because(
                STOPPED
                    + "We read 0.98 to two decimals, as the authors' own data go down to "
                    + Digits.format(sound.min("published"), 4)
                    + ". With basin hopping our lowest is "
                    + Digits.format(rows.min("fidelity"), 4)
                    + "."),
        Claim.atLeast(
                "The fidelity returns to 1 at the highest and lowest temperatures, β = 0 and 5",
                0.999,
                rows.where("beta", 0, 5).min("fidelity"))
            .in("Sec. III.1")
            .publishedAs("1")
            .because(HOPPED),
        dip(rows, "h").in("Sec. III.1"),
        Claim.atMost(
                "With basin hopping, no point of the authors' data lies much above ours",
                MET,
                sound.max("lag"))
            .ours()
            .because(
                "The 100 starts alone miss "
                    + missed
                    + " of "
                    + sound.size()
                    + " by more than that. The authors' files for n = 6 at h = 1 and 1.5 hold runs at h = 0.5, and are left out."),
        Claim.atMost(
                "With exact gradients, choosing the run by its objective costs no fidelity",
                MET,
                rows.map(Choices::withGain).max("gain"))
            .ours());
  }

  private static List<Claim> judgeXxz(Rows all) {
    Rows rows = all.map(row -> row.with("error", 1 - row.number("fidelity")));
    double interacting =
        Math.min(rows.where("delta", -0.5).mean("error"), rows.where("delta", 0.5).mean("error"));
    return List.of(
        RandomStarts.judge(rows, XXZ_BOUND)
            .in("Sec. IV.1, Fig. 11")
            .publishedAs("> 0.98")
            .because(
                STOPPED
                    + "The circuit does reach the bound: with basin hopping our lowest is "
                    + Digits.format(rows.min("fidelity"), 4)
                    + "."),
        Claim.atMost(
                "Δ = 0 does much better: its mean 1 − F over that of the next best Δ",
                0.5,
                rows.where("delta", 0).mean("error") / interacting)
            .in("Sec. IV.1")
            .publishedAs("much better")
            .because(HOPPED),
        dip(rows, "delta").in("Sec. IV.1"));
  }

  private static Claim dip(Rows rows, String model) {
    List<Double> places =
        rows.where("n", rows.max("n")).groups(model).values().stream()
            .map(curve -> curve.lowest("fidelity").number("beta"))
            .toList();
    return Claim.holds(
            "The fidelity dips at intermediate temperatures",
            "β ∼ 1",
            "β = " + String.join(", ", places.stream().map(Digits::format).toList()),
            "each curve of the largest ring is lowest between β = 0.5 and 2",
            places.stream().allMatch(beta -> beta >= 0.5 && beta <= 2))
        .because(HOPPED);
  }
}
