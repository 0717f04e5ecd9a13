package statecraft.engine.internal.mixture;

/** Draws one of 2^n outcomes without a branch, by Walker's alias method as Vose builds it. */
final class AliasTable {
  /** The random bits that a draw takes. */
  static final int BITS = 36;

  private final int fractionBits;
  private final long[] keep;
  private final int[] alias;
  private final int[] stack;

  AliasTable(int size) {
    fractionBits = BITS - Integer.numberOfTrailingZeros(size);
    keep = new long[size];
    alias = new int[size];
    stack = new int[size];
  }

  void set(double[] p) {
    long full = 1L << fractionBits;
    int small = 0;
    int large = stack.length;
    for (int i = 0; i < p.length; i++) {
      keep[i] = (long) (p[i] * (1L << BITS) + 0.5);
      alias[i] = i;
      stack[keep[i] < full ? small++ : --large] = i;
    }
    while (small > 0 && large < stack.length) {
      int taker = stack[--small];
      int giver = stack[large];
      alias[taker] = giver;
      keep[giver] -= full - keep[taker];
      if (keep[giver] < full) {
        large++;
        stack[small++] = giver;
      }
    }
  }

  int draw(long bits) {
    int i = (int) (bits >>> fractionBits);
    long fraction = bits & ((1L << fractionBits) - 1);
    int kept = (int) ((fraction - keep[i]) >> 63);
    return (i & kept) | (alias[i] & ~kept);
  }
}
