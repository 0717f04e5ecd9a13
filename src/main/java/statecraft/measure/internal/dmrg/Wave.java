package statecraft.measure.internal.dmrg;

import java.util.Arrays;
import statecraft.math.RandomStream;
import statecraft.math.internal.dense.Block;

/**
 * The amplitudes θ between the states of two sides: one block for each sector of the near side,
 * which has no columns if the far side lacks the rest of the charge. It is mutable.
 */
@SuppressWarnings("ArrayRecordComponent")
record Wave(Block[] blocks) {
  /** Zeros in the same shape. */
  Wave zeros() {
    Block[] zeros = new Block[blocks.length];
    Arrays.setAll(zeros, k -> new Block(blocks[k].rows, blocks[k].columns, blocks[k].isReal()));
    return new Wave(zeros);
  }

  double bytes() {
    return Arrays.stream(blocks)
        .mapToDouble(block -> 8.0 * (block.re.length + block.im.length))
        .sum();
  }

  /** Re ⟨this|other⟩. */
  double dot(Wave other) {
    double sum = 0;
    for (int k = 0; k < blocks.length; k++) {
      sum += blocks[k].dot(other.blocks[k]);
    }
    return sum;
  }

  void add(double factor, Wave other) {
    for (int k = 0; k < blocks.length; k++) {
      blocks[k].add(factor, other.blocks[k]);
    }
  }

  void scale(double factor) {
    for (Block block : blocks) {
      block.scale(factor);
    }
  }

  Wave normalise() {
    scale(1 / Math.sqrt(dot(this)));
    return this;
  }

  /** Fills it with random real parts. */
  Wave randomise(RandomStream random) {
    for (Block block : blocks) {
      randomise(block, random);
    }
    return normalise();
  }

  static void randomise(Block block, RandomStream random) {
    for (int i = 0; i < block.rows; i++) {
      for (int j = 0; j < block.columns; j++) {
        block.re[i * block.stride + j] = random.uniform(-1, 1);
      }
    }
  }
}
