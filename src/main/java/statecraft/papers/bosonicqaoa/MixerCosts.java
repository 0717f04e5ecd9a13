package statecraft.papers.bosonicqaoa;

import static statecraft.papers.bosonicqaoa.Cases.agree;
import static statecraft.papers.bosonicqaoa.Cases.list;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Evolution;
import statecraft.circuit.GateCount;
import statecraft.circuit.Native;
import statecraft.circuit.SymmetricReadout;
import statecraft.circuit.Trotter;
import statecraft.model.Encoding;
import statecraft.model.Mixer;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;

/** The CNOTs of mixers against the number of levels. Nothing is searched, so both scales agree. */
final class MixerCosts {
  private static final String READOUT = "symmetric readout";

  private MixerCosts() {}

  static Experiment fig1() {
    return Experiment.of(
            "fig1",
            "CNOTs of the cheapest mixers",
            scale -> Study.ofRows("fig1", Grid.range("D", 3, 8), MixerCosts::cheapest))
        .figure(
            table ->
                Chart.of(
                        table.dropWhere(table.stringColumn("series").isEqualTo(READOUT)),
                        "D",
                        "cnots")
                    .by("series")
                    .logY(0.1)
                    .dodged()
                    .colours(BosonicQaoa.COLOURS)
                    .xLabel("levels D")
                    .yLabel("CNOTs per site and layer"))
        .claims(MixerCosts::judgeFig1);
  }

  static Experiment unaryChain() {
    return Experiment.of(
            "unary-chain",
            "The XY chain as a connected unary mixer",
            scale -> Study.ofRows("unary-chain", Grid.range("D", 3, 8), MixerCosts::unary))
        .figure(
            table ->
                Chart.of(table, "D", "cnots")
                    .by("series")
                    .logY()
                    .colours(BosonicQaoa.COLOURS)
                    .xLabel("levels D")
                    .yLabel("CNOTs per site and layer"))
        .claims(
            rows -> {
              Rows chain = rows.where("series", "XY chain");
              return List.of(
                  Claim.holds(
                          "Outside the paper's family of mixers, the XY chain keeps the unary code and joins all levels at a linear cost",
                          "",
                          list(chain.column("cnots")) + " CNOTs for D = 3 to 8",
                          "it keeps the code, is connected, and takes at most 4(D − 1) CNOTs",
                          chain.stream()
                              .allMatch(
                                  row ->
                                      row.flag("preserves_code")
                                          && row.flag("connected")
                                          && row.integer("cnots") <= 4 * (row.integer("D") - 1)))
                      .ours()
                      .atAnyScale());
            });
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
        priced("unary, connected", Mixer.cheapestConnected(code)),
        priced("unary, one pair", Mixer.cheapest(code)),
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

  static int cnots(Mixer mixer) {
    return GateCount.of(lowered(mixer)).cnot();
  }

  static Circuit lowered(Mixer mixer) {
    Circuit.Builder circuit = Circuit.on(mixer.encoding().qubits());
    Evolution exact = Evolution.of("b", mixer.onQubits(), circuit.parameter("ν"));
    return Native.lowerTermByTerm(circuit.add(Trotter.byStrings(1).apply(exact)).build());
  }

  private static List<Claim> judgeFig1(Rows rows) {
    Rows binary = rows.where("series", "binary, any pairs");
    Rows connected = rows.where("series", "binary, connected");
    double[] gaps = binary.where("D", 3, 5, 6, 7).column("cnots");
    double[] joined = connected.where("D", 3, 5, 6, 7).column("cnots");
    Rows unary = rows.where("series", "unary, one pair");
    double[] doubling = unary.column("cnots");
    return Cases.exact(
        "Sec. IV B, Fig. 1",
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
            .because(
                "That mixer does not join all levels; the cheapest that does takes "
                    + list(joined[1])
                    + "."),
        Claim.near("Unary at D = 5", 80, unary.where("D", 5).value("cnots"), 0),
        Claim.holds(
            "The cost of unary pairs grows exponentially",
            "exponential",
            list(doubling),
            "it at least doubles with every level",
            IntStream.range(1, doubling.length).allMatch(k -> doubling[k] >= 2 * doubling[k - 1])),
        Claim.holds(
                "The cheapest binary mixer costs steadily more, over D = 3, 5, 6, 7",
                "steady increase",
                list(gaps) + "; connected " + list(joined),
                "either series rises at every step",
                rises(gaps) || rises(joined))
            .because(
                "We search all sets of pairs. The paper does not list its mixers, and allows that they may not be optimal."),
        Claim.notComparable(
                "The symmetric readout at D = 5 takes 3 CNOTs",
                "3",
                list(rows.where("series", READOUT).where("D", 5).value("cnots")),
                "an estimate cannot be held against one circuit")
            .because(
                "The paper assumes about D − 2 without a circuit, and ours is not proven minimal."));
  }

  private static boolean rises(double[] values) {
    return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
  }
}
