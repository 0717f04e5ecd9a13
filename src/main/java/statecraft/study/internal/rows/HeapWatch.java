package statecraft.study.internal.rows;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.study.DataRow;

/**
 * Refuses rows that do not fit in the heap. What they take depends on the JVM's flags and on what
 * tasks return, so a lower bound is checked at the start, and the heap itself as they are made.
 */
public final class HeapWatch {
  /** Lower bounds, in bytes, of a row and of each value in it. */
  private static final double ROW = 100;

  private static final double CELL = 40;

  private static final double CHECK_EVERY = 1 << 20;
  private static final double HEAP = (double) Runtime.getRuntime().maxMemory();

  /** The share of the heap below which these rows are not the reason that it is full. */
  private static final double SMALL = 0.03;

  private final String what;
  private final String advice;
  private double made;
  private double checked;
  private double share;

  /** Ends the work, so that what it holds is free again when the refusal is worded. */
  public static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private HeapWatch(String what, String advice) {
    this.what = what;
    this.advice = advice;
  }

  /** Does work that needs at least that many bytes, and tells the watch of each row it makes. */
  public static <T> T over(String what, String advice, double least, Function<HeapWatch, T> work) {
    HeapWatch watch = new HeapWatch(what, advice);
    watch.expect(least);
    try {
      return work.apply(watch);
    } catch (Full | OutOfMemoryError e) {
      System.gc();
      throw watch.refusal(Math.max(least, Memory.free() / watch.shareDone()));
    }
  }

  /** The least that so many rows of so many values take. */
  public static double bytes(double rows, double columns) {
    return rows * (ROW + CELL * columns);
  }

  static double bytes(DataRow row) {
    Map<String, Object> values = row.toMap();
    double bytes = bytes(1, values.size());
    for (Object value : values.values()) {
      bytes += value instanceof double[] list ? 8.0 * list.length : 0;
      bytes += value instanceof String text ? text.length() : 0;
    }
    return bytes;
  }

  public static double bytes(Iterable<DataRow> rows) {
    double bytes = 0;
    for (DataRow row : rows) {
      bytes += bytes(row);
    }
    return bytes;
  }

  /** Refuses now if that many more bytes cannot be had. */
  public void expect(double bytes) {
    if (bytes > CHECK_EVERY && bytes > Memory.free()) {
      System.gc();
      if (bytes > Memory.free()) {
        throw refusal(bytes);
      }
    }
  }

  /** Counts a new row, with which that share of the work is done. */
  public <R extends DataRow> R add(R row, double done) {
    add(bytes(row), done);
    return row;
  }

  public synchronized void add(double bytes, double done) {
    made += bytes;
    share = done;
    if (made - checked >= CHECK_EVERY) {
      checked = made;
      Interrupts.poll();
      if (made > SMALL * HEAP && Memory.free() == 0) {
        System.gc();
        if (Memory.free() < SMALL * HEAP) {
          throw new Full();
        }
      }
    }
  }

  /** The share of the work that took all of the free heap. */
  private synchronized double shareDone() {
    return share > 0 ? Math.min(share, 0.9) : 0.9;
  }

  private IllegalArgumentException refusal(double needed) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%s needs %s of memory or more, but only %s of the %s heap is free: %s, or raise the"
                + " heap limit (-Xmx)",
            what,
            Memory.format(needed),
            Memory.format(Memory.free()),
            Memory.format(HEAP),
            advice));
  }
}
