package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Angle;
import statecraft.circuit.BeamSplitter;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Evolution;
import statecraft.circuit.HeisenbergAnsatz;
import statecraft.circuit.Kerr;
import statecraft.circuit.Measurement;
import statecraft.circuit.PhaseShift;
import statecraft.circuit.Photons;
import statecraft.circuit.Qaoa;
import statecraft.circuit.Trotter;
import statecraft.measure.Counts;
import statecraft.measure.Metrics;
import statecraft.model.BoseHubbard;
import statecraft.model.BosonHamiltonian;
import statecraft.model.Encoding;
import statecraft.model.Hamiltonian;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.Mixer;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.study.DataRow;
import statecraft.testing.Gradients;
import statecraft.testing.Samples;
import statecraft.testing.Spellings;

class MpsTest {
  private static final Mps UNLIMITED = Mps.withBond(Integer.MAX_VALUE);

  private final Random random = new Random(3);

  @Test
  void withAnUnlimitedBondItIsTheStateVector() {
    for (int trial = 0; trial < 14; trial++) {
      int n = 1 + trial % 7;
      Circuit circuit = Samples.circuit(n, 5 + 3 * trial, random);
      assertExact(circuit, Samples.hamiltonian(n, 8, random), Samples.angles(5, random));
    }
  }

  @Test
  void soItIsAtAnglesThatLeaveDirectionsEmpty() {
    for (int trial = 0; trial < 12; trial++) {
      double[] x = Samples.angles(5, random);
      double special = new double[] {0, 1e-12, 1e-7, Math.PI}[trial % 4];
      Arrays.fill(x, 0, 3 + trial % 3, special);
      assertExact(Samples.circuit(6, 25, random), Samples.hamiltonian(6, 20, random), x);
    }
    Circuit layers = HeisenbergAnsatz.of(Lattice.chain(8), 2);
    assertExact(layers, Samples.hamiltonian(8, 30, random), new double[8]);
  }

  @Test
  void longStringsEvolutionsAndLargeStartsRunInAnySpelling() {
    Circuit.Builder builder = Samples.state(new Qubits(7), random).toCircuit().toBuilder();
    Angle a = builder.parameter("a");
    PauliSum left = Samples.hamiltonian(3, 6, random);
    builder
        .rotate("XZZYZX", a, 0, 1, 2, 4, 5, 6)
        .evolve(left.plus(left.relabel(q -> 6 - q)).plus(2.5), builder.parameter("t"))
        .add(Evolution.of("H", left, a.times(0.3), 5, 0, 3));
    assertExact(builder.build(), Samples.hamiltonian(7, 9, random), 0.7, -0.4);
    Circuit respelled = Spellings.respell(Samples.circuit(5, 20, random), random);
    assertExact(respelled, Samples.hamiltonian(5, 9, random), Samples.angles(5, random));
  }

  @Test
  void levelsAndPhotonsRunToo() {
    BoseHubbard model = BoseHubbard.attractive(Lattice.ring(4), 3, 1.5);
    Circuit.Builder photons = Photons.in(2, 0, 1, 0);
    for (int k = 0; k < 5; k++) {
      int[] modes = Samples.qubits(2, 4, random);
      photons
          .add(new BeamSplitter(modes[0], modes[1], photons.parameter("θ"), photons.parameter("φ")))
          .add(new Kerr(modes[0], photons.parameter("κ")))
          .add(new PhaseShift(modes[1], 0.3));
    }
    assertExact(photons.build(), model, Samples.angles(15, random));
    Circuit resumed =
        Samples.state(model.space(), random).toCircuit().toBuilder()
            .add(new BeamSplitter(3, 0, 0.4))
            .build();
    assertExact(resumed, model);

    BosonHamiltonian levels = model.toBosonSum().on(new Levels(4, 3));
    BosonQaoa qaoa = BosonQaoa.of(levels, Mixer.pair(Encoding.binary(3), 0, 2));
    assertExact(
        Trotter.byBonds(1).apply(qaoa.circuit(2)), qaoa.hamiltonian(), Samples.angles(4, random));
  }

  @Test
  void entriesOfHighOrderInTheTimeAreKept() {
    Circuit.Builder photons = Photons.in(14, 0);
    Circuit splitter = photons.add(new BeamSplitter(0, 1, photons.parameter("θ"))).build();
    assertEquals(
        Math.pow(Math.sin(1.4), 14),
        UNLIMITED.simulator(splitter).run(1.4).amplitude(0, 14).re(),
        1e-12);
  }

  /** The energies are those of state vectors: Qiskit's, and for 64 sites two with the same bulk. */
  @Test
  void heisenbergLayersHaveTheirKnownEnergies() {
    assertEquals(-3.267047678008, layersEnergy(16, 6, Mps.withBond(256)), 1e-10);
    assertEquals(-15.57032746548, layersEnergy(64, 4, Mps.withBond(128)), 1e-9);
  }

  @Test
  void aTruncatedValueHasItsOwnExactGradient() {
    Lattice chain = Lattice.chain(8);
    Circuit circuit = Qaoa.of(Ising.transverseField(chain, 1), 4);
    double[] x = Samples.angles(8, random);
    Mps mps = Mps.withBond(3);
    assertTrue(mps.simulator(circuit).run(x).discardedWeight() > 1e-3);
    Cost energy = new Cost.Energy(Samples.hamiltonian(8, 20, random));
    Gradients.assertMatchesFiniteDifferences(mps.evaluator(circuit, energy), x, 1e-6);
    Cost infidelity = new Cost.Infidelity(Target.ghz(8));
    Gradients.assertMatchesFiniteDifferences(mps.evaluator(circuit, infidelity), x, 1e-6);
  }

  @Test
  void oneTruncationKeepsTheHeaviestSchmidtVectorAndReportsTheRest() {
    Circuit circuit = Circuit.on(2).ry(0, 0.8).cnot(0, 1).build();
    MatrixProductState state = Mps.withBond(1).simulator(circuit).run();
    assertEquals(Math.pow(Math.sin(0.4), 2), state.discardedWeight(), 1e-15);
    assertEquals(1, state.amplitude(0, 0).abs(), 1e-15);
  }

  @Test
  void aLongChainAgreesWithFreeFermions() {
    Ising model = Ising.transverseField(Lattice.chain(40), 0.8);
    Objective exact = Objective.energy(Qaoa.of(model, 3), model);
    double[] x = Samples.angles(6, random);
    assertEquals(exact.value(x), exact.on(UNLIMITED).value(x), 1e-10);
    assertArrayEquals(exact.gradient(x), exact.on(UNLIMITED).gradient(x), 1e-10);
  }

  @Test
  void unitsDoNotMatter() {
    PauliSum h = Samples.hamiltonian(4, 8, random);
    double[] usual = null;
    for (double unit : new double[] {1, 1e-24, 1e12}) {
      Circuit.Builder builder = Circuit.on(4).h(0).cnot(0, 2);
      Circuit circuit = builder.evolve(h.times(unit), builder.parameter("t")).build();
      PauliSum cost = PauliSum.z(0).times(PauliSum.x(3)).plus(PauliSum.y(1)).plus(1e9).times(unit);
      double[] gradient = Objective.energy(circuit, cost).on(UNLIMITED).gradient(0.6 / unit);
      gradient[0] /= unit * unit;
      usual = usual == null ? gradient : usual;
      assertArrayEquals(usual, gradient, 1e-10);
      assertTrue(Math.abs(gradient[0]) > 1e-3);
    }
  }

  @Test
  void aSearchShowsItsBondAndDiscardedWeight() {
    Heisenberg model = Heisenberg.of(Lattice.chain(36));
    Circuit circuit = HeisenbergAnsatz.of(model, 1);
    Target singlets = UNLIMITED.simulator(circuit).run(new double[4]);
    Objective energy = Objective.energy(circuit, model).comparedWith(singlets);
    Search search = Search.from(Start.constant(0.1)).iterations(3);
    Result result = search.minimize(energy.on(Mps.withBond(3)));
    MatrixProductState state = (MatrixProductState) result.state();
    assertEquals(result.value(), state.expectation(model), 1e-10);
    assertEquals(result.fidelityValue(), Metrics.fidelity(state, (State) singlets), 1e-12);
    assertTrue(state.discardedWeight() > 0);
    assertTrue(result.toString().contains("Bond dimension 3, discarded weight "));
    assertEquals(3, DataRow.of(result).integer("bond"));
    assertEquals(state.discardedWeight(), DataRow.of(result).number("discarded_weight"));
    assertEquals(3, search.minimize(energy.times(2).on(Mps.withBond(3))).bond().orElseThrow());
    assertRefused(() -> result.and(search.minimize(energy.on(Mps.withBond(2)))), "compared");
    int[] middle = IntStream.range(5, 21).toArray();
    assertEquals(2 * Math.log(2), Metrics.entanglementEntropy((State) singlets, middle), 1e-12);
  }

  @Test
  void finalMeasurementsLeaveMeansAndCounts() {
    Circuit circuit =
        Circuit.on(40)
            .x(1)
            .h(0)
            .cnot(0, 38)
            .h(39)
            .add(Measurement.of(0))
            .add(Measurement.of(1))
            .build();
    PauliSum h = PauliSum.of(1, "XX", 0, 38).plus(PauliSum.of(2, "ZZ", 0, 38)).plus(PauliSum.x(39));
    Mps mps = Mps.withBond(4);
    MatrixProductState state = mps.simulator(circuit).run();
    assertEquals(3, state.expectation(h), 1e-13);
    assertEquals(3, Objective.energy(circuit, h).on(mps).value(), 1e-13);
    Counts counts = Counts.of(state, 400, 1);
    assertEquals(4, counts.toMap().size());
    assertEquals(100, counts.toMap().get("01" + "0".repeat(36) + "11"), 5 * Math.sqrt(75));
    assertRefused(counts::toArray, "toMap()");
    assertRefused(() -> state.schmidtCoefficients(0), "measured");
    assertRefused(() -> mps.evaluator(circuit, new Cost.Infidelity(Target.ghz(40))), "measurement");
  }

  @Test
  void whatItCannotRunIsRefusedByName() {
    Mps mps = Mps.withBond(8);
    assertRefused(() -> Mps.withBond(0), "bond dimension");
    assertRefused(() -> mps.cutoff(Double.NaN), "cutoff");
    assertRefused(
        () -> mps.simulator(Circuit.on(2).add(Channel.phaseDamping(0.1, 1)).build()), "pure state");
    Heisenberg model = Heisenberg.of(Lattice.chain(100));
    assertRefused(() -> mps.simulator(Circuit.on(100).evolve(model, 1).build()), "Trotter");
    assertRefused(
        () -> mps.evaluator(Circuit.on(2).build(), new FreeEnergy(PauliSum.z(0), 1)), "energy and");
    assertRefused(
        () -> Mps.withBond(1_000_000).simulator(HeisenbergAnsatz.of(model, 12)),
        "1000000",
        "memory");
  }

  @Test
  void itStops() {
    Simulator simulator = Mps.withBond(4).simulator(Circuit.on(2).h(0).cnot(0, 1).build());
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, simulator::run);
  }

  private static double layersEnergy(int sites, int depth, Mps mps) {
    double[] x = new double[4 * depth];
    Arrays.setAll(x, j -> Math.sin(1 + (j ^ 2)) / 4);
    Heisenberg model = Heisenberg.of(Lattice.chain(sites));
    return Objective.energy(HeisenbergAnsatz.of(model, depth), model).on(mps).value(x);
  }

  private void assertExact(Circuit circuit, Hamiltonian h, double... x) {
    StateVector expected = Simulator.of(circuit).run(x).toVector();
    StateVector actual = UNLIMITED.simulator(circuit).run(x).toVector();
    assertArrayEquals(expected.re(), actual.re(), 1e-10);
    assertArrayEquals(expected.im(), actual.im(), 1e-10);
    Target target = Samples.state(circuit.space(), random);
    for (Objective exact :
        new Objective[] {Objective.energy(circuit, h), Objective.infidelity(circuit, target)}) {
      assertEquals(exact.value(x), exact.on(UNLIMITED).value(x), 1e-10);
      assertArrayEquals(exact.gradient(x), exact.on(UNLIMITED).gradient(x), 1e-10);
    }
  }
}
