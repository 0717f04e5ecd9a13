package statecraft.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.testing.Dense;
import statecraft.testing.Samples;

class PauliStringTest {
  /** Qubits on both sides of the boundaries between words, and far out. */
  private static final int[] SPREAD = {0, 63, 64, 200, 999_999};

  @Property(seed = "1", tries = 200)
  void wideStringsBehaveAsTheirDenseMatricesDo(@ForAll long seed) {
    Random random = new Random(seed);
    PauliString a = Samples.string("IXYZ", 5, random);
    PauliString b = Samples.string("IXYZ", 5, random);
    Matrix ab = Dense.pauli(a, 5).times(Dense.pauli(b, 5));
    PauliString wideA = a.relabel(q -> SPREAD[q]);
    PauliString wideB = b.relabel(q -> SPREAD[q]);
    PauliSum product = sumOf(wideA).times(sumOf(wideB));
    assertEquals(
        0,
        ab.distance(
            Dense.matrix(product.relabel(q -> Arrays.binarySearch(SPREAD, q)).withQubits(5))));
    assertEquals(
        ab.distance(Dense.pauli(b, 5).times(Dense.pauli(a, 5))) == 0, wideA.commutesWith(wideB));
    assertEquals(
        Integer.signum(a.toLabel(5).compareTo(b.toLabel(5))),
        Integer.signum(wideA.compareTo(wideB)));
    assertEquals(a.letters(), wideA.letters());
    assertEquals(a.span() == 0 ? 0 : SPREAD[a.span() - 1] + 1, wideA.span());
  }

  private static PauliSum sumOf(PauliString string) {
    return PauliSum.on(1).add(Complex.ONE, string).build();
  }
}
