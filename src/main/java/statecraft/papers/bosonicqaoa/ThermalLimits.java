package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.LEVELS;
import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Bars;
import statecraft.view.Chart;
import statecraft.view.Figure;
import tech.tablesaw.api.Table;

/** The orbit bounds of a thermal start, and how its temperature moves them. */
final class ThermalLimits {
  private ThermalLimits() {}

  static Experiment bounds() {
    return Experiment.of("bounds", "Deep circuits meet the orbit bounds", ThermalLimits::deep)
        .figure(ThermalLimits::drawBounds)
        .claims(ThermalLimits::judgeBounds)
        .verify(ThermalLimits::measure);
  }

  static Experiment startTemperature() {
    return Experiment.of(
            "start-temperature", "A colder start for the target at β = 0.5", ThermalLimits::starts)
        .figure(
            table ->
                Chart.of(table, "start_beta", "relative_entropy")
                    .by("mixer")
                    .plus(bound(table, "start_beta", "entropy_bound"))
                    .plus(Baseline.line(Rows.of(table), "start_beta", "relative_entropy"))
                    .colours(BosonicQaoa.COLOURS)
                    .vertical(0.5, "the target's β")
                    .xLabel("inverse temperature of the start")
                    .yLabel("relative entropy S (nats)"))
        .claims(ThermalLimits::judgeStarts)
        .verify(ThermalLimits::measure);
  }

  static DataRow measure(DataRow row) {
    return Cases.measure(row).with(Cases.bounds(row));
  }

  static Chart bound(Table table, String x, String column) {
    return Chart.of(table, x, column).by("mixer").lines().dashed().named("bound at any depth");
  }

  private static Study deep(Scale scale) {
    Grid mixers =
        Cases.grid(
            Regime.OSCILLATORS,
            LEVELS,
            Drive.B1,
            Drive.B2,
            Drive.B3,
            Drive.B_ALL,
            Drive.S_X,
            Drive.S_OPT);
    Grid shallow =
        Cases.grid(Regime.OSCILLATORS, Cases.QUBITS, Drive.B2, Drive.B_ALL).times("p", 5);
    return study(
        "bounds", mixers.times("p", 20).plus(shallow).times("beta", 0.5), scale.pick(6, 60));
  }

  private static Study starts(Scale scale) {
    Grid grid =
        Cases.grid(Regime.OSCILLATORS, LEVELS, Drive.B2, Drive.S_X)
            .times("beta", 0.5)
            .times("p", 5)
            .times(Grid.linear("start_beta", 0.3, 1.3, scale.pick(6, 11)));
    return study("start-temperature", grid, scale.pick(20, 100));
  }

  private static Study study(String name, Grid grid, int starts) {
    return Study.of(
        name,
        grid,
        point ->
            Cases.of(point, Tuning.thermal(point, point.seedOf("mixer"), starts, List.of()))
                .with(Cases.bounds(point)));
  }

  private static Figure drawBounds(Table table) {
    Rows rows = Rows.of(table).where("p", 20);
    return Bars.of(
            "reached at p = 20",
            rows.stream().map(row -> row.text("mixer")).toList(),
            rows.column("relative_entropy"))
        .and("bound for H and B", rows.column("entropy_bound"))
        .and("bound for any unitary", rows.column("entropy_bound_any"))
        .horizontal(Baseline.at(rows.get(0)).number("relative_entropy"), Baseline.NAME)
        .xLabel("mixer")
        .yLabel("relative entropy S (nats)");
  }

  private static List<Claim> judgeBounds(Rows rows) {
    Rows gaps =
        rows.where("p", 20)
            .map(
                row ->
                    row.with("gap", row.number("relative_entropy") - row.number("entropy_bound")));
    double[] shallow = rows.where("p", 5).column("relative_entropy");
    double[] deep = gaps.where("mixer", Drive.B2, Drive.B_ALL).column("relative_entropy");
    return List.of(
        Claim.holds(
                "At p = 5, b2 gives a lower relative entropy than all three pairs together",
                "lower",
                list(shallow[0]) + " against " + list(shallow[1]),
                "it does",
                shallow[0] < shallow[1])
            .in("Sec. V A 2")
            .because("At p = 20 it is " + list(deep[0]) + " against " + list(deep[1]) + "."),
        Claim.holds(
                "At p = 20 every mixer meets its bound on the relative entropy",
                "",
                "at most " + list(gaps.max("gap")) + " above it",
                "each is at most 0.005 above the bound and none is below",
                gaps.max("gap") <= 0.005 && gaps.min("gap") >= -1e-9)
            .ours());
  }

  /** The relative entropy is the free energy plus a constant, so its lowest needs no target. */
  private static List<Claim> judgeStarts(Rows rows) {
    DataRow best = rows.lowest("relative_entropy");
    return List.of(
        Claim.atMost(
                "No start's temperature brings a gain over the uncoupled oscillators at p = 5: the most in relative entropy",
                1e-3,
                Math.max(
                    0,
                    Baseline.at(best).number("relative_entropy") - best.number("relative_entropy")))
            .ours()
            .because(
                "The free energy is lowest with "
                    + best.text("mixer")
                    + " from β = "
                    + list(best.number("start_beta"))
                    + ", where S = "
                    + list(best.number("relative_entropy"))
                    + "."));
  }
}
