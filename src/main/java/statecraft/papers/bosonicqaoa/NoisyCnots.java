package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.list;
import static statecraft.papers.bosonicqaoa.Thermalization.TOLERANCE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Circuit;
import statecraft.circuit.CnotNoise;
import statecraft.circuit.Native;
import statecraft.circuit.NoiseModel;
import statecraft.circuit.Trotter;
import statecraft.math.Digits;
import statecraft.optimize.Result;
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

/**
 * The circuits of Fig. 3 with depolarised CNOTs. The paper does not say which CNOTs those are. We
 * take the ones that it counts, and set every CNOT of a Trotter circuit beside them.
 */
final class NoisyCnots {
  private static final String COUNTED = "counted";
  private static final String EVERY = "every CNOT";

  private NoisyCnots() {}

  static Experiment experiment() {
    return Experiment.of("noise", "Thermal states with depolarised CNOTs", NoisyCnots::study)
        .figure(NoisyCnots::draw)
        .claims(NoisyCnots::judge)
        .verify(NoisyCnots::measure);
  }

  /** Equally good minima differ under noise, so the search is repeated on several seeds. */
  private static Study study(Scale scale) {
    int starts = scale.pick(10, 100);
    return Study.ofRows(
        "noise",
        Cases.grid(Regime.OSCILLATORS, Cases.QUBITS, Drive.B2, Drive.S_X)
            .times("beta", 0.5)
            .times("p", 5)
            .times(Grid.range("sample", 1, Cases.SEEDS)),
        point -> {
          Result clean = Tuning.thermal(point, point.seed(), starts, List.of());
          DataRow angles = DataRow.of("seed", clean.seed()).with("parameters", clean.parameters());
          return Grid.of("noisy", COUNTED, EVERY).times("pd", 0.0, 0.02, 0.05).points().stream()
              .map(noise -> noise.with(measure(point.with(noise).with(angles))).with(angles))
              .toList();
        });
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
    CnotNoise noise = CnotNoise.of(row.number("pd"));
    return Cases.qaoa(row)
        .withNoise(
            row.is("mixer", Drive.B2) ? noise.inEachMixer(2) : noise.inPreparation(1).inReadout(1));
  }

  private static Figure draw(Table table) {
    return Panels.of(
            chart(table, "fidelity").yLabel("fidelity F"),
            chart(table, "relative_entropy").yLabel("relative entropy S (nats)"))
        .colours(BosonicQaoa.COLOURS);
  }

  private static Chart chart(Table table, String column) {
    Rows rows = Rows.of(table);
    double ruined = rows.where("noisy", EVERY).where("pd", 0.02).mean(column);
    return Chart.of(rows.where("noisy", COUNTED).toTable(COUNTED), "pd", column)
        .by("mixer")
        .averaged()
        .horizontal(ruined, "every CNOT")
        .plus(
            Chart.of(published().toTable(""), "pd", column).by("mixer").points().named("published"))
        .plus(Baseline.line(rows, "pd", column))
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
    Rows worst = rows.where("noisy", COUNTED).where("pd", 0.05);
    List<Claim> leads = new ArrayList<>();
    for (Rows seed : worst.groups("sample").values()) {
      leads.add(
          Claim.atLeast(
              "At an error of 0.05 in the counted CNOTs, sX leads b2 in fidelity",
              0.05,
              seed.where("mixer", Drive.S_X).value("fidelity")
                  - seed.where("mixer", Drive.B2).value("fidelity")));
    }
    return List.of(judge(rows, Drive.B2), judge(rows, Drive.S_X), Claim.onSeeds(leads).ours());
  }

  /** One rule for both mixers, which allows for either reading of the paper. */
  private static Claim judge(Rows all, Drive mixer) {
    Rows rows = all.where("mixer", mixer);
    Rows printed = published().where("mixer", mixer);
    Set<String> matching = new HashSet<>(List.of(COUNTED, EVERY));
    boolean bracketed = true;
    List<String> theirs = new ArrayList<>();
    List<String> ours = new ArrayList<>();
    for (String column : List.of("fidelity", "relative_entropy")) {
      for (DataRow paper : printed) {
        Rows at = rows.where("pd", paper.number("pd"));
        double value = paper.number(column);
        at.where(row -> Math.abs(row.number(column) - value) > TOLERANCE)
            .forEach(row -> matching.remove(row.text("noisy")));
        Rows range = at.plus(rows.where("noisy", COUNTED).where("pd", 0));
        bracketed &=
            value >= range.min(column) - TOLERANCE && value <= range.max(column) + TOLERANCE;
        theirs.add(list(value));
        ours.add(Digits.format(at.where("noisy", COUNTED).mean(column), 3));
      }
    }
    return Claim.judged(
            "F and then S with " + mixer + ", at CNOT errors of 0.02 and 0.05",
            String.join(", ", theirs),
            String.join(", ", ours) + " with the counted CNOTs noisy",
            "reproduced if the counted CNOTs, or every CNOT, give all four to 0.02 on each of five seeds;"
                + " differs if one lies outside the range from no noise to either; else inconclusive",
            !matching.isEmpty()
                ? Verdict.REPRODUCED
                : bracketed ? Verdict.INCONCLUSIVE : Verdict.DIFFERS)
        .in("Sec. V A 2")
        .because("The paper does not say which CNOTs are noisy, and the result depends on that.");
  }
}
