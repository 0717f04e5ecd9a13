package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Evolution;
import statecraft.circuit.GateCount;
import statecraft.circuit.Native;
import statecraft.circuit.SymmetricReadout;
import statecraft.circuit.Trotter;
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
import statecraft.view.Bars;
import statecraft.view.Chart;

/** What the codes cost in CNOTs and entanglement. Nothing is searched, so both scales agree. */
final class Resources {
  private static final String READOUT = "symmetric readout";

  private Resources() {}

  static Experiment table1() {
    Grid mixers = Grid.of("mixer", "b1", "b2", "b3", "s1", "s2", "s3", "sOpt", "u1", "u2", "u3");
    return Experiment.of(
            "table1",
            "CNOTs and entanglement of the three-level mixers",
            scale -> Study.of("table1", mixers, Resources::describe))
        .claims(Resources::judgeTable1);
  }

  static Experiment fig1() {
    return Experiment.of(
            "fig1",
            "CNOTs of the cheapest mixers",
            scale -> Study.ofRows("fig1", Grid.range("D", 3, 8), Resources::cheapest))
        .figure(
            table ->
                Bars.of(
                        table.dropWhere(table.stringColumn("series").isEqualTo(READOUT)),
                        "D",
                        "cnots")
                    .by("series")
                    .logY(0.1)
                    .xLabel("levels D")
                    .yLabel("CNOTs per site and layer")
                    .size(680, 280))
        .claims(Resources::judgeFig1);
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
                    .xLabel("qubits j on one side of the cut")
                    .yLabel("logarithmic negativity"))
        .claims(Resources::judgeFig2);
  }

  static Experiment unaryChain() {
    return Experiment.of(
            "unary-chain",
            "The XY chain as a connected unary mixer",
            scale -> Study.ofRows("unary-chain", Grid.range("D", 3, 8), Resources::unary))
        .figure(
            table ->
                Chart.of(table, "D", "cnots")
                    .by("series")
                    .logY()
                    .xLabel("levels D")
                    .yLabel("CNOTs per site and layer"))
        .claims(
            rows -> {
              Rows chain = rows.where("series", "XY chain");
              return List.of(
                  Claim.holds(
                          "A unary mixer needs exponentially many CNOTs",
                          "80 at D = 5",
                          list(chain.column("cnots")) + " for D = 3 to 8",
                          "the XY chain leaks, is not connected or costs more than 4(D − 1)",
                          chain.stream()
                              .anyMatch(
                                  row ->
                                      !row.flag("preserves_code")
                                          || !row.flag("connected")
                                          || row.integer("cnots") > 4 * (row.integer("D") - 1)))
                      .because("M b M† also vanishes on infeasible states, which no mixer needs"));
            });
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
        lowered(mixer).expand().stream()
            .filter(gate -> gate.sites().containsAll(List.of(0, 2)))
            .count();
    return DataRow.of("pairs", mixer.name())
        .with("cnots", cnots(mixer))
        .with("distant_cnots", (int) distant)
        .with("negativity_2_4", negativity(ground, code.qubits() - 1))
        .with("negativity_4_2", negativity(ground, 1))
        .with("entangled_words", negativity(word(code, 1), 1) > 0)
        .with("connected", mixer.isConnected())
        .with("exact", Evolution.of("b", mixer.onQubits(), Angle.of(1)).commutes());
  }

  private static List<DataRow> cheapest(DataRow point) {
    int levels = point.integer("D");
    List<DataRow> rows = new ArrayList<>();
    rows.add(priced("binary, one pair", cheapestPair(Encoding.binary(levels))));
    rows.add(priced("binary, any pairs", Mixer.cheapest(Encoding.binary(levels))));
    rows.add(priced("binary, connected", Mixer.cheapestConnected(Encoding.binary(levels))));
    rows.add(priced("symmetric", Mixer.cheapestConnected(Encoding.symmetric(levels))));
    rows.add(priced("unary, one pair", Mixer.cheapest(Encoding.unary(levels))));
    rows.add(priced("unary, connected", Mixer.cheapestConnected(Encoding.unary(levels))));
    rows.add(
        DataRow.of("series", READOUT)
            .with("cnots", GateCount.of(SymmetricReadout.circuit(1, levels)).cnot()));
    return rows;
  }

  private static List<DataRow> unary(DataRow point) {
    Encoding code = Encoding.unary(point.integer("D"));
    return List.of(
        priced("cheapest connected pairs", Mixer.cheapestConnected(code)),
        priced("one pair, not connected", Mixer.cheapest(code)),
        priced("XY chain", Mixer.xyChain(code)));
  }

  private static Mixer cheapestPair(Encoding code) {
    return IntStream.range(0, code.levels())
        .boxed()
        .flatMap(e -> IntStream.range(0, e).mapToObj(d -> Mixer.pair(code, d, e)))
        .reduce((a, b) -> b.cnots() < a.cnots() ? b : a)
        .orElseThrow();
  }

  private static DataRow priced(String series, Mixer mixer) {
    return DataRow.of("series", series)
        .with("cnots", cnots(mixer))
        .with("pairs", mixer.name())
        .with("connected", mixer.isConnected())
        .with("preserves_code", mixer.preservesCode());
  }

  private static int cnots(Mixer mixer) {
    return GateCount.of(lowered(mixer)).cnot();
  }

  private static Circuit lowered(Mixer mixer) {
    Circuit.Builder circuit = Circuit.on(mixer.encoding().qubits());
    Evolution exact = Evolution.of("b", mixer.onQubits(), circuit.parameter("ν"));
    return Native.lowerTermByTerm(circuit.add(Trotter.byStrings(1).apply(exact)).build());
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
    return List.of(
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

  private static List<Claim> judgeFig1(Rows rows) {
    Rows binary = rows.where("series", "binary, any pairs");
    Rows connected = rows.where("series", "binary, connected");
    double[] gaps = binary.where("D", 3, 5, 6, 7).column("cnots");
    double[] joined = connected.where("D", 3, 5, 6, 7).column("cnots");
    return List.of(
        Claim.near(
            "The symmetric mixer needs no CNOT",
            0,
            rows.where("series", "symmetric").max("cnots"),
            0),
        agree(
            "Binary needs none at D = 4 and 8",
            0,
            connected.where("D", 4, 8).column("cnots"),
            0,
            0),
        Claim.near("Binary at D = 5", 2, binary.where("D", 5).value("cnots"), 0)
            .because("that mixer is not connected; the cheapest that is takes " + list(joined[1])),
        Claim.near(
            "Unary at D = 5",
            80,
            rows.where("series", "unary, one pair").where("D", 5).value("cnots"),
            0),
        Claim.holds(
            "Binary grows steadily over D = 3, 5, 6, 7",
            "grows",
            list(gaps) + "; connected " + list(joined),
            "either series rises at every step",
            rises(gaps) || rises(joined)),
        Claim.notComparable(
            "The symmetric readout at D = 5 takes 3 CNOTs",
            "3",
            list(rows.where("series", READOUT).where("D", 5).value("cnots")),
            "the paper estimates D − 2 without a circuit, and ours is not proven minimal"));
  }

  private static List<Claim> judgeFig2(Rows rows) {
    double error = 0;
    for (DataRow row : rows) {
      double k = row.integer("D") - 1;
      double j = row.integer("j");
      double formula = Math.log(1 + 2 * Math.sqrt(j * (k - j)) / k) / Math.log(2);
      error = Math.max(error, Math.abs(row.number("log_negativity") - formula));
    }
    return List.of(
        Claim.holds(
            "The word is entangled across every cut, by an amount that depends on the cut",
            "no numbers",
            "from " + list(rows.min("log_negativity")) + " to " + list(rows.max("log_negativity")),
            "every value is log₂(1 + 2√(j(K − j))/K) to 1e-10",
            error <= 1e-10));
  }

  private static boolean rises(double[] values) {
    return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
  }

  private static Claim agree(
      String claim, double tolerance, double[] measured, double... published) {
    return Claim.holds(
        claim,
        list(published),
        list(measured),
        tolerance == 0 ? "all are equal" : "all agree to " + list(tolerance),
        measured.length == published.length
            && IntStream.range(0, measured.length)
                .allMatch(k -> Math.abs(measured[k] - published[k]) <= tolerance));
  }
}
