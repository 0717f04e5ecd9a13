package statecraft.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import statecraft.math.internal.SingularValues;
import statecraft.math.internal.dense.NativeAlgebra;
import statecraft.testing.Samples;

class SpectrumTest {
  @Property(seed = "1")
  void vectorsAreUnitaryAndRebuildTheMatrix(
      @ForAll @IntRange(min = 1, max = 20) int size, @ForAll boolean real, @ForAll long seed) {
    Matrix complex = Samples.hermitian(size, new Random(seed));
    Matrix a = real ? complex.plus(complex.conjugate()) : complex;
    Spectrum spectrum = Spectrum.of(a);
    assertEquals(0, spectrum.map(Complex::of).distance(a), 1e-11);
    assertEquals(
        0,
        spectrum.vectors().adjoint().times(spectrum.vectors()).distance(Matrix.identity(size)),
        1e-12);
    assertArrayEquals(Arrays.stream(spectrum.values()).sorted().toArray(), spectrum.values());
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 1", "false, 7"})
  void largeMatricesGiveTheSameWithOpenBlasAndWithout(boolean real, int blocks) {
    int n = 140;
    Matrix random = Samples.hermitian(n, new Random(blocks));
    Matrix a =
        Matrix.of(
            n,
            n,
            (i, j) ->
                (i - j) % blocks != 0
                    ? Complex.ZERO
                    : new Complex(random.re(i, j), real ? 0 : random.im(i, j)));
    Matrix wide = Matrix.of(n, n + 9, (i, j) -> random.get(i, j % n).times(a.get(j % n, 3)));
    assertTrue(NativeAlgebra.takes(n));
    Spectrum spectrum = Spectrum.of(a);
    Matrix product = a.times(wide);
    double[] singular = SingularValues.of(real ? a : wide);
    System.setProperty("statecraft.openblas", "false");
    try {
      assertArrayEquals(Spectrum.of(a).values(), spectrum.values(), 1e-11);
      assertEquals(0, spectrum.map(Complex::of).distance(a), 1e-10);
      assertEquals(0, a.times(wide).distance(product), 1e-10);
      assertArrayEquals(SingularValues.of(real ? a : wide), singular, 1e-10);
    } finally {
      System.clearProperty("statecraft.openblas");
    }
  }

  @Test
  void findsRepeatedLevelsOfAComplexMatrix() {
    double[] levels = {-1, -1, -1, 0, 0, 2};
    Matrix u = Samples.unitary(6, new Random(1));
    assertArrayEquals(
        levels, Spectrum.of(u.times(Matrix.diagonal(levels)).times(u.adjoint())).values(), 1e-13);
  }

  @Test
  void namesTheEntryThatIsNotHermitian() {
    assertRefused(
        () -> Spectrum.of(Matrix.real(new double[][] {{0, 1}, {2, 0}})), "not Hermitian", "(0, 1)");
    assertRefused(() -> Spectrum.of(Matrix.diagonal(1, Double.NaN)), "(1, 1)", "NaN");
    assertRefused(
        () -> Spectrum.of(Matrix.real(new double[][] {{1e9, 0.01}, {0, 1e9}})), "not Hermitian");
    assertRefused(() -> Matrix.identity(1 << 20), "16.0 TiB");
  }

  @Test
  void onlyLargeMatricesStopOnAnInterrupt() {
    Matrix large = Matrix.identity(32);
    Thread.currentThread().interrupt();
    try {
      assertEquals(Matrix.identity(4), Matrix.identity(4).times(Matrix.identity(4)));
      assertThrows(CancellationException.class, large::adjoint);
      Thread.currentThread().interrupt();
      assertThrows(CancellationException.class, () -> large.times(large));
    } finally {
      Thread.interrupted();
    }
  }
}
