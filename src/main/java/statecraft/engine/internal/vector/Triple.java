package statecraft.engine.internal.vector;

/**
 * Three qubits that one pass rotates about X. A rotation is cos φ (1 − i tan φ X), so with the
 * three cosines gathered into one scale, each further qubit costs one multiply-add per number. No
 * double is so near to π/2 that a tangent overflows.
 */
final class Triple {
  final int[] qubits;
  final int bit0;
  final int bit1;
  final int bit2;

  double scale;
  double tan0;
  double tan1;
  double tan2;

  Triple(int... qubits) {
    this.qubits = qubits;
    bit0 = 1 << qubits[0];
    bit1 = 1 << qubits[1];
    bit2 = 1 << qubits[2];
  }

  int skip() {
    return bit0 | bit1 | bit2;
  }

  /** Takes the angles of its first few qubits from tables by qubit; the others only fill it up. */
  void set(int active, double[] cos, double[] sin) {
    scale = 1;
    for (int k = 0; k < active; k++) {
      scale *= cos[qubits[k]];
    }
    tan0 = sin[qubits[0]] / cos[qubits[0]];
    tan1 = active > 1 ? sin[qubits[1]] / cos[qubits[1]] : 0;
    tan2 = active > 2 ? sin[qubits[2]] / cos[qubits[2]] : 0;
  }
}
