package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Qaoa;
import statecraft.circuit.RyLayers;
import statecraft.engine.Engine;
import statecraft.engine.Evaluator;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.math.RandomStream;
import statecraft.measure.Exact;
import statecraft.measure.Metrics;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;

class HonestStopsTest {
  private static final List<Optimizer> ALL =
      List.of(
          Optimizer.bfgs(),
          Optimizer.lbfgs(),
          Optimizer.cmaEs(0.3),
          Optimizer.bobyqa(),
          Optimizer.spsa(),
          Optimizer.adam(0.05),
          Optimizer.gradientDescent(0.05),
          Optimizer.naturalGradient(0.05),
          Optimizer.bfgs().hopping(2, 1));
  private static final Evaluator BOWL = x -> Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 2, 2);
  private static final Objective SPIN = Objective.energy(RyLayers.chain(1, 0), PauliSum.z(0));

  private static void assertStuck(Objective objective, String... causes) {
    for (Optimizer optimizer : ALL) {
      Result result = Search.restarts(2).using(optimizer).minimize(objective);
      result.runs().forEach(run -> assertEquals(Stop.STALLED, run.stop(), optimizer::toString));
      for (String cause : causes) {
        assertTrue(result.toString().contains(cause), result::toString);
      }
    }
  }

  private static StateVector vector(Circuit.Builder circuit) {
    return Simulator.of(circuit.build()).run().toVector();
  }

  @Test
  void aCircuitWithoutAMixerSaysSo() {
    Ising triangle = Ising.transverseField(Lattice.ring(3), 0);
    Circuit circuit = Qaoa.of(triangle, 2);
    assertStuck(Objective.energy(circuit, triangle), "no mixer");
    assertStuck(Objective.energy(circuit, triangle.toPauliSum().plus(7).times(1e-20)), "no mixer");
    assertStuck(Objective.infidelity(circuit, Exact.groundState(triangle)), "no mixer");
    Result shots =
        Search.restarts(1)
            .using(Optimizer.spsa())
            .iterations(10)
            .minimize(Objective.sampledEnergy(circuit, triangle, 100));
    assertTrue(shots.warning().orElseThrow().contains("no mixer"));
  }

  @Test
  void aTargetInAnotherSectorIsNamed() {
    Ising odd = Ising.transverseField(Lattice.chain(3), -1);
    assertStuck(
        Objective.infidelity(Qaoa.of(odd, 4), Exact.groundState(odd)), "parity ΠX = +1", "−1");
    Result energy = Search.restarts(2).minimize(Objective.energy(Qaoa.of(odd, 4), odd));
    assertTrue(energy.warning().orElseThrow().contains("parity ΠX = +1"), energy::toString);

    Circuit.Builder hop = Circuit.on(3).x(0);
    hop.evolve(PauliSum.on(3).add(1, "XX", 0, 1).add(1, "YY", 0, 1).build(), hop.parameter("t"));
    assertStuck(
        Objective.infidelity(hop.build(), vector(Circuit.on(3).x(0).x(1).x(2))), "ΣZ = +1", "−3");
  }

  @Test
  void aCircuitWithoutParametersSaysSo() {
    assertStuck(Objective.energy(Circuit.on(1).h(0).build(), PauliSum.z(0)), "no parameters");
  }

  @Test
  void everyOptimiserLeavesAMaximumAndStaysAtAMinimum() {
    for (Optimizer optimizer : ALL) {
      assertEquals(
          -1,
          Search.from(Start.at(0)).using(optimizer).minimize(SPIN).value(),
          1e-9,
          "" + optimizer);
      Result warm = Search.from(Start.at(Math.PI)).using(optimizer).minimize(SPIN);
      assertEquals(-1, warm.value(), 1e-14);
      assertEquals(Stop.CONVERGED, warm.stop(), optimizer::toString);
      assertTrue(warm.warning().isEmpty(), warm::toString);
    }
  }

  @Test
  void aDescentLeavesSaddlesAndFlatTops() {
    PauliSum both = PauliSum.z(0).plus(PauliSum.z(1));
    assertEquals(
        -2,
        Search.from(Start.at(0, 1)).minimize(Objective.energy(RyLayers.chain(2, 0), both)).value(),
        1e-12);
    // The fidelity Π sin²(θ/2) is flat to the twelfth order at zero.
    StateVector ones = vector(Circuit.on(6).x(0).x(1).x(2).x(3).x(4).x(5));
    Search fromZero = Search.from(Start.constant(0));
    assertEquals(
        0, fromZero.minimize(Objective.infidelity(RyLayers.chain(6, 0), ones)).value(), 1e-12);
    Result unable = fromZero.iterations(1).minimize(SPIN);
    assertNotEquals(Stop.CONVERGED, unable.stop());
  }

  @Test
  void aTinyFirstStepIsNoConvergence() {
    for (int seed = 0; seed < 20; seed++) {
      for (Optimizer optimizer : List.of(Optimizer.cmaEs(1e-4), Optimizer.bobyqa(1e-9))) {
        for (double tolerance : new double[] {1e-11, 1e-3}) {
          Limits limits = new Limits(2000, tolerance, Double.NEGATIVE_INFINITY);
          Run run = optimizer.minimize(BOWL, new double[2], limits, RandomStream.of(seed));
          assertEquals(Stop.CONVERGED, run.stop());
          assertArrayEquals(
              new double[] {1, 2}, run.parameters(), 10 * tolerance + 1e-7, "" + optimizer);
        }
      }
    }
  }

  @Test
  void everyOptimiserHonoursTheGoalAndTheTolerance() {
    Ising model = Ising.transverseField(Lattice.chain(2), 1);
    Objective objective = Objective.energy(Qaoa.of(model, 1), model);
    for (Optimizer optimizer : ALL) {
      Search search = Search.restarts(1).using(optimizer);
      Run atOnce = search.goal(1e9).minimize(objective).best();
      assertEquals(Stop.GOAL, atOnce.stop());
      assertTrue(atOnce.evaluations() <= 3 && atOnce.iterations() == 0, atOnce::toString);
      Run precise = search.minimize(objective).best();
      Run content = search.goal(-2.235).minimize(objective).best();
      assertEquals(Stop.GOAL, content.stop(), optimizer::toString);
      assertTrue(objective.value(content.parameters()) <= -2.235);
      Run rough = search.tolerance(1e-2).minimize(objective).best();
      assertEquals(Stop.CONVERGED, rough.stop(), optimizer::toString);
      assertEquals(-Math.sqrt(5), rough.value(), 1e-2);
      assertTrue(rough.evaluations() < precise.evaluations(), optimizer::toString);
    }
  }

  @Test
  void shotNoiseIsNoConvergence() {
    Objective noisy =
        Objective.sampledEnergy(
            RyLayers.chain(2, 0), PauliSum.of(1, "XZ", 0, 1).plus(PauliSum.z(0)), 1000);
    Result result = Search.restarts(5).using(Optimizer.bobyqa()).minimize(noisy);
    result.runs().forEach(run -> assertNotEquals(Stop.CONVERGED, run.stop()));
  }

  @Test
  void onlySearchesOfOneFunctionAreJoined() {
    Lattice chain = Lattice.chain(4);
    Circuit circuit = Qaoa.of(chain, 2);
    Search search = Search.restarts(1);
    Ising weak = Ising.transverseField(chain, 0.5);
    Ising strong = Ising.transverseField(chain, 3);
    Result first = search.minimize(Objective.energy(circuit, weak));
    assertRefused(
        () -> first.and(search.minimize(Objective.energy(circuit, strong))), "another model");
    Result overlap = search.minimize(Objective.infidelity(circuit, Exact.groundState(weak)));
    assertRefused(
        () ->
            overlap.and(search.minimize(Objective.infidelity(circuit, Exact.groundState(strong)))),
        "another model or target");
    Objective respelled = Objective.energy(circuit, weak.toPauliSum()).on(Engine.STATE_VECTOR);
    assertEquals(2, first.and(search.minimize(respelled)).runs().size());
    assertRefused(first::fidelityValue, "comparedWith");
    assertEquals(1 - overlap.value(), overlap.fidelityValue(), 1e-12);
  }

  @Test
  void aSampledValueIsFreshAndAnEvaluatorRepeats() {
    Objective sampled = Objective.sampledEnergy(RyLayers.chain(1, 0), PauliSum.z(0), 100);
    double[] x = {Math.PI / 2};
    double[] values = DoubleStream.generate(() -> sampled.value(x)).limit(400).toArray();
    // The variance of the mean of 100 fair signs is 0.01, and its estimate is good to 7%.
    assertEquals(0.01, DoubleStream.of(values).map(v -> v * v).average().orElseThrow(), 0.003);
    assertEquals(sampled.evaluator().value(x), sampled.evaluator().value(x));
  }

  @Test
  void aPaddedStartKeepsTheStateWhenGatesAreAppended() {
    Start start = Start.padded(RyLayers.chain(2, 0), new double[] {1, -1});
    assertArrayEquals(
        new double[] {1, -1, 0}, start.draw(RyLayers.chain(3, 0), RandomStream.of(0)));
  }

  @Test
  void aResultShowsTheStateThatWasScored() {
    ClassicalGibbs gibbs = ClassicalGibbs.of(PauliSum.x(0).plus(1e9), 1, RyLayers.chain(1, 0));
    Result result = Search.restarts(1).minimize(gibbs.objective());
    assertEquals(-Math.tanh(1), result.state().expectation(PauliSum.x(0)), 1e-9);
    assertEquals(1e9 - Math.log(2 * Math.cosh(1)), result.value(), 1e-6);
    assertTrue(Metrics.entropy(result.state()) > 0.3);
  }
}
