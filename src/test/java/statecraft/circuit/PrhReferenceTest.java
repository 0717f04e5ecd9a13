package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Reference.doubles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import statecraft.engine.Engine;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.engine.Target;
import statecraft.measure.Exact;
import statecraft.model.Hamiltonian;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.Rydberg;
import statecraft.optimize.Objective;
import statecraft.testing.Reference;

/** Free fermions, the Heisenberg ansatz and the spin echo against independent values. */
class PrhReferenceTest {
  private static final String PAPER = "prh-qaoa";

  @TestFactory
  Stream<DynamicTest> longChains() {
    return Reference.cases(PAPER, "ising-free-fermion", PrhReferenceTest::checkOnFreeFermions);
  }

  @TestFactory
  Stream<DynamicTest> shortChains() {
    return Reference.cases(PAPER, "ising", PrhReferenceTest::checkOnFreeFermions)
        .filter(test -> test.getDisplayName().matches(".*(chain|ring)\\d.*"));
  }

  @TestFactory
  Stream<DynamicTest> heisenberg() {
    return Reference.cases(
        PAPER,
        "heisenberg",
        test -> {
          JsonNode in = test.get("inputs");
          int n = in.get("n").asInt();
          Heisenberg model =
              Heisenberg.of(in.get("periodic").asBoolean() ? Lattice.ring(n) : Lattice.chain(n));
          Circuit circuit = HeisenbergAnsatz.withFreeWeights(model, in.get("x").size() / 4);
          double[] x = joined(in, "x", "g", "delta");
          check(test, circuit, x, model, Exact.groundState(model), Engine.cheapestFor(circuit));

          Heisenberg weights =
              Heisenberg.of(
                  model.lattice(), doubles(in.get("g")), doubles(in.get("delta")), new double[n]);
          Circuit fixed = HeisenbergAnsatz.of(weights, in.get("x").size() / 4);
          assertEquals(
              test.get("expected").get("energy").asDouble(),
              Objective.energy(fixed, model).value(doubles(in.get("x"))),
              test.get("tolerance").asDouble());
        });
  }

  @TestFactory
  Stream<DynamicTest> spinEcho() {
    return Reference.cases(
        PAPER,
        "spin-echo",
        test -> {
          JsonNode in = test.get("inputs");
          List<Lattice.Position> places =
              Reference.stream(in.get("positions"))
                  .map(at -> new Lattice.Position(at.get(0).asDouble(), at.get(1).asDouble()))
                  .toList();
          Rydberg atoms = Rydberg.dressed(places, in.get("v0").asDouble(), in.get("rc").asDouble());
          double t = in.get("t").asDouble();
          Circuit.Builder echo = Circuit.on(places.size());
          IntStream.range(0, places.size()).forEach(echo::h);
          StateVector state =
              Simulator.of(echo.add(SpinEcho.of(atoms, Angle.of(t))).build()).run().toVector();
          double tolerance = test.get("tolerance").asDouble();
          assertArrayEquals(doubles(test.get("expected").get("V")), atoms.couplings(), tolerance);
          assertAmplitudes(test.get("expected").get("amplitudes"), state, tolerance);
          assertEquals(
              0, Objective.infidelity(Qaoa.of(atoms.toIsing(), 1), state).value(0, t), 1e-28);
        });
  }

  @Test
  void theHeisenbergAnsatzKeepsTheMagnetisationOnAnyLattice() {
    Circuit circuit = HeisenbergAnsatz.of(Lattice.square(2, 3), 2);
    PauliSum total =
        IntStream.range(0, 6).mapToObj(PauliSum::z).reduce(PauliSum::plus).orElseThrow();
    assertEquals(
        0, Objective.energy(circuit, total.times(total)).value(circuit.initialValues()), 1e-12);
    String message =
        assertThrows(IllegalArgumentException.class, () -> HeisenbergAnsatz.of(Lattice.chain(5), 1))
            .getMessage();
    assertTrue(message.contains("site 4"), message);
  }

  private static void checkOnFreeFermions(JsonNode test) {
    JsonNode in = test.get("inputs");
    Lattice lattice = Lattice.of(in.get("n").asInt(), Reference.intRows(in.get("edges")));
    Circuit circuit = Qaoa.withFreeWeights(lattice, in.get("x").size() / 2);
    boolean ghz = in.get("target").asText().equals("ghz");
    Ising model =
        ghz
            ? Ising.transverseField(lattice, 0)
            : Ising.of(lattice, doubles(in.get("targetJ")), doubles(in.get("targetH")));
    Target target = ghz ? Target.ghz(lattice.sites()) : Exact.groundState(model);
    check(test, circuit, joined(in, "x", "h", "J"), model, target, Engine.FREE_FERMION);
  }

  private static void check(
      JsonNode test, Circuit circuit, double[] x, Hamiltonian model, Target target, Engine engine) {
    double tolerance = test.get("tolerance").asDouble();
    Objective energy = Objective.energy(circuit, model);
    Objective infidelity = Objective.infidelity(circuit, target);
    assertEquals(
        Set.of(engine),
        Set.copyOf(List.of(energy.engine().orElseThrow(), infidelity.engine().orElseThrow())));
    for (var entry : test.get("expected").properties()) {
      JsonNode value = entry.getValue();
      switch (entry.getKey()) {
        case "energy" -> assertEquals(value.asDouble(), energy.value(x), tolerance);
        case "infidelity" -> assertEquals(value.asDouble(), infidelity.value(x), tolerance);
        case "groundEnergy" -> assertEquals(value.asDouble(), Exact.groundEnergy(model), tolerance);
        case "energyGradient" -> assertArrayEquals(doubles(value), energy.gradient(x), tolerance);
        case "infidelityGradient" ->
            assertArrayEquals(doubles(value), infidelity.gradient(x), tolerance);
        case "amplitudes" ->
            assertAmplitudes(value, Simulator.of(circuit).run(x).toVector(), tolerance);
        default -> throw new AssertionError("no check for " + entry.getKey());
      }
    }
  }

  private static void assertAmplitudes(JsonNode expected, StateVector state, double tolerance) {
    for (int i = 0; i < expected.size(); i++) {
      assertEquals(expected.get(i).get(0).asDouble(), state.amplitude(i).re(), tolerance);
      assertEquals(expected.get(i).get(1).asDouble(), state.amplitude(i).im(), tolerance);
    }
  }

  private static double[] joined(JsonNode inputs, String... names) {
    return Stream.of(names).flatMapToDouble(n -> Arrays.stream(doubles(inputs.get(n)))).toArray();
  }
}
