package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Gate;
import statecraft.math.internal.Headroom;

/**
 * Any run of X, CNOT and SWAP gates in one pass: together they are an affine map of the index bits.
 */
final class PermutationStep implements Step {
  private static final int ROW_BITS = 11;

  /** A smaller register is in the cache already. */
  private static final int FEWEST_BITS_TO_FETCH = 18;

  private final Workspace work;
  private final Sources forward;
  private final Sources backward;
  private double[] in;

  PermutationStep(Workspace work, List<Gate> gates) {
    this.work = work;
    Headroom.require(0, 0, "Compiling a circuit of CNOT gates");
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

  /**
   * Takes rotations about Z masks before this step, and gives them to a rule as they are after it.
   */
  void carry(Map<Integer, List<Angle>> byMask, BiConsumer<Integer, Angle> after) {
    byMask.forEach(
        (z, angles) -> {
          int moved =
              IntStream.range(0, work.bits)
                  .map(bit -> Bits.parity(z & forward.images[bit]) << bit)
                  .sum();
          angles.forEach(angle -> after.accept(moved, angle.times(Bits.sign(z & forward.origin))));
        });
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

    /** One offset within each cache line that a row reads. */
    private final int[] lines;

    Sources(List<IntUnaryOperator> moves) {
      origin = follow(moves, 0);
      Arrays.setAll(images, bit -> follow(moves, 1 << bit) ^ origin);
      Arrays.setAll(withinRow, this::linearPart);
      lines =
          work.bits < FEWEST_BITS_TO_FETCH
              ? new int[0]
              : Arrays.stream(withinRow).map(offset -> offset & -8).distinct().sorted().toArray();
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
        int source = origin ^ linearPart(row);
        work.spare()[PAD + row] = fetch(in, source, lines);
        copyRow(in, source, withinRow, work.spare(), PAD + row);
      }
    }

    /**
     * Reads a row's cache lines in ascending order, which the processor can foresee. The sum means
     * nothing: it is stored, and then overwritten, only so that the loads are not optimised away.
     */
    private static double fetch(double[] from, int source, int[] lines) {
      int lowest = source & -8;
      for (int k = lines.length / 2; k > 0; k /= 2) {
        lowest = Math.min(lowest, lowest ^ lines[k]);
      }
      double sum = 0;
      for (int line : lines) {
        sum += from[PAD + (lowest ^ line)];
      }
      return sum;
    }

    private static void copyRow(double[] from, int source, int[] offsets, double[] to, int at) {
      for (int k = 0; k < offsets.length; k++) {
        to[at + k] = from[PAD + (source ^ offsets[k])];
      }
    }
  }
}
