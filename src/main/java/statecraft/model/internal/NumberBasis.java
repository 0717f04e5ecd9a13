package statecraft.model.internal;

import java.util.Arrays;
import java.util.function.LongConsumer;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * The basis states of up to 62 qubits that have a fixed number of ones in each of some disjoint
 * groups of qubits, in ascending order. A qubit in no group is free. The index of a state is the
 * sum of two table entries, one for each half of its bits (Lin, Phys. Rev. B 42, 6561).
 */
public final class NumberBasis {
  public static final int MOST_QUBITS = 62;

  private static final int MOST_LOW_BITS = 16;

  /** With more high bits than this there are no tables, and an index is found by bisection. */
  private static final int MOST_HIGH_BITS = 20;

  private final int lowBits;
  private final long[] states;
  private final int[] lowRanks;
  private final int[] highStarts;

  /** Lists the states with counts[g] ones in the bit mask groups[g]; refuses more than 2^30. */
  public NumberBasis(int qubits, long[] groups, int[] counts) {
    double size = size(qubits, groups, counts);
    String what = "A sector of " + qubits + " qubits";
    Memory.require(8 * size, what);
    Checks.require(size <= 1 << 30, "%s has more than 2^30 states", what);
    lowBits = lowBits(qubits);
    states = new long[(int) size];
    int[] next = {0};
    forEach(qubits, groups, counts, state -> states[next[0]++] = state);
    boolean tabled = qubits - lowBits <= MOST_HIGH_BITS;
    lowRanks = new int[tabled ? 1 << lowBits : 0];
    highStarts = new int[tabled ? 1 << (qubits - lowBits) : 0];
    for (int i = 0, start = 0; tabled && i < states.length; i++) {
      start = states[i] >> lowBits == states[start] >> lowBits ? start : i;
      highStarts[(int) (states[i] >> lowBits)] = start;
      lowRanks[(int) states[i] & (lowRanks.length - 1)] = i - start;
    }
  }

  /** The number of such states, without listing them. */
  public static double size(int qubits, long[] groups, int[] counts) {
    Checks.require(
        qubits <= MOST_QUBITS,
        "a sector of %d qubits is past the limit of %d",
        qubits,
        MOST_QUBITS);
    double size = 1;
    int free = qubits;
    for (int g = 0; g < groups.length; g++) {
      int members = Long.bitCount(groups[g]);
      double ways = counts[g] < 0 || counts[g] > members ? 0 : 1;
      for (int k = 1; ways > 0 && k <= Math.min(counts[g], members - counts[g]); k++) {
        ways = ways * (members - k + 1) / k;
      }
      size *= ways;
      free -= members;
    }
    return Math.scalb(size, free);
  }

  /** Visits those states in ascending order, and no others, without storing them. */
  public static void forEach(int qubits, long[] groups, int[] counts, LongConsumer visitor) {
    if (size(qubits, groups, counts) > 0) {
      new Walk(lowBits(qubits), groups, counts, visitor).descend(qubits, 0);
    }
  }

  private static int lowBits(int qubits) {
    return Math.min((qubits + 1) / 2, MOST_LOW_BITS);
  }

  /** The number of states. */
  public int dimension() {
    return states.length;
  }

  /** The state with that index. Qubit q is its bit q. */
  public long state(int index) {
    return states[index];
  }

  /** The index of a state that is known to belong here. */
  public int rank(long state) {
    return highStarts.length == 0
        ? Arrays.binarySearch(states, state)
        : highStarts[(int) (state >> lowBits)] + lowRanks[(int) state & (lowRanks.length - 1)];
  }

  /** The index of any state of the register, or −1 if it does not belong here. */
  public int indexOf(long state) {
    int index = rank(state);
    return index >= 0 && index < states.length && states[index] == state ? index : -1;
  }

  /** Chooses the high bits one by one, and takes the low ones from a list for what is missing. */
  private static final class Walk {
    private final int lowBits;
    private final long[] groups;
    private final int[] missing;
    private final LongConsumer visitor;
    private final int[] firstByKey;
    private final int[] nextLow;

    Walk(int lowBits, long[] groups, int[] counts, LongConsumer visitor) {
      this.lowBits = lowBits;
      this.groups = groups;
      this.visitor = visitor;
      missing = new int[groups.length];
      firstByKey = new int[1 << lowBits];
      nextLow = new int[1 << lowBits];
      Arrays.fill(firstByKey, -1);
      for (int low = nextLow.length - 1; low >= 0; low--) {
        for (int g = 0; g < groups.length; g++) {
          missing[g] = Long.bitCount(low & groups[g]);
        }
        nextLow[low] = firstByKey[key()];
        firstByKey[key()] = low;
      }
      System.arraycopy(counts, 0, missing, 0, groups.length);
    }

    private int key() {
      int key = 0;
      for (int g = 0; g < groups.length; g++) {
        key = key * (Long.bitCount(groups[g] & (nextLow.length - 1)) + 1) + missing[g];
      }
      return key;
    }

    void descend(int open, long high) {
      if (open == lowBits) {
        Interrupts.poll();
        for (int low = firstByKey[key()]; low >= 0; low = nextLow[low]) {
          visitor.accept(high | low);
        }
        return;
      }
      long bit = 1L << (open - 1);
      int g = 0;
      while (g < groups.length && (groups[g] & bit) == 0) {
        g++;
      }
      if (g == groups.length || missing[g] <= Long.bitCount(groups[g] & (bit - 1))) {
        descend(open - 1, high);
      }
      if (g == groups.length) {
        descend(open - 1, high | bit);
      } else if (missing[g] > 0) {
        missing[g]--;
        descend(open - 1, high | bit);
        missing[g]++;
      }
    }
  }
}
