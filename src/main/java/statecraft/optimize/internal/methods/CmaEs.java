package statecraft.optimize.internal.methods;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import statecraft.math.RandomStream;
import statecraft.optimize.Limits;
import statecraft.optimize.Run;
import statecraft.optimize.Stop;
import statecraft.optimize.internal.landscape.Landscape;

/**
 * CMA-ES with the standard population 4 + ⌊3 ln n⌋. It uses only the order of values, so their
 * units do not matter. An iteration is one generation. A run ends at the mean of its last
 * generation: under shot noise the lowest value ever seen is mostly luck.
 *
 * <p>It has converged when its samples have drawn together to within the tolerance in every
 * parameter, or when their values have long differed by rounding only.
 */
public record CmaEs(double step, int evaluations) implements LocalMethod {
  /** A first step may be below the tolerance, so the samples must also have shrunk this much. */
  private static final double SHRUNK = 0.01;

  @Override
  public Run descend(Landscape objective, double[] y, Limits limits, RandomStream random) {
    int population = 4 + (int) (3 * Math.log(Math.max(1, y.length)));
    // The start and the final mean each take one evaluation.
    int affordable = (evaluations - objective.evaluations() - 2) / population;
    int generations = Math.min(limits.iterations(), affordable);
    Trials trials = new Trials(objective, limits.goal(), population, Long.MAX_VALUE);
    try {
      trials.value(y);
      if (y.length == 0 || generations <= 0) {
        return trials.endAtBest(y.length == 0 ? Stop.STALLED : Stop.BUDGET);
      }
      SearchDistribution normal = new SearchDistribution(y, step, population);
      double widest = step;
      int tied = 0;
      for (int generation = 0; generation < generations; generation++) {
        double[] values = Arrays.stream(normal.sample(random)).mapToDouble(trials::value).toArray();
        int[] order =
            IntStream.range(0, population)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> values[k]))
                .mapToInt(k -> k)
                .toArray();
        if (!normal.adapt(order)) {
          return trials.endAt(normal.mean(), Stop.STALLED);
        }
        tied = objective.isLower(values[order[0]], values[order[population - 1]]) ? 0 : tied + 1;
        widest = Math.max(widest, normal.spread());
        if (normal.spread() <= Math.min(limits.tolerance(), SHRUNK * widest)
            || tied > 10 + 30 * y.length / population) {
          Run run = trials.endAt(normal.mean(), Stop.CONVERGED);
          // A cap on the evaluations leaves none for a second look.
          return evaluations < Integer.MAX_VALUE
              ? run
              : Valley.checked(objective, run, limits.tolerance(), random);
        }
      }
      return trials.endAt(normal.mean(), Stop.BUDGET);
    } catch (Trials.Ended ended) {
      return trials.endAtBest(ended.stop);
    }
  }

  @Override
  public String toString() {
    return "CMA-ES";
  }
}
