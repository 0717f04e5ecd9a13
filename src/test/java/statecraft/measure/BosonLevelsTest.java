package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.BoseHubbard;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonSpace;
import statecraft.model.BosonSum;
import statecraft.model.Fock;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.Sector;
import statecraft.testing.Dense;

/** Bosons are solved by number, momentum and parity. */
class BosonLevelsTest {
  @Test
  void theLowestLevelsAreThoseOfTheDenseMatrix() {
    BosonSum drive =
        BosonSum.sum(
            IntStream.range(0, 4)
                .mapToObj(p -> BosonSum.create(p).plus(BosonSum.annihilate(p)))
                .toList());
    for (BosonHamiltonian h :
        List.of(
            ring(new Fock(5, 7), 0, 0.8),
            ring(new Fock(5, 7), Math.PI, 0.8),
            ring(new Fock(6, 6), 0.4, -0.3),
            ring(new Levels(4, 4), 0, 1.5),
            ring(new Levels(4, 5), 0, 3).plus(drive.times(0.3)))) {
      Matrix dense = h.toMatrix();
      double[] expected = Exact.spectrum(h).values();
      assertEquals(expected[0], Exact.groundEnergy(h), 1e-11);
      assertEquals(
          Arrays.stream(expected).filter(e -> e < expected[0] + 1e-9).count(),
          Exact.groundState(h).degeneracy());
      LowestLevels levels = Exact.lowestLevels(h, 6);
      for (int k = 0; k < 6; k++) {
        Matrix psi = Dense.column(levels.state(k));
        assertEquals(0, dense.times(psi).distance(psi.times(expected[k])), 1e-9);
        for (int j = 0; j < k; j++) {
          assertEquals(0, Dense.column(levels.state(j)).adjoint().times(psi).norm(), 1e-9);
        }
      }
    }
  }

  @Test
  void aStateHasTheMomentumThatWasAskedFor() {
    Levels space = new Levels(5, 3);
    BosonHamiltonian h = ring(space, 0.4, 2);
    for (int k = 0; k < 5; k++) {
      GroundState ground = Exact.groundState(h, Sector.bosons(4).and(Sector.momentum(k, shift(5))));
      StateVector psi = ground.state();
      assertEquals(ground.energy(), psi.expectation(h), 1e-11);
      Matrix column = Dense.column(psi);
      for (int index = 0; index < space.dimension(); index++) {
        int[] n = space.occupations(index);
        Complex moved = column.get(space.indexOf(n[4], n[0], n[1], n[2], n[3]), 0);
        Complex expected = moved.times(Complex.phase(-2 * Math.PI * k / 5));
        assertEquals(0, column.get(index, 0).minus(expected).abs(), 1e-12);
      }
    }
  }

  /** Bosons with a hard core are free fermions, and so are their vacancies. */
  @Test
  void aSectorIsSolvedInASpaceTooLargeToList() {
    BosonHamiltonian h = BoseHubbard.of(Lattice.ring(40), new Levels(40, 2), 1, 0);
    double energy = -2 - 4 * Math.cos(2 * Math.PI / 40);
    assertEquals(energy, Exact.groundEnergy(h, Sector.bosons(3)), 1e-11);
    assertEquals(energy, Exact.groundEnergy(h, Sector.bosons(37)), 1e-11);
    assertEquals(
        -2 * Math.cos(2 * Math.PI * 7 / 40),
        Exact.groundEnergy(h, Sector.bosons(1).and(Sector.momentum(7, shift(40)))),
        1e-12);
    assertRefused(h, Sector.bosons(41), "no state");
    assertRefused(
        h.plus(BosonSum.number(0)),
        Sector.bosons(2).and(Sector.momentum(1, shift(40))),
        "does not conserve");
    assertThrows(IllegalArgumentException.class, () -> Exact.groundEnergy(h, Sector.bosons(20)));
  }

  private static void assertRefused(BosonHamiltonian h, Sector sector, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Exact.groundEnergy(h, sector))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** Each hop has the amplitude −e^(iφ). */
  private static BosonHamiltonian ring(BosonSpace space, double phi, double interaction) {
    Complex amplitude = phi == Math.PI ? Complex.ONE : Complex.phase(phi).times(-1);
    BosonSum sum = BosonSum.ZERO;
    for (int p = 0; p < space.sites(); p++) {
      BosonSum n = BosonSum.number(p);
      BosonSum hop =
          BosonSum.create((p + 1) % space.sites()).times(BosonSum.annihilate(p)).times(amplitude);
      sum = sum.plus(hop).plus(hop.adjoint()).plus(n.times(n.plus(-1)).times(interaction / 2));
    }
    return sum.on(space);
  }

  private static int[] shift(int sites) {
    return IntStream.range(0, sites).map(p -> (p + 1) % sites).toArray();
  }
}
