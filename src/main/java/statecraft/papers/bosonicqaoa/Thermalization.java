package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.QUBITS;
import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  static Study states(Scale scale) {
    int starts = scale.pick(60, 200);
    return Study.of(
        "fig3",
        Cases.grid(Regime.OSCILLATORS, QUBITS, Drive.B2, Drive.S_X)
            .times("beta", 0.5)
            .times("p", 5),
        point -> Cases.of(point, Tuning.thermal(point, point.seed(), starts, List.of())));
  }

  private static Study temperatures(Scale scale) {
    int starts = scale.pick(12, 60);
    double[] betas =
        scale.pick(
            new double[] {0.1, 0.5, 1, 2},
            new double[] {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 2});
    return Study.ofRows("fig4ab", FOUR_MIXERS.times("p", 5), point -> cool(point, betas, starts));
  }

  /** Each temperature is searched afresh, and then once more from the optima of all the others. */
  private static List<DataRow> cool(Point point, double[] betas, int starts) {
    List<Start> optima = new ArrayList<>();
    for (int k = 0; k < betas.length; k++) {
      long seed = point.random().derive(k).seed();
      optima.add(Start.from(Tuning.thermal(point.with("beta", betas[k]), seed, starts, List.of())));
    }
    List<DataRow> rows = new ArrayList<>();
    for (double beta : betas) {
      DataRow row = point.with("beta", beta);
      rows.add(row.with(Cases.of(row, Tuning.thermal(row, point.seed(), 1, optima))));
    }
    return rows;
  }

  private static Study depths(Scale scale) {
    int starts = scale.pick(10, 60);
    int deepest = scale.pick(6, 10);
    return Study.ofRows(
        "fig4cd", FOUR_MIXERS.times("beta", 0.5), point -> deepen(point, deepest, starts));
  }

  /** Each depth also starts from the one before, so that the energy cannot rise. */
  private static List<DataRow> deepen(Point point, int deepest, int starts) {
    DataRow bounds = Cases.bounds(point);
    List<DataRow> rows = new ArrayList<>();
    List<Start> warm = List.of();
    for (int p = 1; p <= deepest; p++) {
      DataRow row = point.with("p", p);
      Result best = Tuning.thermal(row, point.random().derive(p).seed(), starts, warm);
      rows.add(row.with(Cases.of(row, best)).with(bounds));
      Start padded = Tuning.padded(best.parameters());
      warm = List.of(padded, padded.plusNoise(0.1), padded.plusNoise(0.3), Start.from(best));
    }
    return rows;
  }

  private static Figure drawStates(Table table) {
    Rows rows = Rows.of(table);
    List<Figure> real = new ArrayList<>();
    List<Figure> imaginary = new ArrayList<>();
    addPanels("exact", Cases.target(rows.get(0)), real, imaginary);
    for (DataRow row : rows) {
      BosonQaoa qaoa = Cases.qaoa(row);
      State state = Simulator.of(qaoa.circuit(row.integer("p"))).run(row.numbers("parameters"));
      addPanels(
          row.text("mixer"), new CodeSpace(qaoa.mixer().encoding()).decode(state), real, imaginary);
    }
    real.addAll(imaginary);
    return Panels.of(real).columns(rows.size() + 1).withoutLetters();
  }

  private static void addPanels(
      String name, State state, List<Figure> real, List<Figure> imaginary) {
    Matrix rho = state.toDensityMatrix().matrix();
    real.add(style(HeatMap.real(rho).range(-0.45, 0.45), state).title(name + ", real part"));
    imaginary.add(
        style(HeatMap.imaginary(rho).range(-0.1, 0.1), state).title(name + ", imaginary part"));
  }

  private static HeatMap style(HeatMap map, State state) {
    return map.basis(state.space()).xLabel("n₀, n₁").yLabel("n₀, n₁").valueLabel("").size(190, 190);
  }

  private static Figure draw(Table table, String x, String label, boolean withBounds) {
    Chart fidelity = Chart.of(table, x, "fidelity").by("mixer");
    Chart entropy = Chart.of(table, x, "relative_entropy").by("mixer");
    if (withBounds) {
      fidelity = fidelity.plus(ThermalLimits.bound(table, x, "fidelity_bound"));
      entropy = entropy.plus(ThermalLimits.bound(table, x, "entropy_bound"));
    } else {
      entropy = entropy.logY();
    }
    return Panels.of(
        fidelity.xLabel(label).yLabel("fidelity F"),
        entropy.xLabel(label).yLabel("relative entropy S (nats)"));
  }

  private static List<Claim> judgeStates(Rows rows) {
    DataRow binary = rows.where("mixer", Drive.B2).only();
    DataRow symmetric = rows.where("mixer", Drive.S_X).only();
    double exact = new CodeSpace(Encoding.binary(3)).occupations(Cases.target(binary))[0];
    return List.of(
        Claim.higherIsBetter("Fidelity with b2", 0.89, binary.number("fidelity"), TOLERANCE),
        Claim.higherIsBetter("Fidelity with sX", 0.93, symmetric.number("fidelity"), TOLERANCE),
        Claim.lowerIsBetter(
            "Relative entropy with b2", 0.26, binary.number("relative_entropy"), TOLERANCE),
        Claim.lowerIsBetter(
            "Relative entropy with sX", 0.14, symmetric.number("relative_entropy"), TOLERANCE),
        Claim.near("Occupation with b2", 0.68, binary.numbers("occupations")[0], TOLERANCE),
        Claim.near("Occupation with sX", 0.45, symmetric.numbers("occupations")[0], TOLERANCE),
        Claim.near("Exact occupation", 0.48, exact, 0.005));
  }

  private static List<Claim> judgeTemperatures(Rows rows) {
    Rows warm = rows.where(row -> row.number("beta") <= 1);
    long ranked =
        rows.groups("beta").values().stream()
            .filter(at -> fidelity(at, Drive.S_X) >= at.max("fidelity"))
            .filter(at -> fidelity(at, Drive.B2) >= fidelity(at, Drive.B1))
            .filter(at -> fidelity(at, Drive.B3) <= at.min("fidelity"))
            .count();
    int points = rows.groups("beta").size();
    return List.of(
        Claim.holds(
            "sX is best, then b2, and b3 is worst",
            "at every β",
            "at " + ranked + " of " + points + " values of β",
            "the fidelities are in that order at every β",
            ranked == points),
        Claim.holds(
                "The fidelity falls as β grows",
                "for every mixer",
                "b1, b2, b3, sX at β = 1: " + list(rows.where("beta", 1).column("fidelity")),
                "it falls at every step up to β = 1",
                warm.groups("mixer").values().stream().allMatch(m -> falls(m.column("fidelity"))))
            .because("at β = 2 they are " + list(rows.where("beta", 2).column("fidelity"))));
  }

  private static List<Claim> judgeDepths(Rows rows) {
    Rows deeper = rows.where(row -> row.integer("p") > 1);
    int deepest = (int) rows.max("p");
    Rows last = rows.where("p", deepest);
    long led =
        deeper.groups("p").values().stream()
            .filter(at -> fidelity(at, Drive.S_X) >= at.max("fidelity"))
            .count();
    Rows gains =
        last.map(
            row ->
                row.with(
                        "gain",
                        row.number("fidelity") - fidelity(rows.where("p", 5), row.text("mixer")))
                    .with("room", row.number("fidelity_bound") - row.number("fidelity")));
    Rows binary = gains.where("mixer", Drive.B1, Drive.B2, Drive.B3);
    return List.of(
        Claim.holds(
            "sX leads for p > 1",
            "at every depth",
            "at " + led + " of " + (deepest - 1) + " depths",
            "it has the highest fidelity at every p > 1",
            led == deepest - 1),
        Claim.atMost(
                "The fidelity gains little from p = 5 to p = " + deepest, 0.03, gains.max("gain"))
            .publishedAs("levels off"),
        Claim.holds(
                "The plateau of the binary mixers comes from the optimiser",
                "suspected",
                "b1, b2, b3 lie below their bounds by " + list(binary.column("room")),
                "one of them is more than 0.02 below the bound that holds at any depth",
                binary.max("room") > 0.02)
            .because("a unitary keeps the spectrum of the start within each invariant subspace"));
  }

  private static double fidelity(Rows rows, Object mixer) {
    return rows.where("mixer", mixer).value("fidelity");
  }

  private static boolean falls(double[] values) {
    return IntStream.range(1, values.length).allMatch(k -> values[k] < values[k - 1]);
  }
}
