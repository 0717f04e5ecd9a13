package statecraft.engine.internal.vector;

import java.util.Arrays;
import statecraft.circuit.Preparation;
import statecraft.engine.internal.plan.Turns;
import statecraft.math.Matrix;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * Puts qubits that are still |0…0⟩ into a given state. Only other such steps may come before it.
 */
final class LoadStep implements Step {
  private final Workspace work;
  private final Matrix column;
  private final int[] offsets;

  LoadStep(Workspace work, Preparation preparation) {
    this.work = work;
    column = preparation.factor();
    Memory.require(4.0 * column.rows(), "The " + preparation);
    offsets = new int[column.rows()];
    Arrays.setAll(offsets, k -> (int) Turns.spread(k, preparation.sites()));
  }

  @Override
  public void forward(double[] x) {
    Register psi = work.psi;
    int others = work.outside(offsets[offsets.length - 1]);
    for (int n = 0, base = 0; n < Bits.span(others); n++, base = (base - others) & others) {
      Interrupts.poll();
      int at = Register.PAD + base;
      double re = psi.re[at];
      double im = psi.im[at];
      for (int k = 0; k < offsets.length; k++) {
        psi.re[at + offsets[k]] = re * column.re(k, 0) - im * column.im(k, 0);
        psi.im[at + offsets[k]] = re * column.im(k, 0) + im * column.re(k, 0);
      }
    }
  }

  /** No parameter lies further back. */
  @Override
  public void backward(double[] x, double[] gradient) {}
}
