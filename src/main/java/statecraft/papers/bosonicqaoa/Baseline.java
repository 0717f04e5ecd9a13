package statecraft.papers.bosonicqaoa;

import statecraft.measure.Metrics;
import statecraft.measure.Thermal;
import statecraft.model.BoseHubbard;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.view.Chart;

/**
 * The thermal state of the two oscillators without their coupling. It is a product that needs no
 * search, so a circuit has gained something only if it comes closer to the target than this.
 */
final class Baseline {
  static final String NAME = "uncoupled";

  private static final BoseHubbard COUPLED = Regime.OSCILLATORS.model(3);

  private Baseline() {}

  static Thermal state(double beta) {
    return Thermal.of(COUPLED.withHoppings(0), beta);
  }

  /** Its {@code fidelity} and {@code relative_entropy} to the target at the row's β. */
  static DataRow at(DataRow row) {
    Thermal target = Thermal.of(COUPLED, row.number("beta"));
    Thermal product = state(row.number("beta"));
    return DataRow.of("fidelity", Metrics.fidelity(product, target))
        .with("relative_entropy", Metrics.relativeEntropy(product, target));
  }

  /** One of those columns as a dashed line, over the x of some rows. */
  static Chart line(Rows rows, String x, String column) {
    Rows points = rows.summarize(same -> at(same.get(0)), x);
    return Chart.of(NAME, points.column(x), points.column(column)).lines().dashed();
  }
}
