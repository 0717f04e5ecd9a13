package statecraft.optimize;

import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;

/** A way to go downhill from one start. It holds settings only, so runs can share it. */
@FunctionalInterface
public interface Optimizer {
  /** One run, which leaves {@code start} alone and takes any randomness from {@code random}. */
  Run minimize(Evaluator objective, double[] start, Limits limits, RandomStream random);

  /** BFGS with a strong Wolfe line search: the fewest iterations, at O(n²) each. */
  static Optimizer bfgs() {
    return new QuasiNewton("BFGS", DenseCurvature::new);
  }

  /** L-BFGS with a memory of 20 steps, for thousands of parameters. */
  static Optimizer lbfgs() {
    return lbfgs(20);
  }

  /** L-BFGS that remembers that many steps. */
  static Optimizer lbfgs(int memory) {
    Checks.atLeast("the memory", memory, 1);
    return new QuasiNewton("L-BFGS", size -> new LimitedCurvature(size, memory));
  }
}
