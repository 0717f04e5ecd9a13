package statecraft.optimize;

import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.optimize.internal.methods.BasinHopping;
import statecraft.optimize.internal.methods.Bobyqa;
import statecraft.optimize.internal.methods.CmaEs;
import statecraft.optimize.internal.methods.FixedSteps;
import statecraft.optimize.internal.methods.QuasiNewton;
import statecraft.optimize.internal.methods.Spsa;

/** A way to go downhill from one start. It holds settings only, so runs can share it. */
@FunctionalInterface
public interface Optimizer {
  /** One run, which leaves {@code start} alone and takes any randomness from {@code random}. */
  Run minimize(Evaluator objective, double[] start, Limits limits, RandomStream random);

  /** BFGS with a strong Wolfe line search: the fewest iterations, at O(n²) each. */
  static Optimizer bfgs() {
    return QuasiNewton.dense();
  }

  /** L-BFGS with a memory of 20 steps, for thousands of parameters. */
  static Optimizer lbfgs() {
    return lbfgs(20);
  }

  /** L-BFGS that remembers that many steps. */
  static Optimizer lbfgs(int memory) {
    return QuasiNewton.limited(Checks.atLeast("the memory", memory, 1));
  }

  /** x ← x − step · ∇f. The step has the units of 1/f. */
  static Optimizer gradientDescent(double step) {
    return new FixedSteps(FixedSteps.Rule.PLAIN, positive("the step", step), 0);
  }

  /** Adam, with PennyLane's update and constants: β₁ = 0.9, β₂ = 0.99 and ε = 1e-8. */
  static Optimizer adam(double step) {
    return new FixedSteps(FixedSteps.Rule.ADAM, positive("the step", step), 0);
  }

  /** As {@link #naturalGradient(double, double)}, with λ = 0. */
  static Optimizer naturalGradient(double step) {
    return naturalGradient(step, 0);
  }

  /**
   * x ← x − step · (g + λ)⁺ ∇f, with the pseudo-inverse of the full Fubini-Study metric g, as
   * PennyLane's {@code QNGOptimizer(step, approx=None, lam=λ)}. The step has the units of 1/f. A λ
   * near 0.01 tames the long steps of a circuit that has parameters to spare.
   */
  static Optimizer naturalGradient(double step, double lambda) {
    Checks.require(Checks.finite("λ", lambda) >= 0, "λ cannot be negative: %s", lambda);
    return new FixedSteps(FixedSteps.Rule.NATURAL, positive("the step", step), lambda);
  }

  /** As {@link #cmaEs(double, int)}, limited by the search's iterations alone. */
  static Optimizer cmaEs(double step) {
    return cmaEs(step, Integer.MAX_VALUE);
  }

  /**
   * CMA-ES, which needs no gradient and tolerates shot noise. An iteration is one generation of 4 +
   * ⌊3 ln n⌋ evaluations, and a run ends at the mean of the last.
   *
   * @param step the deviation σ₀ of the first generation around the start
   * @param evaluations the most evaluations of a run
   */
  static Optimizer cmaEs(double step, int evaluations) {
    return new CmaEs(
        positive("the step", step), Checks.atLeast("the number of evaluations", evaluations, 1));
  }

  /** As {@link #bobyqa(double)}, with a radius of 0.5. */
  static Optimizer bobyqa() {
    return bobyqa(0.5);
  }

  /**
   * BOBYQA, for smooth objectives with no gradient. An iteration is one evaluation.
   *
   * @param radius the size of the first steps
   */
  static Optimizer bobyqa(double radius) {
    return new Bobyqa(positive("the radius", radius));
  }

  /** As {@link #spsa(int)}, with one direction in each iteration. */
  static Optimizer spsa() {
    return spsa(1);
  }

  /**
   * SPSA with Qiskit's gains, for objectives with shot noise. It spends 50 evaluations on
   * calibration, two on each direction of each iteration, and 20 on the value of its last point. A
   * goal takes one more in each iteration.
   *
   * @param directions the random directions over which each gradient is averaged
   */
  static Optimizer spsa(int directions) {
    return new Spsa(Checks.atLeast("the number of directions", directions, 1));
  }

  /**
   * This optimiser with basin hopping, for angles: after its run, it draws a few parameters of the
   * best point anew from a whole turn, runs again, and keeps the outcome if it is lower.
   *
   * @param moved how many parameters each hop changes
   */
  default Optimizer hopping(int hops, int moved) {
    return new BasinHopping(
        this,
        Checks.atLeast("the number of hops", hops, 0),
        Checks.atLeast("the number of parameters moved", moved, 1));
  }

  private static double positive(String name, double value) {
    Checks.require(Checks.finite(name, value) > 0, "%s must be positive, but is %s", name, value);
    return value;
  }
}
