package statecraft.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

/** Each statistical check fails a correct sampler with a probability of about 1e-5. */
class MultinomialTest {
  private static final double FALSE_ALARM = 1e-5;

  private final Multinomial sampler = Multinomial.using(RandomStream.of(0));

  @Test
  void oneCountFollowsTheBinomialLawOnEveryPath() {
    double[][] cases = {{7, 0.4}, {40, 0.1}, {21, 0.5}, {60, 0.8}, {5000, 0.3}, {1e8, 3e-8}};
    for (double[] c : cases) {
      int shots = (int) c[0];
      BinomialDistribution law = new BinomialDistribution(shots, c[1]);
      int low = law.inverseCumulativeProbability(1e-3);
      int high = law.inverseCumulativeProbability(1 - 1e-3);
      double[] expected = IntStream.rangeClosed(low, high).mapToDouble(law::probability).toArray();
      expected[0] = law.cumulativeProbability(low);
      expected[high - low] = 1 - law.cumulativeProbability(high - 1);
      long[] seen = new long[expected.length];
      for (int draw = 0; draw < 100_000; draw++) {
        long count = sampler.draw(shots, new double[] {c[1], 1 - c[1]})[0];
        seen[(int) Math.min(high, Math.max(low, count)) - low]++;
      }
      assertTrue(
          new ChiSquareTest().chiSquareTest(expected, seen) > FALSE_ALARM, Arrays.toString(c));
    }
  }

  @Test
  void countsScatterAsMuchAsTheyShouldAndNoMore() {
    double[] weights = RandomStream.of(1).doubles(200, 1, 3).toArray();
    int draws = 200;
    for (long shots : new long[] {1024, 100_000, Multinomial.MOST_SHOTS}) {
      double pearson = 0;
      for (int draw = 0; draw < draws; draw++) {
        long[] counts = sampler.draw(shots, weights);
        assertEquals(shots, Arrays.stream(counts).sum());
        pearson += new ChiSquareTest().chiSquare(weights, counts);
      }
      double quantile = new ChiSquaredDistribution(199.0 * draws).cumulativeProbability(pearson);
      assertEquals(0.5, quantile, 0.5 - FALSE_ALARM, shots + " shots");
    }
  }

  @Test
  void anOutcomeOfNoWeightNeverOccurs() {
    for (long shots : new long[] {1, 30, 1_000_000}) {
      assertArrayEquals(
          new long[] {0, shots, 0, 0}, sampler.draw(shots, new double[] {0, 2, 0, 0}));
    }
  }

  @Test
  void refusesWhatCannotBeSampled() {
    for (double[] weights : new double[][] {{}, {0, 0}, {1, -0.1}, {1, Double.NaN}}) {
      assertThrows(IllegalArgumentException.class, () -> sampler.draw(5, weights));
    }
    assertThrows(IllegalArgumentException.class, () -> sampler.draw(0, new double[] {1}));
  }
}
