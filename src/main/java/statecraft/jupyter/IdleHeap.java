package statecraft.jupyter;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** Hands a resting kernel's free heap back to the system, which a JVM never does unasked. */
final class IdleHeap {
  private static final int IDLE_SECONDS = 5;
  private static final String LEAST_FREE = "MinHeapFreeRatio";
  private static final String MOST_FREE = "MaxHeapFreeRatio";

  private final AtomicLong rests = new AtomicLong();
  private final BooleanSupplier busy;

  IdleHeap(BooleanSupplier busy) {
    this.busy = busy;
  }

  /** Shrinks the heap shortly, unless another cell has begun by then. */
  void rest() {
    long rest = rests.incrementAndGet();
    CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(
            () -> {
              if (rests.get() == rest && !busy.getAsBoolean()) {
                shrink();
              }
            });
  }

  /** The tight limits hold for this collection alone, as they would slow a computation down. */
  private static void shrink() {
    var jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    String least = jvm.getVMOption(LEAST_FREE).getValue();
    String most = jvm.getVMOption(MOST_FREE).getValue();
    jvm.setVMOption(LEAST_FREE, "0");
    jvm.setVMOption(MOST_FREE, "10");
    System.gc();
    jvm.setVMOption(MOST_FREE, most);
    jvm.setVMOption(LEAST_FREE, least);
  }
}
