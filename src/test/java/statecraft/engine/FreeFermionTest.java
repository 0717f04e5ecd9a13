package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Qaoa;
import statecraft.circuit.Spider;
import statecraft.math.Matrix;
import statecraft.measure.Exact;
import statecraft.measure.GroundState;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.Sector;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;
import statecraft.testing.Samples;

class FreeFermionTest {
  private static final List<String> BONDS = List.of("ZZ", "ZZ", "YZ", "ZY", "YY");

  /** A ring, a chain or several chains, with the sites in any order. */
  private static Lattice shuffledLine(Random random) {
    int n = 1 + random.nextInt(6);
    int[] site = Samples.qubits(n, n, random);
    List<Lattice.Edge> edges = new ArrayList<>();
    for (Lattice.Edge edge : Lattice.ring(n).edges()) {
      if (random.nextInt(8) > 0) {
        edges.add(new Lattice.Edge(site[edge.a()], site[edge.b()]));
      }
    }
    return Lattice.of(n, edges);
  }

  private static Circuit circuitOn(Lattice lattice, Random random) {
    Circuit.Builder circuit = Qaoa.of(lattice, 2).toBuilder();
    for (int k = 0; k < 20; k++) {
      int site = random.nextInt(lattice.sites());
      if (k == 7) {
        circuit.x(site).rotate("", Samples.angle(4, random));
      } else if (lattice.edges().isEmpty() || random.nextBoolean()) {
        circuit.rx(site, Samples.angle(4, random));
      } else {
        Lattice.Edge edge = lattice.edges().get(random.nextInt(lattice.edges().size()));
        circuit.rotate(BONDS.get(random.nextInt(5)), Samples.angle(4, random), edge.a(), edge.b());
      }
    }
    return circuit.build();
  }

  @Property(tries = 60, seed = "1")
  void energyMatchesDenseMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    Lattice lattice = shuffledLine(random);
    Circuit circuit = circuitOn(lattice, random);
    PauliSum.Builder sum = PauliSum.on(lattice.sites()).add(0.7, "").add(1.3, "X", 0);
    for (Lattice.Edge edge : lattice.edges()) {
      sum.add(random.nextGaussian(), BONDS.get(random.nextInt(5)), edge.a(), edge.b());
    }
    double[] x = Samples.angles(4, random);
    Evaluator energy = Engine.FREE_FERMION.evaluator(circuit, new Cost.Energy(sum.build()));
    assertEquals(
        Dense.expectation(Dense.matrix(sum.build()), Dense.state(circuit, x)),
        energy.value(x),
        1e-12);
    Gradients.assertMatchesFiniteDifferences(energy, x, 1e-7);
  }

  @Property(tries = 60, seed = "2")
  void infidelityMatchesDenseMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    Lattice lattice = shuffledLine(random);
    Circuit circuit = circuitOn(lattice, random);
    Ising model =
        Ising.of(
            lattice,
            Samples.angles(lattice.edges().size(), random),
            random.doubles(lattice.sites(), 0.1, 2).toArray());
    double[] x = Samples.angles(4, random);
    for (Target target : List.of(Exact.groundState(model), Target.ghz(lattice.sites()))) {
      Evaluator infidelity = Engine.FREE_FERMION.evaluator(circuit, new Cost.Infidelity(target));
      Matrix overlap = Dense.column(target.basis().get(0)).adjoint().times(Dense.state(circuit, x));
      assertEquals(1 - Math.pow(overlap.norm(), 2), infidelity.value(x), 1e-11);
      Gradients.assertMatchesFiniteDifferences(infidelity, x, 1e-7);
    }
  }

  @Property(tries = 60, seed = "3")
  void stateGivesAnyPauliSum(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit circuit = circuitOn(shuffledLine(random), random);
    PauliSum observable = Samples.hamiltonian(circuit.sites(), 25, random);
    double[] x = Samples.angles(4, random);
    assertEquals(
        Dense.expectation(Dense.matrix(observable), Dense.state(circuit, x)),
        Engine.FREE_FERMION.simulator(circuit).run(x).expectation(observable),
        1e-11);
  }

  @Property(tries = 400, seed = "4")
  void levelsMatchDiagonalisationWithZeroAndNegativeWeights(@ForAll long seed) {
    Random random = new Random(seed);
    Lattice lattice = shuffledLine(random);
    double[] choices = {0, 1, -1, random.nextGaussian()};
    boolean classical = random.nextInt(3) == 0;
    Ising model =
        Ising.of(
            lattice,
            random.ints(lattice.edges().size(), 0, 4).mapToDouble(k -> choices[k]).toArray(),
            random
                .ints(lattice.sites(), 0, classical ? 1 : 4)
                .mapToDouble(k -> choices[k])
                .toArray());
    for (Sector sector : List.of(Sector.spinFlip(1), Sector.spinFlip(-1), Sector.all())) {
      GroundState dense = Exact.groundState(model, sector, Exact.Solver.DENSE);
      GroundState free = Exact.groundState(model, sector);
      assertEquals(dense.energy(), free.energy(), 1e-11);
      assertEquals(dense.degeneracy(), free.degeneracy());
      assertEquals(dense.gap(), free.gap(), 1e-9);
    }
  }

  @Test
  void longChainsMatchClosedForms() {
    int n = 300;
    GroundState ring = Exact.groundState(Ising.transverseField(Lattice.ring(n), 1));
    assertEquals(-2 / Math.sin(Math.PI / (2 * n)), ring.energy(), 1e-10);
    assertEquals(8 * Math.sin(Math.PI / (2 * n)), ring.gap(), 1e-12);
    assertEquals(
        1 - 1 / Math.sin(Math.PI / (4 * n + 2)),
        Exact.groundEnergy(Ising.transverseField(Lattice.chain(n), 1)),
        1e-10);
    assertThrows(IllegalArgumentException.class, ring::state);

    double[] antiferromagnetic = new double[101];
    Arrays.fill(antiferromagnetic, -1);
    GroundState frustrated =
        Exact.groundState(Ising.of(Lattice.ring(101), antiferromagnetic, new double[101]));
    assertEquals(202, frustrated.degeneracy());
    assertEquals(4, frustrated.gap(), 1e-12);
  }

  @Test
  void infidelityIsAccurateFarBelowRounding() {
    Circuit.Builder circuit = Spider.covering(Lattice.chain(41)).circuit().toBuilder();
    Objective tilted =
        Objective.infidelity(circuit.rx(5, circuit.parameter("θ")).build(), Target.ghz(41));
    assertEquals(2.5e-21, tilted.value(1e-10), 1e-25); // sin²(θ/2)
    assertEquals(5e-11, tilted.gradient(1e-10)[0], 1e-14);
    assertEquals(1, tilted.value(Math.PI), 1e-14);
    assertEquals(0, tilted.gradient(Math.PI)[0], 1e-7);
  }

  @Test
  void theTwelveSiteRingIsPreparedExactlyAtDepthSix() {
    Ising model = Ising.transverseField(Lattice.ring(12), 1);
    Objective objective = Objective.infidelity(Qaoa.of(model, 6), Exact.groundState(model));
    assertEquals(Engine.FREE_FERMION, objective.engine().orElseThrow());
    Result result = Search.restarts(5, Start.uniform(0, Math.PI / 2)).minimize(objective);
    result.runs().forEach(run -> assertTrue(run.value() < 1e-12, run::toString));
    assertTrue(objective.on(Engine.STATE_VECTOR).value(result.parameters()) < 1e-12);
  }

  @Test
  void amplitudesKeepTheirGlobalPhase() {
    Random random = new Random(5);
    Circuit circuit = circuitOn(Lattice.ring(4), random);
    double[] x = Samples.angles(4, random);
    State state = Engine.FREE_FERMION.simulator(circuit).run(x);
    Matrix expected = Dense.state(circuit, x);
    x[0] = 0;
    assertEquals(0, expected.distance(Dense.column(state.toVector())), 1e-12);
  }

  @Test
  void refusesWhatIsNotFree() {
    Circuit chain = Qaoa.of(Lattice.chain(4), 1);
    Cost ghz = new Cost.Infidelity(Target.ghz(4));
    assertRefused("neither open chains nor one ring", Qaoa.of(Lattice.complete(4), 1), ghz);
    assertRefused("RZ", chain.toBuilder().rz(0, 1).build(), ghz);
    assertRefused("qubit 1 does not start", Circuit.on(4).h(0).ry(1, 1).build(), ghz);
    assertRefused("must start along X", Circuit.on(4).h(0).build(), ghz);
    assertRefused("no sum of fields", chain, new Cost.Infidelity(Exact.groundState(PauliSum.z(3))));
    Ising odd = Ising.transverseField(Lattice.chain(4), 1).withField(0, -1);
    assertRefused(
        "the parity that the circuit keeps", chain, new Cost.Infidelity(Exact.groundState(odd)));
    Ising loose = Ising.of(Lattice.chain(4), new double[] {1, 0, 1}, new double[4]);
    assertRefused("single state", chain, new Cost.Infidelity(Exact.groundState(loose)));
  }

  private static void assertRefused(String reason, Circuit circuit, Cost cost) {
    String message =
        assertThrows(
                IllegalArgumentException.class, () -> Engine.FREE_FERMION.evaluator(circuit, cost))
            .getMessage();
    assertTrue(message.contains(reason), message);
    assertNotEquals(Engine.FREE_FERMION, Engine.cheapestFor(circuit, cost));
  }
}
