package statecraft.engine.internal.vector;

/** Index arithmetic. */
final class Bits {
  private Bits() {}

  /** The count-th index, from 0, in which every bit of {@code skip} is clear. */
  static int skipping(int count, int skip) {
    int index = count;
    for (int rest = skip; rest != 0; rest &= rest - 1) {
      int below = Integer.lowestOneBit(rest) - 1;
      index = ((index & ~below) << 1) | (index & below);
    }
    return index;
  }

  /** The number of indices that differ only in those bits. */
  static int span(int mask) {
    return 1 << Integer.bitCount(mask);
  }

  /** 1 if an odd number of bits is set, else 0. */
  static int parity(int mask) {
    return Integer.bitCount(mask) & 1;
  }

  /** (−1)^parity. */
  static double sign(int mask) {
    return 1 - 2 * parity(mask);
  }
}
