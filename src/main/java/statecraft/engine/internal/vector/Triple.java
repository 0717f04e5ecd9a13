package statecraft.engine.internal.vector;

import java.util.Arrays;

/**
 * Three qubits that one pass rotates about X. A rotation is cos φ (1 − i tan φ X), so with the
 * cosines gathered into a scale, each qubit costs one multiply-add per number. No double is so near
 * to π/2 that a tangent overflows.
 */
final class Triple {
  final int bit0;
  final int bit1;
  final int bit2;

  /**
   * A vector of each tangent, and then of each one's negative. The compiler keeps a vector that was
   * loaded in a register, while it would repeat a broadcast inside the loop.
   */
  final double[] tangents;

  double scale;

  Triple(int[] qubits, int lanes) {
    bit0 = 1 << qubits[0];
    bit1 = 1 << qubits[1];
    bit2 = 1 << qubits[2];
    tangents = new double[6 * lanes];
  }

  int skip() {
    return bit0 | bit1 | bit2;
  }

  /** Takes the cosines and sines of the three half angles, and what to multiply by. */
  void set(double[] cos, double[] sin, double factor) {
    scale = factor;
    int lanes = tangents.length / 6;
    for (int k = 0; k < 3; k++) {
      double tangent = sin[k] / cos[k];
      Arrays.fill(tangents, k * lanes, (k + 1) * lanes, tangent);
      Arrays.fill(tangents, (k + 3) * lanes, (k + 4) * lanes, -tangent);
    }
  }
}
