package statecraft.measure.internal.dmrg;

import java.util.Arrays;

/** The states of some sites, in sectors of ascending charge. */
@SuppressWarnings("ArrayRecordComponent")
record Basis(long[] charges, int[] sizes) {
  static final int NONE = -1;

  /** The one state of no sites. */
  static final Basis EMPTY = new Basis(new long[] {0}, new int[] {1});

  int sectors() {
    return charges.length;
  }

  /** The sector with that charge, or {@link #NONE}. */
  int find(long charge) {
    return Math.max(NONE, Arrays.binarySearch(charges, charge));
  }

  /** The number of states before a sector. */
  int offset(int sector) {
    return Arrays.stream(sizes, 0, sector).sum();
  }

  int size() {
    return offset(sectors());
  }
}
