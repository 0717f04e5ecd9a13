package statecraft.papers.prhqaoa;

import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.view.Chart;
import statecraft.view.LatticeDiagram;

/** The kinds of panel that the paper's figures repeat. */
final class Plots {
  /** Exact circuits are drawn here. */
  static final double FLOOR = 1e-16;

  private Plots() {}

  /** The error against the depth, on linear axes. A lattice has a colour, and PRH is dashed. */
  static Chart linearCurves(Rows rows) {
    Rows errors =
        rows.where("ansatz", Ansatz.CONVENTIONAL)
            .plus(rows.where("ansatz", Ansatz.PRH))
            .map(row -> row.without("parameters").with("miss", Readings.error(row)));
    Chart chart = Chart.of(errors.toTable(""), "p", "miss").by("lattice");
    return (rows.where("ansatz", Ansatz.PRH).isEmpty() ? chart : chart.dashedBy("ansatz"))
        .xLabel("depth p")
        .yLabel(rows.get(0).has("excess") ? "E − E₀" : "1 − f");
  }

  static Chart curves(Rows rows) {
    Chart chart = linearCurves(rows);
    boolean exact = rows.stream().anyMatch(row -> Readings.error(row) < Readings.EXACT);
    return exact ? chart.dodged().logY(rows.get(0).has("excess") ? 1e-13 : FLOOR) : chart.logY();
  }

  /** R against the depth, for rows of one lattice. */
  static Chart improvement(Rows rows) {
    double[] depths = Readings.depths(rows.where("ansatz", Ansatz.PRH)).asDoubleStream().toArray();
    return Chart.of(rows.get(0).text("lattice"), depths, Readings.improvements(rows))
        .xLabel("depth p")
        .yLabel("improvement R");
  }

  /** One family of optimised weights along a chain. */
  static Chart weights(DataRow row, String family) {
    return Chart.of(row.text("lattice"), Readings.weights(row, family))
        .xLabel(family.equals("h") ? "site" : "bond")
        .yLabel(family + " / mean")
        .title("PRH, p = " + row.integer("p"));
  }

  static LatticeDiagram weightsOnLattice(DataRow row) {
    return LatticeDiagram.of(Problem.lattice(row))
        .sites("h / mean", Readings.weights(row, "h"))
        .bonds("J / mean", Readings.weights(row, "J"))
        .title("p = " + row.integer("p"));
  }
}
