package statecraft.engine.internal.vector;

import statecraft.model.PauliString;
import statecraft.model.internal.PackedPauli;

/**
 * A Pauli string as it acts on a register: P|s⟩ = sign · (i if imaginary) · (−1)^|s ∧ z| |s ⊕ x⟩.
 * In a sum, the sign carries the coefficient too.
 */
record Masks(int x, int z, double sign) {
  /** On a whole register. */
  static Masks of(PauliString string) {
    int x = string.xMask();
    int z = string.zMask();
    return new Masks(x, z, PackedPauli.actionTurns(x, z, 0) < 2 ? 1 : -1);
  }

  /** Whether the string holds an odd number of Y. */
  boolean imaginary() {
    return Bits.parity(x & z) == 1;
  }
}
