package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.circuit.RyLayers;
import statecraft.engine.internal.fermion.FermionState;
import statecraft.engine.internal.fermion.Quadratic;
import statecraft.math.Complex;
import statecraft.measure.Exact;
import statecraft.measure.GroundState;
import statecraft.measure.Metrics;
import statecraft.measure.Thermal;
import statecraft.measure.ThermalIsingRing;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.Sector;
import statecraft.optimize.GibbsProblem;
import statecraft.optimize.Objective;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;
import statecraft.testing.Samples;

/** Any matchgates from any Gaussian start, with the fields along Z, against dense matrices. */
class MatchgateTest {
  private static final int PARAMETERS = 3;

  /** A field, or a bond with its Jordan-Wigner string, which on a ring may pass the end. */
  private static PauliString freeString(int n, boolean ring, Random random) {
    int first = random.nextInt(n);
    int length = random.nextInt(Math.min(3, ring ? n : n - first));
    char[] letters = "Z".repeat(length + 1).toCharArray();
    if (length > 0) {
      letters[0] = random.nextBoolean() ? 'X' : 'Y';
      letters[length] = random.nextBoolean() ? 'X' : 'Y';
    }
    int[] sites = IntStream.rangeClosed(first, first + length).map(q -> q % n).toArray();
    return PauliString.of(new String(letters), sites);
  }

  private static PauliSum quadratic(int n, boolean ring, Random random) {
    PauliSum.Builder sum = PauliSum.on(n).add(0.3, "").add(0.4, "Z", 0);
    for (int k = 0; k < 4 * n; k++) {
      sum.add(Complex.of(random.nextGaussian()), freeString(n, ring, random));
    }
    return sum.build();
  }

  /** Hopping with weights that often coincide or vanish, so that levels are degenerate. */
  private static PauliSum hopping(int n, boolean ring, Random random) {
    double[] choices = {1, 1, -1, 0, random.nextGaussian()};
    double twist = random.nextBoolean() ? 0 : 0.5;
    PauliSum.Builder sum = PauliSum.on(n).add(1, "XX", 0, 1).add(1, "YY", 0, 1);
    for (int a = 1; a < (ring ? n : n - 1); a++) {
      double t = choices[random.nextInt(5)];
      int b = (a + 1) % n;
      sum.add(t, "XX", a, b).add(t, "YY", a, b).add(twist, "XY", a, b).add(-twist, "YX", a, b);
    }
    return sum.add(choices[3 + random.nextInt(2)], "Z", 1).build();
  }

  private static Gate asMatrix(int qubits, int first, Random random) {
    Circuit.Builder product = declaring(qubits, 1);
    for (int k = 0; k < 8; k++) {
      product.add(new Rotation(freeString(qubits, false, random), Samples.angle(1, random)));
    }
    int[] sites = IntStream.range(first, first + qubits).toArray();
    return Gate.of("G", Dense.unitary(product.build(), 0.7), sites);
  }

  private static Circuit.Builder declaring(int n, int parameters) {
    Circuit.Builder circuit = Circuit.on(n);
    IntStream.range(0, parameters).forEach(k -> circuit.parameter("θ"));
    return circuit;
  }

  private static Circuit matchgates(int n, boolean ring, boolean mixed, Random random) {
    Circuit.Builder circuit = declaring(n, PARAMETERS);
    for (int q = 0; q < n; q++) {
      int kind = random.nextInt(mixed ? 6 : 2);
      if (kind == 1) {
        circuit.x(q);
      } else if (kind == 2) {
        circuit.add(Preparation.thermal("σ", PauliSum.z(0), random.nextInt(3) / 2.0, q));
      } else if (kind > 2) {
        circuit.ry(q, Samples.angle(PARAMETERS, random)).add(Channel.phaseDamping(1, q));
      }
    }
    for (int k = 0; k < 14; k++) {
      int a = random.nextInt(n - 1);
      switch (k) {
        case 4 -> circuit.swap(a, a + 1).cz(a, a + 1);
        case 6 -> circuit.add(asMatrix(Math.min(n - a, 2 + random.nextInt(2)), a, random));
        case 8 ->
            circuit.add(
                Evolution.of("H", quadratic(n, ring, random), Samples.angle(PARAMETERS, random)));
        default ->
            circuit.add(
                new Rotation(freeString(n, ring, random), Samples.angle(PARAMETERS, random)));
      }
    }
    return circuit.build();
  }

  private static DensityMatrix dense(Circuit circuit, double... x) {
    return Engine.DENSITY_MATRIX.simulator(circuit).run(x).toDensityMatrix();
  }

  /** A state that fails the test if it is written out. */
  private static FermionState thermal(PauliSum h, double beta) {
    Quadratic chain = Quadratic.of(h).orElseThrow();
    return new FermionState(h.space(), chain.state(chain.thermal(beta)), false, () -> null);
  }

  @Property(tries = 24, seed = "1")
  void anyPauliSumHasItsMeanAndGradient(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(3);
    boolean ring = random.nextBoolean();
    Circuit circuit = matchgates(n, ring, random.nextBoolean(), random);
    PauliSum sum = Samples.hamiltonian(n, 12, random).plus(quadratic(n, true, random));
    double[] x = Samples.angles(PARAMETERS, random);
    double expected = dense(circuit, x).expectation(sum);
    Evaluator energy = Engine.FREE_FERMION.evaluator(circuit, new Cost.Energy(sum));
    assertEquals(expected, energy.value(x), 1e-11);
    assertEquals(expected, Engine.FREE_FERMION.simulator(circuit).run(x).expectation(sum), 1e-11);
    Gradients.assertMatchesFiniteDifferences(energy, x, 1e-5);
  }

  @Test
  void aStringWhoseMeanVanishesStillHasItsSlope() {
    Circuit.Builder builder = Circuit.on(4);
    Circuit circuit = builder.rotate("XY", builder.parameter("θ"), 0, 1).build();
    PauliSum sum = PauliSum.of(1, "XXZ", 0, 1, 2).withQubits(4);
    Objective energy = Objective.energy(circuit, sum).on(Engine.FREE_FERMION);
    assertEquals(0, energy.value(0), 1e-15);
    assertEquals(1, energy.gradient(0)[0], 1e-15);
  }

  @Property(tries = 24, seed = "2")
  void infidelityTakesAnyQuadraticGroundState(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(3);
    boolean ring = random.nextBoolean();
    Circuit circuit = matchgates(n, ring, random.nextBoolean(), random);
    GroundState target =
        random.nextBoolean()
            ? Exact.groundState(quadratic(n, ring, random))
            : Exact.groundState(
                hopping(n, ring, random)
                    .plus(PauliSum.of(0.123, "Z", 0))
                    .plus(PauliSum.of(0.31, "Z", n - 1)),
                Sector.particles(random.nextInt(n + 1), IntStream.range(0, n).toArray()));
    double[] x = Samples.angles(PARAMETERS, random);
    double f =
        target.basis().stream().mapToDouble(t -> Metrics.fidelity(dense(circuit, x), t)).sum();
    Cost cost = new Cost.Infidelity(target);
    if (f < 1e-14 && Engine.FREE_FERMION.simulator(circuit).run(x).hasAmplitudes()) {
      return; // A target of the other parity is refused.
    }
    Evaluator infidelity = Engine.FREE_FERMION.evaluator(circuit, cost);
    assertEquals(1 - f, infidelity.value(x), 1e-10);
    Gradients.assertMatchesFiniteDifferences(infidelity, x, 1e-5);
  }

  @Property(tries = 24, seed = "3")
  void measuresComeFromTheCovariance(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(3);
    Circuit first = matchgates(n, random.nextBoolean(), random.nextInt(3) > 0, random);
    Circuit second = matchgates(n, random.nextBoolean(), random.nextInt(3) > 0, random);
    double[] x = Samples.angles(PARAMETERS, random);
    FermionState rho = (FermionState) Engine.FREE_FERMION.simulator(first).run(x);
    FermionState sigma = (FermionState) Engine.FREE_FERMION.simulator(second).run(x);
    DensityMatrix r = dense(first, x);
    DensityMatrix s = dense(second, x);
    assertEquals(Metrics.entropy(r), rho.entropy(), 1e-11);
    // The roots of a dense matrix's vanishing eigenvalues keep only half of their digits.
    assertEquals(Metrics.fidelity(r, s), rho.fidelity(sigma).orElseThrow(), 1e-7);
    assertEquals(Metrics.relativeEntropy(r, s), rho.relativeEntropy(sigma).orElseThrow(), 1e-7);
    assertEquals(Metrics.traceDistance(r, s), Metrics.traceDistance(rho, sigma), 1e-11);
    int[] sites = Samples.qubits(1 + random.nextInt(Math.min(n, 3)), n, random);
    assertEquals(
        Metrics.entanglementEntropy(r, sites), Metrics.entanglementEntropy(rho, sites), 1e-11);
    assertEquals(
        0, Metrics.partialTrace(r, sites).matrix().distance(rho.reducedTo(sites).matrix()), 1e-12);
  }

  @Property(tries = 60, seed = "4")
  void thermalStatesMatchDiagonalisationDownToZeroTemperature(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 3 + random.nextInt(3);
    boolean ring = random.nextInt(3) > 0;
    PauliSum h = random.nextBoolean() ? quadratic(n, ring, random) : hopping(n, ring, random);
    double beta = new double[] {0, 0.4, 2, 60, Double.POSITIVE_INFINITY}[random.nextInt(5)];
    Thermal exact = Thermal.of(h, beta);
    FermionState free = thermal(h, beta);
    PauliSum observable = Samples.hamiltonian(n, 12, random).plus(h);
    assertEquals(exact.expectation(observable), free.expectation(observable), 1e-10);
    assertEquals(exact.entropy(), free.entropy(), 1e-10);
    PauliSum other = quadratic(n, random.nextBoolean(), random);
    assertEquals(
        Metrics.relativeEntropy(exact, Thermal.of(other, 0.2)),
        free.relativeEntropy(thermal(other, 0.2)).orElseThrow(),
        1e-9);
    OptionalDouble fidelity = free.fidelity(thermal(other, 0.2));
    if (beta < 1 || fidelity.isPresent()) {
      // A population below rounding has a root that is not, and λ cannot hold it.
      assertEquals(
          Metrics.fidelity(exact, Thermal.of(other, 0.2)),
          fidelity.orElseThrow(),
          beta < 1 ? 1e-11 : 1e-7);
    }
  }

  @Property(tries = 50, seed = "5")
  void levelsMatchDiagonalisationAtFixedNumbers(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 3 + random.nextInt(4);
    PauliSum h = hopping(n, random.nextBoolean(), random).times(1e-20);
    for (Sector sector :
        List.of(Sector.all(), Sector.magnetization(n - 2 * random.nextInt(n + 1)))) {
      GroundState dense = Exact.groundState(h, sector, Exact.Solver.DENSE);
      Quadratic.Level free = Quadratic.of(h).orElseThrow().lowest(sector).orElseThrow();
      assertEquals(dense.energy(), free.energy(), 1e-31);
      assertEquals(dense.degeneracy(), free.degeneracy());
      assertEquals(dense.gap(), free.gap(), 1e-30);
    }
  }

  @Property(tries = 10, seed = "6")
  void aProductAncillaGivesTheFreeEnergy(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(3);
    Circuit system = random.nextBoolean() ? ParityLayers.ring(n, 1) : ParityLayers.open(n, 2);
    Circuit circuit = new GibbsAnsatz(RyLayers.chain(n, 0), system).circuit();
    Cost cost =
        new FreeEnergy(Samples.hamiltonian(n, 6, random).plus(quadratic(n, true, random)), 0.8);
    double[] x = Samples.angles(circuit.parameterCount(), random);
    Evaluator free = Engine.FREE_FERMION.evaluator(circuit, cost);
    // Finite differences would fail near a population of zero, where p ln p is not smooth.
    double[] expected = new double[x.length];
    double[] gradient = new double[x.length];
    assertEquals(
        Engine.STATE_VECTOR.evaluator(circuit, cost).valueAndGradient(x, expected),
        free.valueAndGradient(x, gradient),
        1e-11);
    assertArrayEquals(expected, gradient, 1e-10);
  }

  @Test
  void anAncillaThatIsNearlyCertainHasItsSlope() {
    aProductAncillaGivesTheFreeEnergy(110);
  }

  @Test
  void singletsAndSpelledOutGatesAreRecognised() {
    Circuit.Builder circuit = Circuit.on(4);
    for (int a = 0; a < 4; a += 2) {
      circuit.x(a).h(a).cnot(a, a + 1).x(a + 1).s(a);
    }
    circuit.rotate("XX", circuit.parameter("θ"), 1, 2);
    circuit.h(3).cnot(2, 3).h(3).cnot(2, 3).cnot(3, 2).cnot(2, 3); // fSWAP
    PauliSum sum = Samples.hamiltonian(4, 60, new Random(7));
    assertEquals(
        dense(circuit.build(), 0.4).expectation(sum),
        Engine.FREE_FERMION
            .evaluator(circuit.build(), new Cost.Energy(sum))
            .value(new double[] {0.4}),
        1e-12);
  }

  @Test
  void longRingsMatchClosedForms() {
    Ising ring = Ising.transverseField(Lattice.ring(40), 1);
    for (double beta : new double[] {0.5, 30}) {
      ThermalIsingRing exact = ThermalIsingRing.of(40, 1, beta);
      Thermal sigma = Thermal.of(ring, beta);
      assertEquals(exact.logPartition(), sigma.logPartition(), 1e-10);
      assertEquals(exact.energy(), sigma.energy(), 1e-11);
      assertEquals(exact.entropy(), Metrics.entropy(sigma), 1e-10);
    }
    // Calabrese and Cardy: the entropy of l sites is (c/3) ln sin(πl/N) and a constant, with c = ½.
    State ground = Exact.groundState(ring).asState();
    double half = Metrics.entanglementEntropy(ground, IntStream.range(5, 25).toArray());
    double quarter = Metrics.entanglementEntropy(ground, IntStream.range(0, 10).toArray());
    assertEquals(Math.log(2) / 12, half - quarter, 1e-3);
    assertEquals(1, Metrics.fidelity(ground, Thermal.of(ring, 1e4)), 1e-12);
    int[] scattered = IntStream.range(0, 12).map(k -> 2 * k).toArray();
    String refusal =
        assertThrows(
                IllegalArgumentException.class,
                () -> Metrics.entanglementEntropy(ground, scattered))
            .getMessage();
    assertTrue(refusal.contains("neighbours in a row"), refusal);
  }

  @Test
  void aLargeStateIsAStartForMoreGates() {
    PauliSum h = quadratic(22, false, new Random(8));
    for (State state : List.of(Thermal.of(h, 0.7), Exact.groundState(h).asState())) {
      State again = Simulator.of(state.toCircuit()).run();
      assertEquals(1, Metrics.fidelity(again, state), 1e-11);
      assertEquals(state.expectation(h), again.expectation(h), 1e-11);
    }
  }

  @Test
  void aGibbsProblemOfThirtySitesKeepsItsIdentities() {
    int n = 30;
    GibbsAnsatz ansatz = new GibbsAnsatz(RyLayers.chain(n, 0), ParityLayers.ring(n, 1));
    GibbsProblem problem = GibbsProblem.of(quadratic(n, true, new Random(9)), 0.1, ansatz);
    double[] x = Samples.angles(ansatz.parameterCount(), new Random(10));
    double distance = problem.relativeEntropy(x);
    assertEquals(distance, problem.objective().value(x) + problem.target().logPartition(), 1e-11);
    assertTrue(problem.fidelity(x) >= Math.exp(-distance));
  }
}
