package statecraft.engine.internal;

import statecraft.engine.Evaluator;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;

/** Compiled unitaries that act in turn on a fixed start. They belong to one thread. */
public final class Steps {
  private final Step[] steps;
  private final ComplexArray start;
  private final ComplexArray psi;

  /** Takes both over. */
  public Steps(ComplexArray start, Step[] steps) {
    this.start = start;
    this.steps = steps;
    psi = ComplexArray.zeros(start.re.length);
  }

  /** The number of amplitudes. */
  public int length() {
    return psi.re.length;
  }

  /** The final amplitudes, in a buffer that the next call overwrites. */
  public ComplexArray run(double[] x) {
    psi.set(start);
    for (Step step : steps) {
      Interrupts.poll();
      step.apply(x, psi);
    }
    return psi;
  }

  /** A cost of the final amplitudes, with its adjoint gradient. */
  public Evaluator evaluator(AmplitudeCost cost) {
    ComplexArray lambda = ComplexArray.zeros(length());
    return new Evaluator() {
      @Override
      public double value(double[] x) {
        return cost.evaluate(run(x), lambda);
      }

      @Override
      public double valueAndGradient(double[] x, double[] gradient) {
        double value = value(x);
        for (int k = steps.length - 1; k >= 0; k--) {
          Interrupts.poll();
          steps[k].undo(x, psi, lambda, gradient);
        }
        return value;
      }
    };
  }
}
