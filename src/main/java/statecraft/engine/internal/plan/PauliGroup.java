package statecraft.engine.internal.plan;

import java.util.Arrays;

/** The products of some Pauli strings on up to 64 qubits, without phases, by their generators. */
final class PauliGroup {
  /** Pairs of x bits and z bits. No generator has the lowest bit of an earlier one. */
  private long[] bits = new long[8];

  private int size;

  /** The number of generators, which are independent. */
  int size() {
    return size;
  }

  long x(int generator) {
    return bits[2 * generator];
  }

  long z(int generator) {
    return bits[2 * generator + 1];
  }

  void add(long x, long z) {
    for (int g = 0; g < size; g++) {
      if ((x(g) != 0 ? x & Long.lowestOneBit(x(g)) : z & Long.lowestOneBit(z(g))) != 0) {
        x ^= x(g);
        z ^= z(g);
      }
    }
    if ((x | z) != 0) {
      if (2 * size == bits.length) {
        bits = Arrays.copyOf(bits, 4 * size);
      }
      bits[2 * size] = x;
      bits[2 * size++ + 1] = z;
    }
  }

  /** Whether a string commutes with every member. */
  boolean commutesWith(long x, long z) {
    for (int g = 0; g < size; g++) {
      if (Long.bitCount((x & z(g)) ^ (z & x(g))) % 2 != 0) {
        return false;
      }
    }
    return true;
  }
}
