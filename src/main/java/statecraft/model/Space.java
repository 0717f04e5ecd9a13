package statecraft.model;

import statecraft.math.internal.Memory;

/** A Hilbert space with a numbered basis. Equal spaces number their bases alike. */
public interface Space {
  /** The number of qubits, modes or qudits. */
  int sites();

  /** The number of basis states, as a double because it may be astronomically large. */
  double size();

  /** The basis state with that index, as it is written inside a ket. */
  String label(int index);

  /** The number of basis states; refuses a space with more than 2^30. */
  default int dimension() {
    if (size() > 1 << 30) {
      throw new IllegalArgumentException(
          "A vector on "
              + this
              + " needs "
              + Memory.format(16 * size())
              + " of memory, past the limit of 2^30 amplitudes");
    }
    return (int) size();
  }
}
