package statecraft.model.internal;

import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Lanczos;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.SplitOperator;

/** The two ends of a spectrum, and the distance between them. */
public record EnergyRange(double lowest, double highest, double width) {
  /** By Lanczos, on H and on −H. The width is found without the constant of H. */
  public static EnergyRange of(LinearOperator operator) {
    SplitOperator split = operator.split();
    double low = new Lanczos(split.centred()).value(Double.POSITIVE_INFINITY);
    double high = -new Lanczos(new Negated(split.centred())).value(Double.POSITIVE_INFINITY);
    return new EnergyRange(split.offset() + low, split.offset() + high, Math.max(0, high - low));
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
