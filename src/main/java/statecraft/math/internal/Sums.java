package statecraft.math.internal;

/** Running sums that keep what rounding drops (Knuth's two-sum), so that large terms may cancel. */
public final class Sums {
  final double[] high;
  final double[] low;

  /** That many sums of nothing. */
  public Sums(int count) {
    Memory.require(16.0 * count, "The diagonal of a matrix of " + count + " rows");
    high = new double[count];
    low = new double[count];
  }

  /** Adds a term to one of the sums. */
  public void add(int index, double term) {
    double sum = high[index] + term;
    double share = sum - high[index];
    low[index] += (high[index] - (sum - share)) + (term - share);
    high[index] = sum;
  }
}
