package statecraft.papers.gibbs;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Composite;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.Native;
import statecraft.engine.Engine;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.measure.Estimate;
import statecraft.measure.Metrics;
import statecraft.optimize.ClassicalGibbs;
import statecraft.optimize.GibbsProblem;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.CircuitDiagram;
import statecraft.view.Figure;

/** Figs. 1, 2, 3, 5 and 10: the circuits, and checks that they prepare what is said of them. */
final class Forms {
  private static final DataRow ISING = DataRow.of("h", Setup.FIELD);

  private Forms() {}

  static Experiment fig1() {
    return Experiment.of(
            "fig1",
            "The circuit for a Gibbs state",
            scale ->
                Study.of(
                    "native",
                    grid(scale.pick(4, 6)),
                    point ->
                        compare(
                            point,
                            Native.lower(Setup.ansatz(point).circuit()),
                            Engine.STATE_VECTOR)))
        .diagram(table -> schematic(GibbsAnsatz::circuit))
        .claims(
            rows ->
                agreement(
                    "The native circuit on 2n qubits leaves U diag(p) U†",
                    "Sec. II.2, Eq. 13",
                    rows));
  }

  static Experiment fig2() {
    return Experiment.of("fig2", "The circuit for a thermofield double", Forms::doubles)
        .diagram(table -> schematic(GibbsAnsatz::doubled))
        .claims(Forms::judgeDoubles)
        .verify(
            row ->
                Experiment.evaluate(Setup.problem(row).objective(), row)
                    .with(overlaps(Setup.problem(row), row.numbers("parameters"))));
  }

  static Experiment fig3() {
    return Experiment.of(
            "fig3",
            "The circuit with mid-circuit measurements",
            scale ->
                Study.of(
                    "measured",
                    grid(scale.pick(3, 4)),
                    point -> compare(point, Setup.ansatz(point).measured(), Engine.DENSITY_MATRIX)))
        .diagram(table -> schematic(GibbsAnsatz::measured))
        .claims(
            rows ->
                agreement(
                    "Measurements in place of the CNOTs leave the same state",
                    "Sec. II.4, Fig. 3",
                    rows));
  }

  static Experiment fig5() {
    return Experiment.ofDiagram(
        "fig5",
        "The circuit for an Ising ring of four",
        () -> draw(Setup.ansatz(ISING.with("n", 4)).circuit()));
  }

  static Experiment fig10() {
    return Experiment.ofDiagram(
        "fig10",
        "The circuit for an XXZ ring of four",
        () -> draw(Setup.ansatz(ISING.with("n", 4).with("delta", 0)).circuit()).withoutAngles());
  }

  private static Grid grid(int largest) {
    return Grid.of("h", Setup.FIELD).times(Grid.range("n", 2, largest)).times("beta", 1.0);
  }

  /** A whole circuit at random angles, against bit strings drawn classically and then rotated. */
  private static DataRow compare(Point point, Circuit circuit, Engine engine) {
    GibbsProblem problem = Setup.problem(point);
    double[] x = Setup.anyAngles().draw(circuit, point.random());
    State system =
        Metrics.partialTrace(
            engine.simulator(circuit).run(x), IntStream.range(0, point.integer("n")).toArray());
    State classical =
        ClassicalGibbs.of(problem.hamiltonian(), problem.beta(), problem.ansatz().system())
            .state(problem.distribution(x), circuit.valuesOf("φ", x));
    return DataRow.of("engine", engine)
        .with("trace_distance", Metrics.traceDistance(system, classical));
  }

  private static List<Claim> agreement(String statement, String place, Rows rows) {
    return List.of(
        Claim.atMost(statement + ": the largest trace distance", 1e-12, rows.max("trace_distance"))
            .in(place)
            .publishedAs("0"));
  }

  /** The ten best runs of each search, since the signs of any single one are an accident. */
  private static Study doubles(Scale scale) {
    int restarts = scale.pick(20, 100);
    return Study.ofRows(
        "doubles",
        grid(scale.pick(4, 6)),
        point -> {
          GibbsProblem problem = Setup.problem(point);
          Result result =
              Search.restarts(restarts, Setup.anyAngles())
                  .seed(point.seed())
                  .tolerance(1e-6)
                  .minimize(problem.objective());
          return result.runs().stream()
              .sorted(Comparator.comparingDouble(run -> run.value()))
              .limit(10)
              .map(
                  run ->
                      DataRow.of("seed", result.seed())
                          .with("objective", run.value())
                          .with("fidelity", problem.fidelity(run.parameters()))
                          .with(overlaps(problem, run.parameters()))
                          .with("parameters", run.parameters()))
              .toList();
        });
  }

  private static DataRow overlaps(GibbsProblem problem, double[] x) {
    State exact = problem.target().thermofieldDouble();
    return DataRow.of(
            "overlap", Metrics.fidelity(Simulator.of(problem.ansatz().doubled()).run(x), exact))
        .with(
            "overlap_sign_fixed",
            Metrics.fidelity(Simulator.of(problem.thermofieldDouble(x)).run(), exact));
  }

  private static List<Claim> judgeDoubles(Rows all) {
    Rows rows =
        all.map(row -> row.with("loss", row.number("fidelity") - row.number("overlap_sign_fixed")));
    Estimate overlap = Estimate.ofSamples(rows.column("overlap"));
    return List.of(
        Claim.atLeast(
                "U_S on both registers gives the thermofield double: the mean overlap of the best runs",
                0.97,
                overlap.mean())
            .plusMinus(overlap.standardError())
            .in("Sec. II.3, Fig. 2")
            .publishedAs("1")
            .because(
                "The objective cannot see the signs of the ancilla amplitudes. Each register alone does hold the Gibbs state, as the paper says."),
        Claim.atMost(
                "With a gate that removes the signs, the overlap falls short of the fidelity by little",
                5e-3,
                rows.max("loss"))
            .ours());
  }

  private static Figure schematic(Function<GibbsAnsatz, Circuit> form) {
    GibbsAnsatz ansatz = Setup.ansatz(ISING.with("n", 3));
    return draw(
        form.apply(
            new GibbsAnsatz(
                boxed("U_{A}(θ)", ansatz.ancilla()), boxed("U_{S}(φ)", ansatz.system()))));
  }

  private static Circuit boxed(String name, Circuit circuit) {
    return new Circuit(
        circuit.space(),
        circuit.parameters(),
        List.of(new Composite(name, List.of(), circuit.operations())));
  }

  private static CircuitDiagram draw(Circuit circuit) {
    int n = circuit.sites() / 2;
    return CircuitDiagram.of(circuit)
        .wires(
            IntStream.range(0, 2 * n).mapToObj(q -> (q < n ? "S_{" : "A_{") + q % n + "}").toList())
        .whole();
  }
}
