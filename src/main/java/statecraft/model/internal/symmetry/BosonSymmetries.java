package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import statecraft.math.Complex;
import statecraft.math.internal.SplitOperator;
import statecraft.model.BosonString;
import statecraft.model.BosonString.Factor;
import statecraft.model.BosonSum;

/** What leaves a sum of boson operators unchanged, read off its terms. */
final class BosonSymmetries {
  /** Past this many sites, sorting the momenta would take longer than it saves. */
  private static final int MOST_SITES = 64;

  private BosonSymmetries() {}

  /** Generators of the permutations of sites, those that move the first sites first. */
  static List<Move> of(BosonSum sum, int sites) {
    List<Move> moves = new ArrayList<>();
    if (sites <= MOST_SITES) {
      Automorphisms.of(
              List.<double[][]>of(fingerprints(sum, sites)),
              image -> keeps(sum, new Move(image, 0), SplitOperator.ROUNDING))
          .forEach(image -> moves.add(0, new Move(image, 0)));
    }
    return moves;
  }

  static boolean keepsNumber(BosonSum sum) {
    return sum.terms().keySet().stream()
        .allMatch(
            s ->
                s.factors().stream().mapToLong(f -> (long) f.creations() - f.annihilations()).sum()
                    == 0);
  }

  /** Whether a move takes each term to one whose coefficient differs by at most that share. */
  static boolean keeps(BosonSum sum, Move move, double share) {
    for (Map.Entry<BosonString, Complex> term : sum.terms().entrySet()) {
      BosonString moved =
          new BosonString(
              term.getKey().factors().stream()
                  .map(f -> new Factor(move.image(f.site()), f.creations(), f.annihilations()))
                  .toList());
      Complex c = term.getValue();
      if (c.minus(sum.terms().getOrDefault(moved, Complex.ZERO)).abs() > share * c.abs()) {
        return false;
      }
    }
    return true;
  }

  /** For each ordered pair of sites, a hash of the terms on both that no relabelling changes. */
  private static double[][] fingerprints(BosonSum sum, int sites) {
    double[][] table = new double[sites][sites];
    sum.terms()
        .forEach(
            (string, c) -> {
              // The leading bits alone, so that rounding hardly ever tells two terms apart.
              long size = (Double.doubleToLongBits(c.abs()) + (1L << 23)) >> 24;
              for (Factor p : string.factors()) {
                for (Factor q : string.factors()) {
                  table[p.site()][q.site()] +=
                      Objects.hash(
                          size, p.creations(), p.annihilations(), q.creations(), q.annihilations());
                }
              }
            });
    return table;
  }
}
