package statecraft.measure.internal.dmrg;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Matrix;
import statecraft.math.internal.Memory;
import statecraft.math.internal.dense.Block;

/**
 * One site of a state, in blocks.
 *
 * @param blocks for each sector of {@code columns}, or null
 * @param rowCharges for each of them, the outer sector of the layout that its rows are
 */
@SuppressWarnings("ArrayRecordComponent")
record SiteTensor(Layout layout, Basis columns, Block[] blocks, long[] rowCharges) {
  /** For each level, the matrix from the inner basis of the layout to that of the columns. */
  List<Matrix> matrices() {
    return IntStream.range(0, layout.levels).mapToObj(this::matrix).toList();
  }

  private Matrix matrix(int level) {
    int rows = layout.inner.size();
    int width = columns.size();
    Memory.requireMatrix(rows, width);
    double[] re = new double[rows * width];
    double[] im = new double[rows * width];
    for (int k = 0; k < blocks.length; k++) {
      Block block = blocks[k];
      int sector = layout.outer.find(rowCharges[k]);
      for (int b = 0; block != null && b < layout.inner.sectors(); b++) {
        int corner = layout.inner.offset(b) * width + columns.offset(k);
        for (int i = 0; layout.sector(b, level) == sector && i < layout.inner.sizes()[b]; i++) {
          int from = (layout.offset(b, level) + i) * block.stride;
          System.arraycopy(block.re, from, re, corner + i * width, block.columns);
          if (!block.isReal()) {
            System.arraycopy(block.im, from, im, corner + i * width, block.columns);
          }
        }
      }
    }
    return Matrix.ofRowMajor(rows, width, re, im);
  }
}
