package statecraft.model;

/**
 * A tensor product of equal sites, whose basis index is Σ_s d_s D^s: site 0 is the least
 * significant digit. Such a space, like a register of qubits, has partial traces.
 */
public interface ProductSpace extends Space {
  /** D, the number of levels of a site. */
  int levels();

  /** The space of that many of its sites. */
  default Space part(int count) {
    return new Qudits(count, levels());
  }

  @Override
  default double size() {
    return Math.pow(levels(), sites());
  }
}
