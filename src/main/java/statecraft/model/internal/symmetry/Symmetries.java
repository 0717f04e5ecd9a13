package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.SplitOperator;
import statecraft.model.internal.FlipTerms;
import statecraft.model.internal.FlipTerms.Masks;

/** The moves that leave a Hermitian Pauli sum unchanged, read off its terms. */
final class Symmetries {
  /** How far apart two coefficients may be for a symmetry that the user vouches for. */
  static final double VOUCHED = 1e-11;

  private Symmetries() {}

  /** Generators of the flips and the permutations of sites that also respect a filling's groups. */
  static List<Move> of(FlipTerms terms, Filling filling) {
    List<int[]> images =
        Automorphisms.of(
            List.<double[][]>of(fingerprints(terms)),
            image -> {
              Move move = new Move(image, 0);
              return filling.isRespectedBy(move) && keeps(terms, move, SplitOperator.ROUNDING, 0);
            });
    List<Move> moves = new ArrayList<>();
    // Those that move the first sites come first, in case the whole group is too large.
    images.forEach(image -> moves.add(0, new Move(image, 0)));
    moves.addAll(flips(terms, filling));
    return moves;
  }

  /** Whether a move that the user named leaves the sum unchanged. */
  static boolean allows(FlipTerms terms, Move move) {
    return keeps(terms, move, VOUCHED, terms.rounding());
  }

  private static boolean keeps(FlipTerms terms, Move move, double relative, double absolute) {
    for (Map.Entry<Masks, Complex> term : terms.terms().entrySet()) {
      Masks moved = new Masks(move.permute(term.getKey().x()), move.permute(term.getKey().z()));
      double c = FlipTerms.signed(term.getValue().re(), moved.z() & move.flips());
      double there = terms.terms().getOrDefault(moved, Complex.ZERO).re();
      if (Math.abs(c - there) > relative * Math.abs(c) + absolute) {
        return false;
      }
    }
    return true;
  }

  private static List<Move> flips(FlipTerms terms, Filling filling) {
    Parities equations = new Parities();
    terms.terms().keySet().forEach(masks -> equations.add(masks.z()));
    for (long group : filling.groups()) {
      for (long left = group; left != 0; left &= left - 1) {
        equations.add(Long.lowestOneBit(group) ^ Long.lowestOneBit(left));
      }
    }
    return equations.solutions(terms.qubits()).stream()
        .map(mask -> Move.flipping(terms.qubits(), mask))
        .toList();
  }

  /** For each ordered pair of qubits, a hash of the terms on both that no relabelling changes. */
  private static double[][] fingerprints(FlipTerms terms) {
    Map<Double, Integer> kinds = new HashMap<>();
    double first = Double.NEGATIVE_INFINITY;
    int kind = 0;
    for (double c : terms.terms().values().stream().mapToDouble(Complex::re).sorted().toArray()) {
      if (c - first > SplitOperator.ROUNDING * Math.abs(c)) {
        first = c;
        kind++;
      }
      kinds.put(c, kind);
    }
    int n = terms.qubits();
    double[][] table = new double[n][n];
    terms
        .terms()
        .forEach(
            (masks, c) -> {
              int[] sites = IntStream.range(0, n).filter(q -> letter(masks, q) != 0).toArray();
              long code = 64L * kinds.get(c.re()) + sites.length;
              for (int p : sites) {
                for (int q : sites) {
                  long hash = (16 * code + 4 * letter(masks, p) + letter(masks, q));
                  hash *= 0x9E3779B97F4A7C15L;
                  table[p][q] += (double) (((hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 40);
                }
              }
            });
    return table;
  }

  private static long letter(Masks masks, int qubit) {
    return (masks.x() >> qubit & 1) + 2 * (masks.z() >> qubit & 1);
  }
}
