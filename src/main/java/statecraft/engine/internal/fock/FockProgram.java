package statecraft.engine.internal.fock;

import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;

/** Compiled photonic gates, which act in place and allocate nothing. */
public final class FockProgram {
  private final Step[] steps;

  FockProgram(Step[] steps) {
    this.steps = steps;
  }

  /** Applies the gates at the parameters x. */
  public void apply(double[] x, ComplexArray psi) {
    for (Step step : steps) {
      Interrupts.poll();
      step.bind(x);
      step.apply(psi, 1);
    }
  }

  /** After {@link #apply}, walks ψ and λ = ∂cost/∂ψ* back to the start and adds the gradient. */
  public void addGradient(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    for (int k = steps.length - 1; k >= 0; k--) {
      Interrupts.poll();
      Step step = steps[k];
      if (!step.angle.isConstant()) {
        step.angle.addGradient(step.slope(lambda, psi), x, gradient);
      }
      step.apply(psi, -1);
      step.apply(lambda, -1);
    }
  }
}
