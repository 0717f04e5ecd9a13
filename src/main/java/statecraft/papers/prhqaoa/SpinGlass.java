package statecraft.papers.prhqaoa;

import static statecraft.papers.prhqaoa.Ansatz.CONVENTIONAL;
import static statecraft.papers.prhqaoa.Ansatz.PRH;

import java.util.ArrayList;
import java.util.List;
import statecraft.measure.Estimate;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;

/** Beyond the paper: the spin glass that it proposes, averaged over samples. */
final class SpinGlass {
  private SpinGlass() {}

  static Experiment experiment() {
    Grid grid = Problem.Kind.SPIN_GLASS.on("complete", 8, CONVENTIONAL, PRH).times("field", 1.0);
    return Experiment.of(
            "spin-glass",
            "The quantum Sherrington-Kirkpatrick model",
            scale ->
                Curves.groundStates(
                    grid.times(Grid.range("sample", 0, scale.pick(4, 39))), scale.pick(4, 6), 0))
        .figure(table -> figure(Rows.of(table)))
        .claims(SpinGlass::claims)
        .verify(Curves::recompute);
  }

  private static List<Claim> claims(Rows rows) {
    String statement = "On the spin glass, free weights remove most of the error at every depth";
    List<Claim> depths = new ArrayList<>();
    for (int p : Readings.depths(rows).toArray()) {
      Estimate ratio =
          Estimate.ofSamples(
              rows.groups("sample").values().stream()
                  .mapToDouble(sample -> Readings.improvement(sample, p))
                  .toArray());
      depths.add(Claim.atLeast(statement, 0.5, ratio.mean()).plusMinus(ratio.standardError()));
    }
    return List.of(
        Claim.allOf(depths)
            .ours()
            .measuredAs(Readings.improvementRange(rows))
            .because("The paper proposes this model and gives no result."));
  }

  private static Figure figure(Rows rows) {
    Rows summary =
        rows.summarize(
            group ->
                DataRow.of("mean", group.mean("objective"))
                    .with("best", group.min("objective"))
                    .with("worst", group.max("objective")),
            "ansatz",
            "p");
    return Panels.of(
        band(summary, CONVENTIONAL)
            .plus(band(summary, PRH).dashed())
            .logY()
            .xLabel("depth p")
            .yLabel("1 − f: mean and range")
            .title("8 sites, λ = 1"),
        Plots.improvement(rows).named("PRH").dashed().yRange(0, 1).yLabel("R of the means"));
  }

  private static Chart band(Rows summary, Ansatz ansatz) {
    return Chart.of(summary.where("ansatz", ansatz).toTable(""), "p", "mean")
        .named(ansatz.toString())
        .band("best", "worst");
  }
}
