package statecraft.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class UtilitiesTest {
  @Test
  void aParallelLoopKeepsItsOrderAndItsFirstFailure() {
    assertEquals(List.of(0, 1, 4, 9, 16), Parallel.map(5, i -> i * i));
    assertEquals(Arrays.asList(null, "b"), Parallel.map(2, i -> i == 0 ? null : "b"));
    assertEquals(List.of(), Parallel.map(0, i -> i));
    RuntimeException failure = new IllegalStateException("no");
    Runnable failing =
        () ->
            Parallel.map(
                4,
                i -> {
                  throw failure;
                });
    assertSame(failure, assertThrows(IllegalStateException.class, failing::run));
    assertThrows(IllegalArgumentException.class, () -> Parallel.map(-1, i -> i));
  }

  @Test
  void digitsAreSignificant() {
    assertEquals("3.14159", Digits.format(Math.PI));
    assertEquals("1.5e-9", Digits.format(1.4996e-9, 3));
    assertThrows(IllegalArgumentException.class, () -> Digits.format(0.1, 0));
  }
}
