package statecraft.optimize.internal.costs;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.optimize.BitDistribution;

/** Bits that each depend on the one before. */
public record MarkovChain(int bits) implements BitDistribution {
  private static final int NONE = -1;

  public MarkovChain {
    Checks.require(bits >= 1 && bits <= 24, "a Markov chain has 1 to 24 bits, not %d", bits);
  }

  @Override
  public int parameterCount() {
    return 2 * bits - 1;
  }

  @Override
  public double[] probabilities(double[] theta) {
    double[] set = chances(theta);
    return IntStream.range(0, 1 << bits).mapToDouble(i -> productWithout(NONE, i, set)).toArray();
  }

  @Override
  public double[] gradient(double[] theta, double[] slopes) {
    double[] set = chances(theta);
    double[] gradient = new double[set.length];
    for (int i = 0; i < slopes.length; i++) {
      for (int q = 0; q < bits; q++) {
        gradient[parameter(q, i)] += (bit(q, i) - 0.5) * slopes[i] * productWithout(q, i, set);
      }
    }
    Arrays.setAll(gradient, k -> gradient[k] * Math.sin(theta[k]));
    return gradient;
  }

  private double[] chances(double[] theta) {
    Checks.require(
        theta.length == parameterCount(),
        "the %s has %d parameters, not %d",
        this,
        parameterCount(),
        theta.length);
    return Arrays.stream(theta).map(angle -> Math.pow(Math.sin(angle / 2), 2)).toArray();
  }

  private double productWithout(int skipped, int string, double[] set) {
    double product = 1;
    for (int q = 0; q < bits; q++) {
      double chance = set[parameter(q, string)];
      product *= q == skipped ? 1 : bit(q, string) == 1 ? chance : 1 - chance;
    }
    return product;
  }

  private static int parameter(int q, int string) {
    return q == 0 ? 0 : 2 * q - 1 + bit(q - 1, string);
  }

  private static int bit(int q, int string) {
    return (string >> q) & 1;
  }

  @Override
  public String toString() {
    return "Markov chain of " + bits + " bits";
  }
}
