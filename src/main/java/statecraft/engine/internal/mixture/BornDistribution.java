package statecraft.engine.internal.mixture;

import java.util.Arrays;

/** p_i = |⟨i|U|0…0⟩|² for a program of one column. It belongs to one thread. */
public final class BornDistribution implements Weights {
  private final RowProgram program;
  private final Panel panel;

  /** Allocates the workspace. */
  public BornDistribution(RowProgram program) {
    this.program = program;
    panel = program.newPanel();
  }

  @Override
  public void probabilities(double[] x, double[] p) {
    program.runFromZero(panel, x);
    Arrays.fill(p, 0);
    for (int row = 0; row < program.rows; row++) {
      double amplitude = panel.psi[program.offset(program.slot[row])];
      p[row & (p.length - 1)] += amplitude * amplitude;
    }
  }

  @Override
  public void addGradient(double[] x, double[] slopes, double[] gradient) {
    for (int row = 0; row < program.rows; row++) {
      int at = program.offset(program.slot[row]);
      panel.lambda[at] = 2 * slopes[row & (slopes.length - 1)] * panel.psi[at];
    }
    panel.backward(x, gradient);
  }
}
