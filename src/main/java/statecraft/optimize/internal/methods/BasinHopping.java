package statecraft.optimize.internal.methods;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.sampling.CombinationSampler;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Interrupts;
import statecraft.optimize.Limits;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Run;
import statecraft.optimize.Stop;
import statecraft.optimize.internal.landscape.Compiled;

/**
 * Monotonic basin hopping. The history is that of the first descent, and then the best value after
 * each hop. The limits apply to each descent.
 */
public record BasinHopping(Optimizer local, int hops, int moved) implements Optimizer {
  @Override
  public Run minimize(Evaluator objective, double[] start, Limits limits, RandomStream random) {
    Run best = local.minimize(objective, start, limits, random);
    if (start.length == 0) {
      return best;
    }
    DoubleStream.Builder history = DoubleStream.builder();
    Arrays.stream(best.history()).forEach(history);
    long evaluations = best.evaluations();
    double[] scales = Compiled.of(objective, start.length).scales();
    CombinationSampler chosen =
        new CombinationSampler(random, start.length, Math.min(moved, start.length));
    for (int hop = 0; hop < hops && best.stop() != Stop.GOAL; hop++) {
      Interrupts.poll();
      double[] x = best.parameters();
      for (int index : chosen.sample()) {
        x[index] += scales[index] * random.uniform(-Math.PI, Math.PI);
      }
      Run run = local.minimize(objective, x, limits, random);
      evaluations += run.evaluations();
      if (Double.compare(run.value(), best.value()) < 0) {
        best = run;
      }
      history.add(best.value());
    }
    return new Run(
        best.parameters(),
        history.build().toArray(),
        (int) Math.min(evaluations, Integer.MAX_VALUE),
        best.stop());
  }

  @Override
  public String toString() {
    return local + " with " + hops + " hops";
  }
}
