package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Qaoa;
import statecraft.engine.Mps;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.BoseHubbard;
import statecraft.model.FermiHubbard;
import statecraft.model.FermionSum;
import statecraft.model.Fock;
import statecraft.model.Hamiltonian;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.PauliSum;
import statecraft.model.Sector;
import statecraft.optimize.Objective;

class DmrgTest {
  /** Each word has one random coefficient on each of some random pairs, and - reverses a sign. */
  private static PauliSum randomModel(int qubits, Random random, String words) {
    PauliSum.Builder sum = PauliSum.on(qubits);
    for (int pair = 0; pair < qubits + 2; pair++) {
      int p = random.nextInt(qubits);
      int q = (p + 1 + random.nextInt(qubits - 1)) % qubits;
      for (String word : words.split(" ", -1)) {
        double c = random.nextGaussian();
        for (String term : word.split("(?=[+-])", -1)) {
          sum.add(term.startsWith("-") ? -c : c, term.substring(term.length() - 2), p, q);
        }
      }
    }
    return sum.build();
  }

  private static Dmrg assertExact(Hamiltonian h) {
    GroundState exact = Exact.groundState(h);
    Dmrg found = Dmrg.groundState(h, 32);
    String what = found + " of " + h;
    assertTrue(found.converged(), what);
    assertEquals(exact.energy(), found.energy(), 1e-10, what);
    assertEquals(exact.energy(), found.expectation(h), 1e-10, what);
    double weight =
        exact.basis().stream().mapToDouble(v -> Metrics.fidelity(v, found.toVector())).sum();
    assertEquals(1, weight, 1e-8, what);
    return found;
  }

  @Test
  void randomModelsOfEverySymmetryAgreeWithExact() {
    Random random = new Random(1);
    for (String words :
        List.of(
            "XY ZX YI ZI",
            "XX+YY ZZ ZI",
            "XX+YY+ZZ",
            "XY-YX XX+YY ZZ",
            "YY+ZZ XI",
            "XX+ZZ YI",
            "XX YY ZZ",
            "ZZ XI",
            "ZZ ZI")) {
      for (int qubits : new int[] {2, 7}) {
        assertExact(randomModel(qubits, random, words));
      }
    }
    assertExact(PauliSum.on(3).build().plus(2));
  }

  @Test
  void findsTheSectorOfTheGroundState() {
    Lattice chain = Lattice.chain(8);
    assertEquals(List.of("ΣZ = 0"), assertExact(Heisenberg.of(chain)).sectors());
    assertEquals(1, assertExact(Heisenberg.xxz(chain, -1, 1.05, 0)).bond());
    assertEquals(
        Set.of("ΣZ = 1", "ΣZ = -1"),
        Set.copyOf(assertExact(Heisenberg.of(Lattice.chain(7))).sectors()));
    for (double field : new double[] {1, 2.5, 5}) {
      assertExact(Heisenberg.xxz(chain, 1, 1, field));
    }
    assertExact(FermiHubbard.of(Lattice.chain(4), 1, -3, 0, 0).toFermionSum());
  }

  @Test
  void keepsTheParityOfAnOrderedIsingChain() {
    Ising ordered = Ising.transverseField(Lattice.chain(40), 0.3);
    Dmrg found = Dmrg.groundState(ordered, 8);
    assertEquals(Exact.groundEnergy(ordered), found.energy(), 1e-9);
    assertEquals(Math.log(2), Metrics.entanglementEntropy(found, 0, 1, 2, 3, 4, 5, 6, 7), 1e-2);
  }

  @Test
  void keepsAModelsOwnNumbers() {
    assertExact(BoseHubbard.of(Lattice.ring(4), new Fock(4, 5), 1, 3));
    assertExact(BoseHubbard.of(Lattice.ring(3), new Fock(3, 0), 1, 3));
    assertExact(
        BoseHubbard.of(Lattice.chain(4), new Levels(4, 3), 10, 1).withChemicalPotential(-12.5));
    FermionSum flux =
        FermionSum.create(0).times(FermionSum.annihilate(2)).times(new Complex(0.3, 0.5));
    Hamiltonian electrons =
        FermiHubbard.of(Lattice.chain(4), 1, 4, 3, 2).plus(flux.plus(flux.adjoint()));
    Dmrg found = assertExact(electrons);
    PauliSum odd = PauliSum.of(1, "XXZ", 1, 3, 6).plus(PauliSum.of(1, "YY", 5, 7));
    assertEquals(found.toVector().expectation(odd), found.expectation(odd), 1e-12);
  }

  @Test
  void matchesOutsideValues() {
    assertEquals(
        -34.7298933376, Dmrg.groundState(Heisenberg.of(Lattice.chain(20)), 48).energy(), 1e-8);
    assertEquals(-4.440039093992, unitFilling(6), 1e-9);
    assertEquals(-13.53904516, unitFilling(16), 1e-6);
  }

  private static double unitFilling(int sites) {
    BoseHubbard h = BoseHubbard.of(Lattice.chain(sites), new Levels(sites, 4), 1, 4);
    return Dmrg.groundState(h, 48, Sector.bosons(sites)).energy();
  }

  @Test
  void distantPairsFindEachOther() {
    PauliSum.Builder pairs = PauliSum.on(14);
    for (int p : new int[] {0, 1, 2, 6}) {
      List.of("XX", "YY", "ZZ").forEach(letters -> pairs.add(1, letters, p, 13 - p));
    }
    assertEquals(-12, Dmrg.groundState(pairs.build(), 16).energy(), 1e-10);
  }

  /** Free fermions, whose lowest levels lie far apart. */
  @Test
  void particlesReachTheirPlacesInADisorderedChain() {
    int n = 40;
    for (int seed = 0; seed < 3; seed++) {
      double[] fields = new Random(seed).doubles(n, -6, 6).toArray();
      PauliSum.Builder h = PauliSum.on(n);
      for (int p = 0; p < n; p++) {
        h.add(fields[p], "Z", p);
        if (p > 0) {
          h.add(0.5, "XX", p - 1, p).add(0.5, "YY", p - 1, p);
        }
      }
      Matrix hopping =
          Matrix.real(n, n, (i, j) -> i == j ? -2 * fields[i] : Math.abs(i - j) == 1 ? 1 : 0);
      double exact =
          Arrays.stream(fields).sum() + Arrays.stream(Spectrum.of(hopping).values(), 0, 12).sum();
      assertEquals(exact, Dmrg.groundState(h.build(), 12, Sector.magnetization(16)).energy(), 1e-6);
    }
  }

  @Test
  void aTruncatedStateHasTheEnergyThatItReports() {
    Hamiltonian ring = Heisenberg.of(Lattice.ring(10));
    double exact = Exact.groundEnergy(ring);
    for (int bond : new int[] {1, 6}) {
      Dmrg found = Dmrg.groundState(ring, bond);
      assertEquals(bond, found.bond());
      assertEquals(found.toVector().expectation(ring), found.energy(), 1e-11);
      assertTrue(found.energy() > exact + 0.1 && found.discardedWeight() > 1e-3, found.toString());
    }
  }

  @Test
  void neitherUnitsNorRepeatingChangeTheState() {
    PauliSum h =
        randomModel(6, new Random(2), "XX+YY ZZ ZI")
            .plus(Heisenberg.of(Lattice.chain(6)).toPauliSum());
    Dmrg plain = Dmrg.groundState(h, 4);
    assertArrayEquals(plain.probabilities(), Dmrg.groundState(h, 4).probabilities());
    for (double a : new double[] {1e-24, 1e12}) {
      Dmrg scaled = Dmrg.groundState(h.times(a).plus(1e9 * a), 4);
      assertEquals(plain.energy(), scaled.energy() / a - 1e9, 1e-6);
      assertEquals(1, Metrics.fidelity(plain, scaled), 1e-10);
    }
  }

  @Test
  void isATargetOnExactEnginesAndOnMatrixProducts() {
    Ising model = Ising.transverseField(Lattice.chain(6), 0.8);
    Circuit circuit = Qaoa.of(model, 1);
    double[] x = {0.3, 0.4};
    double exact = Objective.infidelity(circuit, Exact.groundState(model)).value(x);
    Objective objective = Objective.infidelity(circuit, Dmrg.groundState(model, 8));
    assertEquals(exact, objective.value(x), 1e-7);
    assertEquals(exact, objective.on(Mps.withBond(8)).value(x), 1e-7);
  }

  @Test
  void refusesByName() {
    Hamiltonian chain = Heisenberg.of(Lattice.chain(100));
    assertRefused(() -> Dmrg.groundState(chain, 0), "bond dimension");
    assertRefused(() -> Dmrg.groundState(chain, 1_000_000), "bond 1000000", "memory");
    assertRefused(() -> Dmrg.groundState(chain, 8, Sector.magnetization(1)), "no state");
    assertRefused(() -> Dmrg.groundState(chain, 8, Sector.particles(1, 0, 99)), "not conserve");
    assertRefused(() -> Dmrg.groundState(PauliSum.x(0), 8), "2 sites");
    Hamiltonian pair = Heisenberg.of(Lattice.chain(2));
    assertRefused(() -> Dmrg.groundState(pair, 8, Sector.momentum(0, 1, 0)), "momentum");
    assertEquals(-3, Dmrg.groundState(pair, Integer.MAX_VALUE).energy(), 1e-12);
  }

  @Test
  void canBeStopped() {
    Hamiltonian chain = Heisenberg.of(Lattice.chain(100));
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Dmrg.groundState(chain, 100));
  }
}
