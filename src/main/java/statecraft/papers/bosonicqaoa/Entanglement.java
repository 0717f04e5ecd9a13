package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.agree;
import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.engine.StateVector;
import statecraft.math.Matrix;
import statecraft.measure.CodeSpace;
import statecraft.measure.Negativity;
import statecraft.model.Encoding;
import statecraft.model.Levels;
import statecraft.model.Mixer;
import statecraft.model.Qubits;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;

/** Table I and Fig. 2: how entangled the words of each code and the starts of its mixers are. */
final class Entanglement {
  private Entanglement() {}

  static Experiment table1() {
    Grid mixers = Grid.of("mixer", "b1", "b2", "b3", "s1", "s2", "s3", "sOpt", "u1", "u2", "u3");
    return Experiment.of(
            "table1",
            "CNOTs and entanglement of the three-level mixers",
            scale -> Study.of("table1", mixers, Entanglement::describe))
        .claims(Entanglement::judgeTable1);
  }

  static Experiment fig2() {
    Grid cuts = Grid.range("D", 3, 8).timesEach(row -> Grid.range("j", 1, row.integer("D") - 2));
    return Experiment.of(
            "fig2",
            "Entanglement of the symmetric word for one boson",
            scale ->
                Study.of(
                    "fig2",
                    cuts,
                    point ->
                        DataRow.of(
                            "log_negativity",
                            negativity(
                                word(Encoding.symmetric(point.integer("D")), 1),
                                point.integer("j")))))
        .figure(
            table ->
                Chart.of(table, "j", "log_negativity")
                    .by("D")
                    .dodged()
                    .xLabel("qubits j on one side of the cut")
                    .yLabel("logarithmic negativity"))
        .claims(Entanglement::judgeFig2);
  }

  private static DataRow describe(DataRow point) {
    Mixer mixer = point.choice("mixer", Drive.class).mixer(3);
    Encoding code = mixer.encoding();
    Matrix column = mixer.groundState();
    StateVector ground =
        StateVector.normalized(
            new Qubits(code.qubits()),
            IntStream.range(0, column.rows()).mapToDouble(i -> column.re(i, 0)).toArray());
    long distant =
        MixerCosts.lowered(mixer).expand().stream()
            .filter(gate -> gate.sites().containsAll(List.of(0, 2)))
            .count();
    return DataRow.of("pairs", mixer.name())
        .with("cnots", MixerCosts.cnots(mixer))
        .with("distant_cnots", (int) distant)
        .with("negativity_2_4", negativity(ground, code.qubits() - 1))
        .with("negativity_4_2", negativity(ground, 1))
        .with("entangled_words", negativity(word(code, 1), 1) > 0)
        .with("connected", mixer.isConnected())
        .with("exact", Evolution.of("b", mixer.onQubits(), Angle.of(1)).commutes());
  }

  private static StateVector word(Encoding code, int level) {
    return new CodeSpace(code).embed(StateVector.basisState(new Levels(1, code.levels()), level));
  }

  /** Across the cut after the lowest qubits, to twelve decimals so that zero is zero. */
  private static double negativity(StateVector state, int lowQubits) {
    double value = Negativity.logarithmic(state, IntStream.range(0, lowQubits).toArray());
    return Math.rint(value * 1e12) / 1e12;
  }

  private static List<Claim> judgeTable1(Rows rows) {
    double[] entangled =
        rows.stream().mapToDouble(r -> r.flag("entangled_words") ? 1 : 0).toArray();
    return Cases.exact(
        "Table I",
        agree("CNOTs of the ten mixers", 0, rows.column("cnots"), 2, 2, 4, 4, 4, 4, 0, 12, 12, 12),
        agree(
            "CNOTs of u1, u2 and u3 that join qubits 0 and 2",
            0,
            rows.where("mixer", "u1", "u2", "u3").column("distant_cnots"),
            0,
            4,
            0),
        agree(
            "Log negativity of the ten starts, cut 2:4 for unary",
            0.005,
            rows.column("negativity_2_4"),
            0,
            0,
            1,
            0.58,
            1,
            0.58,
            0,
            0,
            1,
            1),
        agree(
            "Log negativity of the unary starts, cut 4:2",
            0.005,
            rows.where("mixer", "u1", "u2", "u3").column("negativity_4_2"),
            1,
            1,
            0),
        agree(
            "Only the symmetric code has entangled words",
            0,
            entangled,
            0,
            0,
            0,
            1,
            1,
            1,
            1,
            0,
            0,
            0));
  }

  private static List<Claim> judgeFig2(Rows rows) {
    double error = 0;
    for (DataRow row : rows) {
      double k = row.integer("D") - 1;
      double j = row.integer("j");
      double formula = Math.log(1 + 2 * Math.sqrt(j * (k - j)) / k) / Math.log(2);
      error = Math.max(error, Math.abs(row.number("log_negativity") - formula));
    }
    Rows largest = rows.where("D", rows.max("D"));
    return List.of(
        Claim.holds(
                "The word is entangled across every cut, by an amount that depends on the cut",
                "no numbers in the text",
                "from "
                    + list(rows.min("log_negativity"))
                    + " to "
                    + list(rows.max("log_negativity")),
                "every value is positive, and those of the largest D differ by more than 0.01",
                rows.min("log_negativity") > 0
                    && largest.max("log_negativity") - largest.min("log_negativity") > 0.01)
            .in("Sec. IV B, Fig. 2")
            .atAnyScale(),
        Claim.atMost("It is log₂(1 + 2√(j(K − j))/K): the largest error", 1e-10, error)
            .ours()
            .atAnyScale());
  }
}
