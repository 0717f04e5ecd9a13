package statecraft.circuit;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.model.PauliString;
import statecraft.model.QubitHamiltonian;

/**
 * Evolution for t/2, a π pulse exp(−i(π/2) Σ X) on every qubit, and both once more. The pulses
 * cancel the terms that are odd in Z, so that dressed atoms evolve as exp(−it Σ (V_ab/4) Z_a Z_b),
 * up to a phase.
 */
public final class SpinEcho {
  private SpinEcho() {}

  /** The echo for a fixed duration. */
  public static Composite of(QubitHamiltonian interaction, double duration) {
    return of(interaction, Angle.of(duration));
  }

  /** The four steps, for a Hamiltonian whose terms commute, such as a {@code Rydberg} array. */
  public static Composite of(QubitHamiltonian interaction, Angle duration) {
    Layer wait = Layer.evolution("U(t/2)", interaction, duration.times(0.5));
    Layer pulse =
        new Layer(
            "π pulse",
            IntStream.range(0, interaction.space().sites())
                .mapToObj(q -> new Rotation(PauliString.of("X", q), Angle.of(Math.PI)))
                .toList());
    return new Composite("echo", List.of(duration), List.of(wait, pulse, wait, pulse));
  }
}
