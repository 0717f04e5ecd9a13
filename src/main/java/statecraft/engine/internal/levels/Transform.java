package statecraft.engine.internal.levels;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.engine.internal.Step;
import statecraft.math.Matrix;
import statecraft.math.internal.ComplexArray;

/** A fixed block-diagonal matrix on some sites, or its adjoint. */
final class Transform implements Step {
  private final Block[] blocks;
  private final int[][] indices;
  private final boolean[] contiguous;
  private final Placement placement;
  private final boolean inverse;
  private final Block.Scratch scratch;

  Transform(List<Block> blocks, Placement placement, boolean inverse) {
    this.blocks = blocks.toArray(Block[]::new);
    this.placement = placement;
    this.inverse = inverse;
    indices =
        blocks.stream()
            .map(block -> IntStream.of(block.members).map(m -> placement.offsets[m]).toArray())
            .toArray(int[][]::new);
    contiguous = new boolean[indices.length];
    for (int b = 0; b < indices.length; b++) {
      int[] places = indices[b];
      contiguous[b] = IntStream.range(0, places.length).allMatch(i -> places[i] == places[0] + i);
    }
    scratch = new Block.Scratch(blocks.stream().mapToInt(b -> b.members.length).max().orElse(0));
  }

  /** Transforms in time order, as one matrix on the whole space. */
  static Transform fuse(List<Transform> run, Placement whole) {
    int n = whole.dimension;
    ComplexArray columns = ComplexArray.zeros(n * n);
    for (int i = 0; i < n; i++) {
      columns.re[i * n + i] = 1;
    }
    run.forEach(transform -> transform.apply(transform.inverse, columns));
    Matrix product = Matrix.ofRowMajor(n, n, columns.re, columns.im).transpose();
    return new Transform(Block.of(product), whole, false);
  }

  @Override
  public void apply(double[] x, ComplexArray psi) {
    apply(inverse, psi);
  }

  @Override
  public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    apply(!inverse, psi);
    apply(!inverse, lambda);
  }

  void apply(boolean adjoint, ComplexArray psi) {
    for (int b = 0; b < blocks.length; b++) {
      for (int column = 0; column < psi.re.length; column += placement.dimension) {
        for (int base : placement.bases) {
          if (contiguous[b]) {
            blocks[b].apply(adjoint, psi, column + base + indices[b][0], scratch);
          } else {
            blocks[b].apply(adjoint, psi, column + base, indices[b], scratch);
          }
        }
      }
    }
  }
}
