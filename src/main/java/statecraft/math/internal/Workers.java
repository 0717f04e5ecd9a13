package statecraft.math.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * The one parallel loop. Only the outermost loop gets threads: a study's tasks run their restarts
 * in turn, and a search's restarts run their kernels on one core.
 */
public final class Workers {
  private static final ThreadLocal<Boolean> IN_LOOP = ThreadLocal.withInitial(() -> false);
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "statecraft-worker");
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}

  /** The threads that a loop started here may use: {@code -Dstatecraft.threads}, or every core. */
  public static int available() {
    return IN_LOOP.get() ? 1 : Defaults.THREADS;
  }

  /**
   * Runs {@code body} for 0 … count − 1, handing the indices out in order. The first failure or an
   * interrupt stops every worker, and is thrown once they are all idle.
   */
  public static void forEach(int count, int threads, IntConsumer body) {
    forEach(count, threads, () -> body);
  }

  /** As above, where each worker first makes a body of its own, which may hold scratch space. */
  public static void forEach(int count, int threads, Supplier<IntConsumer> bodies) {
    if (count == 0) {
      return;
    }
    Loop loop = new Loop(count, bodies);
    boolean nested = IN_LOOP.get();
    if (nested || threads == 1 || count == 1) {
      // A lone task may still use the threads, unless the caller asked for just one.
      IN_LOOP.set(nested || threads == 1);
      try {
        loop.drain();
      } finally {
        IN_LOOP.set(nested);
      }
    } else {
      loop.runOn(Math.min(threads, count));
    }
  }

  private static final class Defaults {
    static final int THREADS =
        Math.max(
            1,
            Integer.getInteger("statecraft.threads", Runtime.getRuntime().availableProcessors()));
  }

  private static final class Loop {
    private final int count;
    private final Supplier<IntConsumer> bodies;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);
    private final List<Thread> running = new ArrayList<>();
    private volatile Throwable failure;

    Loop(int count, Supplier<IntConsumer> bodies) {
      this.count = count;
      this.bodies = bodies;
    }

    void drain() {
      IntConsumer body = bodies.get();
      for (int i = next.getAndIncrement();
          i < count && failure == null;
          i = next.getAndIncrement()) {
        Interrupts.poll();
        body.accept(i);
      }
    }

    void runOn(int threads) {
      for (int t = 0; t < threads; t++) {
        POOL.execute(this::work);
      }
      try {
        finished.acquire(threads);
      } catch (InterruptedException e) {
        fail(Interrupts.stopped());
        finished.acquireUninterruptibly(threads);
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure != null) {
        throw new IllegalStateException(failure);
      }
    }

    private void work() {
      IN_LOOP.set(true);
      synchronized (this) {
        running.add(Thread.currentThread());
      }
      try {
        drain();
      } catch (Throwable e) {
        fail(e);
      } finally {
        synchronized (this) {
          running.remove(Thread.currentThread());
        }
        finished.release();
      }
    }

    private synchronized void fail(Throwable cause) {
      if (failure == null) {
        failure = cause;
        running.forEach(Thread::interrupt);
      }
    }
  }
}
