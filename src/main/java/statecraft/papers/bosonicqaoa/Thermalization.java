package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.QUBITS;
import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.BosonQaoa;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.Matrix;
import statecraft.measure.CodeSpace;
import statecraft.model.Encoding;
import statecraft.optimize.Result;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.study.Verdict;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.HeatMap;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Thermal states of two coupled oscillators, from the thermal state of the mixer on qubits. */
final class Thermalization {
  /** The paper prints two decimals, from a search with shot noise. */
  static final double TOLERANCE = 0.02;

  private static final Grid FOUR_MIXERS =
      Cases.grid(Regime.OSCILLATORS, QUBITS, Drive.B1, Drive.B2, Drive.B3, Drive.S_X);

  private Thermalization() {}

  static Experiment fig3() {
    return Experiment.of("fig3", "Exact and prepared thermal states", Thermalization::states)
        .figure(Thermalization::drawStates)
        .claims(Thermalization::judgeStates)
        .verify(Cases::measure);
  }

  static Experiment fig4ab() {
    return Experiment.of("fig4ab", "Thermal states against β", Thermalization::temperatures)
        .figure(table -> draw(table, "beta", "inverse temperature β", false))
        .claims(Thermalization::judgeTemperatures)
        .verify(Cases::measure);
  }

  static Experiment fig4cd() {
    return Experiment.of("fig4cd", "Thermal states against depth", Thermalization::depths)
        .figure(table -> draw(table, "p", "layers p", true))
        .claims(Thermalization::judgeDepths)
        .verify(ThermalLimits::measure);
  }

  private static Study states(Scale scale) {
    int starts = scale.pick(40, 200);
    return Study.of(
        "fig3",
        Cases.grid(Regime.OSCILLATORS, QUBITS, Drive.B2, Drive.S_X)
            .times("beta", 0.5)
            .times("p", 5),
        point -> Cases.of(point, Tuning.thermal(point, point.seedOf("mixer"), starts, List.of())));
  }

  private static Study temperatures(Scale scale) {
    int starts = scale.pick(6, 60);
    double[] betas =
        scale.pick(
            new double[] {0.1, 0.5, 1, 1.5, 2},
            new double[] {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.25, 1.5, 1.75, 2});
    return Study.ofRows(
        "fig4ab", FOUR_MIXERS.times("p", 5), point -> cool(point, betas, starts, scale));
  }

  /**
   * Each temperature is searched afresh. At the paper's scale it is then searched once more, from
   * the optima of all the others.
   */
  private static List<DataRow> cool(Point point, double[] betas, int starts, Scale scale) {
    List<Result> fresh = new ArrayList<>();
    for (double beta : betas) {
      long seed = scale.pick(point.seedOf("mixer"), point.random().derive(fresh.size()).seed());
      fresh.add(Tuning.thermal(point.with("beta", beta), seed, starts, List.of()));
    }
    List<Start> optima = fresh.stream().map(Start::from).toList();
    List<DataRow> rows = new ArrayList<>();
    for (int k = 0; k < betas.length; k++) {
      DataRow row = point.with("beta", betas[k]);
      Result best =
          scale == Scale.QUICK ? fresh.get(k) : Tuning.thermal(row, point.seed(), 1, optima);
      rows.add(row.with(Cases.of(row, best)));
    }
    return rows;
  }

  private static Study depths(Scale scale) {
    int starts = scale.pick(6, 60);
    int deepest = scale.pick(6, 10);
    return Study.ofRows(
        "fig4cd", FOUR_MIXERS.times("beta", 0.5), point -> deepen(point, deepest, starts, scale));
  }

  /** Each depth also starts from the one before, so that the energy cannot rise. */
  private static List<DataRow> deepen(Point point, int deepest, int starts, Scale scale) {
    DataRow bounds = Cases.bounds(point);
    List<DataRow> rows = new ArrayList<>();
    List<Start> warm = List.of();
    for (int p = 1; p <= deepest; p++) {
      DataRow row = point.with("p", p);
      Result best = Tuning.thermal(row, point.seedOf("mixer"), starts, warm);
      rows.add(row.with(Cases.of(row, best)).with(bounds));
      Start padded = Start.padded(best);
      warm =
          scale.pick(
              List.of(padded),
              List.of(padded, padded.plusNoise(0.1), padded.plusNoise(0.3), Start.from(best)));
    }
    return rows;
  }

  private static Figure drawStates(Table table) {
    Rows rows = Rows.of(table);
    List<Figure> real = new ArrayList<>();
    List<Figure> imaginary = new ArrayList<>();
    addPanels("exact", Cases.target(rows.get(0)), real, imaginary);
    addPanels(Baseline.NAME, Baseline.state(rows.get(0).number("beta")), real, imaginary);
    for (DataRow row : rows) {
      BosonQaoa qaoa = Cases.qaoa(row);
      State state = Simulator.of(qaoa.circuit(row.integer("p"))).run(row.numbers("parameters"));
      addPanels(
          row.text("mixer"), new CodeSpace(qaoa.mixer().encoding()).decode(state), real, imaginary);
    }
    real.addAll(imaginary);
    return Panels.of(real).columns(rows.size() + 2).withoutLetters();
  }

  private static void addPanels(
      String name, State state, List<Figure> real, List<Figure> imaginary) {
    Matrix rho = state.toDensityMatrix().matrix();
    real.add(style(HeatMap.real(rho).range(-0.45, 0.45), state).title(name + ", real part"));
    imaginary.add(
        style(HeatMap.imaginary(rho).range(-0.1, 0.1), state).title(name + ", imaginary part"));
  }

  private static HeatMap style(HeatMap map, State state) {
    return map.basis(state.space()).xLabel("n₀, n₁").yLabel("n₀, n₁").valueLabel("").size(165, 165);
  }

  private static Figure draw(Table table, String x, String label, boolean withBounds) {
    Rows rows = Rows.of(table);
    Chart fidelity =
        Chart.of(table, x, "fidelity").by("mixer").plus(Baseline.line(rows, x, "fidelity"));
    Chart entropy =
        Chart.of(table, x, "relative_entropy")
            .by("mixer")
            .plus(Baseline.line(rows, x, "relative_entropy"));
    if (withBounds) {
      fidelity = fidelity.plus(ThermalLimits.bound(table, x, "fidelity_bound"));
      entropy = entropy.plus(ThermalLimits.bound(table, x, "entropy_bound"));
    } else {
      entropy = entropy.logY();
    }
    return Panels.of(
            fidelity.xLabel(label).yLabel("fidelity F"),
            entropy.xLabel(label).yLabel("relative entropy S (nats)"))
        .colours(BosonicQaoa.COLOURS);
  }

  private static List<Claim> judgeStates(Rows rows) {
    DataRow binary = rows.where("mixer", Drive.B2).only();
    DataRow symmetric = rows.where("mixer", Drive.S_X).only();
    double exact = new CodeSpace(Encoding.binary(3)).occupations(Cases.target(binary))[0];
    double baseline = Baseline.at(binary).number("relative_entropy");
    String text = "Sec. V A 2";
    return List.of(
        near("Fidelity with b2", 0.89, binary.number("fidelity")).in("Fig. 3"),
        near("Fidelity with sX", 0.93, symmetric.number("fidelity")).in("Fig. 3"),
        near("Relative entropy with b2", 0.26, binary.number("relative_entropy")).in("Fig. 3"),
        near("Relative entropy with sX", 0.14, symmetric.number("relative_entropy")).in("Fig. 3"),
        near("Occupation with b2", 0.68, binary.numbers("occupations")[0]).in(text),
        near("Occupation with sX", 0.45, symmetric.numbers("occupations")[0]).in(text),
        Claim.near("Exact occupation", 0.48, exact, 0.005).in(text).atAnyScale(),
        Claim.holds(
                "At p = 5 the uncoupled oscillators are closer to the target than either circuit",
                "",
                "S = " + list(baseline) + " against " + list(rows.column("relative_entropy")),
                "their relative entropy is the lowest",
                baseline < rows.min("relative_entropy"))
            .ours());
  }

  private static Claim near(String statement, double published, double measured) {
    return Claim.near(statement, published, measured, TOLERANCE);
  }

  private static List<Claim> judgeTemperatures(Rows rows) {
    Rows means = rows.summarize(curve -> DataRow.of("fidelity", curve.mean("fidelity")), "mixer");
    double[] ranked =
        Stream.of(Drive.S_X, Drive.B2, Drive.B1, Drive.B3)
            .mapToDouble(mixer -> fidelity(means, mixer))
            .toArray();
    Collection<Rows> curves = rows.groups("mixer").values();
    double[] lowestAt =
        curves.stream().mapToDouble(c -> c.lowest("fidelity").number("beta")).toArray();
    boolean always = curves.stream().allMatch(curve -> falls(curve.column("fidelity")));
    boolean atFirst =
        curves.stream().allMatch(curve -> falls(Arrays.copyOf(curve.column("fidelity"), 2)));
    return List.of(
        Claim.holds(
                "Overall sX is best, b2 is the best binary mixer, and b3 is worst",
                "sX, b2, b1, b3",
                "mean fidelities " + list(ranked),
                "the means over β are in that order",
                falls(ranked))
            .in("Sec. V A 2, Fig. 4(a)"),
        Claim.judged(
                "The fidelity falls as β grows",
                "for every mixer",
                "b1, b2, b3 and sX are lowest at β = " + list(lowestAt),
                "reproduced if every curve falls at every step, inconclusive if some fall and then rise, and differs if one does not fall at first",
                always ? Verdict.REPRODUCED : atFirst ? Verdict.INCONCLUSIVE : Verdict.DIFFERS)
            .in("Sec. V A 2, Fig. 4(a)")
            .because(
                "Every curve falls until its lowest point. The text does not give the range of β, and ours, 0.1 to 2, may be wider."));
  }

  private static List<Claim> judgeDepths(Rows rows) {
    Collection<Rows> depths = rows.where(row -> row.integer("p") > 1).groups("p").values();
    long led = depths.stream().filter(at -> fidelity(at, Drive.S_X) >= at.max("fidelity")).count();
    Rows last =
        rows.where("p", rows.max("p"))
            .map(
                row -> {
                  double first = fidelity(rows.where("p", 1), row.text("mixer"));
                  double middle = fidelity(rows.where("p", 5), row.text("mixer"));
                  return row.with("late", (row.number("fidelity") - middle) / (middle - first))
                      .with("room", row.number("fidelity_bound") - row.number("fidelity"));
                });
    double baseline = Baseline.at(rows.get(0)).number("relative_entropy");
    Rows better = rows.where(row -> row.number("relative_entropy") < baseline);
    return List.of(
        Claim.holds(
                "sX leads for p > 1",
                "at every depth",
                "at " + led + " of " + depths.size() + " depths",
                "it has the highest fidelity at every p > 1",
                led == depths.size())
            .in("Sec. V A 2, Fig. 4(c)"),
        Claim.atMost(
                "The fidelity levels off: the largest ratio of the gain from p = 5 to 10 to that from 1 to 5",
                0.5,
                last.max("late"))
            .in("Sec. V A 2, Fig. 4(c)")
            .publishedAs("no significant gain"),
        Claim.atMost(
                "The plateau of the binary mixers is a bound: their largest distance to it at p = 10",
                1e-3,
                last.where("mixer", Drive.B1, Drive.B2, Drive.B3).max("room"))
            .ours()
            .because(
                "The paper suggests the optimiser as a possible cause. A unitary keeps the spectrum of the start."),
        Claim.holds(
                "Only sX, and only past p = 5, comes closer than the uncoupled oscillators",
                "",
                better.isEmpty() ? "none does" : "first at p = " + list(better.min("p")),
                "such circuits, and no others, have a lower relative entropy",
                better.min("p") > 5 && better.where("mixer", Drive.S_X).equals(better))
            .ours());
  }

  private static double fidelity(Rows rows, Object mixer) {
    return rows.where("mixer", mixer).value("fidelity");
  }

  private static boolean falls(double[] values) {
    return IntStream.range(1, values.length).allMatch(k -> values[k] < values[k - 1]);
  }
}
