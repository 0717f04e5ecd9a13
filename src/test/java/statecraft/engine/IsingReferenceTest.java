package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Reference.doubles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import statecraft.circuit.Circuit;
import statecraft.circuit.Qaoa;
import statecraft.measure.Exact;
import statecraft.measure.GroundState;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.testing.Reference;

/** The state-vector engine and the exact solvers, against independently computed values. */
class IsingReferenceTest {
  @TestFactory
  Stream<DynamicTest> groundStates() {
    return Reference.cases(
        "prh-qaoa",
        "ising-ground",
        c -> {
          Ising model = model(c.get("inputs"), "targetJ", "targetH");
          GroundState ground = Exact.groundState(model, model.groundSector(), Exact.Solver.LANCZOS);
          double overlap =
              ground.state().overlap(Target.ghz(model.lattice().sites()).basis().get(0)).abs();
          expect(c, "energy", ground.energy());
          expect(c, "ghzFidelity", overlap * overlap);
        });
  }

  @TestFactory
  Stream<DynamicTest> circuits() {
    return Reference.cases(
        "prh-qaoa",
        "ising",
        c -> {
          JsonNode in = c.get("inputs");
          int depth = in.get("x").size() / 2;
          Ising weights = model(in, "J", "h");
          check(c, Qaoa.of(weights, depth), doubles(in.get("x")));
          check(
              c,
              Qaoa.withFreeWeights(weights, depth),
              Stream.of("x", "h", "J")
                  .flatMapToDouble(key -> Arrays.stream(doubles(in.get(key))))
                  .toArray());
        });
  }

  private static void check(JsonNode c, Circuit circuit, double[] x) {
    JsonNode in = c.get("inputs");
    boolean ghz = in.get("target").asText().equals("ghz");
    Ising model = in.has("targetJ") ? model(in, "targetJ", "targetH") : null;
    Target target = ghz ? Target.ghz(circuit.sites()) : Exact.groundState(model);
    c.get("expected")
        .fieldNames()
        .forEachRemaining(
            key -> {
              switch (key) {
                case "infidelity", "infidelityGradient" ->
                    checkCost(c, key, circuit, new Cost.Infidelity(target), x);
                case "energy", "energyGradient" ->
                    checkCost(c, key, circuit, new Cost.Energy(model), x);
                case "groundEnergy" -> expect(c, key, Exact.groundEnergy(model));
                case "amplitudes" -> {
                  StateVector state = Engine.STATE_VECTOR.simulator(circuit).run(x).toVector();
                  for (int s = 0; s < state.space().dimension(); s++) {
                    double[] found = {state.amplitude(s).re(), state.amplitude(s).im()};
                    assertArrayEquals(
                        doubles(c.get("expected").get(key).get(s)),
                        found,
                        c.get("tolerance").asDouble());
                  }
                }
                default -> throw new AssertionError("nothing checks " + key);
              }
            });
  }

  private static void checkCost(JsonNode c, String key, Circuit circuit, Cost cost, double[] x) {
    double[] gradient = new double[x.length];
    double value = Engine.STATE_VECTOR.evaluator(circuit, cost).valueAndGradient(x, gradient);
    if (key.endsWith("Gradient")) {
      double[] expected = doubles(c.get("expected").get(key));
      int shared = Math.min(expected.length, x.length);
      assertArrayEquals(
          Arrays.copyOf(expected, shared),
          Arrays.copyOf(gradient, shared),
          c.get("tolerance").asDouble(),
          key);
    } else {
      expect(c, key, value);
    }
  }

  private static void expect(JsonNode c, String key, double found) {
    assertEquals(c.get("expected").get(key).asDouble(), found, c.get("tolerance").asDouble(), key);
  }

  private static Ising model(JsonNode in, String couplings, String fields) {
    Lattice lattice = Lattice.of(in.get("n").asInt(), Reference.intRows(in.get("edges")));
    return Ising.of(lattice, doubles(in.get(couplings)), doubles(in.get(fields)));
  }
}
