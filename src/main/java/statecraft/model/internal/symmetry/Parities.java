package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.List;

/** Linear equations over bits, each saying that a mask meets the unknown in an even number. */
final class Parities {
  /** Reduced rows: the lowest bit of each is in no other. */
  private final List<Long> rows = new ArrayList<>();

  void add(long mask) {
    long rest = mask;
    for (long row : rows) {
      rest ^= (rest & Long.lowestOneBit(row)) == 0 ? 0 : row;
    }
    long reduced = rest;
    if (reduced != 0) {
      rows.replaceAll(row -> (row & Long.lowestOneBit(reduced)) == 0 ? row : row ^ reduced);
      rows.add(reduced);
    }
  }

  /** A basis of the solutions of that many bits. */
  List<Long> solutions(int bits) {
    long pivots = rows.stream().mapToLong(Long::lowestOneBit).sum();
    List<Long> solutions = new ArrayList<>();
    for (int q = 0; q < bits; q++) {
      long free = 1L << q;
      if ((pivots & free) == 0) {
        solutions.add(
            free + rows.stream().filter(r -> (r & free) != 0).mapToLong(Long::lowestOneBit).sum());
      }
    }
    return solutions;
  }
}
