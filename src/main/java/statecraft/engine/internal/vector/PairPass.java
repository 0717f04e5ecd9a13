package statecraft.engine.internal.vector;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.circuit.Gate;
import statecraft.math.Matrix;

/**
 * Any fixed unitary on two qubits. The four amplitudes that it mixes stay in registers, so a pass
 * is bound by its sixteen multiply-adds for each amplitude.
 */
final class PairPass implements Pass {
  private final Workspace work;
  private final int first;
  private final int second;
  private final double[] forward;
  private final double[] backward;

  /** Whether a pass of this kind can apply that gate. */
  static boolean takes(Workspace work, Gate gate) {
    return gate.sites().size() == 2
        && gate.sites().stream()
            .allMatch(q -> 1 << q >= work.kernels.lanes || work.kernels.flipsLanes());
  }

  PairPass(Workspace work, Gate gate) {
    this.work = work;
    first = 1 << gate.sites().get(0);
    second = 1 << gate.sites().get(1);
    forward = table(gate.matrix());
    backward = work.lambda == null ? null : table(gate.matrix().adjoint());
  }

  /** The factors in the order of {@link Kernels#mix}. */
  private double[] table(Matrix u) {
    int lanes = work.kernels.lanes;
    int low = Math.min(first, second);
    int high = Math.max(first, second);
    int[] moves = {0, low, high, low | high};
    DoubleStream.Builder table = DoubleStream.builder();
    IntStream.range(0, Register.PAD).forEach(k -> table.add(0));
    for (int corner : moves) {
      for (int k = 0; k < 8 * lanes && corner % lanes == 0; k++) {
        int lane = k % lanes;
        int row = collect(corner | lane);
        int column = collect(moves[k / (2 * lanes)] ^ lane);
        table.add(k / lanes % 2 == 0 ? u.re(row, column) : u.im(row, column));
      }
    }
    return table.build().toArray();
  }

  private int collect(int index) {
    return ((index & first) == 0 ? 0 : 1) | ((index & second) == 0 ? 0 : 2);
  }

  @Override
  public int flips() {
    return first | second;
  }

  @Override
  public void prepare(double[] x) {}

  @Override
  public void apply(int base, int free) {
    mix(work.psi, base, free, forward);
  }

  @Override
  public void prepareUndo() {}

  @Override
  public void undo(int part, int base, int free) {
    mix(work.psi, base, free, backward);
    mix(work.lambda, base, free, backward);
  }

  @Override
  public void addGradient(double[] x, double[] gradient) {}

  private void mix(Register register, int base, int free, double[] table) {
    int skip = work.outside(free) | (flips() & -work.kernels.lanes);
    work.kernels.mix(
        register.re,
        register.im,
        base,
        Bits.span(free & ~skip),
        skip,
        Math.min(first, second),
        Math.max(first, second),
        table);
  }
}
