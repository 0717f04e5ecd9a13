package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.LEVELS;
import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import statecraft.circuit.BosonQaoa;
import statecraft.engine.Simulator;
import statecraft.math.internal.Numbers;
import statecraft.measure.CodeSpace;
import statecraft.measure.Exact;
import statecraft.measure.GroundState;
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

/** Ground states of four Bose-Hubbard sites. Every mixer keeps the code, so the levels suffice. */
final class GroundStates {
  private static final int SITES = 4;
  private static final double TOLERANCE = 0.01;

  private GroundStates() {}

  static Experiment fig5a() {
    return Experiment.of(
            "fig5a", "Occupations layer by layer, strong interaction", GroundStates::strong)
        .figure(table -> draw(table, 10))
        .claims(GroundStates::judgeStrong)
        .verify(GroundStates::measure);
  }

  static Experiment fig5b() {
    return Experiment.of(
            "fig5b", "Occupations layer by layer, weak interaction", GroundStates::weak)
        .figure(table -> draw(table, 50))
        .claims(GroundStates::judgeWeak)
        .verify(GroundStates::measure);
  }

  /** E₀ and ⟨n_l⟩ of the exact ground state. */
  static DataRow exact(DataRow row) {
    BosonQaoa qaoa = Cases.qaoa(row);
    GroundState ground = Exact.groundState(qaoa.model());
    double[] occupations = new CodeSpace(qaoa.mixer().encoding()).occupations(ground.state());
    return DataRow.of("ground_energy", ground.energy())
        .with("ground_bosons", Arrays.stream(occupations).sum())
        .with("ground_occupations", occupations);
  }

  private static Study strong(Scale scale) {
    Drive[] mixers = {Drive.S_X, Drive.B1, Drive.B2, Drive.B3};
    Grid grid =
        Cases.grid(Regime.STRONG_PRINTED, LEVELS, mixers)
            .plus(Cases.grid(Regime.STRONG_VACUUM, LEVELS, mixers))
            .times("p", 2, 10);
    Grid deep =
        Cases.grid(Regime.STRONG_PRINTED, LEVELS, Drive.S_X, Drive.B1, Drive.B2).times("p", 50);
    return study("fig5a", scale.pick(grid, grid.plus(deep)), scale);
  }

  private static Study weak(Scale scale) {
    Grid mixers = Cases.grid(Regime.WEAK, LEVELS, Drive.S_X, Drive.B1, Drive.B2);
    Grid deepest = Cases.grid(Regime.WEAK, LEVELS, Drive.S_X).times("p", 60);
    return study(
        "fig5b",
        scale.pick(mixers.times("p", 10, 50), mixers.times("p", 2, 10, 20, 50)).plus(deepest),
        scale);
  }

  private static Study study(String name, Grid grid, Scale scale) {
    return Study.of(
        name,
        grid,
        point -> {
          int depth = point.integer("p");
          int starts =
              depth <= 2
                  ? scale.pick(30, 120)
                  : depth <= 20 ? scale.pick(0, 240 / depth) : scale.pick(1, 3);
          DataRow best = DataRow.of(Tuning.ground(point, point.seed(), starts));
          return best.with(measure(point.with(best)));
        });
  }

  /** {@code trajectory} holds ⟨n_l⟩ after 0, 1, …, p layers, with the site running fastest. */
  private static DataRow measure(DataRow row) {
    BosonQaoa qaoa = Cases.qaoa(row);
    CodeSpace code = new CodeSpace(qaoa.mixer().encoding());
    int depth = row.integer("p");
    double[] x = row.numbers("parameters");
    double[] sofar = new double[x.length];
    double[] trajectory = new double[(depth + 1) * SITES];
    Simulator simulator = Simulator.of(qaoa.circuit(depth));
    for (int layers = 0; layers <= depth; layers++) {
      System.arraycopy(x, 0, sofar, 0, layers);
      System.arraycopy(x, depth, sofar, depth, layers);
      System.arraycopy(
          code.occupations(simulator.run(sofar)), 0, trajectory, layers * SITES, SITES);
    }
    return Cases.measure(row).with(exact(row)).with("trajectory", trajectory);
  }

  /** The chain and the circuit are symmetric under reflection, so two sites tell all four. */
  private static Figure draw(Table table, int depth) {
    List<Figure> panels = new ArrayList<>();
    for (DataRow row :
        Rows.of(table).where("p", depth).where("mixer", Drive.S_X, Drive.B1, Drive.B2)) {
      panels.add(
          series(row, 0, "sites 0 and 3")
              .plus(series(row, 1, "sites 1 and 2"))
              .yRange(-0.05, 2.05)
              .xLabel("layers applied")
              .yLabel("⟨n_{l}⟩")
              .title(
                  row.text("model")
                      + ", "
                      + row.text("mixer")
                      + String.format(Locale.ROOT, ": F = %.4f", row.number("fidelity")))
              .size(250, 190));
    }
    return Panels.of(panels).columns(3);
  }

  private static Chart series(DataRow row, int site, String name) {
    double[] trajectory = row.numbers("trajectory");
    List<DataRow> points =
        IntStream.rangeClosed(0, row.integer("p"))
            .mapToObj(
                layer ->
                    DataRow.of("layer", layer)
                        .with("sites", name)
                        .with("n", trajectory[layer * SITES + site])
                        .with("exact", row.numbers("ground_occupations")[site]))
            .toList();
    Table table = Rows.of(points).toTable(name);
    Chart prepared = Chart.of(table, "layer", "n").by("sites");
    return (points.size() > 20 ? prepared.lines() : prepared)
        .plus(Chart.of(table, "layer", "exact").by("sites").lines().dashed().named("ground state"));
  }

  private static List<Claim> judgeStrong(Rows rows) {
    DataRow printed = rows.where("model", Regime.STRONG_PRINTED).get(0);
    List<Claim> claims = new ArrayList<>();
    claims.add(
        Claim.near(
                "As printed, the ground state is the vacuum",
                0,
                printed.number("ground_bosons"),
                1e-9)
            .publishedAs("0 bosons")
            .measuredAs(
                list(printed.number("ground_bosons"))
                    + " bosons, at E = "
                    + list(printed.number("ground_energy")))
            .because("it is not the vacuum at μ = −0.5: that needs μ < −2J cos(π/5) = −1.618"));
    for (Regime regime : List.of(Regime.STRONG_PRINTED, Regime.STRONG_VACUUM)) {
      String at = regime == Regime.STRONG_PRINTED ? "As printed: " : "With μ = −5: ";
      Rows deep = rows.where("model", regime).where("p", 10);
      double[] shallow =
          rows.where("model", regime)
              .where("p", 2)
              .where("mixer", Drive.S_X, Drive.B1, Drive.B2)
              .column("fidelity");
      claims.add(
          Claim.atLeast(
              at + "F of sX and b1 at p = 10",
              0.99,
              deep.where("mixer", Drive.S_X, Drive.B1).min("fidelity")));
      claims.add(
          Claim.higherIsBetter(
              at + "F of b2 at p = 10", 0.95, fidelity(deep, Drive.B2), TOLERANCE));
      claims.add(
          Claim.higherIsBetter(
                  at + "F at p = 2, for any mixer",
                  0.94,
                  Arrays.stream(shallow).min().orElseThrow(),
                  TOLERANCE)
              .measuredAs("sX, b1, b2: " + list(shallow)));
      claims.add(
          Claim.atMost(at + "b3 does poorly at p = 10", 0.5, fidelity(deep, Drive.B3))
              .publishedAs("poor")
              .measuredAs(list(fidelity(deep, Drive.B3))));
    }
    return claims;
  }

  private static List<Claim> judgeWeak(Rows rows) {
    double[] exact = rows.get(0).numbers("ground_occupations");
    double[] printed = {0.28, 0.72, 0.72, 0.28};
    return List.of(
        Claim.holds(
            "Occupations of the ground state",
            list(printed),
            list(exact),
            "all agree to 0.005",
            IntStream.range(0, SITES).allMatch(l -> Math.abs(exact[l] - printed[l]) <= 0.005)),
        deepClaim(rows, Drive.S_X, 50, 0.84),
        deepClaim(rows, Drive.B1, 50, 0.92),
        deepClaim(rows, Drive.B2, 50, 0.99),
        deepClaim(rows, Drive.S_X, 60, 0.92));
  }

  private static Claim deepClaim(Rows rows, Drive mixer, int depth, double published) {
    double fidelity = fidelity(rows.where("p", depth), mixer);
    return Claim.higherIsBetter("F of " + mixer + " at p = " + depth, published, fidelity, 0.005)
        .measuredAs("1 − " + Numbers.format(1 - fidelity, 2));
  }

  private static double fidelity(Rows rows, Drive mixer) {
    return rows.where("mixer", mixer).value("fidelity");
  }
}
