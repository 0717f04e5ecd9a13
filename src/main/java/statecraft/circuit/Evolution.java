package statecraft.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import statecraft.circuit.internal.Commutation;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.model.internal.Chain;
import statecraft.model.internal.PauliExpansion;

/**
 * exp(−itH), exactly, whether or not the terms of H commute. A {@link Trotter} formula turns it
 * into gates.
 *
 * @param hamiltonian on qubits, where it is kept as a Pauli sum, or on sites with D levels
 * @param sites where each site of the Hamiltonian lies in the circuit
 */
public record Evolution(String name, Hamiltonian hamiltonian, List<Integer> sites, Angle time)
    implements Operation {
  /** Refuses a Pauli sum that is not Hermitian, and sites that do not match the Hamiltonian's. */
  public Evolution {
    sites = Chain.requirePlacement(name, hamiltonian.space(), sites);
    if (hamiltonian instanceof QubitHamiltonian qubits) {
      hamiltonian = qubits.toPauliSum().requireHermitian();
    } else if (hamiltonian.space() instanceof Qubits) {
      hamiltonian = PauliExpansion.of(hamiltonian.toMatrix()).requireHermitian();
    }
  }

  /** The evolution for a fixed time. */
  public Evolution(String name, Hamiltonian hamiltonian, List<Integer> sites, double time) {
    this(name, hamiltonian, sites, Angle.of(time));
  }

  /** The evolution on the Hamiltonian's own sites, less the qubits that a Pauli sum leaves idle. */
  public static Evolution of(String name, Hamiltonian hamiltonian, Angle time) {
    if (hamiltonian instanceof QubitHamiltonian qubits) {
      PauliSum sum = qubits.toPauliSum();
      int[] used =
          sum.terms().keySet().stream()
              .flatMapToInt(string -> IntStream.of(string.qubits()))
              .distinct()
              .sorted()
              .toArray();
      return of(
          name,
          sum.relabel(q -> Arrays.binarySearch(used, q)),
          time,
          used.length == 0 ? new int[] {0} : used);
    }
    return of(name, hamiltonian, time, IntStream.range(0, hamiltonian.space().sites()).toArray());
  }

  /** The evolution with site k of the Hamiltonian placed on {@code sites[k]}. */
  public static Evolution of(String name, Hamiltonian hamiltonian, Angle time, int... sites) {
    return new Evolution(name, hamiltonian, IntStream.of(sites).boxed().toList(), time);
  }

  /** The evolution for a fixed time. */
  public static Evolution of(String name, Hamiltonian hamiltonian, double time) {
    return of(name, hamiltonian, Angle.of(time));
  }

  /** The evolution for a fixed time, with site k of the Hamiltonian placed on {@code sites[k]}. */
  public static Evolution of(String name, Hamiltonian hamiltonian, double time, int... sites) {
    return of(name, hamiltonian, Angle.of(time), sites);
  }

  /** The same evolution for another time. */
  Evolution withTime(Angle newTime) {
    return new Evolution(name, hamiltonian, sites, newTime);
  }

  /** Whether H is a sum of commuting Pauli strings, so that one rotation for each is exact. */
  public boolean commutes() {
    return hamiltonian instanceof PauliSum sum
        && Commutation.clash(List.copyOf(sum.terms().keySet())).isEmpty();
  }

  /**
   * The same unitary on up to 10 qubits, as V exp(−itE) V†: two fixed gates around rotations about
   * strings of Z.
   */
  public Composite diagonalized() {
    Checks.require(
        hamiltonian instanceof PauliSum && sites.size() <= Gate.MOST_QUBITS,
        "%s is on %s, but a gate takes at most %d qubits: split it with a Trotter formula",
        name,
        hamiltonian.space(),
        Gate.MOST_QUBITS);
    Spectrum spectrum = Spectrum.of(hamiltonian.toMatrix());
    return new Composite(
        name,
        angles(),
        List.of(
            new Gate("V†", spectrum.vectors().adjoint(), sites),
            layer(PauliExpansion.ofDiagonal(spectrum.values())),
            new Gate("V", spectrum.vectors(), sites)));
  }

  @Override
  public List<Angle> angles() {
    return List.of(time);
  }

  /** One rotation for each string if they commute; otherwise it is primitive. */
  @Override
  public List<Operation> expand() {
    return commutes() ? layer((PauliSum) hamiltonian).expand() : List.of(this);
  }

  @Override
  public boolean actsOn(Space space) {
    return Chain.alike(hamiltonian.space(), space);
  }

  @Override
  public Evolution relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new Evolution(
        name, hamiltonian, sites.stream().map(newSite::applyAsInt).toList(), newAngle.apply(time));
  }

  private Layer layer(PauliSum commuting) {
    return Layer.evolution(name, commuting.relabel(sites::get), time);
  }

  @Override
  public String toString() {
    return "evolution under " + name + " for the time " + time + " on " + sites;
  }
}
