package statecraft.papers.gibbs;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import statecraft.circuit.Circuit;
import statecraft.circuit.GateCount;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.Native;
import statecraft.circuit.ParityLayers;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.CircuitDiagram;

/**
 * Fig. 4 and Tables 1, 2, 4 and 5: gates and depths, counted on the lowered circuits. The Ising
 * depths count CNOT and √X, and the XXZ depths CNOT alone.
 */
final class Resources {
  private Resources() {}

  static Experiment fig4() {
    return Experiment.of(
            "fig4",
            "Rp in native gates",
            scale ->
                Study.of(
                    "rp",
                    Grid.single(),
                    point -> {
                      GateCount count = GateCount.of(ParityLayers.ring(2, 1));
                      return DataRow.of("cnot", count.cnot())
                          .with("sx", count.sx())
                          .with("rz", count.rz())
                          .with("depth", count.depth());
                    }))
        .diagram(table -> CircuitDiagram.of(Native.lower(ParityLayers.ring(2, 1))).whole())
        .claims(
            rows ->
                cite(
                    "Sec. III, Fig. 4",
                    Claim.near("CNOTs in Rp", 2, rows.value("cnot"), 0),
                    Claim.near("√X gates in Rp", 6, rows.value("sx"), 0),
                    Claim.lowerIsBetter("Rz gates in Rp", 10, rows.value("rz"), 0)));
  }

  static Experiment table1() {
    return Experiment.of(
            "table1", "Resources of the Ising circuit, for any layers", scale -> count(anyLayers()))
        .claims(
            rows ->
                cite(
                    "Table 1",
                    formula(
                        rows,
                        "parameter_count",
                        "n(l_A+1) + 2n l_S",
                        r -> n(r) * (a(r) + 1 + 2 * s(r))),
                    formula(
                        rows,
                        "cnot",
                        "(n−1) l_A + 2n l_S + n",
                        r -> (n(r) - 1) * a(r) + n(r) * (2 * s(r) + 1)),
                    formula(
                        rows, "sx", "2n(l_A+1) + 6n l_S", r -> n(r) * (2 * a(r) + 2 + 6 * s(r))),
                    depth(
                        rows,
                        "(n+1) l_A + P l_S + 3",
                        r -> (n(r) + 1) * a(r) + 6 * sublayers(r) * s(r) + 3)));
  }

  static Experiment table2() {
    return Experiment.of(
            "table2", "Resources of the Ising circuit that the paper uses", scale -> count(sizes()))
        .claims(
            rows ->
                cite(
                    "Table 2",
                    formula(rows, "parameter_count", "2n²", r -> 2 * n(r) * n(r)),
                    formula(rows, "cnot", "2n² − 1", r -> 2 * n(r) * n(r) - 1),
                    formula(rows, "sx", "2n(3n − 2)", r -> 2 * n(r) * (3 * n(r) - 2))
                        .because(
                            "A misprint: Table 1, which holds, gives 2n(3n − 1) at these layers."),
                    depth(rows, "(P+1) n − P + 4", r -> 6 * sublayers(r) * (n(r) - 1) + n(r) + 4)));
  }

  static Experiment table4() {
    return Experiment.of(
            "table4",
            "Resources of the XXZ circuit, for any layers",
            scale -> count(anyLayers().times("delta", 0.5)))
        .claims(
            rows ->
                cite(
                    "Table 4",
                    formula(
                        rows,
                        "parameter_count",
                        "n(l_A+1) + 2n l_S",
                        r -> n(r) * (a(r) + 1 + 2 * s(r))),
                    formula(rows, "cnot", "n l_A + 2n l_S + n", r -> n(r) * (a(r) + 2 * s(r) + 1)),
                    formula(
                        rows, "sx", "2n(l_A+1) + 6n l_S", r -> n(r) * (2 * a(r) + 2 + 6 * s(r))),
                    depth(rows, "P l_A + 2P l_S + 1", r -> sublayers(r) * (a(r) + 2 * s(r)) + 1)));
  }

  static Experiment table5() {
    return Experiment.of(
            "table5",
            "Resources of the XXZ circuit that the paper uses",
            scale -> count(sizes().times("delta", 0.5)))
        .claims(
            rows ->
                cite(
                    "Table 5",
                    formula(rows, "parameter_count", "3n² − 2n", r -> n(r) * (3 * n(r) - 2)),
                    formula(rows, "cnot", "3n² − 2n", r -> n(r) * (3 * n(r) - 2)),
                    formula(rows, "sx", "8n² − 6n", r -> n(r) * (8 * n(r) - 6)),
                    depth(rows, "3Pn − 3P + 1", r -> 3 * sublayers(r) * (n(r) - 1) + 1)));
  }

  /** Counting is quick, so both scales have the same grids. */
  private static List<Claim> cite(String place, Claim... claims) {
    return Stream.of(claims).map(claim -> claim.in(place).atAnyScale()).toList();
  }

  private static Grid sizes() {
    return Grid.range("n", 3, 10);
  }

  private static Grid anyLayers() {
    return Grid.range("n", 3, 8)
        .times(Grid.range("ancilla_layers", 1, 3))
        .times(Grid.range("system_layers", 1, 3));
  }

  private static Study count(Grid grid) {
    return Study.of(
        "resources",
        grid,
        point -> {
          GibbsAnsatz ansatz = Setup.ansatz(point);
          GateCount count = GateCount.of(ansatz.circuit());
          return DataRow.of("parameter_count", ansatz.parameterCount())
              .with("cnot", count.cnot())
              .with("sx", count.sx())
              .with("depth_by_layers", depthByLayers(point, ansatz))
              .with("depth_scheduled", depthOf(point, ansatz.circuit()));
        });
  }

  /** The depth if no gate of a layer starts before the layer before it has ended. */
  private static int depthByLayers(DataRow point, GibbsAnsatz whole) {
    GibbsAnsatz none = Setup.ansatz(point.with("ancilla_layers", 0).with("system_layers", 0));
    GibbsAnsatz one = Setup.ansatz(point.with("ancilla_layers", 1).with("system_layers", 1));
    int ancillaLayers = whole.ancilla().parameterCount() / whole.qubits() - 1;
    int systemLayers = whole.system().parameterCount() / one.system().parameterCount();
    return depthOf(point, none.circuit())
        + ancillaLayers * (depthOf(point, one.ancilla()) - depthOf(point, none.ancilla()))
        + systemLayers * depthOf(point, one.system());
  }

  private static int depthOf(DataRow point, Circuit circuit) {
    GateCount count = GateCount.of(circuit);
    return point.has("delta") ? count.cnotDepth() : count.depth();
  }

  private static Claim formula(
      Rows rows, String column, String published, ToIntFunction<DataRow> value) {
    int equal = rows.where(row -> row.integer(column) == value.applyAsInt(row)).size();
    String statement =
        switch (column) {
          case "cnot" -> "The number of CNOTs";
          case "sx" -> "The number of √X gates";
          case "parameter_count" -> "The number of parameters";
          default -> "The depth, layer by layer";
        };
    return Claim.holds(
        statement,
        published,
        "equal in " + equal + " of " + rows.size() + " circuits",
        "it is equal in all",
        equal == rows.size());
  }

  private static Claim depth(Rows rows, String published, ToIntFunction<DataRow> value) {
    int shorter = rows.where(row -> row.integer("depth_scheduled") < value.applyAsInt(row)).size();
    return formula(rows, "depth_by_layers", published, value)
        .because("With every gate as early as possible, " + shorter + " of them are shallower.");
  }

  private static int n(DataRow row) {
    return row.integer("n");
  }

  private static int a(DataRow row) {
    return row.integer("ancilla_layers");
  }

  private static int s(DataRow row) {
    return row.integer("system_layers");
  }

  /** The bonds of an odd ring need three rounds. */
  private static int sublayers(DataRow row) {
    return 2 + n(row) % 2;
  }
}
