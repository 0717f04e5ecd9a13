package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.List;
import statecraft.math.Digits;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Beyond the paper: more ancilla layers for the Ising ring, and rings of seven and eight. */
final class DeeperAncilla {
  private static final List<Double> DIP = List.of(0.2, 0.5, 0.8, 1.0, 1.2, 2.0, 3.0);

  private DeeperAncilla() {}

  static Experiment secondLayer() {
    return Experiment.of(
            "second-layer",
            "More ancilla layers fill the dip near β = 1",
            scale ->
                study(
                    Grid.of("n", scale.pick(List.of(4), List.of(5, 6))),
                    scale.pick(new CurveSearch(5, 1, 10, 1.2), new CurveSearch(30, 3, 100, 1.2))))
        .figure(DeeperAncilla::draw)
        .claims(DeeperAncilla::judgeLayers)
        .verify(CurveSearch::verify);
  }

  static Experiment largerRings() {
    return Experiment.of(
            "larger-rings",
            "Ising rings of seven and eight sites",
            scale ->
                study(
                    Grid.of("n", scale.pick(List.of(7), List.of(7, 8))),
                    scale.pick(new CurveSearch(2, 1, 2, 1.2), new CurveSearch(10, 2, 80, 1.2))))
        .figure(DeeperAncilla::draw)
        .claims(DeeperAncilla::judgeSizes)
        .verify(CurveSearch::verify);
  }

  private static Study study(Grid sizes, CurveSearch search) {
    return Study.ofRows(
        "ancilla-layers",
        Grid.of("h", Setup.FIELD).times(sizes).times("ancilla_layers", 1, 2, 3),
        point -> search.run(point, DIP, false));
  }

  private static Figure draw(Table table) {
    Rows all = Rows.of(table).map(row -> row.with("ancilla layers", row.integer("ancilla_layers")));
    double floor = Math.min(0.978, all.min("fidelity") - 0.002);
    return Panels.of(
        Curves.panels(
            all,
            "n",
            "n",
            ", h = 0.5",
            rows ->
                Chart.of(rows.toTable(""), "beta", "fidelity")
                    .by("ancilla layers")
                    .dodged()
                    .colours(Gibbs.COLOURS)
                    .xLabel("β")
                    .yRange(floor, 1.001)
                    .horizontal(0.98, "0.98")));
  }

  private static List<Claim> judgeLayers(Rows rows) {
    List<Claim> claims = new ArrayList<>();
    rows.groups("n")
        .forEach(
            (key, group) -> {
              double one = group.where("ancilla_layers", 1).min("fidelity");
              double two = group.where("ancilla_layers", 2).min("fidelity");
              claims.add(
                  Claim.holds(
                          "The dip at n = "
                              + key.integer("n")
                              + " comes from the single ancilla layer",
                          "",
                          "lowest fidelity "
                              + Digits.format(one, 4)
                              + " with one layer, "
                              + Digits.format(two, 4)
                              + " with two",
                          "a second layer removes more than half of it",
                          1 - two < (1 - one) / 2)
                      .ours()
                      .because("The paper suggests this cause in Sec. III.1, without a test."));
            });
    return claims;
  }

  private static List<Claim> judgeSizes(Rows rows) {
    Rows lowest =
        rows.summarize(curve -> DataRow.of("lowest", curve.min("fidelity")), "n", "ancilla_layers");
    return List.of(
        Claim.atMost(
                "With one ancilla layer, rings of seven and eight dip below 0.98",
                0.98,
                lowest.where("ancilla_layers", 1).max("lowest"))
            .ours()
            .because("The paper stops at six sites."),
        Claim.atLeast(
                "With two layers they stay above it",
                0.98,
                lowest.where("ancilla_layers", 2).min("lowest"))
            .ours());
  }
}
