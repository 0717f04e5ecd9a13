package statecraft.engine.internal.sector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import statecraft.circuit.Gate;
import statecraft.engine.internal.Step;
import statecraft.engine.internal.plan.Lowering;
import statecraft.engine.internal.plan.Turns;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Components;
import statecraft.math.internal.Memory;
import statecraft.model.internal.NumberBasis;

/** One block of a fixed gate's matrix, on every set of amplitudes that it mixes. */
final class Block implements Step {
  private final int size;
  private final int[] indices;
  private final ComplexArray entries;
  private final ComplexArray in;

  private Block(Matrix matrix, int[] members, int[] indices) {
    size = members.length;
    this.indices = indices;
    entries = ComplexArray.zeros(size * size);
    Arrays.setAll(entries.re, k -> matrix.re(members[k / size], members[k % size]));
    Arrays.setAll(entries.im, k -> matrix.im(members[k / size], members[k % size]));
    in = ComplexArray.zeros(size);
  }

  /** The blocks of a gate that keeps the sector. Tables are shared by the states that they list. */
  static List<Step> of(NumberBasis basis, Gate gate, Map<List<Long>, int[]> tables) {
    Matrix u = gate.matrix();
    long mask = Turns.mask(gate.sites());
    List<Step> blocks = new ArrayList<>();
    for (int[] members : Components.of(u, 2 * Lowering.ROUNDING)) {
      if (members.length > 1 || !u.get(members[0], members[0]).equals(Complex.ONE)) {
        long[] states =
            IntStream.of(members).mapToLong(m -> Turns.spread(m, gate.sites())).toArray();
        List<Long> key =
            LongStream.concat(LongStream.of(mask), LongStream.of(states)).boxed().toList();
        blocks.add(
            new Block(u, members, tables.computeIfAbsent(key, k -> indices(basis, mask, states))));
      }
    }
    return blocks;
  }

  private static int[] indices(NumberBasis basis, long mask, long[] members) {
    Memory.require(8.0 * basis.dimension(), "A table of the sector engine");
    IntStream.Builder indices = IntStream.builder();
    for (int i = 0; i < basis.dimension(); i++) {
      long state = basis.state(i);
      for (int m = 0; m < members.length && (state & mask) == members[0]; m++) {
        indices.add(basis.rank((state & ~mask) | members[m]));
      }
    }
    return indices.build().toArray();
  }

  @Override
  public void apply(double[] x, ComplexArray psi) {
    multiply(psi.re, psi.im, size, 1, 1);
  }

  @Override
  public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    multiply(psi.re, psi.im, 1, size, -1);
    multiply(lambda.re, lambda.im, 1, size, -1);
  }

  /** The strides and the sign of the imaginary parts choose the matrix or its adjoint. */
  private void multiply(double[] re, double[] im, int down, int across, int sign) {
    for (int first = 0; first < indices.length; first += size) {
      for (int j = 0; j < size; j++) {
        in.re[j] = re[indices[first + j]];
        in.im[j] = im[indices[first + j]];
      }
      for (int i = 0; i < size; i++) {
        double sumRe = 0;
        double sumIm = 0;
        for (int j = 0, at = i * down; j < size; j++, at += across) {
          double b = sign * entries.im[at];
          sumRe += entries.re[at] * in.re[j] - b * in.im[j];
          sumIm += entries.re[at] * in.im[j] + b * in.re[j];
        }
        re[indices[first + i]] = sumRe;
        im[indices[first + i]] = sumIm;
      }
    }
  }
}
