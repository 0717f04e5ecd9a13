package statecraft.measure.internal.dmrg;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import statecraft.engine.StateVector;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.internal.PackedPauli;

/**
 * The modes of electrons in the order 0↑ 0↓ 1↑ 1↓ …. In the library's own order all up modes come
 * first, and the bond between them and the down modes grows exponentially with the orbitals.
 * Reordering fermions gives the sign −1 for each filled pair whose order changes.
 */
public record Interleaving(int orbitals) {
  /** Whether the Hamiltonian keeps its own numbers in the two halves of its qubits. */
  static boolean suits(Hamiltonian h) {
    int half = h.space().sites() / 2;
    return h.space() instanceof Qubits
        && h.groundSector()
            .numbers(h.space())
            .filter(fixed -> fixed.keySet().equals(Set.of(range(0, half), range(half, 2 * half))))
            .isPresent()
        && h.space().sites() == 2 * half;
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  int place(int mode) {
    return mode < orbitals ? 2 * mode : 2 * (mode - orbitals) + 1;
  }

  /** The same operator in the new order. */
  public PauliSum reorder(PauliSum h) {
    PauliSum.Builder reordered = PauliSum.on(2 * orbitals);
    h.terms()
        .forEach(
            (string, c) -> {
              Interrupts.poll();
              PackedPauli image = PackedPauli.IDENTITY;
              for (int mode : string.qubits()) {
                image = image.times(image(string.letter(mode), mode));
              }
              reordered.add(c.times(image.sign()), image.string());
            });
    return reordered.build();
  }

  /** X and Y gain a Z on each mode that changes sides with theirs. */
  private PackedPauli image(char letter, int mode) {
    IntStream passed =
        mode < orbitals
            ? IntStream.range(orbitals, orbitals + mode)
            : IntStream.range(mode - orbitals + 1, orbitals);
    int[] places =
        IntStream.concat(IntStream.of(mode), letter == 'Z' ? IntStream.empty() : passed)
            .map(this::place)
            .toArray();
    return PackedPauli.of(letter + "Z".repeat(places.length - 1), places);
  }

  /** The amplitudes in the library's order, from those in the new one. */
  public StateVector restore(StateVector reordered) {
    int dimension = reordered.space().dimension();
    Memory.require(32.0 * dimension, "A vector on " + reordered.space());
    double[] re = new double[dimension];
    double[] im = new double[dimension];
    for (int index = 0; index < dimension; index++) {
      int moved = 0;
      int swaps = 0;
      for (int rest = index; rest != 0; rest &= rest - 1) {
        int mode = Integer.numberOfTrailingZeros(rest);
        moved |= 1 << place(mode);
        swaps += mode < orbitals ? Integer.bitCount(index >> orbitals & ((1 << mode) - 1)) : 0;
      }
      re[index] = (1 - 2 * (swaps % 2)) * reordered.amplitude(moved).re();
      im[index] = (1 - 2 * (swaps % 2)) * reordered.amplitude(moved).im();
    }
    return StateVector.of(reordered.space(), re, im);
  }
}
