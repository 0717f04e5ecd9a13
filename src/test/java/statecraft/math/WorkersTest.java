package statecraft.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Workers;

class WorkersTest {
  @Test
  void innerLoopsStayOnTheirThread() {
    AtomicInteger total = new AtomicInteger();
    Workers.forEach(
        10,
        3,
        i -> {
          Thread outer = Thread.currentThread();
          Workers.forEach(
              10,
              3,
              j -> {
                assertSame(outer, Thread.currentThread());
                total.addAndGet(10 * i + j);
              });
        });
    assertEquals(4950, total.get());
  }

  @Test
  void anInterruptLeavesEveryWorkerIdleAndTheCallerUsable() {
    Thread caller = Thread.currentThread();
    AtomicInteger busy = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () ->
            Workers.forEach(
                100,
                3,
                i -> {
                  try {
                    if (busy.incrementAndGet() == 3) {
                      caller.interrupt();
                    }
                    while (true) {
                      Interrupts.poll();
                      Thread.onSpinWait();
                    }
                  } finally {
                    busy.decrementAndGet();
                  }
                }));
    assertEquals(0, busy.get());
    assertFalse(Thread.interrupted());
  }

  @Test
  void aFailureReachesTheCaller() {
    assertThrows(
        ArithmeticException.class, () -> Workers.forEach(50, 2, i -> assertEquals(0, 0 / (i - 7))));
  }
}
