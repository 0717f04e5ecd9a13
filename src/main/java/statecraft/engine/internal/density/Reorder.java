package statecraft.engine.internal.density;

import java.util.Arrays;

/** The last step: puts the kept qubits in order, and traces out any others. */
final class Reorder implements Step {
  private final int inputSize;
  private final int[] low;
  private final int[] high;

  /** Digit k of the result comes from the digit at {@code places[k]}. */
  Reorder(int[] places, int inputSize) {
    this.inputSize = inputSize;
    low = sources(Arrays.copyOf(places, places.length / 2));
    high = sources(Arrays.copyOfRange(places, places.length / 2, places.length));
  }

  private static int[] sources(int[] places) {
    int[] sources = new int[1 << (2 * places.length)];
    for (int i = 0; i < sources.length; i++) {
      for (int k = 0; k < places.length; k++) {
        sources[i] |= ((i >> (2 * k)) & 3) << (2 * places[k]);
      }
    }
    return sources;
  }

  @Override
  public int inputSize() {
    return inputSize;
  }

  @Override
  public void forward(double[] in, double[] out, Scratch scratch) {
    int k = 0;
    for (int base : high) {
      for (int offset : low) {
        out[k++] = in[base + offset];
      }
    }
  }

  @Override
  public void backward(
      double[] in, double[] lambda, double[] x, double[] gradient, Scratch scratch) {
    double[] ordered = scratch.get(0);
    System.arraycopy(lambda, 0, ordered, 0, low.length * high.length);
    Arrays.fill(lambda, 0, inputSize, 0);
    int k = 0;
    for (int base : high) {
      for (int offset : low) {
        lambda[base + offset] = ordered[k++];
      }
    }
  }
}
