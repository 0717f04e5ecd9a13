package statecraft.circuit;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;

/**
 * Independent bit flips at measurement. Entry k of each list belongs to bit k of an outcome.
 *
 * @param falseOne P(read 1 | 0)
 * @param falseZero P(read 0 | 1)
 */
public record ReadoutError(List<Double> falseOne, List<Double> falseZero) {
  private static final double SINGULAR = 1e-9;

  /** Refuses lists of different lengths, and numbers that are not probabilities. */
  public ReadoutError {
    falseOne = List.copyOf(falseOne);
    falseZero = List.copyOf(falseZero);
    Checks.require(
        falseOne.size() == falseZero.size(),
        "readout error needs two probabilities a bit, but the lists hold %d and %d",
        falseOne.size(),
        falseZero.size());
    for (List<Double> list : List.of(falseOne, falseZero)) {
      list.forEach(
          p -> Checks.require(p >= 0 && p <= 1, "the readout error %s is no probability", p));
    }
  }

  /** The same error on every bit. */
  public static ReadoutError uniform(int bits, double falseOne, double falseZero) {
    Checks.atLeast("the number of bits", bits, 1);
    return new ReadoutError(
        IntStream.range(0, bits).mapToObj(k -> falseOne).toList(),
        IntStream.range(0, bits).mapToObj(k -> falseZero).toList());
  }

  /** The number of bits. */
  public int bits() {
    return falseOne.size();
  }

  /** The 2 × 2 matrix of P(row read | column prepared) for one bit. */
  public Matrix matrix(int bit) {
    double up = falseOne.get(Checks.index("bit", bit, bits()));
    double down = falseZero.get(bit);
    return Matrix.real(new double[][] {{1 - up, down}, {up, 1 - down}});
  }

  /** The distribution that is read when the true one is p. */
  public double[] apply(double[] p) {
    double[] read = checkedCopy(p);
    for (int bit = 0; bit < bits(); bit++) {
      flip(read, bit, falseOne.get(bit), falseZero.get(bit));
    }
    return read;
  }

  /**
   * The inverse of {@link #apply}. From sampled frequencies, some entries may come out negative.
   */
  public double[] invert(double[] read) {
    double[] p = checkedCopy(read);
    for (int bit = 0; bit < bits(); bit++) {
      double contrast = 1 - falseOne.get(bit) - falseZero.get(bit);
      if (Math.abs(contrast) < SINGULAR) {
        throw new IllegalArgumentException(
            "bit " + bit + " reads the same for 0 and 1, so its error cannot be undone");
      }
      flip(p, bit, -falseOne.get(bit) / contrast, -falseZero.get(bit) / contrast);
    }
    return p;
  }

  private double[] checkedCopy(double[] p) {
    if (p.length != Math.scalb(1.0, bits())) {
      throw new IllegalArgumentException(
          bits() + " bits have 2^" + bits() + " outcomes, but " + p.length + " were given");
    }
    return p.clone();
  }

  private static void flip(double[] p, int bit, double up, double down) {
    int stride = 1 << bit;
    for (int zero = 0; zero < p.length; zero = (zero + stride + 1) & ~stride) {
      double flow = up * p[zero] - down * p[zero + stride];
      p[zero] -= flow;
      p[zero + stride] += flow;
    }
  }

  @Override
  public String toString() {
    return "readout error on " + bits() + (bits() == 1 ? " bit" : " bits");
  }
}
