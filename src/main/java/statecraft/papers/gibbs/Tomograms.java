package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import statecraft.engine.DensityMatrix;
import statecraft.math.Digits;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.measure.Metrics;
import statecraft.measure.Thermal;
import statecraft.measure.Tomography;
import statecraft.model.Qubits;
import statecraft.optimize.DeviceGibbs;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Figure;
import statecraft.view.HeatMap;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Fig. 9: two-qubit states by tomography, from the authors' hardware and from an emulation. */
final class Tomograms {
  private static final Qubits PAIR = new Qubits(2);

  /** The fidelities that the paper's text gives, by β. */
  private static final Map<Double, Double> STATED = Map.of(0.0, 0.992, 1.0, 0.979, 5.0, 0.907);

  private Tomograms() {}

  static Experiment fig9() {
    return Experiment.of(
            "fig9", "Tomography of two qubits: hardware and emulation", Tomograms::study)
        .figure(Tomograms::draw)
        .claims(Tomograms::judge)
        .verify(
            row -> {
              DeviceGibbs noisy = DeviceCurves.emulation(row);
              return DeviceCurves.verify(noisy, row).with(tomography(noisy, row));
            });
  }

  private static Study study(Scale scale) {
    int runs = scale.pick(5, 10);
    return Study.of(
        "tomography",
        Grid.of("device", DeviceCurves.NAIROBI)
            .times("h", Setup.FIELD)
            .times("n", 2)
            .times("beta", 0.0, 1.0, 5.0),
        point -> {
          DeviceGibbs noisy = DeviceCurves.emulation(point);
          DataRow row = DeviceCurves.train(noisy, point, runs);
          return row.with(tomography(noisy, row));
        });
  }

  private static DataRow tomography(DeviceGibbs noisy, DataRow row) {
    RandomStream shots = RandomStream.of(row.seed()).derive("tomography");
    DensityMatrix rho =
        Tomography.of(noisy.state(row.numbers("parameters")), Setup.SHOTS, noisy.readout(), shots);
    Matrix entries = rho.matrix();
    return DataRow.of("fidelity_tomography", Metrics.fidelity(rho, noisy.problem().target()))
        .with(
            "rho_real", IntStream.range(0, 16).mapToDouble(k -> entries.re(k / 4, k % 4)).toArray())
        .with(
            "rho_imag",
            IntStream.range(0, 16).mapToDouble(k -> entries.im(k / 4, k % 4)).toArray());
  }

  /** Rescaled to trace 1, since the published entries are rounded. */
  private static DensityMatrix state(DataRow row) {
    Matrix rho = Matrix.ofRowMajor(4, 4, row.numbers("rho_real"), row.numbers("rho_imag"));
    return DensityMatrix.of(PAIR, rho.times(1 / rho.trace().re()));
  }

  private static DensityMatrix hardware(DataRow row) {
    return state(Published.at("nairobi_tomography", row));
  }

  private static Figure draw(Table table) {
    List<Figure> panels = new ArrayList<>();
    for (DataRow row : Rows.of(table)) {
      Thermal sigma = Setup.problem(row).target();
      panels.add(map(sigma.toDensityMatrix(), "Exact, β = " + Digits.format(sigma.beta())));
      panels.add(
          map(
              hardware(row),
              "Authors' hardware, F = "
                  + Digits.format(Metrics.fidelity(hardware(row), sigma), 3)));
      panels.add(
          map(state(row), "Emulation, F = " + Digits.format(row.number("fidelity_tomography"), 3)));
    }
    return Panels.of(panels);
  }

  private static HeatMap map(DensityMatrix rho, String title) {
    Matrix rounded = Matrix.real(4, 4, (i, j) -> Math.rint(100 * rho.matrix().re(i, j)) / 100);
    return HeatMap.real(rounded)
        .basis(PAIR)
        .range(-0.8, 0.8)
        .withValues()
        .valueLabel("Re ρ")
        .size(170, 170)
        .title(title);
  }

  private static List<Claim> judge(Rows rows) {
    String stated = decimals(rows, row -> STATED.get(row.number("beta")));
    String recomputed =
        decimals(rows, row -> Metrics.fidelity(hardware(row), Setup.problem(row).target()));
    String emulated = decimals(rows, row -> row.number("fidelity_tomography"));
    return List.of(
        Claim.holds(
                "The authors' matrices at β = 0, 1 and 5 have the fidelities that they state",
                stated,
                recomputed,
                "all agree to three decimals",
                stated.equals(recomputed))
            .in("Sec. III.3, Fig. 9")
            .atAnyScale(),
        DeviceCurves.emulated("The fidelities by tomography", stated, emulated).in("Sec. III.3"));
  }

  private static String decimals(Rows rows, ToDoubleFunction<DataRow> value) {
    return String.join(
        ", ", rows.stream().map(row -> Digits.format(value.applyAsDouble(row), 3)).toList());
  }
}
