package statecraft.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.model.PauliString;

/** exp(−iθP/2) for any Pauli string P. About the identity it is a global phase. */
public record Rotation(PauliString axis, Angle angle) implements Operation {
  /** The rotation by a fixed angle. */
  public Rotation(PauliString axis, double angle) {
    this(axis, Angle.of(angle));
  }

  @Override
  public String name() {
    return axis.weight() == 0 ? "phase" : "R" + axis.letters();
  }

  @Override
  public List<Integer> sites() {
    return Arrays.stream(axis.qubits()).boxed().toList();
  }

  @Override
  public List<Angle> angles() {
    return List.of(angle);
  }

  @Override
  public Rotation relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new Rotation(axis.relabel(newSite), newAngle.apply(angle));
  }

  @Override
  public String toString() {
    return name() + "(" + angle + ") on " + sites();
  }
}
