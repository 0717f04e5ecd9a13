package statecraft.measure.internal.dmrg;

import java.util.Arrays;
import statecraft.math.internal.dense.Block;

/**
 * The states that are kept of the sites up to some depth, and each channel's operator among them.
 *
 * @param parts by channel and sector; null where it is zero, and for the idle channel
 * @param isometries by sector, the kept states as columns in the outer basis of {@code layout}
 */
@SuppressWarnings("ArrayRecordComponent")
record Side(Basis basis, Part[][] parts, Layout layout, Block[] isometries) {
  /** The side of no sites. */
  static final Side EMPTY = new Side(Basis.EMPTY, new Part[2][1], null, null);

  /** The block of an operator from one sector. Its charge is definite, so there is only one. */
  record Part(int to, Block matrix) {}

  /** The sector of the layout from which the states of a kept one were chosen. */
  int origin(int sector) {
    return layout.outer.find(basis.charges()[sector]);
  }

  /** The components along the kept states, of columns in each outer sector of the layout. */
  Block[] project(Block[] columns) {
    Block[] kept = new Block[isometries.length];
    Arrays.setAll(kept, k -> isometries[k].adjoint().times(columns[origin(k)]));
    return kept;
  }

  /** The last site's tensor. */
  SiteTensor tensor() {
    return new SiteTensor(layout, basis, isometries, basis.charges());
  }
}
