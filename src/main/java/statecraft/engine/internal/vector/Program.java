package statecraft.engine.internal.vector;

import java.util.List;
import statecraft.circuit.Operation;

/** Gates, rotations and evolutions, fused into steps on one workspace. */
public final class Program implements Step {
  private final Step[] steps;

  /** Compiles lowered operations for a register that stores every amplitude. */
  public Program(Workspace work, List<Operation> operations) {
    this(work, new Layout(work.bits, 0), operations);
  }

  /** As above for any layout; one that is halved takes only those that conserve ΠX. */
  public Program(Workspace work, Layout layout, List<Operation> operations) {
    steps = Scheduler.steps(work, layout, operations).toArray(Step[]::new);
  }

  @Override
  public void forward(double[] x) {
    for (Step step : steps) {
      step.forward(x);
    }
  }

  @Override
  public void backward(double[] x, double[] gradient) {
    for (int k = steps.length - 1; k >= 0; k--) {
      steps[k].backward(x, gradient);
    }
  }
}
