package statecraft.optimize;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;

/**
 * Powell's BOBYQA from Commons Math, without bounds, on quadratic models through 2n + 1 points. An
 * iteration is one evaluation, and the tolerance is the final radius of the trust region.
 */
record Bobyqa(double radius) implements Optimizer {
  /** A quadratic minimum cannot be located more closely from values in double precision. */
  private static final double SMALLEST_RADIUS = 1e-8;

  @Override
  public Run minimize(Evaluator objective, double[] start, Limits limits, RandomStream random) {
    // The method needs two dimensions, so a smaller problem gets spare ones with a minimum at 0.
    int size = Math.max(2, start.length);
    Trials trials = new Trials(objective, limits.goal(), 1);
    double last = Math.min(radius, Math.max(SMALLEST_RADIUS, limits.tolerance()));
    try {
      new BOBYQAOptimizer(2 * size + 1, radius, last)
          .optimize(
              new MaxEval((int) Math.min(Integer.MAX_VALUE, limits.iterations() + 1L)),
              new ObjectiveFunction(
                  x ->
                      trials.value(Arrays.copyOf(x, start.length))
                          + Arrays.stream(x, start.length, size).map(y -> y * y).sum()),
              GoalType.MINIMIZE,
              new InitialGuess(Arrays.copyOf(start, size)),
              SimpleBounds.unbounded(size));
      return trials.endAtBest(Stop.CONVERGED);
    } catch (Trials.Ended ended) {
      return trials.endAtBest(ended.stop);
    } catch (TooManyEvaluationsException e) {
      return trials.endAtBest(Stop.BUDGET);
    } catch (MathIllegalStateException noStepLowersTheModel) {
      return trials.endAtBest(Stop.STALLED);
    }
  }

  @Override
  public String toString() {
    return "BOBYQA";
  }
}
