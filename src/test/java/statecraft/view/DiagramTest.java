package statecraft.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.view.Pictures.assertRefused;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Measurement;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.circuit.Qaoa;
import statecraft.math.Matrix;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.view.internal.canvas.Theme;

class DiagramTest {
  @Property(tries = 15, seed = "1")
  void gatesKeepTheirOrderOnEveryWireAndNeverOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit.Builder builder = Circuit.on(5);
    for (int k = 0; k < 12; k++) {
      int a = random.nextInt(5);
      int[] sites =
          random.nextBoolean() ? new int[] {a} : new int[] {a, (a + 1 + random.nextInt(4)) % 5};
      builder.gate("g" + k, Matrix.identity(1 << sites.length), sites);
    }
    Circuit circuit = builder.build();
    Pictures diagram = Pictures.of(CircuitDiagram.of(circuit));
    for (int wire = 0; wire < 5; wire++) {
      double last = 0;
      for (var gate : circuit.operations()) {
        if (gate.sites().contains(wire)) {
          Rectangle2D box = diagram.boxesOf(gate.name()).get(0);
          assertTrue(box.getMinX() > last);
          last = box.getMaxX();
        }
      }
    }
    List<Rectangle2D> boxes = diagram.fills(Theme.tint(Theme.MUTED));
    boxes.forEach(box -> assertEquals(1, boxes.stream().filter(box::intersects).count()));
  }

  @Test
  void aControlledNotHasItsDotOnTheControl() {
    Pictures diagram = Pictures.of(CircuitDiagram.of(Circuit.on(3).cnot(2, 0).build()));
    assertEquals(
        diagram.boxesOf("q2").get(0).getCenterY(),
        diagram.fills(Theme.TEXT).get(0).getCenterY(),
        4);
    assertFalse(diagram.texts().contains("CNOT"));
  }

  @Test
  void aMeasurementShowsTheGateThatItControls() {
    Circuit circuit = Circuit.on(2).add(Measurement.of(1, Gate.Standard.X.on(0))).build();
    Pictures diagram = Pictures.of(CircuitDiagram.of(circuit));
    assertEquals(
        diagram.boxesOf("q0").get(0).getCenterY(), diagram.boxesOf("X").get(0).getCenterY(), 4);
  }

  @Test
  void photonicCircuitsDrawWithTheirInputs() {
    List<String> texts =
        Pictures.of(CircuitDiagram.of(PhotonicAnsatz.BS_KERR.circuit(1, 2, 0, 1))).texts();
    assertTrue(texts.containsAll(List.of("|2⟩", "|1⟩", "BS", "K")), texts::toString);
  }

  @Test
  void whatIsLeftOutIsSaid() {
    CircuitDiagram large = CircuitDiagram.of(Qaoa.of(Lattice.ring(100), 50));
    assertTrue(large.page().bounds().getHeight() < 1000);
    assertTrue(large.svg().contains("The start of a circuit on 100 qubits"));
    CircuitDiagram deep = CircuitDiagram.of(Qaoa.of(Lattice.chain(4), 40));
    assertFalse(Pictures.of(deep).texts().contains("−2 β₄₀"));
    assertEquals(4, Pictures.of(deep.whole()).boxesOf("−2 β₄₀").size());
  }

  @Test
  void wrappedBondsAreDashedAndZeroSitesHollow() {
    assertEquals(6, Pictures.of(LatticeDiagram.of(Lattice.torus(3, 3))).dashed().size());
    Pictures cross =
        Pictures.of(
            LatticeDiagram.of(Ising.transverseField(Lattice.cross(1), 0.5).withField(0, 0)));
    Rectangle2D zero = cross.boxesOf("0").get(0);
    assertTrue(cross.fills(Theme.PAPER).stream().anyMatch(disc -> disc.contains(zero)));
    assertEquals(4, cross.boxesOf("0.5").size());
  }

  @Test
  void aSchematicHasYUpwardsInUnitsOfFortyPixels() {
    Pictures levels = Pictures.of(Diagram.blank().level(0, 0, 2, "E").level(0, 3, 2, "F"));
    assertEquals(120, levels.boxesOf("E").get(0).getY() - levels.boxesOf("F").get(0).getY(), 1e-3);
  }

  @Test
  void badInputNamesItsCause() {
    assertRefused(
        "2 site weights", () -> LatticeDiagram.of(Lattice.chain(3)).sites("h", new double[2]));
    assertRefused("past the limit", () -> LatticeDiagram.of(Lattice.square(60, 60)));
    assertRefused("1 labels", () -> CircuitDiagram.of(Circuit.on(2).build()).wires("a"));
    assertRefused("NaN", () -> Diagram.blank().text(Double.NaN, 0, ""));
  }
}
