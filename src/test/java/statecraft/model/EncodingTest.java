package statecraft.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.testing.Dense;

class EncodingTest {
  private static final Encoding OWN =
      new Encoding(
          "fourier", Matrix.of(4, 3, (i, d) -> Complex.phase(Math.PI * i * d / 2).times(0.5)));

  @Test
  void encodedOperatorsActAsOnTheLevels() {
    BosonSum operator =
        BosonSum.create(1)
            .times(BosonSum.annihilate(0).times(BosonSum.annihilate(0)))
            .times(new Complex(0.3, 1))
            .plus(BosonSum.number(0))
            .plus(BosonSum.create(1))
            .plus(2);
    for (Encoding code :
        List.of(
            Encoding.binary(5), Encoding.gray(6), Encoding.unary(3), Encoding.symmetric(4), OWN)) {
      Matrix w = code.isometry().kron(code.isometry());
      Matrix onLevels = operator.toMatrix(new Levels(2, code.levels()));
      assertEquals(0, code.encode(operator).toMatrix().times(w).distance(w.times(onLevels)), 1e-11);
      Matrix outside =
          Matrix.identity(1 << code.qubits())
              .minus(code.isometry().times(code.isometry().adjoint()));
      assertEquals(0, Dense.matrix(code.penalty(1)).distance(outside), 1e-12);
    }
  }

  @Test
  void grayWordsDifferInOneBit() {
    Matrix words = Encoding.gray(8).isometry();
    int[] expected = {0, 1, 3, 2, 6, 7, 5, 4};
    IntStream.range(0, 8).forEach(d -> assertEquals(1, words.re(expected[d], d)));
  }

  @Test
  void theSearchAgreesWithTryingEverySet() {
    for (Encoding code : List.of(Encoding.gray(5), Encoding.symmetric(4), OWN)) {
      List<int[]> all = new ArrayList<>();
      IntStream.range(0, code.levels())
          .forEach(e -> IntStream.range(0, e).forEach(d -> all.add(new int[] {d, e})));
      List<Mixer> mixers = new ArrayList<>();
      for (int subset = 1; subset < 1 << all.size(); subset++) {
        int bits = subset;
        mixers.add(
            Mixer.pairs(
                code,
                IntStream.range(0, all.size())
                    .filter(k -> ((bits >> k) & 1) == 1)
                    .mapToObj(all::get)
                    .toArray(int[][]::new)));
      }
      assertEquals(
          mixers.stream().mapToInt(Mixer::cnots).min().orElseThrow(), Mixer.cheapest(code).cnots());
      Mixer found = Mixer.pairs(code, new PairSearch(code).cheapestConnected());
      assertTrue(found.isConnected());
      assertEquals(
          mixers.stream().filter(Mixer::isConnected).mapToInt(Mixer::cnots).min().orElseThrow(),
          found.cnots());
    }
  }

  @Test
  void knowsWhichMixersPreserveACode() {
    Mixer chain = Mixer.xyChain(Encoding.unary(5));
    assertTrue(chain.preservesCode() && chain.isConnected());
    assertEquals(16, chain.cnots());
    assertEquals(0, Mixer.cheapestConnected(Encoding.symmetric(9)).cnots());
    assertFalse(Mixer.sumX(Encoding.binary(3)).preservesCode());
    assertThrows(IllegalArgumentException.class, () -> Mixer.sumX(Encoding.unary(3)).onLevels());
  }

  @Test
  void refusesBadCodesAndPairs() {
    Encoding code = Encoding.binary(3);
    assertThrows(IllegalArgumentException.class, () -> Encoding.unary(40));
    assertThrows(IllegalArgumentException.class, () -> Encoding.binary(1));
    assertThrows(IllegalArgumentException.class, () -> new Encoding("x", Matrix.identity(3)));
    assertThrows(IllegalArgumentException.class, () -> new Encoding("x", Matrix.diagonal(1, 2)));
    assertThrows(IllegalArgumentException.class, () -> Mixer.pair(code, 0, 3));
    assertThrows(IllegalArgumentException.class, () -> Mixer.pair(code, 1, 1));
    assertThrows(
        IllegalArgumentException.class, () -> Mixer.pairs(code, new int[][] {{0, 1}, {1, 0}}));
  }
}
