package statecraft.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import statecraft.io.EdgeList;
import statecraft.math.Matrix;
import statecraft.measure.Exact;
import statecraft.testing.Dense;

class ProblemsTest {
  @Test
  void theEnergyOfABasisStateIsMinusItsCut() {
    MaxCut problem = MaxCut.of(EdgeList.parse("0 1 2\n1 2 -0.5\n0 3 4"));
    Matrix h = Dense.matrix(problem.toPauliSum());
    assertEquals(6, problem.cut(0b0001));
    assertEquals(1.5, problem.cut(0b0010));
    for (int index = 0; index < 16; index++) {
      assertEquals(-problem.cut(index), h.re(index, index), 1e-14);
    }
    assertEquals(-2, Exact.groundEnergy(MaxCut.of(Lattice.ring(3))), 1e-12);
  }

  @Test
  void aQuboHasTheValueOfItsQuadraticForm() {
    double[][] q = {{1, -3, 0.5}, {2, -1, 0}, {0, 4, 0.25}};
    Matrix h = Dense.matrix(Qubo.of(q));
    for (int x = 0; x < 8; x++) {
      double value = 0;
      for (int i = 0; i < 9; i++) {
        value += q[i / 3][i % 3] * (x >> (i / 3) & x >> (i % 3) & 1);
      }
      assertEquals(value, h.re(x, x), 1e-14);
    }
    assertEquals(
        Qubo.of(q),
        Qubo.of(Lattice.complete(3), new double[] {-1, 0.5, 4}, new double[] {1, -1, 0.25}));
    assertRefused(() -> Qubo.of(new double[][] {{1, 2}}), "square");
  }

  @Test
  void randomRegularGraphsAreRegularAndEvenlyDrawn() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int sites = 2 + 2 * random.nextInt(10);
      int degree = random.nextInt(sites);
      int[] degrees = new int[sites];
      for (Lattice.Edge edge : Lattice.randomRegular(sites, degree, trial).edges()) {
        degrees[edge.a()]++;
        degrees[edge.b()]++;
      }
      for (int found : degrees) {
        assertEquals(degree, found);
      }
    }
    // There are 12 labelled pentagons; each count has a deviation of 9.6.
    Map<Lattice, Integer> counts = new HashMap<>();
    for (int seed = 0; seed < 1200; seed++) {
      counts.merge(Lattice.randomRegular(5, 2, seed), 1, Integer::sum);
    }
    assertEquals(12, counts.size());
    counts.values().forEach(count -> assertEquals(100, count, 40));
    assertEquals(Lattice.randomRegular(12, 3, 1), Lattice.randomRegular(12, 3, 1));
    assertNotEquals(Lattice.randomRegular(12, 3, 1), Lattice.randomRegular(12, 3, 2));
    assertRefused(() -> Lattice.randomRegular(5, 3, 0), "5 sites", "degree 3");
  }

  @Test
  void hamiltoniansOfAnyClassesAdd() {
    Lattice chain = Lattice.chain(4);
    Levels levels = new Levels(2, 3);
    List<Hamiltonian> onQubits =
        List.of(
            Ising.transverseField(chain, 0.7),
            Heisenberg.of(chain),
            MaxCut.of(chain),
            PauliSum.y(3),
            FermionSum.hop(2, 3),
            FermiHubbard.of(Lattice.chain(2), 1, 4, 1, 1),
            new MatrixHamiltonian(new Qubits(4), Matrix.real(16, 16, (i, j) -> i * j)));
    List<Hamiltonian> onLevels =
        List.of(
            BoseHubbard.of(Lattice.chain(2), levels, 1, 2),
            BosonSum.number(1).on(levels),
            new MatrixHamiltonian(levels, Matrix.real(9, 9, (i, j) -> i + j)));
    for (List<Hamiltonian> kinds : List.of(onQubits, onLevels)) {
      for (Hamiltonian a : kinds) {
        for (Hamiltonian b : kinds) {
          Matrix one = Matrix.identity(a.space().dimension());
          Matrix expected = a.toMatrix().times(2).minus(b.toMatrix()).plus(one.times(0.5));
          assertEquals(0, a.times(2).minus(b).plus(0.5).toMatrix().distance(expected), 1e-10);
        }
      }
    }
    assertRefused(() -> onQubits.get(0).plus(onLevels.get(0)), "4 qubits", "3 levels");
  }

  @Test
  void aSumKeepsItsElectrons() {
    FermiHubbard full = FermiHubbard.of(Lattice.chain(2), 1, 4, 2, 2);
    assertEquals(7, Exact.groundEnergy(full.plus(PauliSum.z(0))), 1e-12);
    assertEquals(-14, Exact.groundEnergy(PauliSum.z(0).plus(full).times(-2)), 1e-12);
    assertEquals(9, Exact.groundEnergy(full.plus(FermionSum.number(1))), 1e-12);
    assertRefused(() -> full.plus(FermiHubbard.of(Lattice.chain(2), 1, 4, 1, 1)), "1 up", "2 up");
  }

  @Test
  void encodingsAndMixersHaveNoUnits() {
    Encoding code = Encoding.binary(3);
    BosonSum h = BosonSum.hop(0, 1).plus(BosonSum.number(0).times(1e-5));
    for (double a : new double[] {1e-24, 1e12}) {
      PauliSum moved = code.encode(h.plus(1e9).times(a)).plus(1e9 * a);
      assertEquals(code.encode(h).plus(1).terms().keySet(), moved.terms().keySet());
      Mixer leaky = Mixer.of("b", code, PauliSum.x(0).times(0.01).plus(1e9).times(a));
      assertTrue(!leaky.preservesCode());
      PauliSum pair = Mixer.pair(code, 0, 2).onQubits();
      Mixer shifted = Mixer.of("b", code, pair.times(0.01).plus(1e9).times(a));
      assertEquals(0, shifted.groundState().distance(Mixer.pair(code, 0, 2).groundState()), 1e-12);
      assertRefused(
          () -> BosonSum.create(0).times(1e-4).plus(1e9).times(a).on(new Levels(1, 3)),
          "Hermitian");
    }
  }
}
