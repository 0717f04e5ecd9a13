package statecraft.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Qaoa;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.measure.Dmrg;
import statecraft.measure.Exact;
import statecraft.model.BoseHubbard;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.optimize.Objective;
import statecraft.optimize.Search;
import statecraft.study.Progress;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ViewTest {
  private static String html(Object value) {
    return View.of(value).orElseThrow().data().get("text/html");
  }

  private static void assertShows(Object value, String... parts) {
    String html = html(value);
    for (String part : parts) {
      assertTrue(html.contains(part), () -> part + " is not in " + html);
    }
  }

  @Test
  void aTableKeepsTinyNumbersNaNAndSeeds() {
    assertShows(
        Table.create(
            DoubleColumn.create("f", 1.25e-17, Double.NaN, 1 - 3e-9),
            LongColumn.create("seed", Long.MAX_VALUE, 1, 2),
            StringColumn.create("<b>", "<img src=x>", Arrays.toString(new double[40]), "[a, b]")),
        ">1.25e-17<",
        ">NaN<",
        ">0.999999997<",
        ">9223372036854775807<",
        "&lt;b&gt;",
        "&lt;img src=x&gt;",
        "40\u00a0in\u00a0all",
        "[a, b]");
  }

  @Test
  void aFailedRowOfALongTableStaysInView() {
    Table table =
        Table.create(
            DoubleColumn.create("x", IntStream.range(0, 5000).asDoubleStream()),
            StringColumn.create(
                "error", IntStream.range(0, 5000).mapToObj(i -> i == 2500 ? "it broke" : "")));
    assertShows(table, "it broke", ">4999<", "5000 rows and 2 columns, 1 failed");
    assertTrue(html(table).length() < 4000);
  }

  @Test
  void statesShowKetsWithQubitZeroLast() {
    StateVector state =
        StateVector.of(new Qubits(2), new double[] {0.6, 0, 0, 0}, new double[] {0, -0.8, 0, 0});
    assertShows(state, "|01⟩</td><td>−0.8i</td><td>0.64");
    assertFalse(html(state).contains("|10⟩"));
    assertShows(state.toDensityMatrix(), "⟨00|</th><td>0.36</td><td>0.48i", "purity 1");
  }

  @Test
  void aHundredQubitsAreNotExpanded() {
    Ising model = Ising.transverseField(Lattice.ring(100), 1);
    Circuit circuit = Qaoa.of(model, 1);
    assertShows(
        Simulator.of(circuit).run(circuit.initialValues()), "100 qubits", "too many to list");
    assertShows(model, "200 terms");
    assertShows(Exact.groundState(model), "−127.3");
    assertShows(
        Dmrg.groundState(Heisenberg.of(Lattice.chain(3)), 4),
        "−4<",
        "discarded weight",
        "as low at this bond");
  }

  @Test
  void operatorsAndResultsShowTheirFacts() {
    QubitHamiltonian own = () -> PauliSum.of(-0.5, "XZ", 0, 3);
    assertShows(own, "−\u00a00.5\u00a0X<sub>0</sub>Z<sub>3</sub>");
    assertEquals("Hamiltonian", View.of(own).orElseThrow().toString());
    assertShows(
        BoseHubbard.attractive(Lattice.chain(2), 2, 1),
        "a†<sub>1</sub>a<sub>0</sub>",
        "a<sub>0</sub><sup>2</sup>");
    assertShows(Matrix.identity(40).times(Complex.I), ">i<", "40 × 40");
    Ising model = Ising.transverseField(Lattice.ring(4), 1);
    var result =
        Search.restarts(2)
            .minimize(Objective.infidelity(Qaoa.of(model, 2), Exact.groundState(model)));
    assertShows(
        result,
        "fidelity",
        result.stop().toString(),
        result.objective().engine().orElseThrow().toString(),
        "<img");
  }

  @Test
  void picturesCarryTheirWidthAndOtherValuesHaveNoView() {
    for (Object value : List.of(Lattice.ring(3), Circuit.on(1).build())) {
      View view = View.of(value).orElseThrow();
      assertEquals(value.toString(), view.data().get("text/plain"));
      assertTrue(view.metadata().get("image/png").get("width") > 40);
    }
    assertTrue(View.of("text").isEmpty());
  }

  @Test
  void progressIsAShareOfTheBar() {
    var progress =
        new Progress(
            "<a>\n", 5, 1, 0, 10, Duration.ofSeconds(2), Progress.Phase.RUNNING, "mind this");
    assertTrue(ProgressBar.text(progress).startsWith("[##########----------] <a> : 5 of 10"));
    for (String part :
        List.of("width:88px", "width:22px", "width:110px", "&lt;a&gt;", "mind this")) {
      assertTrue(ProgressBar.html(progress).contains(part), part);
    }
  }
}
