package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.List;
import statecraft.circuit.Device;
import statecraft.math.internal.Numbers;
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
    Result result = ShotCurves.spsa(point, runs).minimize(noisy.sampled(Setup.SHOTS));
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
            .times(Setup.sizes(scale))
            .times("beta", Setup.betas(scale)),
        point -> train(emulation(point), point, runs));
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
    Rows rows = Rows.of(table);
    String authors = "Consiglio et al.";
    return Panels.of(
        List.of(
                Curves.bySize(rows, "fidelity_max")
                    .plus(Curves.published(rows, "published", authors))
                    .title("Noise-free state, run of highest fidelity"),
                Curves.bySize(rows, "fidelity").title("Noise-free state, run of lowest objective"),
                Curves.bySize(rows, "fidelity_noisy_max")
                    .plus(Curves.published(rows, "published_noisy", authors))
                    .title("Noisy state, run of highest fidelity"),
                Curves.bySize(rows, "fidelity_noisy").title("Noisy state, run of lowest objective"))
            .stream()
            .map(chart -> chart.yRange(0, 1.03))
            .toList());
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
    return List.of(
        Claim.atLeast(
            "Two and three qubits stay above 0.95, chosen by fidelity",
            0.95,
            small.min("fidelity_max")),
        Claim.atLeast(
                "Two and three qubits stay above 0.95, chosen by objective",
                0.95,
                small.min("fidelity"))
            .publishedAs("≥ 0.95, chosen by fidelity"),
        Claim.atLeast(
                "Two and three qubits stay above 0.95 in the noisy state",
                0.95,
                small.min("fidelity_noisy_max"))
            .publishedAs("≥ 0.95, for the noise-free state")
            .because("the paper plots the state that the trained parameters give without noise"),
        Claim.atMost(
                "Five and six qubits fail away from high temperature: their lowest fidelity",
                0.9,
                rows.where("n", 5, 6).min("fidelity_max"))
            .publishedAs("0.344 and 0.236"),
        Claim.notComparable(
            "The lowest fidelity for each n, chosen by fidelity",
            Curves.lowestBySize(rows, "published"),
            Curves.lowestBySize(rows, "fidelity_max"),
            "the authors' calibration and routing are not published; this is the snapshot of 2021"));
  }

  private static List<Claim> judgeNairobi(Rows all) {
    List<Claim> claims = new ArrayList<>();
    all.groups("n", "closed")
        .forEach(
            (key, rows) ->
                claims.add(
                    Claim.notComparable(
                        "The range of fidelities for " + name(key),
                        range(rows, "published") + " on hardware",
                        range(rows, "fidelity_max") + " in emulation",
                        "an emulation from a calibration of 2024 is not the device of 2023")));
    return claims;
  }

  private static String range(Rows rows, String column) {
    return Numbers.format(rows.min(column), 3) + " to " + Numbers.format(rows.max(column), 3);
  }
}
