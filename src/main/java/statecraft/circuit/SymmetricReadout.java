package statecraft.circuit;

import java.util.OptionalInt;
import statecraft.math.internal.Checks;
import statecraft.model.Encoding;

/**
 * Measurement in the basis of the symmetric code. Counting ones gives the level of a feasible site
 * without any gate, but cannot tell that a site has leaked. This circuit can: it takes level d to
 * the basis state whose lowest d qubits are 1, and infeasible states to other outcomes. It is the
 * preparation of Dicke states by Bärtschi and Eidenbenz (2019), run backwards.
 */
public final class SymmetricReadout {
  private SymmetricReadout() {}

  /** The change of basis for sites of that many levels, to append before measuring. */
  public static Circuit circuit(int sites, int levels) {
    int qubits = Encoding.symmetric(levels).qubits();
    Checks.atLeast("the number of sites", sites, 1);
    Circuit.Builder circuit = Circuit.on(Math.multiplyExact(sites, qubits));
    for (int site = 0; site < sites; site++) {
      for (int size = 2; size <= qubits; size++) {
        int q = (site + 1) * qubits - size;
        for (int ones = size - 1; ones >= 1; ones--) {
          gather(circuit, q, ones, Math.acos(Math.sqrt((double) ones / size)));
        }
      }
    }
    return circuit.build();
  }

  /** Turns by φ from a 1 on qubit q + ones to a 1 on qubit q, if the qubits between hold ones. */
  private static void gather(Circuit.Builder circuit, int q, int ones, double phi) {
    int far = q + ones;
    if (ones == 1) {
      circuit.rotate("XY", -phi, q, far).rotate("YX", phi, q, far);
      return;
    }
    circuit.cnot(q, far);
    for (int half = 0; half < 2; half++) {
      circuit.ry(q, phi / 2).cnot(far, q).ry(q, -phi / 2).cnot(far - 1, q);
    }
    circuit.cnot(q, far);
  }

  /** The level that the measured bits of one site stand for; empty if the site had leaked. */
  public static OptionalInt level(int bits) {
    return (Checks.atLeast("the outcome", bits, 0) & (bits + 1)) == 0
        ? OptionalInt.of(Integer.bitCount(bits))
        : OptionalInt.empty();
  }
}
