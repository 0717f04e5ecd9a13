package statecraft.model;

import statecraft.math.internal.Checks;

/** A register of qubits. Qubit q is bit q of a basis index, so it is written last in a label. */
public record Qubits(int sites) implements Space {
  /** Refuses an empty register. */
  public Qubits {
    Checks.atLeast("the number of qubits", sites, 1);
  }

  @Override
  public double size() {
    return Math.scalb(1.0, sites);
  }

  @Override
  public String label(int index) {
    String bits = Integer.toBinaryString(index);
    return "0".repeat(Math.max(0, sites - bits.length())) + bits;
  }

  @Override
  public String toString() {
    return sites + (sites == 1 ? " qubit" : " qubits");
  }
}
