package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.LEVELS;
import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.BosonQaoa;
import statecraft.engine.Simulator;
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
import statecraft.study.Verdict;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Ground states of four Bose-Hubbard sites. Every mixer keeps the code, so the levels suffice. */
final class GroundStates {
  private static final int SITES = 4;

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
        scale.pick(mixers.times("p", 50), mixers.times("p", 2, 10, 20, 50).plus(deepest)),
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
          DataRow best = DataRow.of(Tuning.ground(point, point.seedOf("mixer"), starts));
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
          series(row, 0)
              .plus(series(row, 1))
              .yRange(-0.05, 2.05)
              .xLabel("layers applied")
              .yLabel("⟨n_{l}⟩")
              .title(
                  Regime.title(row)
                      + ", "
                      + row.text("mixer")
                      + String.format(Locale.ROOT, "\nF = %.4f", row.number("fidelity")))
              .size(250, 190));
    }
    return Panels.of(panels).columns(3).colours(BosonicQaoa.COLOURS);
  }

  private static Chart series(DataRow row, int site) {
    String name = "site " + site;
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
    Rows printed = rows.where("model", Regime.STRONG_PRINTED);
    Rows vacuum = rows.where("model", Regime.STRONG_VACUUM);
    DataRow ground = printed.get(0);
    Claim isVacuum =
        Claim.near(
                "At J = 1, U = 10 and μ = −0.5 the ground state is the vacuum",
                0,
                ground.number("ground_bosons"),
                1e-9)
            .in("Sec. V B, Fig. 5(a)")
            .atAnyScale()
            .publishedAs("0 bosons")
            .measuredAs(
                list(ground.number("ground_bosons"))
                    + " bosons, at E = "
                    + list(ground.number("ground_energy")))
            .because("The vacuum needs μ < −2J cos(π/5) = −1.618. The paper may mean μ/U = −0.5.");
    Claim asPrinted =
        meetsPublished(printed, "Fidelities of sX, b1 and b2 at p = 10, and at p = 2");
    if (isVacuum.verdict() != Verdict.REPRODUCED) {
      asPrinted =
          Claim.notComparable(
              asPrinted.toRow().text("claim"),
              asPrinted.toRow().text("published"),
              asPrinted.toRow().text("measured"),
              "not comparable unless the target is the paper's, the vacuum");
    }
    double[] lags = Stream.of(printed, vacuum).mapToDouble(GroundStates::lagOfB3).toArray();
    return List.of(
        isVacuum,
        asPrinted
            .in("Sec. V B")
            .because(
                "The paper's target is the vacuum, and ours the ground state of the printed model."),
        Claim.atLeast(
                "b3 does poorly: its fidelity at p = 10 trails every other mixer's, at either μ",
                0.2,
                Math.min(lags[0], lags[1]))
            .in("Sec. V B")
            .publishedAs("poor"),
        meetsPublished(
                vacuum,
                "With μ = −5 and exact gradients, the same six fidelities reach the paper's")
            .ours());
  }

  private static Claim meetsPublished(Rows model, String statement) {
    double[] published = {0.99, 0.99, 0.95, 0.94, 0.94, 0.94};
    Rows three = model.where("mixer", Drive.S_X, Drive.B1, Drive.B2);
    double[] ours = three.where("p", 10).plus(three.where("p", 2)).column("fidelity");
    return Claim.holds(
        statement,
        list(published),
        list(ours),
        "none is lower than published",
        IntStream.range(0, published.length).allMatch(k -> ours[k] >= published[k]));
  }

  private static double lagOfB3(Rows model) {
    Rows deep = model.where("p", 10);
    return deep.where("mixer", Drive.S_X, Drive.B1, Drive.B2).min("fidelity")
        - fidelity(deep, Drive.B3);
  }

  private static List<Claim> judgeWeak(Rows rows) {
    double[] printed = {0.28, 0.72, 0.72, 0.28};
    Rows deep = rows.where("p", 50);
    double miss =
        deep.stream()
            .flatMapToDouble(
                row ->
                    IntStream.range(0, SITES)
                        .mapToDouble(l -> Math.abs(row.numbers("occupations")[l] - printed[l])))
            .max()
            .orElseThrow();
    double[] fidelities = deep.plus(rows.where("p", 60)).column("fidelity");
    return List.of(
        Cases.agree(
                "Occupations of the ground state",
                0.005,
                rows.get(0).numbers("ground_occupations"),
                printed)
            .in("Sec. V B, Fig. 5(b)")
            .atAnyScale(),
        Claim.atMost("At p = 50 all three mixers converge to them: the largest miss", 0.02, miss)
            .in("Sec. V B, Fig. 5(b)")
            .atAnyScale()
            .publishedAs("converge")
            .because("We search with exact gradients, and the paper with COBYQA."),
        Claim.notComparable(
                "Fidelities of sX, b1 and b2 at p = 50, and of sX at p = 60",
                "0.84, 0.92, 0.99, 0.92",
                list(fidelities),
                "the search is another one")
            .in("Sec. V B")
            .because(
                "They are where COBYQA stopped, from starts and with a budget that the paper does not give."),
        Claim.atMost(
                "With exact gradients in place of COBYQA, 50 layers reach the ground state: the largest 1 − F",
                1e-4,
                1 - deep.min("fidelity"))
            .ours()
            .atAnyScale());
  }

  private static double fidelity(Rows rows, Drive mixer) {
    return rows.where("mixer", mixer).value("fidelity");
  }
}
