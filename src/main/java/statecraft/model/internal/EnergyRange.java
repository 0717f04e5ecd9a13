package statecraft.model.internal;

import java.util.Arrays;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Lanczos;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.SplitOperator;

/** The two ends of a spectrum, and the distance between them. */
public record EnergyRange(double lowest, double highest, double width) {
  /**
   * By Lanczos, on H and on −H. The width is found without the constant of H. If H is diagonal, or
   * too stiff for Lanczos, the ends are those of its diagonal, widened by the norm of the rest.
   */
  public static EnergyRange of(LinearOperator operator) {
    SplitOperator split = operator.split();
    double low = Arrays.stream(split.diagonal()).min().orElseThrow() - split.coupling();
    double high = Arrays.stream(split.diagonal()).max().orElseThrow() + split.coupling();
    try {
      if (split.coupling() > 0) {
        low = new Lanczos(split.centred()).value(Double.POSITIVE_INFINITY);
        high = -new Lanczos(new Negated(split.centred())).value(Double.POSITIVE_INFINITY);
      }
    } catch (Lanczos.Stalled stalled) {
      if (Double.isInfinite(split.coupling())) {
        throw stalled;
      }
    }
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
