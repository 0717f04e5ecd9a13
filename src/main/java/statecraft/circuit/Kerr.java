package statecraft.circuit;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** K(κ) = exp(iκn²) on one mode: the gate that makes photons interact. */
public record Kerr(int mode, Angle angle) implements PhotonicOperation {
  /** The gate for a fixed angle. */
  public Kerr(int mode, double angle) {
    this(mode, Angle.of(angle));
  }

  @Override
  public String name() {
    return "K";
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
  public Kerr relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new Kerr(newSite.applyAsInt(mode), newAngle.apply(angle));
  }

  @Override
  public String toString() {
    return "K(" + angle + ") on " + sites();
  }
}
