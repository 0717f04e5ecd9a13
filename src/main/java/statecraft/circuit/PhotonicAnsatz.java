package statecraft.circuit;

import java.util.Arrays;
import java.util.Locale;
import statecraft.math.internal.Checks;

/**
 * Layers of linear optics, each closed by a Kerr gate on every mode (Yalouz, Senjean and Dunjko,
 * arXiv:2103.15021). Parameters follow the gates in time order, in the families "θ" and "φ"
 * (splitters), "ρ" (rotations) and "κ" (Kerr gates).
 */
public enum PhotonicAnsatz {
  /** A staircase of M − 1 splitters, from mode 0 in even layers and back to it in odd ones. */
  BS_KERR,
  /** A rectangular mesh of M(M − 1)/2 splitters with free phases, then a rotation of each mode. */
  INTERFEROMETER_FULL,
  /** The mesh with φ = 0, then the rotations. */
  INTERFEROMETER_NO_PHASES,
  /** The mesh with free phases, and no rotations. */
  INTERFEROMETER_NO_ROTATIONS,
  /** The mesh with φ = 0, and no rotations. */
  INTERFEROMETER_BARE;

  /** Searches do best from near the identity, but zero itself is often a stationary point. */
  private static final double INITIAL = 0.05;

  /** That many layers after a Fock state, given by its occupations. */
  public Circuit circuit(int layers, int... start) {
    Checks.atLeast("the number of layers", layers, 0);
    int modes = start.length;
    Checks.require(
        (double) layers * modes * (this == BS_KERR ? 2 : modes) <= 1e7,
        "%d layers on %d modes are past the limit of ten million parameters",
        layers,
        modes);
    Room.require((double) layers * modes * (this == BS_KERR ? 2 : modes), layers + " layers");
    Circuit.Builder circuit = Photons.in(start);
    for (int layer = 0; layer < layers; layer++) {
      if (this == BS_KERR) {
        addStaircase(circuit, modes, layer % 2 == 0);
      } else {
        addInterferometer(circuit, modes);
      }
      for (int p = 0; p < modes; p++) {
        circuit.add(new Kerr(p, circuit.parameter("κ", INITIAL)));
      }
    }
    return circuit.build();
  }

  /**
   * A two-mode circuit whose state is always even under the exchange of its modes, so that it
   * cannot settle on one half of a cat. From |N, 0⟩, layer 1 applies B(π/4, 0) and each later layer
   * B(θ, π/2); every layer ends with the same Kerr gate on both modes. It has 2L − 1 parameters.
   */
  public static Circuit symmetricDimer(int layers, int photons) {
    Checks.require(
        layers >= 1 && layers <= 1_000_000,
        "the number of layers must be 1 to 1e6, not %d",
        layers);
    Circuit.Builder circuit = Photons.in(photons, 0);
    for (int layer = 0; layer < layers; layer++) {
      circuit.add(
          layer == 0
              ? new BeamSplitter(0, 1, Math.PI / 4, 0)
              : new BeamSplitter(0, 1, circuit.parameter("θ", INITIAL), Angle.of(Math.PI / 2)));
      Angle kappa = circuit.parameter("κ", INITIAL);
      circuit.add(new Kerr(0, kappa)).add(new Kerr(1, kappa));
    }
    return circuit.build();
  }

  /** The ansatz with that name, such as "bs-kerr" or "interferometer-no-phases". */
  public static PhotonicAnsatz named(String name) {
    return Arrays.stream(values())
        .filter(ansatz -> ansatz.toString().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no ansatz \"" + name + "\", only " + Arrays.toString(values())));
  }

  private static void addStaircase(Circuit.Builder circuit, int modes, boolean ascending) {
    for (int k = 0; k < modes - 1; k++) {
      int p = ascending ? k : modes - 1 - k;
      circuit.add(new BeamSplitter(p, ascending ? p + 1 : p - 1, circuit.parameter("θ", INITIAL)));
    }
  }

  private void addInterferometer(Circuit.Builder circuit, int modes) {
    boolean phases = this == INTERFEROMETER_FULL || this == INTERFEROMETER_NO_ROTATIONS;
    boolean rotations = this == INTERFEROMETER_FULL || this == INTERFEROMETER_NO_PHASES;
    for (int column = 0; column < modes; column++) {
      for (int p = column % 2; p < modes - 1; p += 2) {
        Angle theta = circuit.parameter("θ", INITIAL);
        Angle phi = phases ? circuit.parameter("φ", INITIAL) : Angle.of(0);
        circuit.add(new BeamSplitter(p, p + 1, theta, phi));
      }
    }
    for (int p = 0; p < modes && rotations; p++) {
      circuit.add(new PhaseShift(p, circuit.parameter("ρ", INITIAL)));
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
