package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.Electrons;
import statecraft.model.FermionHamiltonian;

/**
 * Unitary coupled cluster with singles and doubles, as a product: the Hartree-Fock state, and then
 * the gate of each {@link Excitation} with an angle of its own, in the family "θ".
 */
public final class Uccsd {
  private Uccsd() {}

  /**
   * The ansatz of a Hamiltonian in its Hartree-Fock orbitals. Excitations that break one of its
   * parities, as those of a point group, are left out. Doubles come before singles, each by falling
   * size of their first-order amplitudes (those of MP2), at which the angles start.
   */
  public static Circuit of(FermionHamiltonian hamiltonian) {
    MeanField field = new MeanField(hamiltonian);
    List<Excitation> kept =
        excitations(hamiltonian.electrons()).stream()
            .filter(field::allows)
            .map(excitation -> Map.entry(excitation, -Math.abs(field.angle(excitation))))
            .sorted(
                Comparator.<Map.Entry<Excitation, Double>>comparingInt(
                        entry -> -entry.getKey().from().length)
                    .thenComparing(entry -> (float) (double) entry.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    return of(hamiltonian.electrons(), kept, field);
  }

  /** The ansatz with excitations of your choice, in that order, and the same starting values. */
  public static Circuit of(FermionHamiltonian hamiltonian, List<Excitation> excitations) {
    return of(hamiltonian.electrons(), excitations, new MeanField(hamiltonian));
  }

  /** The state that the ansatz starts from, with the electrons in the first orbitals. */
  public static Circuit hartreeFock(Electrons electrons) {
    Circuit.Builder circuit = Circuit.on(electrons.modes());
    IntStream.of(electrons.lowestModes()).forEach(circuit::x);
    return circuit.build();
  }

  private static Circuit of(Electrons electrons, List<Excitation> excitations, MeanField field) {
    Memory.require(
        (3000.0 + 50 * electrons.modes()) * excitations.size(),
        "A circuit of " + excitations.size() + " excitations");
    Circuit.Builder circuit = hartreeFock(electrons).toBuilder();
    for (Excitation excitation : excitations) {
      circuit.add(excitation.gate(circuit.parameter("θ", field.angle(excitation))));
    }
    return circuit.build();
  }

  static List<Excitation> excitations(Electrons electrons) {
    int n = electrons.orbitals();
    int[] filled = electrons.lowestModes();
    int[] empty =
        IntStream.range(0, 2 * n).filter(m -> Arrays.binarySearch(filled, m) < 0).toArray();
    double moves = (double) filled.length * empty.length;
    Memory.require(100 * moves + 10 * moves * moves, "The excitations of " + electrons);
    List<Excitation> all = new ArrayList<>();
    for (int i = 0; i < filled.length; i++) {
      for (int j = i + 1; j < filled.length; j++) {
        Interrupts.poll();
        for (int a = 0; a < empty.length; a++) {
          for (int b = a + 1; b < empty.length; b++) {
            if (filled[i] / n == empty[a] / n && filled[j] / n == empty[b] / n) {
              all.add(
                  Excitation.of(new int[] {filled[i], filled[j]}, new int[] {empty[a], empty[b]}));
            }
          }
        }
      }
    }
    for (int from : filled) {
      IntStream.of(empty)
          .filter(to -> to / n == from / n)
          .forEach(to -> all.add(Excitation.of(from, to)));
    }
    return all;
  }
}
