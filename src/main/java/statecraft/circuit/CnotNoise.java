package statecraft.circuit;

import java.util.List;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;

/**
 * A budget of noisy CNOTs for {@link BosonQaoa}, whose cost unitary stays clean. After each CNOT,
 * one of the 15 two-qubit Pauli errors strikes with the probability p. That is ρ → qρ + (1 − q) I/4
 * with q = 1 − 16p/15, which commutes with every gate on the pair, so n CNOTs give q^n. A site of
 * more than two qubits is depolarised as a whole.
 *
 * @param error p
 * @param preparation the CNOTs between each qubit of the start and an ancilla that is discarded
 * @param mixer the CNOTs within each site in each layer
 * @param readout the CNOTs within each site at the end
 */
public record CnotNoise(double error, int preparation, int mixer, int readout) {
  static final CnotNoise NONE = new CnotNoise(0, 0, 0, 0);

  /** Refuses negative counts, and errors past 15/16, where one CNOT already mixes completely. */
  public CnotNoise {
    Checks.require(
        error >= 0 && error <= 15.0 / 16, "the error must lie in [0, 15/16], but is %s", error);
    Checks.atLeast("the CNOTs of the preparation", preparation, 0);
    Checks.atLeast("the CNOTs of the mixer", mixer, 0);
    Checks.atLeast("the CNOTs of the readout", readout, 0);
  }

  /** That error on no CNOT yet: {@code CnotNoise.of(0.05).inPreparation(1).inReadout(1)}. */
  public static CnotNoise of(double error) {
    return new CnotNoise(error, 0, 0, 0);
  }

  /** With that many noisy CNOTs between each qubit of the start and its ancilla. */
  public CnotNoise inPreparation(int cnots) {
    return new CnotNoise(error, cnots, mixer, readout);
  }

  /** With that many noisy CNOTs within each site in each layer. */
  public CnotNoise inEachMixer(int cnots) {
    return new CnotNoise(error, preparation, cnots, readout);
  }

  /** With that many noisy CNOTs within each site at the end. */
  public CnotNoise inReadout(int cnots) {
    return new CnotNoise(error, preparation, mixer, cnots);
  }

  /** The channel that so many CNOTs leave on those qubits, if any. */
  List<Operation> after(int cnots, int... qubits) {
    return cnots == 0 || error == 0
        ? List.of()
        : List.of(Channel.depolarizing(1 - Math.pow(1 - 16 * error / 15, cnots), qubits));
  }

  @Override
  public String toString() {
    return "CNOT error "
        + Numbers.format(error)
        + " on "
        + List.of(preparation, mixer, readout)
        + " CNOTs of preparation, mixer and readout";
  }
}
