package statecraft.circuit;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.math.internal.Checks;

/**
 * B_pq(θ, φ) = exp[θ(e^{iφ} a†_q a_p − e^{−iφ} a†_p a_q)], which takes a photon in p to cos θ |p⟩ +
 * e^{iφ} sin θ |q⟩. It is balanced at θ = π/4. Exchanging p and q negates both angles.
 */
public record BeamSplitter(int p, int q, Angle theta, Angle phi) implements PhotonicOperation {
  /** Refuses one mode twice. */
  public BeamSplitter {
    Checks.require(p != q, "a beam splitter needs two modes, but mode %d was given twice", p);
  }

  /** A splitter with φ = 0. */
  public BeamSplitter(int p, int q, Angle theta) {
    this(p, q, theta, Angle.of(0));
  }

  /** A fixed splitter with φ = 0. */
  public BeamSplitter(int p, int q, double theta) {
    this(p, q, theta, 0);
  }

  /** A splitter with a fixed φ. */
  public BeamSplitter(int p, int q, Angle theta, double phi) {
    this(p, q, theta, Angle.of(phi));
  }

  /** A splitter with a fixed θ. */
  public BeamSplitter(int p, int q, double theta, Angle phi) {
    this(p, q, Angle.of(theta), phi);
  }

  /** A fixed splitter. */
  public BeamSplitter(int p, int q, double theta, double phi) {
    this(p, q, Angle.of(theta), Angle.of(phi));
  }

  /** Whether φ is anything but the constant 0. */
  public boolean hasPhase() {
    return !phi.isConstant() || phi.offset() != 0;
  }

  @Override
  public String name() {
    return "BS";
  }

  @Override
  public List<Integer> sites() {
    return List.of(p, q);
  }

  @Override
  public List<Angle> angles() {
    return hasPhase() ? List.of(theta, phi) : List.of(theta);
  }

  @Override
  public BeamSplitter relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new BeamSplitter(
        newSite.applyAsInt(p), newSite.applyAsInt(q), newAngle.apply(theta), newAngle.apply(phi));
  }

  @Override
  public String toString() {
    return name() + "(" + theta + ", " + phi + ") on " + sites();
  }
}
