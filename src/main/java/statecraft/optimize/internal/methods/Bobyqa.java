package statecraft.optimize.internal.methods;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import statecraft.math.RandomStream;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.optimize.Limits;
import statecraft.optimize.Run;
import statecraft.optimize.Stop;
import statecraft.optimize.internal.landscape.Landscape;

/**
 * Powell's BOBYQA from Commons Math, without bounds, on quadratic models through 2n + 1 points. An
 * iteration is one evaluation, and the tolerance is the final radius of the trust region. That
 * region also collapses in a narrow valley or under shot noise, so a run has converged only once
 * its value can be repeated, and a new model around its end leads nowhere else.
 */
public record Bobyqa(double radius) implements LocalMethod {
  /** A quadratic minimum cannot be located more closely from values in double precision. */
  private static final double SMALLEST_RADIUS = 1e-8;

  /** The first radius of a new model, as a multiple of the final one. */
  private static final double WIDER = 100;

  @Override
  public Run descend(Landscape objective, double[] y, Limits limits, RandomStream random) {
    Trials trials = new Trials(objective, limits.goal(), 1, limits.iterations() + 1L);
    double last = Math.max(SMALLEST_RADIUS, Math.min(radius / WIDER, limits.tolerance()));
    try {
      if (y.length == 0) {
        trials.value(y);
        return trials.endAtBest(Stop.STALLED);
      }
      Memory.require(
          120.0 * y.length * y.length, "BOBYQA (unlike SPSA) on " + y.length + " parameters");
      boolean collapsed = shrink(trials, y, Math.max(radius, WIDER * last), last);
      double lowest = trials.lowest();
      if (Math.abs(objective.value(trials.best()) - lowest) > objective.resolution(lowest)) {
        return trials.endAtBest(Stop.STALLED);
      }
      while (true) {
        double[] before = trials.best();
        lowest = trials.lowest();
        collapsed |= shrink(trials, before, WIDER * last, last);
        Reals.addScaled(before, -1, trials.best());
        if (!objective.isLower(trials.lowest(), lowest) || Reals.maxAbs(before) <= last) {
          return Valley.checked(
              objective, trials.endAtBest(collapsed ? Stop.CONVERGED : Stop.STALLED), last, random);
        }
      }
    } catch (Trials.Ended ended) {
      return trials.endAtBest(ended.stop);
    }
  }

  /** Returns whether the trust region reached its last radius. */
  private static boolean shrink(Trials trials, double[] start, double first, double last) {
    // The method needs two dimensions, so a single parameter gets a spare one with a minimum at 0.
    int size = Math.max(2, start.length);
    double spare =
        size == start.length
            ? 0
            : Math.abs(trials.value(start) - trials.value(new double[] {start[0] + first})) / first;
    try {
      new BOBYQAOptimizer(2 * size + 1, first, last)
          .optimize(
              MaxEval.unlimited(),
              new ObjectiveFunction(
                  x -> trials.value(Arrays.copyOf(x, start.length)) + spare * x[1] * x[1]),
              GoalType.MINIMIZE,
              new InitialGuess(Arrays.copyOf(start, size)),
              SimpleBounds.unbounded(size));
      return true;
    } catch (MathIllegalStateException noStepLowersTheModel) {
      return false;
    }
  }

  @Override
  public String toString() {
    return "BOBYQA";
  }
}
