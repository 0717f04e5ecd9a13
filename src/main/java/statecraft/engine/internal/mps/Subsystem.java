package statecraft.engine.internal.mps;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.math.Matrix;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SingularValues;

/**
 * Some sites of a chain, seen against the rest. Exact swaps make them neighbours. Their joint
 * tensor, with the two bonds as one index, is then a factor A of their density matrix AA†.
 */
final class Subsystem {
  private Subsystem() {}

  /** A, with a row for each state of the sites, of which the first listed runs fastest. */
  static Matrix factor(Register register, int[] sites) {
    int[] sorted = IntStream.of(sites).sorted().toArray();
    gather(register, sorted);
    int last = sorted[0] + sorted.length - 1;
    Memory.require(
        Math.pow(register.levels, sites.length)
            * (200
                + 64.0 * register.sites[sorted[0]][0].height() * register.sites[last][0].length()),
        "The state of " + sites.length + " sites");
    Tile rows = flatten(register.merge(sorted[0], last, Register.Rule.EXACT));
    int[] source = new int[rows.rows];
    for (int k = 0, stride = 1; k < sites.length; k++, stride *= register.levels) {
      int place = (int) Math.pow(register.levels, Arrays.binarySearch(sorted, sites[k]));
      for (int i = 0; i < source.length; i++) {
        source[i] += i / stride % register.levels * place;
      }
    }
    return Matrix.of(rows.rows, rows.columns, (i, j) -> rows.get(source[i], j));
  }

  /** The Schmidt coefficients between some sites and the rest, descending. */
  static double[] schmidtCoefficients(Register register, int[] sites) {
    int n = register.sites.length;
    int[] chosen = IntStream.of(sites).sorted().toArray();
    int[] others = IntStream.range(0, n).filter(k -> Arrays.binarySearch(chosen, k) < 0).toArray();
    if (others.length == 0) {
      return new double[] {1};
    }
    int[] fewer = chosen.length <= others.length ? chosen : others;
    int[] side = isRun(chosen) == isRun(others) ? fewer : isRun(chosen) ? chosen : others;
    Tile factor;
    if (isRun(chosen) && isRun(others)) {
      register.moveTo(Math.max(chosen[0], others[0]), Register.Rule.EXACT);
      factor = BlockMatrix.join(register.sites[register.centre], 1).toDense();
    } else {
      gather(register, side);
      factor = flatten(compressed(register, side[0], side[0] + side.length - 1));
    }
    double[] ascending = SingularValues.of(factor.toMatrix());
    return IntStream.range(0, ascending.length)
        .mapToDouble(k -> ascending[ascending.length - 1 - k])
        .toArray();
  }

  private static boolean isRun(int[] sorted) {
    return sorted[sorted.length - 1] - sorted[0] == sorted.length - 1;
  }

  /** Moves the sites up to the first of them. */
  private static void gather(Register register, int[] sorted) {
    for (int k = 1; k < sorted.length; k++) {
      for (int site = sorted[k]; site > sorted[0] + k; site--) {
        register.swap(site - 1);
      }
    }
  }

  /** The joint tensor of a run of sites, in a basis no larger than the two bonds can tell apart. */
  private static BlockMatrix[] compressed(Register register, int first, int last) {
    BlockMatrix[] tensor = register.merge(first, first, Register.Rule.EXACT);
    for (int site = first + 1; site <= last; site++) {
      int height = tensor[0].height();
      int length = register.sites[site][0].length();
      Memory.require(
          tensor.length * register.levels * (200 + 64.0 * height * length),
          "The entanglement of " + (last - first + 1) + " sites that do not reach an end");
      tensor = register.append(tensor, site);
      if (tensor.length > (double) height * length) {
        Tile kept =
            new RowBasis(flatten(tensor).transpose(), Register.ROUNDING, Tape.OFF).coefficients;
        BlockMatrix shape = tensor[0];
        tensor = new BlockMatrix[kept.columns];
        Arrays.setAll(tensor, k -> unflatten(kept, k, shape));
      }
    }
    return tensor;
  }

  /** A row for each matrix. */
  private static Tile flatten(BlockMatrix[] tensor) {
    int length = tensor[0].length();
    Tile rows = new Tile(tensor.length, Math.multiplyExact(tensor[0].height(), length));
    for (int k = 0; k < tensor.length; k++) {
      Tile dense = tensor[k].toDense();
      for (int i = 0; i < dense.rows; i++) {
        rows.setPart(k, i * length, dense.part(i, 0, 1, length));
      }
    }
    return rows;
  }

  /** One column as a matrix with the sectors of another. */
  private static BlockMatrix unflatten(Tile columns, int column, BlockMatrix shape) {
    int[] top = BlockMatrix.starts(shape.rows);
    int[] left = BlockMatrix.starts(shape.columns);
    int length = shape.length();
    BlockMatrix matrix = new BlockMatrix(shape.rows, shape.columns);
    for (int a = 0; a < shape.rows.length; a++) {
      for (int b = 0; b < shape.columns.length; b++) {
        Tile block = matrix.block(a, b);
        for (int i = 0; i < block.rows; i++) {
          for (int j = 0; j < block.columns; j++) {
            int at = (top[a] + i) * length + left[b] + j;
            block.add(i, j, columns.re(at, column), columns.im(at, column));
          }
        }
      }
    }
    return matrix;
  }
}
