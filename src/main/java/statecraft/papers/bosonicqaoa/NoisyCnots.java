package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.ArrayList;
import java.util.List;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Circuit;
import statecraft.circuit.CnotNoise;
import statecraft.circuit.Native;
import statecraft.circuit.NoiseModel;
import statecraft.circuit.Trotter;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/**
 * The circuits of Fig. 3 with depolarised CNOTs. The paper does not say which CNOTs those are. We
 * take the ones that it counts, and set every CNOT of a Trotter circuit beside them.
 */
final class NoisyCnots {
  private static final String COUNTED = "counted";
  private static final String RETUNED = "counted, retuned";
  private static final String EVERY = "every CNOT";

  private NoisyCnots() {}

  static Experiment experiment() {
    return Experiment.of(
            "noise",
            "Thermal states with depolarised CNOTs",
            (scale, runner) -> {
              Rows clean = runner.rows(Thermalization.states(scale));
              Grid grid =
                  Grid.from(clean, "model", "space", "mixer", "beta", "p")
                      .times(
                          "noisy",
                          scale.pick(List.of(COUNTED, EVERY), List.of(COUNTED, RETUNED, EVERY)))
                      .times("pd", 0.0, 0.02, 0.05);
              return runner.run(Study.of("noise", grid, point -> disturb(point, clean)));
            })
        .figure(NoisyCnots::draw)
        .claims(NoisyCnots::judge)
        .verify(NoisyCnots::measure);
  }

  private static DataRow disturb(Point point, Rows clean) {
    DataRow source = clean.where("mixer", point.text("mixer")).only();
    double[] x = source.numbers("parameters");
    if (point.is("noisy", RETUNED)) {
      x =
          Tuning.run(counted(point), point.integer("p"), Search.from(Start.at(x)).iterations(60))
              .parameters();
    }
    DataRow angles = DataRow.of("seed", source.seed()).with("parameters", x);
    return measure(point.with(angles)).with(angles);
  }

  private static DataRow measure(DataRow row) {
    int depth = row.integer("p");
    if (!row.is("noisy", EVERY)) {
      return Cases.measure(row, counted(row), counted(row).circuit(depth));
    }
    BosonQaoa qaoa = Cases.qaoa(row).withTrotter(Trotter.byStrings(1));
    Circuit gates = Native.lowerTermByTerm(qaoa.circuit(depth));
    return Cases.measure(
        row, qaoa, NoiseModel.depolarizing(0, 16 * row.number("pd") / 15).applyTo(gates));
  }

  /** b2 has two CNOTs in each mixer; sX has one to purify each qubit and one to read each site. */
  private static BosonQaoa counted(DataRow row) {
    double error = row.number("pd");
    return Cases.qaoa(row)
        .withNoise(
            row.is("mixer", Drive.B2)
                ? new CnotNoise(error, 0, 2, 0)
                : new CnotNoise(error, 1, 0, 1));
  }

  private static Figure draw(Table table) {
    return Panels.of(
        chart(table, "fidelity").yLabel("fidelity F"),
        chart(table, "relative_entropy").yLabel("relative entropy S (nats)"));
  }

  private static Chart chart(Table table, String column) {
    Rows rows = Rows.of(table);
    double ruined = rows.where("noisy", EVERY).where("pd", 0.02).mean(column);
    return Chart.of(rows.where("noisy", COUNTED).toTable(COUNTED), "pd", column)
        .by("mixer")
        .horizontal(ruined, "every CNOT at 0.02")
        .plus(
            Chart.of(published().toTable(""), "pd", column).by("mixer").points().named("published"))
        .xLabel("CNOT error p_{d}");
  }

  private static Rows published() {
    return Rows.of(
        List.of(
            printed(Drive.B2, 0.02, 0.86, 0.35),
            printed(Drive.B2, 0.05, 0.85, 0.36),
            printed(Drive.S_X, 0.02, 0.92, 0.18),
            printed(Drive.S_X, 0.05, 0.91, 0.21)));
  }

  private static DataRow printed(Drive mixer, double error, double fidelity, double entropy) {
    return DataRow.of("mixer", mixer)
        .with("pd", error)
        .with("fidelity", fidelity)
        .with("relative_entropy", entropy);
  }

  private static List<Claim> judge(Rows rows) {
    List<Claim> claims = new ArrayList<>();
    for (DataRow paper : published()) {
      DataRow ours =
          rows.where("noisy", COUNTED)
              .where("mixer", paper.text("mixer"))
              .where("pd", paper.number("pd"))
              .only();
      String statement =
          "F and S with " + paper.text("mixer") + " at the error " + paper.text("pd");
      String printed = list(paper.number("fidelity"), paper.number("relative_entropy"));
      String measured = list(ours.number("fidelity"), ours.number("relative_entropy"));
      double gap =
          Math.max(
              Math.abs(ours.number("fidelity") - paper.number("fidelity")),
              Math.abs(ours.number("relative_entropy") - paper.number("relative_entropy")));
      claims.add(
          paper.is("mixer", Drive.S_X)
              ? Claim.notComparable(
                  statement,
                  printed,
                  measured,
                  "this noise moves sX less than its local minima differ")
              : Claim.holds(
                      statement,
                      printed,
                      measured,
                      "both agree to 0.02",
                      gap <= Thermalization.TOLERANCE)
                  .because("the paper does not say which CNOTs are noisy"));
    }
    return claims;
  }
}
