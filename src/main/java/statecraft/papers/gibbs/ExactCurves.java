package statecraft.papers.gibbs;

import java.util.List;
import statecraft.math.internal.Numbers;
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
import tech.tablesaw.api.Table;

/** Figs. 6 and 11: the fidelity against β, with exact energies, entropies and gradients. */
final class ExactCurves {
  private ExactCurves() {}

  static Experiment fig6() {
    return Experiment.of(
            "fig6",
            "Fidelity against β for the Ising ring, with exact gradients",
            (scale, runner) ->
                runner.rows(ising(scale)).map(ExactCurves::withPublished).toTable(""))
        .figure(ExactCurves::drawIsing)
        .claims(ExactCurves::judgeIsing)
        .verify(CurveSearch::verify);
  }

  static Experiment fig11() {
    return Experiment.of(
            "fig11", "Fidelity against β for the XXZ ring, with exact gradients", ExactCurves::xxz)
        .figure(
            table ->
                Panels.of(Curves.panels(Rows.of(table), "delta", "Δ", "", ExactCurves::curves)))
        .claims(ExactCurves::judgeXxz)
        .verify(CurveSearch::verify);
  }

  private static Study ising(Scale scale) {
    CurveSearch search =
        scale.pick(new CurveSearch(10, 1, 20, 1.2), new CurveSearch(100, 8, 200, 1.2));
    List<Double> betas = Setup.betas(scale);
    return Study.ofRows(
        "ising",
        Grid.of("h", 0.5, 1.0, 1.5).times(Setup.sizes(scale)),
        point -> search.run(point, betas, true));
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

  private static Chart curves(Rows rows) {
    return Curves.bySize(rows, "fidelity").yRange(0.978, 1.001).horizontal(0.98, "0.98");
  }

  private static Figure drawIsing(Table table) {
    return Panels.of(
        Curves.panels(
            Rows.of(table),
            "h",
            "h",
            "",
            rows ->
                curves(rows)
                    .plus(
                        Curves.published(
                            rows.where("published_mislabelled", false),
                            "published",
                            "Consiglio et al."))));
  }

  private static List<Claim> judgeIsing(Rows all) {
    Rows rows = all.map(row -> row.with("lead", row.number("fidelity") - row.number("published")));
    Rows sound = rows.where("published_mislabelled", false);
    Rows mislabelled = rows.where("published_mislabelled", true).where("h", 1.5).where("beta", 0.8);
    return List.of(
        Claim.atLeast(
            "The fidelity stays above 0.98, chosen by objective", 0.98, rows.min("fidelity")),
        Claim.atLeast(
                "Every published point is met: the worst of ours minus theirs",
                -1e-3,
                sound.min("lead"))
            .because(
                sound.where(row -> row.number("lead") > 1e-4).size()
                    + " of "
                    + sound.size()
                    + " points are higher here by more than 1e-4"),
        Claim.atLeast(
            "The fidelity returns to 1 at β = 0 and 5",
            0.999,
            rows.where("beta", 0, 5).min("fidelity")),
        dip(rows),
        Claim.atMost(
            "The run of highest fidelity is as good as that of lowest objective",
            1e-3,
            rows.map(Choices::withGain).max("gain")),
        Claim.notComparable(
            "The curves for n = 6 at h = 1 and 1.5, here at h = 1.5 and β = 0.8",
            mislabelled.isEmpty()
                ? "not looked up"
                : Numbers.format(mislabelled.value("published"), 4),
            mislabelled.isEmpty()
                ? "not measured"
                : Numbers.format(mislabelled.value("fidelity"), 4),
            "the authors' files for these two curves hold runs at h = 0.5, so they are not drawn"));
  }

  private static List<Claim> judgeXxz(Rows rows) {
    Rows largest = rows.where("n", rows.max("n"));
    double free = largest.where("delta", 0).min("fidelity");
    double interacting =
        Math.max(
            largest.where("delta", -0.5).min("fidelity"),
            largest.where("delta", 0.5).min("fidelity"));
    return List.of(
        Claim.atLeast(
            "The fidelity stays above 0.98, chosen by objective", 0.98, rows.min("fidelity")),
        Claim.holds(
            "The free chain, Δ = 0, does best",
            "much better at Δ = 0",
            Numbers.format(free, 4) + " against at most " + Numbers.format(interacting, 4),
            "its lowest fidelity on the largest ring is the highest of the three",
            free > interacting),
        dip(rows));
  }

  private static Claim dip(Rows rows) {
    List<Double> places =
        rows
            .where("n", rows.max("n"))
            .groups(rows.get(0).has("delta") ? "delta" : "h")
            .values()
            .stream()
            .map(curve -> curve.lowest("fidelity").number("beta"))
            .toList();
    return Claim.holds(
        "The fidelity dips at intermediate temperatures",
        "β ∼ 1",
        "β = " + String.join(", ", places.stream().map(Numbers::format).toList()),
        "each curve of the largest ring is lowest between β = 0.5 and 2",
        places.stream().allMatch(beta -> beta >= 0.5 && beta <= 2));
  }
}
