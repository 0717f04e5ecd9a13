package statecraft.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;

/**
 * Each photon of a mode survives with probability η: the channel with the Kraus operators |n⟩ →
 * √(C(n, k) η^(n−k) (1 − η)^k) |n − k⟩. {@code LossyState} runs circuits that hold it.
 */
public record PhotonLoss(int mode, double transmission) implements PhotonicOperation {
  /** Refuses a transmission outside [0, 1]. */
  public PhotonLoss {
    Checks.require(
        transmission >= 0 && transmission <= 1,
        "the transmission of mode %d must lie between 0 and 1, but is %s",
        mode,
        transmission);
  }

  /** The circuit with a loss after every Kerr gate, from one η for all modes or one for each. */
  public static Circuit afterKerrGates(Circuit circuit, double... transmissions) {
    Checks.require(
        transmissions.length == 1 || transmissions.length == circuit.sites(),
        "%d transmissions were given for %d modes",
        transmissions.length,
        circuit.sites());
    List<Operation> operations = new ArrayList<>();
    for (Operation operation : circuit.expand()) {
      operations.add(operation);
      if (operation instanceof Kerr kerr) {
        operations.add(
            new PhotonLoss(kerr.mode(), transmissions[kerr.mode() % transmissions.length]));
      }
    }
    return new Circuit(circuit.space(), circuit.parameters(), operations);
  }

  @Override
  public String name() {
    return "loss " + Numbers.format(1 - transmission, 3);
  }

  @Override
  public List<Integer> sites() {
    return List.of(mode);
  }

  @Override
  public PhotonLoss relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new PhotonLoss(newSite.applyAsInt(mode), transmission);
  }

  @Override
  public String toString() {
    return name() + " on " + sites();
  }
}
