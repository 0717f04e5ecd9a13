package statecraft.circuit;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** The rotation R(θ) = exp(iθn) of one mode. */
public record PhaseShift(int mode, Angle angle) implements PhotonicOperation {
  /** The gate for a fixed angle. */
  public PhaseShift(int mode, double angle) {
    this(mode, Angle.of(angle));
  }

  @Override
  public String name() {
    return "R";
  }

  @Override
  public List<Integer> sites() {
    return List.of(mode);
  }

  @Override
  public List<Angle> angles() {
    return List.of(angle);
  }

  @Override
  public PhaseShift relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new PhaseShift(newSite.applyAsInt(mode), newAngle.apply(angle));
  }

  @Override
  public String toString() {
    return "R(" + angle + ") on " + sites();
  }
}
