package statecraft.math.internal;

import java.util.concurrent.CancellationException;

/** A notebook's stop button only interrupts a thread, so every long loop polls here. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread was interrupted, and clears the flag so that it can work again. */
  public static void poll() {
    if (Thread.interrupted()) {
      throw stopped();
    }
  }

  /** The exception that ends an interrupted computation. */
  public static CancellationException stopped() {
    return new CancellationException("Stopped");
  }
}
