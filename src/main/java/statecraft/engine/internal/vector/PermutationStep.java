package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import statecraft.circuit.Gate;

/**
 * Any run of X, CNOT and SWAP gates in one pass: together they are an affine map of the index bits.
 */
final class PermutationStep implements Step {
  private static final int ROW_BITS = 9;

  private final Workspace work;
  private final Sources forward;
  private final Sources backward;
  private double[] in;

  PermutationStep(Workspace work, List<Gate> gates) {
    this.work = work;
    List<IntUnaryOperator> moves =
        new ArrayList<>(gates.stream().map(PermutationStep::move).toList());
    // Each gate is its own inverse, so an amplitude's source is found by running them backwards.
    backward = new Sources(moves);
    Collections.reverse(moves);
    forward = new Sources(moves);
    work.spare();
  }

  static boolean takes(Gate gate) {
    return gate.is(Gate.Standard.X) || gate.is(Gate.Standard.CNOT) || gate.is(Gate.Standard.SWAP);
  }

  private static IntUnaryOperator move(Gate gate) {
    int a = gate.sites().get(0);
    int b = gate.sites().get(gate.sites().size() - 1);
    if (gate.is(Gate.Standard.X)) {
      return s -> s ^ (1 << a);
    }
    return gate.is(Gate.Standard.CNOT)
        ? s -> s ^ (((s >> a) & 1) << b)
        : s -> s ^ ((((s >> a) ^ (s >> b)) & 1) * ((1 << a) | (1 << b)));
  }

  @Override
  public void forward(double[] x) {
    permute(work.psi, forward);
  }

  @Override
  public void backward(double[] x, double[] gradient) {
    permute(work.psi, backward);
    permute(work.lambda, backward);
  }

  private void permute(Register register, Sources sources) {
    in = register.re;
    work.sweep(sources);
    register.re = work.exchangeSpare(in);
    in = register.im;
    work.sweep(sources);
    register.im = work.exchangeSpare(in);
  }

  /**
   * Fills one part of the spare array. The source of an index is the XOR of the images of its bits.
   */
  private final class Sources implements IntConsumer {
    private final int origin;
    private final int[] images = new int[work.bits];
    private final int[] withinRow = new int[1 << Math.min(work.bits, ROW_BITS)];

    Sources(List<IntUnaryOperator> moves) {
      origin = follow(moves, 0);
      Arrays.setAll(images, bit -> follow(moves, 1 << bit) ^ origin);
      Arrays.setAll(withinRow, this::linearPart);
    }

    private static int follow(List<IntUnaryOperator> moves, int start) {
      int index = start;
      for (IntUnaryOperator move : moves) {
        index = move.applyAsInt(index);
      }
      return index;
    }

    private int linearPart(int index) {
      int source = 0;
      for (int rest = index; rest != 0; rest &= rest - 1) {
        source ^= images[Integer.numberOfTrailingZeros(rest)];
      }
      return source;
    }

    @Override
    public void accept(int part) {
      for (int row = part * work.partSize;
          row < (part + 1) * work.partSize;
          row += withinRow.length) {
        copyRow(in, origin ^ linearPart(row), withinRow, work.spare(), PAD + row);
      }
    }

    private static void copyRow(double[] from, int source, int[] offsets, double[] to, int at) {
      for (int k = 0; k < offsets.length; k++) {
        to[at + k] = from[PAD + (source ^ offsets[k])];
      }
    }
  }
}
