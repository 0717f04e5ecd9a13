package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.List;
import statecraft.circuit.Device;
import statecraft.math.Digits;
import statecraft.measure.Estimate;
import statecraft.optimize.DeviceGibbs;
import statecraft.optimize.Result;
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
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/**
 * Figs. 7 and 8: training under a device's noise. As in the paper, {@code fidelity} is that of the
 * state which the trained parameters give without noise; {@code fidelity_noisy} is that of the
 * state on the device.
 */
final class DeviceCurves {
  static final String GUADALUPE = "ibmq_guadalupe";
  static final String NAIROBI = "ibm_nairobi";

  /** For n = 2, 3, …: a path of system qubits, and the copy qubits nearest to it. */
  private static final int[][][] ON_GUADALUPE = {
    {{1, 2}, {0, 3}},
    {{4, 1, 2}, {7, 0, 3}},
    {{7, 4, 1, 2}, {6, 10, 0, 3}},
    {{7, 4, 1, 2, 3}, {6, 10, 0, 5, 8}},
    {{7, 4, 1, 2, 3, 5}, {6, 10, 0, 8, 9, 11}}
  };

  private static final int[][][] ON_NAIROBI = {{{1, 3}, {0, 5}}, {{1, 3, 5}, {0, 4, 6}}};

  private DeviceCurves() {}

  static Experiment fig7() {
    return Experiment.of(
            "fig7",
            "Fidelity against β under the noise of ibmq_guadalupe",
            (scale, runner) ->
                runner.rows(guadalupe(scale)).map(DeviceCurves::withPublished).toTable(""))
        .figure(DeviceCurves::drawGuadalupe)
        .claims(DeviceCurves::judgeGuadalupe)
        .verify(DeviceCurves::verify);
  }

  static Experiment fig8() {
    return Experiment.of(
            "fig8",
            "An emulation of ibm_nairobi, beside the authors' runs on the device",
            (scale, runner) ->
                runner.rows(nairobi(scale)).map(DeviceCurves::withPublished).toTable(""))
        .figure(DeviceCurves::drawNairobi)
        .claims(DeviceCurves::judgeNairobi)
        .verify(DeviceCurves::verify);
  }

  static DeviceGibbs emulation(DataRow row) {
    boolean nairobi = row.is("device", NAIROBI);
    int[][] layout = (nairobi ? ON_NAIROBI : ON_GUADALUPE)[row.integer("n") - 2];
    return DeviceGibbs.of(
        Setup.problem(row), nairobi ? Device.nairobi() : Device.guadalupe(), layout[0], layout[1]);
  }

  static DataRow train(DeviceGibbs noisy, Point point, int runs) {
    long seed = point.seedOf("n", "beta") + (point.has("sample") ? point.integer("sample") : 0);
    Result result = ShotCurves.spsa(point, runs).seed(seed).minimize(noisy.sampled(Setup.SHOTS));
    DataRow row = Choices.both(result);
    return row.with(noisyColumns(noisy, row));
  }

  static DataRow verify(DeviceGibbs noisy, DataRow row) {
    return Choices.resampled(noisy.sampled(Setup.SHOTS), row).with(noisyColumns(noisy, row));
  }

  private static DataRow verify(DataRow row) {
    return verify(emulation(row), row);
  }

  private static DataRow noisyColumns(DeviceGibbs noisy, DataRow row) {
    return DataRow.of("fidelity_noisy", noisy.noisyFidelity(row.numbers("parameters")))
        .with("fidelity_noisy_max", noisy.noisyFidelity(row.numbers("parameters_max")))
        .with("swaps", noisy.swaps());
  }

  private static Study guadalupe(Scale scale) {
    int runs = scale.pick(3, 10);
    return Study.of(
        "guadalupe",
        Grid.of("device", GUADALUPE)
            .times("h", Setup.FIELD)
            .times(Grid.range("n", 2, scale.pick(3, 6)))
            .timesEach(row -> Grid.range("sample", 0, repeats(row, scale) - 1))
            .times("beta", Setup.betas(scale)),
        point -> train(emulation(point), point, runs));
  }

  /** The paper's claim is about two and three qubits, so those are repeated on several seeds. */
  private static int repeats(DataRow row, Scale scale) {
    return row.integer("n") <= 3 ? scale.pick(1, Setup.SEEDS) : 1;
  }

  /** The paper has one run for each point, and two for the closed ring of three. */
  private static Study nairobi(Scale scale) {
    Grid circuits =
        Grid.of("n", 2, 3).times("closed", true).plus(Grid.of("n", 3).times("closed", false));
    return Study.of(
        "nairobi",
        Grid.of("device", NAIROBI)
            .times("h", Setup.FIELD)
            .times(circuits)
            .times("beta", Setup.betas(scale)),
        point -> train(emulation(point), point, point.is("n", 3) && point.flag("closed") ? 2 : 1));
  }

  private static DataRow withPublished(DataRow row) {
    String series =
        row.is("device", GUADALUPE)
            ? "guadalupe_noise_model"
            : row.flag("closed") ? "nairobi" : "nairobi_open";
    DataRow theirs = Published.at(series, row);
    return row.with("published", theirs.number("fidelity_max"))
        .with("published_noisy", theirs.number("tomography_fidelity_max"));
  }

  private static Figure drawGuadalupe(Table table) {
    Rows rows = Rows.of(table).where(row -> !row.has("sample") || row.is("sample", 0));
    String authors = "Consiglio et al.";
    return Panels.of(
            List.of(
                    Curves.bySize(rows, "fidelity_max")
                        .plus(Curves.published(rows, "published", authors))
                        .title("Noise-free state, run of highest fidelity"),
                    Curves.bySize(rows, "fidelity")
                        .title("Noise-free state, run of lowest objective"),
                    Curves.bySize(rows, "fidelity_noisy_max")
                        .plus(Curves.published(rows, "published_noisy", authors))
                        .title("Noisy state, run of highest fidelity"),
                    Curves.bySize(rows, "fidelity_noisy")
                        .title("Noisy state, run of lowest objective"))
                .stream()
                .map(chart -> chart.yRange(0, 1.03).dodged())
                .toList())
        .colours(Gibbs.COLOURS);
  }

  private static Figure drawNairobi(Table table) {
    List<Figure> panels = new ArrayList<>();
    Rows.of(table)
        .groups("n", "closed")
        .forEach(
            (key, rows) ->
                panels.add(
                    series(rows, "emulation: noise-free state", "fidelity_max")
                        .plus(series(rows, "emulation: noisy state", "fidelity_noisy_max"))
                        .plus(
                            series(rows, "authors' hardware: noise-free state", "published")
                                .points())
                        .plus(
                            series(rows, "authors' hardware: tomography", "published_noisy")
                                .points())
                        .xLabel("β")
                        .yLabel("fidelity")
                        .yRange(0.3, 1.03)
                        .dodged()
                        .title(name(key))));
    return Panels.of(panels);
  }

  private static Chart series(Rows rows, String name, String column) {
    return Chart.of(name, rows.column("beta"), rows.column(column));
  }

  private static String name(DataRow circuit) {
    return "n = " + circuit.integer("n") + (circuit.flag("closed") ? "" : ", open chain of gates");
  }

  private static List<Claim> judgeGuadalupe(Rows rows) {
    Rows small = rows.where("n", 2, 3);
    Rows first = rows.where("sample", 0);
    List<Claim> seeds = new ArrayList<>();
    for (int sample = 0; sample < Setup.SEEDS; sample++) {
      seeds.add(
          Claim.atLeast(
              "For two and three qubits, the best of ten runs stays high at every β",
              0.95,
              small.where("sample", sample).min("fidelity_max")));
    }
    Estimate choice = Estimate.ofSamples(small.map(Choices::withGain).column("gain"));
    Estimate noise =
        Estimate.ofSamples(
            rows.where("n", 3).stream()
                .mapToDouble(row -> row.number("fidelity") - row.number("fidelity_noisy"))
                .toArray());
    return List.of(
        Claim.onSeeds(seeds).in("Sec. III.2, Fig. 7"),
        Claim.allOf(List.of(coolingLoss(rows.where("n", 5)), coolingLoss(rows.where("n", 6))))
            .in("Sec. III.2")
            .publishedAs("faithful only at low β"),
        Claim.notComparable(
                "The lowest fidelity for n = 2 to 6",
                Curves.lowestBySize(first, "published"),
                Curves.lowestBySize(first, "fidelity_max"),
                "the noise model is another one")
            .in("Fig. 7")
            .because(
                "The authors' calibration and routing are not published; ours is IBM's snapshot of 2021."),
        Claim.atMost(
                "For two and three qubits, choosing the run by its objective costs little fidelity, on average",
                0.02,
                choice.mean())
            .plusMinus(choice.standardError())
            .ours(),
        Claim.atLeast(
                "For three qubits, the state on the device is worse than its angles: the mean gap in fidelity",
                0.05,
                noise.mean())
            .plusMinus(noise.standardError())
            .ours()
            .because("The paper plots the state that the trained angles give without noise."));
  }

  private static Claim coolingLoss(Rows curve) {
    Estimate hot = meanOfBest(curve.where(row -> row.number("beta") <= 0.2));
    Estimate cold = meanOfBest(curve.where(row -> row.number("beta") > 0.2));
    Estimate loss = hot.plus(cold.times(-1));
    return Claim.atLeast(
            "Five and six qubits do well only when hot: the mean fidelity for β ≤ 0.2 minus that for the rest",
            0.1,
            curve.isEmpty() ? Double.NaN : loss.mean())
        .plusMinus(loss.standardError());
  }

  private static Estimate meanOfBest(Rows points) {
    return points.stream()
        .map(row -> Choices.best(row.numbers("fidelities")).times(1.0 / points.size()))
        .reduce(Estimate.exact(0), Estimate::plus);
  }

  private static List<Claim> judgeNairobi(Rows all) {
    List<Claim> claims = new ArrayList<>();
    all.groups("n", "closed")
        .forEach(
            (key, rows) ->
                claims.add(
                    emulated(
                            "The range of fidelities for " + name(key),
                            range(rows, "published"),
                            range(rows, "fidelity_max"))
                        .in("Fig. 8")));
    return claims;
  }

  static Claim emulated(String statement, String published, String measured) {
    return Claim.notComparable(
            statement,
            published + " on hardware",
            measured + " in emulation",
            "a hardware run cannot be repeated here")
        .because("An emulation from a calibration of 2024 is not the device of 2023.");
  }

  private static String range(Rows rows, String column) {
    return Digits.format(rows.min(column), 3) + " to " + Digits.format(rows.max(column), 3);
  }
}
