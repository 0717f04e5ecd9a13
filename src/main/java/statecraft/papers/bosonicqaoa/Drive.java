package statecraft.papers.bosonicqaoa;

import java.util.function.IntFunction;
import statecraft.model.Encoding;
import statecraft.model.Mixer;

/**
 * The mixers by name. The letter is the code: binary, symmetric or unary. The digit is the paper's
 * label d + e for the pair of levels (d, e), and X is the sum of X over a site's qubits.
 */
enum Drive {
  B1("b1", levels -> Mixer.pair(Encoding.binary(levels), 0, 1)),
  B2("b2", levels -> Mixer.pair(Encoding.binary(levels), 0, 2)),
  B3("b3", levels -> Mixer.pair(Encoding.binary(levels), 1, 2)),
  B_ALL(
      "bAll", levels -> Mixer.pairs(Encoding.binary(levels), new int[][] {{0, 1}, {0, 2}, {1, 2}})),
  B_X("bX", levels -> Mixer.sumX(Encoding.binary(levels))),
  S1("s1", levels -> Mixer.pair(Encoding.symmetric(levels), 0, 1)),
  S2("s2", levels -> Mixer.pair(Encoding.symmetric(levels), 0, 2)),
  S3("s3", levels -> Mixer.pair(Encoding.symmetric(levels), 1, 2)),
  S_OPT("sOpt", levels -> Mixer.pairs(Encoding.symmetric(levels), new int[][] {{0, 1}, {1, 2}})),
  S_X("sX", levels -> Mixer.sumX(Encoding.symmetric(levels))),
  U1("u1", levels -> Mixer.pair(Encoding.unary(levels), 0, 1)),
  U2("u2", levels -> Mixer.pair(Encoding.unary(levels), 0, 2)),
  U3("u3", levels -> Mixer.pair(Encoding.unary(levels), 1, 2));

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final IntFunction<Mixer> factory;

  Drive(String label, IntFunction<Mixer> factory) {
    this.label = label;
    this.factory = factory;
  }

  Mixer mixer(int levels) {
    return factory.apply(levels);
  }

  @Override
  public String toString() {
    return label;
  }
}
