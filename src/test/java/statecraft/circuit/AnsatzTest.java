package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import statecraft.engine.LossyState;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.io.Fcidump;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.Spectrum;
import statecraft.measure.Exact;
import statecraft.measure.Metrics;
import statecraft.measure.Thermal;
import statecraft.model.BoseHubbard;
import statecraft.model.Encoding;
import statecraft.model.FermiHubbard;
import statecraft.model.FermionHamiltonian;
import statecraft.model.FermionSum;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.MaxCut;
import statecraft.model.Mixer;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.optimize.Adapt;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.optimize.Stop;
import statecraft.testing.Dense;

class AnsatzTest {
  private static Result best(Circuit circuit, QubitHamiltonian h) {
    return Search.restarts(1).minimize(Objective.energy(circuit, h));
  }

  /** Farhi, Goldstone and Gutmann: a ring's ratio at depth p is (2p + 1)/(2p + 2). */
  @Test
  void qaoaCutsARingAsItShouldInAnyUnits() {
    MaxCut ring = MaxCut.of(Lattice.ring(8));
    for (double a : new double[] {1, 1e-24, 7, 1e12}) {
      for (int p = 1; p <= 3; p++) {
        QubitHamiltonian cost = ring.plus(a == 1 ? 0 : 1e9).times(a);
        double cut = -best(Qaoa.of(cost, p), cost).state().expectation(ring);
        assertEquals((2 * p + 1.0) / (2 * p + 2), cut / 8, 1e-9);
      }
    }
    assertArrayEquals(
        new double[] {Math.PI / 8, Math.PI / 4}, best(Qaoa.of(ring, 1), ring).parameters(), 1e-7);
  }

  @Test
  void qaoaFromAStartKeepsWhatItsMixerConserves() {
    Circuit.Builder start = Circuit.on(4).x(0).x(1);
    start.givens(1, 2, start.parameter("w"));
    Heisenberg mixer = Heisenberg.xxz(Lattice.chain(4), 1, 0, 0);
    Circuit circuit = Qaoa.from(start.build(), MaxCut.of(Lattice.ring(4)), mixer, 2);
    assertEquals(List.of("w", "β", "γ"), circuit.families());
    double[] p = Simulator.of(circuit).run(0.5, 0.2, 0.3, 0.4, 0.5).probabilities();
    for (int index = 0; index < 16; index++) {
      assertEquals(Integer.bitCount(index) == 2, p[index] > 1e-12);
    }
  }

  @Test
  void anyStateStartsACircuit() {
    Ising chain = Ising.transverseField(Lattice.chain(3), 0.7).withField(0, 2);
    Circuit wide = HardwareEfficient.of(12, 1);
    Circuit photonic = PhotonicAnsatz.BS_KERR.circuit(2, 2, 0, 1);
    State photons =
        Simulator.of(photonic).run(Start.constant(0.6).draw(photonic, RandomStream.of(0)));
    for (State state :
        List.of(
            Exact.groundState(chain).state(),
            Thermal.of(chain, 0.8),
            Simulator.of(wide).run(wide.initialValues()),
            Exact.groundState(BoseHubbard.of(Lattice.chain(2), new Levels(2, 3), 1, 2)).state(),
            photons)) {
      assertEquals(1, Metrics.fidelity(state, Simulator.of(state.toCircuit()).run()), 1e-10);
    }
    Circuit lossy = photons.toCircuit().toBuilder().add(new PhotonLoss(0, 1)).build();
    assertEquals(1, LossyState.of(lossy).fidelity(photons.toVector()), 1e-12);
    assertEquals(
        1, Simulator.of(Circuit.on(3).x(0).build()).run().expectation(FermionSum.number(0)));
  }

  @Test
  void uccsdAndAdaptReachChemicalAccuracyForLithiumHydride() {
    // PySCF's energies, from energies.csv beside the integrals.
    double fci = -7.8824019323;
    FermionHamiltonian lih = Fcidump.read(Path.of("notebooks/data/molecules/lih.fcidump"));
    assertEquals(
        -7.8620238601, Objective.energy(Uccsd.hartreeFock(lih.electrons()), lih).value(), 1e-9);
    Result screened = best(Uccsd.of(lih), lih);
    assertEquals(fci, screened.value(), 5e-5);
    assertTrue(screened.best().history()[0] < -7.8748884988, "the start is below MP2");
    Circuit full = Uccsd.of(lih, Excitation.singlesAndDoubles(lih.electrons()));
    assertEquals(92, full.parameterCount());
    assertEquals(34, screened.parameters().length);
    assertArrayEquals(
        full.initialValues(),
        Uccsd.of(lih.plus(1e9).times(1e-24), Excitation.singlesAndDoubles(lih.electrons()))
            .initialValues(),
        1e-12);
    Adapt.Grown grown = Adapt.singlesAndDoubles(lih).upTo(8).goal(fci + 1.6e-3).minimize(lih);
    assertEquals(Stop.GOAL, grown.stop());
  }

  @Test
  void aSlaterDeterminantIsTheProductOfItsOrbitals() {
    Random random = new Random(1);
    for (int k = 1; k <= 5; k++) {
      boolean real = k == 3;
      Matrix a =
          Matrix.of(
              5, 5, (i, j) -> new Complex(random.nextGaussian(), real ? 0 : random.nextGaussian()));
      Matrix u = Spectrum.of(a.plus(a.adjoint())).vectors();
      FermionSum product = FermionSum.of(1, "");
      for (int j = 0; j < k; j++) {
        List<FermionSum> orbital = new ArrayList<>();
        for (int p = 0; p < 5; p++) {
          orbital.add(FermionSum.create(p).times(u.get(p, j)));
        }
        product = product.times(FermionSum.sum(orbital));
      }
      Matrix state = Dense.state(Slater.of(Matrix.of(5, k, u::get)));
      assertEquals(1, state.adjoint().times(product.toMatrix()).get(0, 0).abs(), 1e-12);
    }
    assertRefused(() -> Slater.of(Matrix.real(3, 2, (i, j) -> 1)), "orthonormal");
  }

  @Test
  void theHubbardAnsatzStartsFreeAndEndsNearTheGroundState() {
    FermiHubbard free = FermiHubbard.of(Lattice.square(2, 3), 1, 0, 3, 2);
    assertEquals(
        -4 - 3 * Math.sqrt(2) + 1,
        Objective.energy(HubbardAnsatz.of(free, 0), free).value(),
        1e-12);
    for (double a : new double[] {1, 1e-20}) {
      FermiHubbard model = FermiHubbard.of(Lattice.chain(4), a, 4 * a, 2, 2);
      double exact = Exact.groundEnergy(model) / a;
      assertEquals(exact, best(HubbardAnsatz.of(model, 6), model).value() / a, 1e-3);
    }
  }

  @Test
  void theHardwareEfficientAnsatzLeavesItsStart() {
    Heisenberg model = Heisenberg.of(Lattice.chain(4));
    assertEquals(Exact.groundEnergy(model), best(HardwareEfficient.of(4, 4), model).value(), 1e-6);
  }

  @Test
  void theBosonRampHasNoUnits() {
    Mixer mixer = Mixer.pair(Encoding.binary(3), 0, 2);
    BoseHubbard model = BoseHubbard.of(Lattice.chain(2), new Levels(2, 3), 1, 0.5);
    double scale = BosonQaoa.of(model, mixer).scale();
    for (double a : new double[] {1e-24, 1e12}) {
      assertEquals(scale, a * BosonQaoa.of(model.plus(1e9).times(a), mixer).scale(), 1e-9);
    }
  }

  @Test
  void aCircuitPastTheHeapIsRefusedAtOnce() {
    PauliSum wide = MaxCut.of(Lattice.complete(300)).toPauliSum();
    assertRefused(() -> Qaoa.of(wide, 30_000), "memory");
    assertRefused(() -> HardwareEfficient.of(1000, 1_000_000), "memory");
    assertTrue(Qaoa.of(wide, 1).expand().size() > 44_850);
  }
}
