package statecraft.engine.internal.vector;

/**
 * Three qubits that one pass rotates about X. A rotation is cos φ (1 − i tan φ X), so with the
 * three cosines gathered into one scale, each further qubit costs one multiply-add per number. No
 * double is so near to π/2 that a tangent overflows.
 */
final class Triple {
  final int bit0;
  final int bit1;
  final int bit2;

  double scale;
  double tan0;
  double tan1;
  double tan2;

  Triple(int... qubits) {
    bit0 = 1 << qubits[0];
    bit1 = 1 << qubits[1];
    bit2 = 1 << qubits[2];
  }

  int skip() {
    return bit0 | bit1 | bit2;
  }

  /** Takes the cosines and sines of the three half angles. */
  void set(double[] cos, double[] sin) {
    scale = cos[0] * cos[1] * cos[2];
    tan0 = sin[0] / cos[0];
    tan1 = sin[1] / cos[1];
    tan2 = sin[2] / cos[2];
  }
}
