package statecraft.model.internal.mpo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.BoseHubbard;
import statecraft.model.BosonSpace;
import statecraft.model.BosonSum;
import statecraft.model.FermiHubbard;
import statecraft.model.Fock;
import statecraft.model.Hamiltonian;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.MatrixHamiltonian;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

class MpoTest {
  private static PauliSum randomSum(int qubits, int terms, Random random) {
    PauliSum.Builder sum = PauliSum.on(qubits);
    for (int t = 0; t < terms; t++) {
      StringBuilder label = new StringBuilder();
      random.ints(qubits, 0, 4).forEach(k -> label.append("IXYZ".charAt(k)));
      sum.add(Complex.of(random.nextGaussian()), PauliString.ofLabel(label.toString()));
    }
    return sum.build();
  }

  private static int level(Hamiltonian h, int index, int site) {
    return h.space() instanceof BosonSpace bosons
        ? bosons.occupations(index)[site]
        : index >> site & 1;
  }

  private static Complex element(Mpo mpo, Hamiltonian h, int i, int j) {
    double[][] reached = {{1, 0}, {0, 0}};
    for (int site = 0; site < mpo.sites(); site++) {
      double[][] next = new double[mpo.bond(site + 1)][2];
      int row = level(h, i, site);
      int column = level(h, j, site);
      for (Mpo.Entry e : mpo.entries(site)) {
        if (e.row() == row && e.column() == column) {
          next[e.right()][0] += reached[e.left()][0] * e.re() - reached[e.left()][1] * e.im();
          next[e.right()][1] += reached[e.left()][0] * e.im() + reached[e.left()][1] * e.re();
        }
      }
      reached = next;
    }
    Complex w = new Complex(reached[Mpo.DONE][0], reached[Mpo.DONE][1]);
    return w.times(mpo.scale()).plus(Complex.of(i == j ? mpo.constant() : 0));
  }

  private static void assertSameMatrix(Hamiltonian h) {
    Mpo mpo = Mpo.of(h);
    Matrix dense = h.toMatrix();
    Matrix found = Matrix.of(dense.rows(), dense.rows(), (i, j) -> element(mpo, h, i, j));
    assertEquals(0, found.distance(dense), 1e-13 * dense.norm(), h.toString());
  }

  private static int widest(Hamiltonian h) {
    Mpo mpo = Mpo.of(h);
    return IntStream.rangeClosed(0, mpo.sites()).map(mpo::bond).max().orElseThrow();
  }

  private static PauliSum allPairs(int qubits, IntToDoubleFunction byDistance) {
    PauliSum.Builder sum = PauliSum.on(qubits);
    for (int a = 0; a < qubits; a++) {
      for (int b = a + 1; b < qubits; b++) {
        sum.add(byDistance.applyAsDouble(b - a), "XX", a, b);
      }
    }
    return sum.build();
  }

  @Test
  void randomPauliSumsHaveTheirMatrices() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      assertSameMatrix(randomSum(1 + trial % 5, 1 + trial, random));
    }
    assertSameMatrix(PauliSum.of(0.7, "XYXYYXX", 0, 1, 2, 3, 4, 5, 6).plus(PauliSum.y(3)));
    assertSameMatrix(PauliSum.on(2).build().plus(3));
  }

  @Test
  void fermionsBosonsAndMatricesHaveTheirMatrices() {
    BosonSum drive = BosonSum.create(1).times(BosonSum.create(2)).times(new Complex(0.3, 0.4));
    Hamiltonian driven =
        BoseHubbard.of(Lattice.ring(3), new Levels(3, 3), 1, 2).plus(drive.plus(drive.adjoint()));
    Hamiltonian fixed = BoseHubbard.of(Lattice.ring(3), new Fock(3, 4), 1, -2);
    assertSameMatrix(FermiHubbard.of(Lattice.ring(3), 1, 4, 2, 1));
    assertSameMatrix(driven);
    assertSameMatrix(fixed);
    assertSameMatrix(new MatrixHamiltonian(driven.space(), driven.toMatrix()));
    assertSameMatrix(new MatrixHamiltonian(fixed.space(), fixed.toMatrix()));
  }

  @Test
  void bondsAreAsSmallAsByHand() {
    assertEquals(3, widest(Ising.transverseField(Lattice.chain(50), 1)));
    assertEquals(5, widest(Heisenberg.of(Lattice.chain(50))));
    assertEquals(8, widest(Heisenberg.of(Lattice.ring(50))));
    assertEquals(2 + 3 * 4, widest(Heisenberg.of(Lattice.square(4, 4))));
    assertEquals(3, widest(allPairs(30, r -> 1)));
    assertEquals(3, widest(allPairs(30, r -> Math.pow(0.7, r))));
    assertEquals(2 + 15, widest(allPairs(30, r -> Math.pow(r, -3))));
  }

  @Test
  void isRealWhereTheMatrixIs() {
    assertTrue(Mpo.of(Heisenberg.of(Lattice.ring(5))).isReal());
    assertFalse(Mpo.of(PauliSum.of(1, "XY", 0, 1)).isReal());
  }

  @Test
  void unitsChangeOnlyTheScaleAndTheConstant() {
    PauliSum h = allPairs(6, r -> 1.0 / r).plus(PauliSum.z(2));
    for (double unit : new double[] {0x1p-80, 0x1p40}) {
      Mpo scaled = Mpo.of(h.times(unit).plus(1e9 * unit));
      assertEquals(unit, scaled.scale());
      assertEquals(1e9 * unit, scaled.constant());
      assertEquals(Mpo.of(h).entries(3), scaled.entries(3));
    }
  }

  @Test
  void refusesWhatIsNotHermitian() {
    assertThrows(IllegalArgumentException.class, () -> Mpo.of(PauliSum.x(0).times(Complex.I)));
  }
}
