package statecraft.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Qaoa;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.study.DataRow;
import statecraft.view.internal.html.Html;

class BriefTest {
  @SuppressWarnings("ArrayRecordComponent")
  private record Fit(String name, double[] angles) {}

  private static String text(Object value) {
    return View.of(value).orElseThrow().toString();
  }

  private static String html(Object value) {
    return View.of(value).orElseThrow().data().get("text/html");
  }

  @Test
  void arraysShowTheirValuesAtAnyDepth() {
    assertEquals(
        "[1, -2.5e-24, 3.1415927, NaN]", text(new double[] {1, -2.5e-24, Math.PI, Double.NaN}));
    assertEquals("[[1, 2], [], null]", text(new int[][] {{1, 2}, {}, null}));
    assertEquals("[[true]]", text(List.of(new boolean[] {true})));
    assertEquals("{a=[7]}", text(Map.of("a", new long[] {7})));
    assertEquals("Fit[name=b, angles=[0.5]]", text(new Fit("b", new double[] {0.5})));
  }

  @Test
  void aShortListKeepsItsOwnText() {
    List<Object> list = Arrays.asList(Math.PI, "a", null);
    assertEquals(list.toString(), text(list));
  }

  @Test
  void aLongOneShowsItsEndsAndItsLength() {
    String text = text(IntStream.range(0, 1 << 20).toArray());
    assertTrue(text.startsWith("[0, 1, ") && text.endsWith(", 1048575] (1048576 in all)"), text);
    assertTrue(text.length() < 200, text);
  }

  @Test
  void aListThatHoldsItselfEnds() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertEquals("[[[[[…]]]]]", text(loop));
  }

  @Test
  void anOptionalShowsWhatItHolds() {
    assertEquals("0.9999999999999", text(OptionalDouble.of(0.9999999999999)));
    assertEquals("empty", text(OptionalInt.empty()));
    assertEquals("word", text(Optional.of("word")));
    assertEquals(View.of(Lattice.ring(3)), View.of(Optional.of(Lattice.ring(3))));
  }

  @Test
  void resultsRunsAndRowsMakeTables() {
    Ising model = Ising.transverseField(Lattice.ring(4), 1);
    Result result = Search.restarts(3).minimize(Objective.energy(Qaoa.of(model, 2), model));
    String energy = Html.number(result.value());
    assertEquals(2, html(List.of(result, result)).split(energy, -1).length - 1);
    assertEquals(4, html(result.runs()).split("<tr", -1).length - 1);
    assertTrue(html(new DataRow[] {DataRow.of("a", "<b>")}).contains("&lt;b&gt;"));
    assertTrue(text(List.of(DataRow.of("a", 1), DataRow.of("a", "one"))).contains("one"));
  }

  @Test
  void aBuilderShowsItsCircuitSoFarHoweverLarge() {
    Circuit.Builder builder = Circuit.on(2000);
    IntStream.range(0, 20_000).forEach(i -> builder.cnot(i % 2000, (i + 1) % 2000));
    assertEquals(builder.build().toString(), text(builder));
  }
}
