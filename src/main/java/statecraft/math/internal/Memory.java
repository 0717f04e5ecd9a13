package statecraft.math.internal;

import java.util.Locale;
import java.util.function.Supplier;

/** Refuses work that cannot fit in the heap, before anything is allocated. */
public final class Memory {
  /** The share of the heap that arrays may take; the collector needs the rest. */
  private static final double USABLE = 0.9;

  private static final double ALWAYS_FITS = 1 << 20;
  private static final String[] UNITS = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

  private Memory() {}

  /** Throws, with the memory that {@code what} would need, unless that many bytes are free. */
  public static void require(double bytes, String what) {
    if (fits(bytes)) {
      return;
    }
    long heap = Runtime.getRuntime().maxMemory();
    throw new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%s needs %s of memory, but only %s of the %s heap is free: use a smaller system or"
                + " raise the heap limit (-Xmx)",
            what,
            format(bytes),
            format(free()),
            format((double) heap)));
  }

  /** Refuses a complex matrix that does not fit in the heap, with the memory that it would need. */
  public static void requireMatrix(int rows, int columns) {
    if ((double) rows * columns > 1 << 16) {
      String what = "A " + rows + " × " + columns + " matrix";
      require(16.0 * rows * columns, what);
      Checks.require((long) rows * columns <= 1 << 30, "%s has more than 2^30 entries", what);
    }
  }

  /** Does some work. If that is refused for its size, the refusal ends with the advice. */
  public static <T> T advising(Supplier<T> work, Supplier<String> advice) {
    try {
      return work.get();
    } catch (IllegalArgumentException refusal) {
      throw advised(refusal, advice);
    }
  }

  /** A refusal for size, which always speaks of memory, with advice. Any other stays as it is. */
  public static IllegalArgumentException advised(
      IllegalArgumentException refusal, Supplier<String> advice) {
    String message = String.valueOf(refusal.getMessage());
    String more = message.contains(" memory") ? advice.get() : "";
    return message.contains(more)
        ? refusal
        : new IllegalArgumentException(message + ". " + more, refusal);
  }

  /** Whether that many bytes are free, once any garbage is collected. */
  public static boolean fits(double bytes) {
    if (bytes <= ALWAYS_FITS || bytes <= free()) {
      return true;
    }
    if (bytes <= USABLE * Runtime.getRuntime().maxMemory()) {
      System.gc();
    }
    return bytes <= free();
  }

  /** The bytes that can be allocated now, counting garbage as taken. */
  public static double free() {
    Runtime runtime = Runtime.getRuntime();
    return Math.max(
        0, USABLE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory()));
  }

  /** A size such as {@code 1.5 GiB}. */
  public static String format(double bytes) {
    double size = bytes;
    int unit = 0;
    while (size >= 1024 && unit < UNITS.length - 1) {
      size /= 1024;
      unit++;
    }
    return String.format(Locale.ROOT, size < 1e4 ? "%.1f %s" : "%.1e %s", size, UNITS[unit]);
  }
}
