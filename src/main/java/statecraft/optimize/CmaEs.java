package statecraft.optimize;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.AbstractRandomGenerator;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;

/**
 * The CMA-ES of Commons Math, with the standard population 4 + ⌊3 ln n⌋. An iteration is one
 * generation. A run ends at the mean of its last generation: under shot noise the lowest value ever
 * seen is mostly luck.
 */
record CmaEs(double step, int evaluations) implements Optimizer {
  @Override
  public Run minimize(Evaluator objective, double[] start, Limits limits, RandomStream random) {
    int size = start.length;
    int population = 4 + (int) (3 * Math.log(Math.max(1, size)));
    // The start and the final mean each take one evaluation.
    int generations = Math.min(limits.iterations(), (evaluations - 2) / population);
    Trials trials = new Trials(objective, limits.goal(), population);
    CMAESOptimizer solver =
        new CMAESOptimizer(generations, 0, false, 0, 0, new Source(random), true, null);
    Stop stop;
    try {
      if (size == 0 || generations == 0) {
        trials.value(start);
        return trials.endAtBest(size == 0 ? Stop.CONVERGED : Stop.BUDGET);
      }
      solver.optimize(
          MaxEval.unlimited(),
          new ObjectiveFunction(trials::value),
          GoalType.MINIMIZE,
          new InitialGuess(start),
          SimpleBounds.unbounded(size),
          new CMAESOptimizer.Sigma(DoubleStream.generate(() -> step).limit(size).toArray()),
          new CMAESOptimizer.PopulationSize(population));
      stop = trials.count() > (long) generations * population ? Stop.BUDGET : Stop.CONVERGED;
    } catch (Trials.Ended ended) {
      return trials.endAtBest(ended.stop);
    } catch (MathIllegalStateException degenerateCovariance) {
      stop = Stop.STALLED;
    }
    List<RealMatrix> means = solver.getStatisticsMeanHistory();
    return trials.endAt(means.isEmpty() ? start : means.get(means.size() - 1).getRow(0), stop);
  }

  @Override
  public String toString() {
    return "CMA-ES";
  }

  private static final class Source extends AbstractRandomGenerator {
    private final RandomStream random;

    Source(RandomStream random) {
      this.random = random;
    }

    @Override
    public double nextDouble() {
      return random.nextDouble();
    }

    @Override
    public double nextGaussian() {
      return random.normal(0, 1);
    }

    @Override
    public void setSeed(long seed) {
      throw new UnsupportedOperationException("a run's stream is seeded by its search");
    }
  }
}
