package statecraft.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumberBasisTest {
  @Property(seed = "1", tries = 100)
  void listsWhatAFilterOfAllStatesKeeps(
      @ForAll @IntRange(min = 1, max = 10) int qubits, @ForAll long seed) {
    Random random = new Random(seed);
    long first = random.nextInt(1 << qubits);
    long[] groups = {first, random.nextInt(1 << qubits) & ~first};
    int[] counts = {random.nextInt(4), random.nextInt(3)};
    NumberBasis basis = new NumberBasis(qubits, groups, counts);
    int index = 0;
    for (long state = 0; state < 1 << qubits; state++) {
      boolean kept =
          Long.bitCount(state & groups[0]) == counts[0]
              && Long.bitCount(state & groups[1]) == counts[1];
      assertEquals(kept ? index : -1, basis.indexOf(state));
      if (kept) {
        assertEquals(state, basis.state(index++));
      }
    }
    assertEquals(index, basis.dimension());
  }

  @Test
  void holdsTwoParticlesOnSixtyQubits() {
    NumberBasis basis = new NumberBasis(60, new long[] {(1L << 60) - 1}, new int[] {2});
    assertEquals(1770, basis.dimension());
    assertEquals(1769, basis.rank(3L << 58));
    assertEquals(-1, basis.indexOf(7));
  }
}
