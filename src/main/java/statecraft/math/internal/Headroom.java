package statecraft.math.internal;

/** Guards work that fills the heap bit by bit, whose final size is known only as a bound. */
public final class Headroom {
  /** What must stay free between two looks. */
  private static final double STEP = 20 << 20;

  private Headroom() {}

  /**
   * Throws once the heap is nearly full.
   *
   * @param next the bytes that are sure to be needed
   * @param atMost the most bytes that the rest of the work may need, which the message gives
   */
  public static void require(double next, double atMost, String what) {
    try {
      Memory.require(STEP + next, what);
    } catch (IllegalArgumentException full) {
      Memory.require(Math.max(STEP + next, atMost), what);
    }
  }
}
