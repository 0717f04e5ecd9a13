package statecraft.papers.prhqaoa;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import statecraft.math.Digits;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Rows;

/** What claims and figures read from curves, and the claims that several experiments share. */
final class Readings {
  /** The infidelity below which a circuit counts as exact. */
  static final double EXACT = 1e-12;

  /** The relative difference below which two weights count as equal. */
  static final double SAME_WEIGHT = 1e-3;

  private Readings() {}

  static Rows curve(Rows rows, String lattice, Ansatz ansatz) {
    return rows.where("lattice", lattice).where("ansatz", ansatz);
  }

  /** 1 − f, or E − E₀ where the cost is the energy. */
  static double error(DataRow row) {
    return row.number(row.has("excess") ? "excess" : "objective");
  }

  /** The mean error of a curve's samples at one depth; NaN if it has none. */
  static double error(Rows curve, int depth) {
    return curve.where("p", depth).stream()
        .mapToDouble(Readings::error)
        .average()
        .orElse(Double.NaN);
  }

  static IntStream depths(Rows curve) {
    return curve.stream().mapToInt(row -> row.integer("p")).distinct().sorted();
  }

  /** R: the share of the conventional error that free weights remove, for rows of one lattice. */
  static double improvement(Rows rows, int depth) {
    return 1
        - error(rows.where("ansatz", Ansatz.PRH), depth)
            / error(rows.where("ansatz", Ansatz.CONVENTIONAL), depth);
  }

  static double[] improvements(Rows rows) {
    return depths(rows.where("ansatz", Ansatz.PRH))
        .mapToDouble(p -> improvement(rows, p))
        .toArray();
  }

  /** A family of weights over its mean size, since only its products with the angles matter. */
  static double[] weights(DataRow row, String family) {
    double[] raw = Problem.values(row, family);
    double scale =
        Math.copySign(
            Arrays.stream(raw).map(Math::abs).average().orElseThrow(), Arrays.stream(raw).sum());
    return Arrays.stream(raw).map(weight -> weight / scale).toArray();
  }

  /** The least depth at which a curve is exact, which is infinite if it never is. */
  static double exactFrom(Rows curve) {
    return curve.isEmpty()
        ? Double.NaN
        : depths(curve)
            .filter(p -> error(curve, p) < EXACT)
            .asDoubleStream()
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
  }

  static Claim exactAt(String what, int depth, Rows curve) {
    double error = error(curve, depth);
    double least = exactFrom(curve);
    return Claim.atMost(what + " is exact at p = " + depth, EXACT, error)
        .publishedAs("exact")
        .measuredAs(
            "error "
                + format(error)
                + (Double.isFinite(least) ? ", first exact at p = " + format(least) : ""));
  }

  /** An exact circuit that the paper does not have. */
  static Claim exactBeyond(String statement, double infidelity) {
    return Claim.atMost(statement, EXACT, infidelity)
        .ours()
        .measuredAs("1 − f = " + format(infidelity));
  }

  static Claim neverExact(String statement, Rows rows) {
    double least = rows.stream().mapToDouble(Readings::error).min().orElse(Double.NaN);
    return Claim.atLeast(statement, EXACT, least)
        .publishedAs("not exact")
        .measuredAs("least error " + format(least));
  }

  static String improvementRange(Rows rows) {
    DoubleSummaryStatistics ratios = Arrays.stream(improvements(rows)).summaryStatistics();
    return "R from " + format(ratios.getMin()) + " to " + format(ratios.getMax());
  }

  static Claim freeWeightsWin(String what, Rows rows) {
    double least = Arrays.stream(improvements(rows)).min().orElse(Double.NaN);
    return Claim.atLeast("Free weights beat fixed ones at every depth " + what, 1e-6, least)
        .publishedAs("R > 0")
        .measuredAs(improvementRange(rows));
  }

  static Claim periodicWinsLate(String what, Rows periodic, Rows open) {
    int[] wins = depths(periodic).filter(p -> error(periodic, p) < error(open, p)).toArray();
    return Claim.holds(
        "Periodic bonds lose when shallow and win when deep " + what,
        "one crossing",
        wins.length == 0 ? "periodic never wins" : "periodic wins from p = " + wins[0],
        "the periodic lattice loses at p = 1, and wins at every depth from its first win",
        wins.length > 0 && wins[0] > 1 && wins[0] + wins.length - 1 == periodic.max("p"));
  }

  static Claim mirrorSymmetric(String what, Rows optima, String... families) {
    double largest = optima.isEmpty() ? Double.NaN : 0;
    for (DataRow row : optima) {
      for (String family : families) {
        double[] w = weights(row, family);
        for (int i = 0; i < w.length; i++) {
          largest = Math.max(largest, Math.abs(w[i] - w[w.length - 1 - i]));
        }
      }
    }
    return Claim.atMost("The weights are mirror symmetric at " + what, SAME_WEIGHT, largest)
        .publishedAs("symmetric")
        .measuredAs("largest gap " + format(largest));
  }

  static String format(double value) {
    return Digits.format(value, 3);
  }
}
