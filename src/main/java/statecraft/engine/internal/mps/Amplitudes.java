package statecraft.engine.internal.mps;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Headroom;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.BosonSpace;
import statecraft.model.Space;

/** Converts between a vector of amplitudes and a chain of tensors. */
final class Amplitudes {
  private Amplitudes() {}

  /** The levels of a site. N bosons need N + 1. */
  static int levels(Space space) {
    return space instanceof BosonSpace bosons ? bosons.capacity() + 1 : 2;
  }

  /** The level of each site, in a basis state. */
  static int[] digits(Space space, int index) {
    return space instanceof BosonSpace bosons
        ? bosons.occupations(index)
        : IntStream.range(0, space.sites()).map(site -> index >> site & 1).toArray();
  }

  /**
   * The tensors of a vector, with the centre on the last site. Each step splits one site off a
   * matrix with a column for each way in which the nonzero amplitudes go on from there.
   */
  static BlockMatrix[][] toTensors(
      ComplexArray vector, int sites, int levels, IntFunction<int[]> digits) {
    int[] support =
        IntStream.range(0, vector.re.length)
            .filter(i -> vector.re[i] != 0 || vector.im[i] != 0)
            .toArray();
    Memory.require((64.0 + 4 * sites) * support.length, "A vector as a matrix product state");
    int[][] tails = new int[support.length][];
    Arrays.setAll(tails, k -> digits.apply(support[k]));
    Integer[] order = IntStream.range(0, tails.length).boxed().toArray(Integer[]::new);
    Arrays.sort(order, (a, b) -> compareFromEnd(tails[a], tails[b], 0));
    int[][] columns = new int[tails.length][];
    Tile rest = new Tile(1, tails.length);
    for (int k = 0; k < tails.length; k++) {
      columns[k] = tails[order[k]];
      rest.add(0, k, vector.re[support[order[k]]], vector.im[support[order[k]]]);
    }
    BlockMatrix[][] tensors = new BlockMatrix[sites][];
    for (int site = 0; site < sites; site++) {
      int[] merged = new int[rest.columns];
      for (int k = 1; k < merged.length; k++) {
        merged[k] =
            merged[k - 1] + (compareFromEnd(columns[k - 1], columns[k], site + 1) == 0 ? 0 : 1);
      }
      int[] bond = {rest.rows};
      int[] fewer = {merged[merged.length - 1] + 1};
      BlockMatrix[] tensor = new BlockMatrix[levels];
      Arrays.setAll(tensor, s -> new BlockMatrix(bond, fewer));
      for (int k = 0; k < merged.length; k++) {
        Interrupts.poll();
        Tile into = tensor[columns[k][site]].block(0, 0);
        for (int i = 0; i < rest.rows; i++) {
          into.add(i, merged[k], rest.re(i, k), rest.im(i, k));
        }
        columns[merged[k]] = columns[k];
      }
      tensors[site] = tensor;
      if (site < sites - 1) {
        Split split = Register.Rule.EXACT.split(BlockMatrix.join(tensor, levels), true, Tape.OFF);
        tensors[site] = split.left.separate(levels, 1);
        rest = split.right.toDense();
      }
    }
    return Sectors.found(tensors);
  }

  private static int compareFromEnd(int[] a, int[] b, int first) {
    for (int site = a.length - 1; site >= first; site--) {
      if (a[site] != b[site]) {
        return Integer.compare(a[site], b[site]);
      }
    }
    return 0;
  }

  /** The vector of a chain. Each amplitude joins a left and a right half, which are remembered. */
  static ComplexArray toVector(BlockMatrix[][] tensors, Space space) {
    ComplexArray vector = ComplexArray.zeros(space.dimension());
    int n = tensors.length;
    Map<IntBuffer, Tile> lefts = new HashMap<>();
    Map<IntBuffer, Tile> rights = new HashMap<>();
    for (int index = 0; index < vector.re.length; index++) {
      Interrupts.poll();
      int[] digits = digits(space, index);
      Tile left =
          lefts.computeIfAbsent(
              IntBuffer.wrap(digits, 0, n / 2),
              key -> half(tensors, digits, true).adjoint().transpose());
      Tile right =
          rights.computeIfAbsent(
              IntBuffer.wrap(digits, n / 2, n - n / 2),
              key -> half(tensors, digits, false).transpose());
      Complex amplitude = left.dot(right);
      vector.re[index] = amplitude.re();
      vector.im[index] = amplitude.im();
    }
    return vector;
  }

  /** The product of the matrices of one half of the sites. */
  private static Tile half(BlockMatrix[][] tensors, int[] digits, boolean left) {
    Headroom.require(0, 0, "The amplitudes of a matrix product state");
    int n = tensors.length;
    BlockMatrix product = BlockMatrix.of(Tile.one());
    for (int k = 0; k < (left ? n / 2 : n - n / 2); k++) {
      product =
          left
              ? product.times(tensors[k][digits[k]])
              : tensors[n - 1 - k][digits[n - 1 - k]].times(product);
    }
    return product.toDense();
  }
}
