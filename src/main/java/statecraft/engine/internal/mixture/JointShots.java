package statecraft.engine.internal.mixture;

import java.util.Arrays;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;

/**
 * Shots of a label and then of a score that depends on it. Many shots on few cells are shared out
 * by a multinomial draw. Otherwise each shot is drawn by itself, in passes free of branches.
 */
final class JointShots {
  private static final int SHOTS_WORTH_A_BINOMIAL = 12;
  private static final int MOST_SINGLE_SHOTS = 1 << 16;
  private static final int SCORE_BITS = Long.SIZE - AliasTable.BITS;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final double[] scores;
  private final int width;
  private final long shots;
  private final RandomStream random;
  private final Multinomial multinomial;

  /** P(score ≤ k | label) at label · width + k, where the width is a power of two. */
  private final double[] cumulative;

  private final int[] cells;
  private final double[] uniforms;
  private final double[] weights;
  private final long[] tally;

  JointShots(int labels, double[] scores, long shots, RandomStream random) {
    this.scores = scores;
    this.shots = shots;
    this.random = random;
    multinomial = Multinomial.using(random);
    width = Integer.highestOneBit(2 * scores.length - 1);
    cumulative = new double[labels * width];
    Arrays.fill(cumulative, 1);
    long most = Math.min(MOST_SINGLE_SHOTS, (long) SHOTS_WORTH_A_BINOMIAL * labels * scores.length);
    cells = new int[shots <= most ? (int) shots : 0];
    uniforms = new double[cells.length];
    weights = new double[shots <= most ? 0 : cumulative.length];
    tally = new long[weights.length];
  }

  /** Reads P(score k | label) from index first + k · stride. */
  void setConditional(int label, double[] source, int first, int stride) {
    double sum = 0;
    for (int k = 0; k < scores.length - 1; k++) {
      sum += source[first + k * stride];
      cumulative[label * width + k] = sum;
    }
  }

  /** Draws the shots, adds their labels to the counts and returns their mean score. */
  double meanScore(double[] p, AliasTable labels, long[] counts) {
    if (cells.length == 0) {
      return shareOut(p, counts) / shots;
    }
    drawLabels(labels, counts);
    for (int step = width / 2; step > 0; step /= 2) {
      bisect(step);
    }
    double total = 0;
    for (int cell : cells) {
      total += scores[cell & (width - 1)];
    }
    return total / shots;
  }

  /** The bits come from SplitMix64, whose state stays in a register, seeded from the stream. */
  private void drawLabels(AliasTable labels, long[] counts) {
    long state = random.nextLong();
    for (int s = 0; s < cells.length; s++) {
      state += GOLDEN_RATIO;
      long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
      bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
      bits ^= bits >>> 31;
      int label = labels.draw(bits >>> SCORE_BITS);
      counts[label]++;
      cells[s] = label * width;
      uniforms[s] = (((int) bits & ((1 << SCORE_BITS) - 1)) + 0.5) / (1 << SCORE_BITS);
    }
  }

  private void bisect(int step) {
    for (int s = 0; s < cells.length; s++) {
      long below = Double.doubleToRawLongBits(cumulative[cells[s] + step - 1] - uniforms[s]) >> 63;
      cells[s] += step & (int) below;
    }
  }

  private double shareOut(double[] p, long[] counts) {
    for (int cell = 0; cell < weights.length; cell++) {
      int k = cell & (width - 1);
      double share = cumulative[cell] - (k == 0 ? 0 : cumulative[cell - 1]);
      weights[cell] = k < scores.length && share > 0 ? p[cell / width] * share : 0;
    }
    multinomial.draw(shots, weights, tally);
    double total = 0;
    for (int label = 0; label < p.length; label++) {
      for (int k = 0; k < scores.length; k++) {
        counts[label] += tally[label * width + k];
        total += tally[label * width + k] * scores[k];
      }
    }
    return total;
  }
}
