package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Angle;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Qaoa;
import statecraft.engine.internal.cone.Cones;
import statecraft.engine.internal.cone.Shape;
import statecraft.engine.internal.plan.Plan;
import statecraft.measure.Exact;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.MaxCut;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.testing.NoisySamples;
import statecraft.testing.Samples;
import statecraft.testing.Spellings;

class LightConeTest {
  /** The best shares of the edges at p = 1 and 2, from a state vector on the Heawood graph. */
  private static final double[] BEST_SHARES = {0.6924500897, 0.7559064585};

  /** A 3-regular graph with no cycle shorter than 6, whose sites and edges are shuffled. */
  private static Lattice girthSix(int sites) {
    Random random = new Random(sites);
    List<Integer> name = new ArrayList<>(IntStream.range(0, sites).boxed().toList());
    Collections.shuffle(name, random);
    List<Lattice.Edge> edges = new ArrayList<>();
    for (int i = 0; i < sites; i++) {
      edges.add(new Lattice.Edge(name.get(i), name.get((i + 1) % sites)));
      if (i % 2 == 0) {
        edges.add(new Lattice.Edge(name.get(i), name.get((i + 9) % sites)));
      }
    }
    Collections.shuffle(edges, random);
    return Lattice.of(sites, edges);
  }

  private static List<Shape> shapes(Circuit circuit, QubitHamiltonian h) {
    return new Cones(Plan.of(circuit), h.toPauliSum(), 64, shape -> true).shapes();
  }

  private static void assertAgrees(Engine other, Circuit circuit, PauliSum h, Random random) {
    double[] x = Samples.angles(circuit.parameterCount(), random);
    double[] expected = new double[x.length];
    double[] actual = new double[x.length];
    Cost cost = new Cost.Energy(h);
    double value = other.evaluator(circuit, cost).valueAndGradient(x, expected);
    Evaluator cones = Engine.LIGHT_CONE.evaluator(circuit, cost);
    assertEquals(value, cones.valueAndGradient(x, actual), 1e-10);
    assertArrayEquals(expected, actual, 1e-10);
    assertEquals(value, Engine.LIGHT_CONE.simulator(circuit).run(x).expectation(h), 1e-10);
  }

  private static PauliSum local(int qubits, Random random) {
    PauliSum.Builder sum = PauliSum.on(qubits).add(0.3, "I", 0);
    for (int k = 0; k < 6; k++) {
      String letters = List.of("Z", "X", "Y", "ZZ", "XZ", "YY").get(k);
      sum.add(random.nextGaussian(), letters, Samples.qubits(letters.length(), qubits, random));
    }
    return sum.build();
  }

  /** QAOA in CNOTs, with noise between the two of each edge unless its strength is zero. */
  private static Circuit inCnots(Lattice graph, int depth, double noise) {
    Circuit.Builder circuit = Circuit.on(graph.sites());
    IntStream.range(0, graph.sites()).forEach(circuit::h);
    for (int n = 0; n < depth; n++) {
      Angle beta = circuit.parameter("β");
      Angle gamma = circuit.parameter("γ");
      for (Lattice.Edge e : graph.edges()) {
        circuit.cnot(e.a(), e.b()).rz(e.b(), gamma);
        if (noise > 0) {
          circuit.add(Channel.depolarizing(noise, e.a(), e.b()));
        }
        circuit.cnot(e.a(), e.b());
      }
      IntStream.range(0, graph.sites()).forEach(q -> circuit.h(q).rz(q, beta).h(q));
    }
    return circuit.build();
  }

  @Test
  void equalsTheStateVectorOnRandomCircuitsInAnySpelling() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Circuit circuit = Samples.circuit(7, 3 + trial / 2, random);
      Circuit spelled = trial % 2 == 0 ? circuit : Spellings.respell(circuit, random);
      assertAgrees(Engine.STATE_VECTOR, spelled, local(7, random), random);
    }
  }

  @Test
  void equalsTheDensityMatrixOnRandomNoisyCircuits() {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      Circuit circuit = NoisySamples.circuit(5, 3 + trial / 2, random);
      assertAgrees(Engine.DENSITY_MATRIX, circuit, local(5, random), random);
    }
  }

  @Test
  void followsDampingFeedbackAndReadout() {
    Random random = new Random(3);
    Lattice ring = Lattice.ring(6);
    PauliSum fields = PauliSum.x(0).plus(PauliSum.z(0)).plus(PauliSum.y(3));
    for (int trial = 0; trial < 6; trial++) {
      Circuit.Builder circuit = inCnots(ring, 1, 0.05).toBuilder();
      int[] q = Samples.qubits(4, 6, random);
      circuit
          .add(Channel.amplitudeDamping(0.3, q[0]))
          .add(Measurement.of(q[1], Channel.amplitudeDamping(0.4, q[2])))
          .add(new Lindblad(fields, List.of(Lindblad.lowering(q[3])), Angle.parameter(0)))
          .evolve(fields, Angle.parameter(1))
          .add(Measurement.of(q[2]));
      PauliSum h = local(6, random).plus(Heisenberg.of(ring).toPauliSum());
      assertAgrees(Engine.DENSITY_MATRIX, circuit.build(), h, random);
    }
  }

  @Test
  void sharesProgramsBetweenConesWhoseAnglesDiffer() {
    Ising square = Ising.transverseField(Lattice.square(3, 4), 3);
    assertAgrees(
        Engine.STATE_VECTOR, Qaoa.withFreeWeights(square, 2), square.toPauliSum(), new Random(4));
    Lattice graph = girthSix(100);
    MaxCut uneven = MaxCut.of(graph, new Random(5).doubles(150).toArray());
    List<Shape> shapes = shapes(Qaoa.of(uneven, 2), uneven);
    assertEquals(List.of(150), shapes.stream().map(Shape::distinct).toList());
  }

  @Test
  void anEdgeNeedsSixQubitsAndThenFourteenAndAllAreOneCone() {
    Lattice graph = girthSix(100);
    MaxCut cut = MaxCut.of(graph);
    for (int p = 1; p <= 2; p++) {
      for (Circuit circuit : List.of(Qaoa.of(cut, p), inCnots(graph, p, 0))) {
        List<Shape> shapes = shapes(circuit, cut);
        assertEquals(List.of(8 * p - 2), shapes.stream().map(Shape::qubits).toList());
        assertEquals(1, shapes.get(0).distinct());
      }
    }
  }

  @Test
  void findsTheBestCutsOfGraphsWithoutShortCycles() {
    Lattice graph = girthSix(200);
    MaxCut cut = MaxCut.of(graph);
    for (int p = 1; p <= 2; p++) {
      Result best = Search.restarts(1).minimize(Objective.energy(Qaoa.of(cut, p), cut));
      assertEquals(Engine.LIGHT_CONE, best.objective().engine().orElseThrow());
      assertEquals(BEST_SHARES[p - 1], -best.value() / 300, 1e-9);
      assertTrue(best.warning().isEmpty());
      Lattice.Edge edge = graph.edges().get(0);
      State state = best.state();
      double zz = state.expectation(PauliSum.of(1, "ZZ", edge.a(), edge.b()));
      assertEquals(BEST_SHARES[p - 1], (1 - zz) / 2, 1e-9);
      assertRefused(state::probabilities, "200 qubits", "Marginal");
    }
  }

  @Test
  void everyEdgeHasAMarginalAtDepthTwo() {
    Lattice graph = Lattice.randomRegular(32, 3, 1);
    MaxCut cut = MaxCut.of(graph);
    for (Circuit circuit : List.of(Qaoa.of(cut, 2), inCnots(graph, 1, 0.02))) {
      double[] x = Samples.angles(circuit.parameterCount(), new Random(6));
      double sum = 0;
      for (Lattice.Edge edge : graph.edges()) {
        double[] p = Marginal.of(circuit, edge.a(), edge.b()).probabilities(x);
        sum -= p[1] + p[2];
      }
      assertEquals(Objective.energy(circuit, cut).value(x), sum, 1e-10);
    }
  }

  @Test
  void aMarginalKeepsItsOrderAndItsReadout() {
    Circuit circuit =
        Circuit.on(40).h(30).cnot(30, 7).x(7).h(9).add(Measurement.of(9)).ry(2, 1).build();
    DensityMatrix state = Marginal.of(circuit, 9, 2).state();
    assertEquals(0, state.expectation(PauliSum.x(0)), 1e-14);
    assertEquals(Math.sin(1), state.expectation(PauliSum.x(1)), 1e-14);
  }

  @Test
  void smallOrDeepCircuitsStayOnTheirEngines() {
    Ising small = Ising.transverseField(Lattice.square(4, 4), 3);
    Ising larger = Ising.transverseField(Lattice.square(4, 5), 3);
    assertEquals(
        Engine.STATE_VECTOR, Engine.cheapestFor(Qaoa.of(small, 1), new Cost.Energy(small)));
    assertEquals(
        Engine.LIGHT_CONE, Engine.cheapestFor(Qaoa.of(larger, 1), new Cost.Energy(larger)));
    assertEquals(
        Engine.STATE_VECTOR, Engine.cheapestFor(Qaoa.of(larger, 4), new Cost.Energy(larger)));
  }

  @Test
  void aConeThatIsTooLargeIsRefusedWithItsSize() {
    Ising model = Ising.transverseField(Lattice.torus(10, 10), 3);
    Objective deep = Objective.energy(Qaoa.of(model, 3), model);
    assertRefused(deep::evaluator, "light cone", "holds 32 qubits", "objective.on(Mps.withBond");
    assertRefused(deep.on(Engine.LIGHT_CONE)::evaluator, "holds 32 qubits");
  }

  @Test
  void aRefusalForSizeNamesOnlyWhatWouldWork() {
    Ising chain = Ising.transverseField(Lattice.chain(60), 1);
    MaxCut cut = MaxCut.of(girthSix(60));
    Circuit shallow = Qaoa.of(cut, 1);
    assertRefused(
        Objective.energy(Qaoa.of(chain, 40), chain).on(Engine.STATE_VECTOR)::evaluator,
        "Engine.FREE_FERMION");
    assertRefused(
        Objective.energy(shallow, cut).on(Engine.STATE_VECTOR)::evaluator, "Engine.LIGHT_CONE");
    assertRefused(() -> Engine.STATE_VECTOR.simulator(shallow), "Engine.LIGHT_CONE.simulator");
    assertRefused(() -> Simulator.of(Qaoa.of(cut, 9)), "Mps.withBond(χ).simulator");
    assertRefused(() -> Objective.cvar(shallow, cut, 0.1), "light cone", "Objective.energy");
    assertRefused(() -> Exact.groundEnergy(Heisenberg.of(Lattice.chain(100))), "Dmrg.groundState");
    Objective noisy = Objective.energy(inCnots(cut.lattice(), 5, 0.01), cut);
    String message = assertThrows(IllegalArgumentException.class, noisy::evaluator).getMessage();
    assertTrue(message.contains("light cone"), message);
    assertFalse(message.contains("Mps") || message.contains("fermions"), message);
  }
}
