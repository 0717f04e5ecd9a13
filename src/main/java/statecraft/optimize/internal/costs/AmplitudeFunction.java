package statecraft.optimize.internal.costs;

import java.util.Arrays;
import statecraft.engine.Cost;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.Space;
import statecraft.optimize.Objective;

/** A user's function of the amplitudes, for which ∂f/∂ψ* = (∂f/∂Re ψ + i ∂f/∂Im ψ) / 2. */
public record AmplitudeFunction(String name, Space space, Objective.OfAmplitudes function)
    implements Cost {
  @Override
  public Cost fitTo(Space other) {
    Checks.require(space.equals(other), "the %s is on %s, not on %s", name, space, other);
    return this;
  }

  @Override
  @SuppressWarnings("deprecation")
  public AmplitudeCost onAmplitudes() {
    Memory.require(16 * space.size(), "The " + name + " on " + space);
    // The function may write into its arguments, and the engine still needs ψ.
    ComplexArray copy = ComplexArray.zeros(space.dimension());
    return (psi, lambda) -> {
      copy.set(psi);
      Arrays.fill(lambda.re, 0);
      Arrays.fill(lambda.im, 0);
      double value = function.valueAndSlopes(copy.re, copy.im, lambda.re, lambda.im);
      lambda.scale(0.5);
      return value;
    };
  }
}
