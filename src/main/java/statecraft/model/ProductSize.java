package statecraft.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import statecraft.math.internal.Interrupts;

/**
 * Estimates how many distinct strings a product of two sums has, without forming it. The hash of a
 * product is the exclusive or of its factors' hashes, so the products whose hashes end in k zeros,
 * one in 2^k, can be listed directly and counted.
 */
final class ProductSize {
  private static final double SAMPLE = 1 << 14;

  private ProductSize() {}

  private record Hashed(PauliString string, long hash) {}

  /** The strings that the pairs which pass a test multiply to. */
  static double of(
      Collection<PauliString> lefts,
      Collection<PauliString> rights,
      BiPredicate<PauliString, PauliString> kept) {
    double pairs = (double) lefts.size() * rights.size();
    if (pairs <= SAMPLE) {
      return pairs;
    }
    long share = Long.highestOneBit((long) (pairs / SAMPLE));
    Map<Long, List<Hashed>> byEnding =
        rights.stream()
            .map(right -> new Hashed(right, hash(right)))
            .collect(Collectors.groupingBy(right -> right.hash & (share - 1)));
    Set<Long> products = new HashSet<>();
    for (PauliString left : lefts) {
      Interrupts.poll();
      long hash = hash(left);
      for (Hashed right : byEnding.getOrDefault(hash & (share - 1), List.of())) {
        if (kept.test(left, right.string)) {
          products.add(hash ^ right.hash);
        }
      }
    }
    return (double) products.size() * share;
  }

  private static long hash(PauliString string) {
    long hash = 0;
    for (int qubit : string.qubits()) {
      SplittableRandom bits = new SplittableRandom(qubit);
      long x = bits.nextLong();
      long z = bits.nextLong();
      hash ^= (string.letter(qubit) == 'Z' ? 0 : x) ^ (string.letter(qubit) == 'X' ? 0 : z);
    }
    return hash;
  }
}
