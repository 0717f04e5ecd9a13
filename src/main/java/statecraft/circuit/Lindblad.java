package statecraft.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import statecraft.math.Complex;
import statecraft.math.internal.Checks;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/**
 * Evolution under dρ/dt = −i[H, ρ] + Σ (C ρ C† − ½{C†C, ρ}). A collapse operator Γσ has the rate
 * Γ².
 *
 * <p>Dissipation cannot run backwards. Where a parameter makes the duration negative, it means
 * evolution under −H for the time |t|, so a search may roam freely.
 */
public record Lindblad(PauliSum hamiltonian, List<PauliSum> collapse, Angle duration)
    implements Operation {
  /** Refuses a Hamiltonian that is not Hermitian, and a fixed duration below zero. */
  public Lindblad {
    hamiltonian = hamiltonian.requireHermitian();
    collapse = List.copyOf(collapse);
    Checks.require(
        !duration.isConstant() || duration.offset() >= 0,
        "the duration of a Lindblad evolution must not be negative, but is %s",
        duration.offset());
  }

  /** The evolution for a fixed time. */
  public Lindblad(PauliSum hamiltonian, List<PauliSum> collapse, double duration) {
    this(hamiltonian, collapse, Angle.of(duration));
  }

  /** Evolution under any Hamiltonian, whose terms need not commute, and any collapse operators. */
  public static Lindblad of(QubitHamiltonian hamiltonian, List<PauliSum> collapse, Angle duration) {
    return new Lindblad(hamiltonian.toPauliSum(), collapse, duration);
  }

  /** The evolution for a fixed time. */
  public static Lindblad of(
      QubitHamiltonian hamiltonian, List<PauliSum> collapse, double duration) {
    return of(hamiltonian, collapse, Angle.of(duration));
  }

  /** |0⟩⟨1| = (X + iY)/2, which takes |1⟩ to |0⟩. */
  public static PauliSum lowering(int qubit) {
    return PauliSum.x(qubit).plus(PauliSum.y(qubit).times(Complex.I)).times(0.5);
  }

  /** |1⟩⟨0| = (X − iY)/2, which takes |0⟩ (spin up) to |1⟩ (spin down). */
  public static PauliSum raising(int qubit) {
    return lowering(qubit).adjoint();
  }

  @Override
  public String name() {
    return "Lindblad";
  }

  @Override
  public List<Integer> sites() {
    return Stream.concat(Stream.of(hamiltonian), collapse.stream())
        .flatMap(sum -> sum.terms().keySet().stream())
        .flatMap(string -> Arrays.stream(string.qubits()).boxed())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public List<Angle> angles() {
    return List.of(duration);
  }

  @Override
  public Lindblad relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    Angle time = newAngle.apply(duration);
    double sign = time.isConstant() && time.offset() < 0 ? -1 : 1;
    return new Lindblad(
        hamiltonian.relabel(newSite).times(sign),
        collapse.stream().map(c -> c.relabel(newSite)).toList(),
        time.times(sign));
  }

  @Override
  public String toString() {
    return "Lindblad(" + duration + ") with " + collapse.size() + " collapse operators";
  }
}
