package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

/**
 * The tables that all the diagonal passes of a workspace fill in turn; see {@link DiagonalPass}.
 */
final class PhaseScratch {
  /** A low table of 2^12 phases takes 64 KiB. */
  private static final int MOST_TABLE_BITS = 12;

  /** The bits of an index that count within a row. */
  final int rowBits;

  /** The most distinct high masks among the terms that have both low and high bits. */
  final int mostLinks;

  final PhaseTable low;
  final PhaseTable high;

  /** For each row, where its variant of the low table begins. */
  final int[] variants;

  final double[][] lowWeights;
  final double[] highWeights;
  final PartSums rowSums;

  PhaseScratch(Workspace work) {
    rowBits = Math.min(work.bits, Math.min(Trip.RUN_BITS, Math.max(6, work.bits / 2 + 1)));
    int highBits = work.bits - rowBits;
    mostLinks = Math.min(Math.max(1, highBits), MOST_TABLE_BITS - rowBits);
    low = new PhaseTable(rowBits + mostLinks);
    high = new PhaseTable(highBits);
    variants = new int[1 << highBits];
    lowWeights = new double[work.lambda == null ? 0 : work.parts][low.re.length];
    highWeights = new double[PAD + variants.length];
    rowSums = new PartSums(work, 1);
  }
}
