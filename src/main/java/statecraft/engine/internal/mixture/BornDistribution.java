package statecraft.engine.internal.mixture;

import java.util.Arrays;

/** p_i = |⟨i|U|0…0⟩|² for a program of one column. It belongs to one thread. */
public final class BornDistribution implements Weights {
  private final RowProgram program;
  private final Panel panel;

  /** Allocates the workspace. */
  public BornDistribution(RowProgram program) {
    this.program = program;
    panel = new Panel(program);
  }

  @Override
  public void probabilities(double[] x, double[] p) {
    panel.setAngles(x);
    panel.loadZeroState();
    panel.forward();
    Arrays.fill(p, 0);
    for (int row = 0; row < program.rows; row++) {
      double amplitude = panel.psi[program.slot[row]];
      p[row & (p.length - 1)] += amplitude * amplitude;
    }
  }

  @Override
  public void addGradient(double[] x, double[] slopes, double[] gradient) {
    for (int row = 0; row < program.rows; row++) {
      int slot = program.slot[row];
      panel.lambda[slot] = 2 * slopes[row & (slopes.length - 1)] * panel.psi[slot];
    }
    panel.backward(x, gradient);
  }
}
