package statecraft.math.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Tells the user, on standard error, of a number that is easily taken for another. */
public final class Warnings {
  /** A warning that comes again within this time of the last is part of the same loop. */
  private static final long SAME_LOOP = Duration.ofSeconds(2).toNanos();

  private static final Map<String, Long> RECENT = new HashMap<>();

  private Warnings() {}

  /** Prints the text, unless it has only just come up. */
  public static synchronized void say(String text) {
    long now = System.nanoTime();
    RECENT.values().removeIf(time -> now - time > SAME_LOOP);
    if (RECENT.put(text, now) == null) {
      System.err.println("Warning: " + text + ".");
    }
  }
}
