package statecraft.model.internal;

import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Lanczos;
import statecraft.math.internal.LinearOperator;

/** The two ends of a spectrum. */
public record EnergyRange(double lowest, double highest) {
  /** By Lanczos, on H and on −H. */
  public static EnergyRange of(LinearOperator operator) {
    return new EnergyRange(
        new Lanczos(operator).next().value(), -new Lanczos(new Negated(operator)).next().value());
  }

  /** The distance between them. */
  public double width() {
    return Math.max(0, highest - lowest);
  }

  private record Negated(LinearOperator operator) implements LinearOperator {
    @Override
    public int dimension() {
      return operator.dimension();
    }

    @Override
    public boolean isReal() {
      return operator.isReal();
    }

    @Override
    public void apply(ComplexArray in, ComplexArray out) {
      operator.apply(in, out);
      out.scale(-1);
    }
  }
}
