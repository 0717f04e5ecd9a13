package statecraft.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.model.BosonSum.annihilate;
import static statecraft.model.BosonSum.hop;
import static statecraft.model.BosonSum.number;
import static statecraft.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.measure.Exact;
import statecraft.model.internal.Numbering;
import statecraft.model.internal.Operators;

class BosonSumTest {
  @Test
  void theThreeWaysToWalkABasisAgree() {
    for (BosonSpace space :
        List.of(new Fock(1, 3), new Fock(3, 0), new Fock(5, 4), new Levels(3, 4))) {
      int[] walker = space.occupations(0);
      for (int index = 0; index < space.dimension(); index++) {
        assertArrayEquals(space.occupations(index), walker);
        assertEquals(index, space.indexOf(walker));
        Numbering.of(space).advance(walker);
      }
    }
    assertEquals("2,1,0", new Levels(3, 4).label(6));
    assertEquals("1,0,1", new Fock(3, 2).label(2));
  }

  /** Four ladder operators on two levels never reach the seventh, where the matrices are cut. */
  @Property(tries = 40, seed = "1")
  void aProductIsTheProjectionOfTheProductOfMatrices(@ForAll Random random) {
    int roomy = 7;
    Matrix lower = Matrix.real(roomy, roomy, (i, j) -> j == i + 1 ? Math.sqrt(j) : 0);
    Matrix identity = Matrix.identity(roomy);
    Complex coefficient = new Complex(random.nextGaussian(), random.nextGaussian());
    BosonSum product = BosonSum.of(coefficient, BosonString.IDENTITY);
    Matrix dense = identity.kron(identity).times(coefficient);
    for (int k = 0; k < 4; k++) {
      int site = random.nextInt(2);
      boolean raises = random.nextBoolean();
      Matrix ladder = raises ? lower.adjoint() : lower;
      product = product.times(raises ? BosonSum.create(site) : annihilate(site));
      dense = dense.times(site == 0 ? identity.kron(ladder) : ladder.kron(identity));
    }
    Matrix whole = dense;
    Matrix kept =
        Matrix.of(9, 9, (i, j) -> whole.get(i % 3 + roomy * (i / 3), j % 3 + roomy * (j / 3)));
    assertEquals(0, product.toMatrix(new Levels(2, 3)).distance(kept), 1e-12);
  }

  @Test
  void aFockSpaceIsOneBlockOfTheLevels() {
    BosonSum twisted = BosonSum.create(0).times(annihilate(2)).times(new Complex(0.3, 0.8));
    BosonSum h =
        BosonSum.sum(
            List.of(twisted, twisted.adjoint(), hop(0, 1).times(hop(0, 1)), number(2).plus(0.5)));
    Fock fock = new Fock(3, 3);
    Levels levels = new Levels(3, 4);
    Matrix whole = h.on(levels).toMatrix();
    Matrix block =
        Matrix.of(
            10,
            10,
            (i, j) ->
                whole.get(
                    levels.indexOf(fock.occupations(i)), levels.indexOf(fock.occupations(j))));
    assertEquals(0, h.on(fock).toMatrix().distance(block), 1e-12);
  }

  @Test
  void readsAsItIsWritten() {
    assertEquals("n0 + I", annihilate(0).times(BosonSum.create(0)).toString());
    assertEquals("2 n1 - a†0 a1 - a0 a†1", number(1).times(2).minus(hop(0, 1)).toString());
  }

  @Test
  void errorsNameTheCause() {
    Fock space = new Fock(2, 3);
    assertRefused(() -> BosonSum.create(0).times(annihilate(1)).on(space), "not Hermitian: a†0 a1");
    assertRefused(() -> BosonSum.create(0).plus(annihilate(0)).on(space), "a†0 changes the number");
    assertRefused(() -> number(2).on(space), "n2 reaches past");
    assertRefused(() -> space.indexOf(2, 2), "[2, 2] is not a basis state");
    assertRefused(() -> Operators.of(number(0).on(new Fock(40, 40))).dimension(), "memory");
    assertRefused(() -> Exact.groundEnergy(number(0).on(new Fock(40, 40))), "memory");
    assertRefused(() -> number(0).times(Double.NaN), "must be finite");
  }
}
