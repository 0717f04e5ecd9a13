package statecraft.circuit;

import java.util.OptionalInt;
import statecraft.math.internal.Checks;
import statecraft.model.Encoding;
import statecraft.model.PauliSum;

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
          PauliSum move =
              PauliSum.on(1).add(0.5, "XY", q, q + ones).add(-0.5, "YX", q, q + ones).build();
          if (ones > 1) {
            move = move.times(PauliSum.of(-0.5, "Z", q + ones - 1).plus(0.5));
          }
          Angle angle = Angle.of(-Math.acos(Math.sqrt((double) ones / size)));
          circuit.add(Layer.evolution("gather", move, angle));
        }
      }
    }
    return circuit.build();
  }

  /** The level that the measured bits of one site stand for; empty if the site had leaked. */
  public static OptionalInt level(int bits) {
    return (Checks.atLeast("the outcome", bits, 0) & (bits + 1)) == 0
        ? OptionalInt.of(Integer.bitCount(bits))
        : OptionalInt.empty();
  }
}
