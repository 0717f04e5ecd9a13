package statecraft.math.internal.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;

class HermitianTest {
  private static Block random(int rows, int columns, boolean real, double decay, Random random) {
    Block block = new Block(rows, columns, real);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        block.re[i * block.stride + j] = random.nextGaussian() * Math.pow(decay, i + j);
        if (!real) {
          block.im[i * block.stride + j] = random.nextGaussian() * Math.pow(decay, i + j);
        }
      }
    }
    return block;
  }

  private static Matrix matrix(Block block) {
    return Matrix.of(block.rows, block.columns, block::get);
  }

  private static void assertDecomposes(Block a) {
    Matrix dense = matrix(a);
    Hermitian found = Hermitian.of(a);
    Spectrum expected = Spectrum.of(dense);
    double rounding = 1e-13 * dense.norm();
    for (int k = 0; k < a.rows; k++) {
      assertEquals(expected.value(a.rows - 1 - k), found.values()[k], rounding);
    }
    int count = (a.rows + 1) / 2;
    Matrix v = matrix(found.vectors(count));
    Matrix values = Matrix.diagonal(Arrays.copyOf(found.values(), count));
    assertEquals(0, dense.times(v).distance(v.times(values)), rounding);
    assertEquals(0, v.adjoint().times(v).distance(Matrix.identity(count)), 1e-13);
  }

  @Test
  void productsOfPartsAreThoseOfMatrices() {
    Random random = new Random(1);
    for (int n = 1; n < 14; n++) {
      boolean real = n % 2 == 0;
      Block a = random(n, 7, real, 1, random);
      Block b = random(6, 15 - n, real, 1, random);
      Block c = new Block(n + 2, b.columns, real);
      Complex factor = new Complex(0.3, real ? 0 : -0.7);
      c.addProduct(1, factor, a, 2, b, 1, 5);
      Matrix left =
          Matrix.of(c.rows, 5, (i, k) -> i < 1 || i > a.rows ? Complex.ZERO : a.get(i - 1, k + 2));
      Matrix right = Matrix.of(5, b.columns, (k, j) -> b.get(k + 1, j));
      assertEquals(0, matrix(c).distance(left.times(right).times(factor)), 1e-13);
    }
  }

  @Test
  void decomposesDensityMatricesOfAnyRankAndSize() {
    Random random = new Random(2);
    for (int n : new int[] {1, 2, 3, 5, 12, 33}) {
      for (boolean real : new boolean[] {true, false}) {
        for (double decay : new double[] {1, 0.3, 1e-9, 0}) {
          Block x = random(n, 1 + random.nextInt(2 * n), real, decay, random);
          x.scale(n == 5 ? 1e-60 : 1);
          assertDecomposes(x.times(x.adjoint()));
        }
        assertDecomposes(new Block(n, n, real));
      }
    }
  }

  @Test
  void decomposesLargeMatricesWithNegativeValues() {
    Block x = random(130, 130, false, 1, new Random(3));
    x.add(1, x.adjoint());
    assertDecomposes(x);
  }
}
