package statecraft.circuit;

import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/** Refuses a circuit that would not fit in the heap: at once if its size is known, else in time. */
final class Room {
  /** A gate or a parameter, with its share of the lists that check and copy it. */
  private static final double BYTES_OF_GATE = 300;

  private static final int GATES_PER_CHECK = 1 << 14;
  private static final double BYTES_TO_COPY = 40;
  private static final double BYTES_TO_GROW = 2000;

  private long gates;
  private long checked;

  /** Throws unless that many gates fit. */
  static void require(double gates, String what) {
    Memory.require(BYTES_OF_GATE * gates, "A circuit of " + what);
  }

  /** Counts gates that were just made, and throws if there is no room for many more. */
  void take(int count) {
    gates += count;
    if (gates - checked >= GATES_PER_CHECK) {
      checked = gates;
      Interrupts.poll();
      Memory.require(
          BYTES_TO_COPY * gates + BYTES_TO_GROW * GATES_PER_CHECK,
          "A circuit of more than " + gates + " gates");
    }
  }
}
