package statecraft.engine.internal.density;

import statecraft.math.internal.Memory;

/** Two arrays that all the steps of a program share, each allocated at its first use. */
final class Scratch {
  private final int size;
  private final double[][] arrays = new double[2][];

  Scratch(int size) {
    this.size = size;
  }

  double[] get(int index) {
    if (arrays[index] == null) {
      Memory.require(8.0 * size, "The working copy of a density matrix");
      arrays[index] = new double[size];
    }
    return arrays[index];
  }
}
