package statecraft.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.math.Complex;

class LongSumsTest {
  /** The builder adds at once, so it is the reference for additions that are put off. */
  @Property(seed = "1")
  void chainedAdditionsKeepTheTermsAndTheirOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<PauliSum> lazy = new ArrayList<>();
    List<PauliSum> eager = new ArrayList<>();
    for (int step = 0; step < 150; step++) {
      if (step < 2 || random.nextInt(3) == 0) {
        String letter = "" + "XYZ".charAt(random.nextInt(3));
        lazy.add(PauliSum.of(random.nextBoolean() ? 1 : -1, letter, random.nextInt(4)));
        eager.add(lazy.get(step));
      } else {
        int recent = step - 1 - random.nextInt(2);
        int any = random.nextInt(step);
        int a = random.nextBoolean() ? recent : any;
        int b = recent + any - a;
        lazy.add(lazy.get(a).plus(lazy.get(b)));
        eager.add(PauliSum.on(1).add(eager.get(a)).add(eager.get(b)).build());
      }
    }
    for (int k = lazy.size() - 1; k >= 0; k--) {
      assertEquals(eager.get(k), lazy.get(k));
      assertEquals(
          List.copyOf(eager.get(k).terms().keySet()), List.copyOf(lazy.get(k).terms().keySet()));
    }
  }

  @Test
  void theSizeOfAProductIsKnownBeforehand() {
    for (int qubits : new int[] {6, 30}) {
      Random random = new Random(qubits);
      PauliSum.Builder terms = PauliSum.on(qubits);
      for (int k = 0; k < 300; k++) {
        int[] three = random.ints(0, qubits).distinct().limit(3).toArray();
        terms.add(random.nextDouble(), "XYZXZ".substring(k % 3, k % 3 + 3), three);
      }
      Set<PauliString> strings = terms.build().terms().keySet();
      long distinct =
          strings.stream()
              .flatMap(a -> strings.stream().map(b -> a.times(b).string()))
              .distinct()
              .count();
      assertEquals(
          (double) distinct, ProductSize.of(strings, strings, (a, b) -> true), 0.1 * distinct);
    }
  }

  @Test
  void aConstantHidesNeitherACommutatorNorAnImaginaryPart() {
    PauliSum shifted = PauliSum.x(0).times(0.1).plus(PauliSum.z(0).times(0.3)).plus(1e9 / 3);
    assertEquals(
        PauliSum.y(0).times(new Complex(0, -0.2)), shifted.commutator(PauliSum.z(0).plus(1e9 / 7)));
    PauliSum leaky = shifted.plus(PauliSum.y(0).times(new Complex(0, 1e-4)));
    assertRefused(leaky::requireHermitian, "Y0");
    assertRefused(() -> leaky.times(1e-24).requireHermitian(), "Y0");
  }
}
