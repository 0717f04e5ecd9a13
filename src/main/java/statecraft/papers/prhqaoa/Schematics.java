package statecraft.papers.prhqaoa;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Layer;
import statecraft.circuit.Qaoa;
import statecraft.circuit.SpinEcho;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Rydberg;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Study;
import statecraft.view.CircuitDiagram;
import statecraft.view.Diagram;
import statecraft.view.Figure;
import statecraft.view.Ink;
import statecraft.view.LatticeDiagram;
import statecraft.view.Panels;

/** The paper's diagrams, drawn from the circuits and lattices that are simulated. */
final class Schematics {
  private Schematics() {}

  static Experiment chainCircuit() {
    return Experiment.of(
            "fig12",
            "The chain circuit and its gates",
            scale ->
                Study.of("bond gate", Grid.linear("φ", -1.5, 1.5, 7), Schematics::compareGates))
        .diagram(table -> chainDiagram())
        .claims(
            rows ->
                List.of(
                    Claim.atMost(
                            "ZZ(φ) equals CNOT · exp(−iφZ) · CNOT", 1e-14, rows.max("deviation"))
                        .publishedAs("equal")
                        .measuredAs(
                            "amplitudes differ by " + Readings.format(rows.max("deviation")))
                        .in("App. C, Fig. 12d")
                        .atAnyScale()
                        .because("ZZ(φ) = exp(−iφZZ), so a bond step has φ = −γJ.")));
  }

  static Experiment crossCircuit() {
    return Experiment.ofDiagram("fig13", "The cross circuit", Schematics::crossDiagram);
  }

  static Figure rydbergScheme() {
    Diagram levels =
        Diagram.blank()
            .level(0, 0, 1.6, "|↓⟩")
            .level(0, 1, 1.6, "|↑⟩")
            .level(0, 4.4, 1.6, "|R⟩")
            .dashed()
            .line(-0.8, 3.5, 0.8, 3.5)
            .solid()
            .doubleArrow(0.3, 3.5, 0.3, 4.4, "δ")
            .ink(Ink.RED)
            .arrow(-0.3, 1, -0.3, 3.5, "Ω")
            .title("Dressing");
    Rydberg pair = Rydberg.vanDerWaals(Lattice.chain(2).positions(), 4);
    Circuit.Builder step = Circuit.on(2);
    step.rotate("ZZ", step.parameter("t").times(2), 0, 1);
    Circuit.Builder echo = Circuit.on(2);
    SpinEcho.of(pair, echo.parameter("t")).body().forEach(echo::add);
    return Panels.of(
            Panels.of(levels, CircuitDiagram.of(step.build()).title("Ising step, V = 4")),
            CircuitDiagram.of(echo.build()).title("The same by spin echo"),
            Panels.of(twoSpecies(2), twoSpecies(4)))
        .columns(1);
  }

  private static Figure twoSpecies(int armLength) {
    Lattice lattice = DressedAtoms.printedWeights(armLength).lattice();
    return LatticeDiagram.of(lattice)
        .species(
            Stream.concat(
                    Stream.of("type 2"), Collections.nCopies(4 * armLength, "type 1").stream())
                .toList())
        .bondLabels(
            IntStream.range(0, lattice.edges().size())
                .mapToObj(e -> e >= 4 * armLength ? "J₀" : e % armLength == 0 ? "J₁" : "J₂")
                .toList())
        .title("N = " + lattice.sites());
  }

  private static Circuit bondGate(boolean decomposed) {
    Circuit.Builder circuit = Circuit.on(2);
    Angle angle = circuit.parameter("φ").times(2);
    return (decomposed
            ? circuit.cnot(0, 1).rz(1, angle).cnot(0, 1)
            : circuit.rotate("ZZ", angle, 0, 1))
        .build();
  }

  /** Both forms are diagonal, so their action on |++⟩ shows every entry. */
  private static DataRow compareGates(Point point) {
    List<StateVector> states =
        Stream.of(bondGate(false), bondGate(true))
            .map(gate -> Circuit.on(2).h(0).h(1).append(gate).build())
            .map(circuit -> Simulator.of(circuit).run(point.number("φ")).toVector())
            .toList();
    return DataRow.of(
        "deviation",
        IntStream.range(0, 4)
            .mapToObj(i -> states.get(0).amplitude(i).minus(states.get(1).amplitude(i)))
            .mapToDouble(Complex::abs)
            .max()
            .orElseThrow());
  }

  private static Figure chainDiagram() {
    Circuit.Builder mixer = Circuit.on(1);
    mixer.rx(0, mixer.parameter("θ").times(2));
    return Panels.of(
            CircuitDiagram.of(Qaoa.withFreeWeights(Lattice.chain(12), 2)).whole(),
            Panels.of(
                CircuitDiagram.of(bondGate(false)).title("ZZ(φ), φ = −γJ"),
                CircuitDiagram.of(mixer.build()).title("X(θ), θ = −βh"),
                CircuitDiagram.of(bondGate(true)).title("ZZ(φ) from CNOTs")))
        .columns(1);
  }

  private static Figure crossDiagram() {
    Lattice cross = Lattice.cross(2);
    Circuit qaoa = Qaoa.of(Ising.transverseField(cross, 1).withField(0, 0), 2);
    Circuit.Builder shown = Circuit.on(cross.sites());
    qaoa.parameters().forEach(shown::parameter);
    for (var operation : qaoa.operations()) {
      if (operation instanceof Layer layer && layer.name().equals("mixer")) {
        shown.gate("I", Matrix.identity(2), 0);
      }
      shown.add(operation);
    }
    return Panels.of(CircuitDiagram.of(shown.build()).whole(), LatticeDiagram.of(cross)).columns(1);
  }
}
