package statecraft.model.internal;

import java.util.Arrays;
import statecraft.math.Complex;
import statecraft.model.PauliString;

/**
 * A Pauli string times a power of i, as packed bits of any width. A qubit has the bits (x, z) = (1,
 * 0) for X, (1, 1) for Y and (0, 1) for Z. Only the words of 64 qubits that hold a letter are kept,
 * so the cost follows the weight and not the register.
 *
 * <p>Every phase in the library comes from one rule, {@link #actionTurns}.
 */
public final class PackedPauli implements Comparable<PackedPauli> {
  public static final PackedPauli IDENTITY = new PackedPauli(new long[0], 0);

  /** The letters by their code x + 2z. */
  private static final String LETTERS = "IXZY";

  /** Triples of a word's number, its x bits and its z bits, by ascending number. */
  private final long[] words;

  private final int turns;

  private PackedPauli(long[] words, int turns) {
    this.words = words;
    this.turns = turns & 3;
  }

  /** The k in P|s⟩ = i^k |s ⊕ x⟩, from 0 to 3. As Y = iXZ, it is |x ∧ z| + 2 |s ∧ z|. */
  public static int actionTurns(long x, long z, long state) {
    return (Long.bitCount(x & z) + 2 * Long.bitCount(state & z)) & 3;
  }

  /** The k in P₁P₂ = i^k P, from 0 to 3, by letting both sides act on |0…0⟩. */
  public static int productTurns(long x1, long z1, long x2, long z2) {
    return (actionTurns(x1, z1, x2) + actionTurns(x2, z2, 0) - actionTurns(x1 ^ x2, z1 ^ z2, 0))
        & 3;
  }

  /** c · i^k, exactly. */
  public static Complex turned(Complex c, int k) {
    Complex once = (k & 1) == 0 ? c : new Complex(-c.im(), c.re());
    return (k & 2) == 0 ? once : once.times(-1);
  }

  /** The packed form of a string. */
  public static PackedPauli of(PauliString string) {
    return of(string.letters(), string.qubits());
  }

  /** One capital letter of I, X, Y, Z for each of some distinct qubits, in any order. Unchecked. */
  public static PackedPauli of(CharSequence letters, int... qubits) {
    long[] sorted = new long[qubits.length];
    Arrays.setAll(sorted, k -> (long) qubits[k] << 2 | LETTERS.indexOf(letters.charAt(k)));
    Arrays.sort(sorted);
    long[] words = new long[3 * qubits.length];
    int end = 0;
    for (long factor : sorted) {
      if ((factor & 3) != 0) {
        if (end == 0 || words[end - 3] != factor >> 8) {
          words[end] = factor >> 8;
          end += 3;
        }
        words[end - 2] |= (factor & 1) << (factor >> 2);
        words[end - 1] |= (factor >> 1 & 1) << (factor >> 2);
      }
    }
    return new PackedPauli(Arrays.copyOf(words, end), 0);
  }

  /** The string with bit k of the two masks on {@code qubits[k]}. */
  public static PackedPauli of(long x, long z, int... qubits) {
    StringBuilder letters = new StringBuilder();
    for (int k = 0; k < qubits.length; k++) {
      letters.append(letter(x, z, k));
    }
    return of(letters, qubits);
  }

  /** The string, without the power of i. */
  public PauliString string() {
    return PauliString.of(letters(), qubits());
  }

  /** The power of i, from 0 to 3. */
  public int turns() {
    return turns;
  }

  /** The factor +1 or −1 of a Hermitian string. */
  public int sign() {
    return 1 - turns;
  }

  /** This times i^k. */
  public PackedPauli turned(int k) {
    return (k & 3) == 0 ? this : new PackedPauli(words, turns + k);
  }

  /** The number of qubits that carry X, Y or Z. */
  public int weight() {
    int weight = 0;
    for (int w = 0; w < words.length; w += 3) {
      weight += Long.bitCount(words[w + 1] | words[w + 2]);
    }
    return weight;
  }

  /** One more than the highest such qubit. */
  public int span() {
    int w = words.length - 3;
    return w < 0
        ? 0
        : 64 * (int) words[w] + 64 - Long.numberOfLeadingZeros(words[w + 1] | words[w + 2]);
  }

  /** Those qubits, ascending. */
  public int[] qubits() {
    int[] qubits = new int[weight()];
    for (int w = 0, k = 0; w < words.length; w += 3) {
      for (long left = words[w + 1] | words[w + 2]; left != 0; left &= left - 1) {
        qubits[k++] = 64 * (int) words[w] + Long.numberOfTrailingZeros(left);
      }
    }
    return qubits;
  }

  /** Their letters, in the same order. */
  public String letters() {
    StringBuilder letters = new StringBuilder();
    for (int w = 0; w < words.length; w += 3) {
      for (long left = words[w + 1] | words[w + 2]; left != 0; left &= left - 1) {
        letters.append(letter(words[w + 1], words[w + 2], Long.numberOfTrailingZeros(left)));
      }
    }
    return letters.toString();
  }

  /** The letter on one qubit. */
  public char letter(int qubit) {
    return LETTERS.charAt(code(qubit));
  }

  /** x + 2z on one qubit. */
  public int code(int qubit) {
    int w = find(qubit >> 6);
    return w < 0 ? 0 : code(words[w + 1], words[w + 2], qubit);
  }

  /** The x bits of the qubits 0 to 63. */
  public long x() {
    return words.length > 0 && words[0] == 0 ? words[1] : 0;
  }

  /** The z bits of the qubits 0 to 63. */
  public long z() {
    return words.length > 0 && words[0] == 0 ? words[2] : 0;
  }

  /** Whether it has only the letter Z. */
  public boolean isDiagonal() {
    for (int w = 0; w < words.length; w += 3) {
      if (words[w + 1] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the two commute; otherwise they anticommute. */
  public boolean commutesWith(PackedPauli other) {
    long odd = 0;
    for (int w = 0; w < words.length; w += 3) {
      int v = other.find(words[w]);
      odd ^= v < 0 ? 0 : (words[w + 1] & other.words[v + 2]) ^ (words[w + 2] & other.words[v + 1]);
    }
    return Long.bitCount(odd) % 2 == 0;
  }

  /** The operator product this · other. */
  public PackedPauli times(PackedPauli other) {
    long[] a = words;
    long[] b = other.words;
    long[] product = new long[a.length + b.length];
    int total = turns + other.turns;
    int end = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      boolean left = j == b.length || (i < a.length && a[i] <= b[j]);
      boolean right = i == a.length || (j < b.length && b[j] <= a[i]);
      long x = (left ? a[i + 1] : 0) ^ (right ? b[j + 1] : 0);
      long z = (left ? a[i + 2] : 0) ^ (right ? b[j + 2] : 0);
      total += left && right ? productTurns(a[i + 1], a[i + 2], b[j + 1], b[j + 2]) : 0;
      if ((x | z) != 0) {
        product[end++] = left ? a[i] : b[j];
        product[end++] = x;
        product[end++] = z;
      }
      i += left ? 3 : 0;
      j += right ? 3 : 0;
    }
    return new PackedPauli(Arrays.copyOf(product, end), total);
  }

  private static char letter(long x, long z, int bit) {
    return LETTERS.charAt(code(x, z, bit));
  }

  private static int code(long x, long z, int bit) {
    return (int) (x >> bit & 1) + 2 * (int) (z >> bit & 1);
  }

  /** Where the triple of a word begins, or −1. */
  private int find(long number) {
    int low = 0;
    int high = words.length / 3;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (words[3 * middle] == number) {
        return 3 * middle;
      } else if (words[3 * middle] < number) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  /** By the letters from the highest qubit down, with I &lt; X &lt; Y &lt; Z, then by the phase. */
  @Override
  public int compareTo(PackedPauli other) {
    long[] a = words;
    long[] b = other.words;
    int i = a.length - 3;
    int j = b.length - 3;
    for (; i >= 0 && j >= 0; i -= 3, j -= 3) {
      if (a[i] != b[j]) {
        return Long.compare(a[i], b[j]);
      }
      long differing = (a[i + 1] ^ b[j + 1]) | (a[i + 2] ^ b[j + 2]);
      if (differing != 0) {
        int bit = 63 - Long.numberOfLeadingZeros(differing);
        return Character.compare(letter(a[i + 1], a[i + 2], bit), letter(b[j + 1], b[j + 2], bit));
      }
    }
    return i != j ? Integer.compare(i, j) : Integer.compare(turns, other.turns);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PackedPauli that
        && turns == that.turns
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    long hash = turns;
    for (long word : words) {
      hash = (hash + word + 1) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    return (int) hash;
  }
}
