package statecraft.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Random;
import org.junit.jupiter.api.Test;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.measure.Exact;
import statecraft.testing.Dense;

class FermionSumTest {
  private static final int MODES = 5;

  /** a_p by its action on occupations. */
  private static Matrix lowering(int p) {
    return Matrix.real(
        1 << MODES,
        1 << MODES,
        (i, j) ->
            (j >> p & 1) == 1 && i == (j ^ 1 << p)
                ? Math.pow(-1, Integer.bitCount(j & ((1 << p) - 1)))
                : 0);
  }

  private static Matrix dense(FermionSum sum) {
    return Dense.matrix(sum.toPauliSum().withQubits(MODES));
  }

  @Test
  void productsInAnyOrderMatchTheirMatrices() {
    Random random = new Random(1);
    FermionSum last = FermionSum.hop(0, 3);
    for (int trial = 0; trial < 150; trial++) {
      Complex c = new Complex(random.nextGaussian(), random.nextGaussian());
      Matrix expected = Matrix.identity(1 << MODES).times(c);
      StringBuilder word = new StringBuilder();
      for (int k = random.nextInt(7); k > 0; k--) {
        int mode = random.nextInt(MODES);
        boolean creates = random.nextBoolean();
        word.append(mode).append(creates ? "^ " : " ");
        expected = expected.times(creates ? lowering(mode).adjoint() : lowering(mode));
      }
      FermionSum sum = FermionSum.of(c, word.toString());
      assertEquals(0, dense(sum).distance(expected), 1e-12, word::toString);
      assertEquals(0, dense(sum.adjoint()).distance(expected.adjoint()), 1e-12);
      assertEquals(0, dense(last.times(sum)).distance(dense(last).times(expected)), 1e-12);
      last = sum.plus(FermionSum.hop(1, 4));
    }
  }

  @Test
  void relabellingKeepsTheSigns() {
    assertEquals(
        FermionSum.of(2, "0^ 3^ 1 2"), FermionSum.of(2, "3^ 0^ 2 1").relabel(mode -> 3 - mode));
  }

  @Test
  void theHubbardDimerHasItsKnownEnergiesInEachSector() {
    Lattice pair = Lattice.chain(2);
    assertEquals(2 - Math.sqrt(8), Exact.groundEnergy(FermiHubbard.of(pair, 1, 4, 1, 1)), 1e-12);
    assertEquals(0, Exact.groundEnergy(FermiHubbard.of(pair, 1, 4, 2, 0)), 1e-12);
    assertEquals(3, Exact.groundEnergy(FermiHubbard.of(pair, 1, 4, 2, 1)), 1e-12);
  }

  @Test
  void integralsOfTheHubbardModelGiveIt() {
    double[][] h = {{0, -1, 0}, {-1, 0, -1}, {0, -1, 0}};
    double[][][][] g = new double[3][3][3][3];
    for (int p = 0; p < 3; p++) {
      g[p][p][p][p] = 4;
    }
    FermiHubbard model = FermiHubbard.of(Lattice.chain(3), 1, 4, 2, 1);
    assertEquals(
        model.toFermionSum().plus(0.5),
        FermionHamiltonian.ofIntegrals(model.electrons(), 0.5, h, g).toFermionSum());
    g[0][1][0][1] = 1;
    assertRefused(() -> FermionHamiltonian.ofIntegrals(model.electrons(), 0, h, g), "chemists'");
  }

  @Test
  void theSpinOfTwoElectronsIsASingletOrATriplet() {
    Electrons two = new Electrons(2, 1, 1);
    assertEquals(0, Exact.groundEnergy(two.spinSquared().on(two)), 1e-12);
    assertEquals(-2, Exact.groundEnergy(two.spinSquared().times(-1).on(two)), 1e-12);
  }

  @Test
  void badInputIsNamed() {
    Electrons two = new Electrons(2, 1, 1);
    assertRefused(() -> FermionSum.of(1, "2+ 0"), "2+");
    assertRefused(() -> FermionSum.of(1e-20, "1^ 0").plus(1e9).on(two), "not Hermitian", "a†1 a0");
    assertRefused(() -> FermionSum.hop(0, 2).on(two), "changes the number");
    assertRefused(() -> FermionSum.number(4).on(two), "past the last mode");
    assertRefused(() -> FermiHubbard.of(Lattice.chain(2), 1, 1, 3, 0), "3 up");
  }
}
