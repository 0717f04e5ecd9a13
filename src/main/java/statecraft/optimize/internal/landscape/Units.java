package statecraft.optimize.internal.landscape;

import statecraft.engine.Cost;
import statecraft.engine.FreeEnergy;
import statecraft.engine.internal.Outcomes;
import statecraft.engine.internal.SplitCost;
import statecraft.optimize.internal.costs.Cvar;

/**
 * What is known of the size of an objective's values before any is computed.
 *
 * @param offset a constant that every value includes
 * @param magnitude the size of the terms that add up to the rest, which sets its rounding; or 0
 * @param dimensionless whether a change of 1 is a large one, as for an infidelity
 */
public record Units(double offset, double magnitude, boolean dimensionless) {
  public static final Units UNKNOWN = new Units(0, 0, false);
  static final Units PURE_NUMBER = new Units(0, 1, true);

  /** The relative change of a sum that is taken for rounding. */
  public static final double ROUNDING = 4e-15;

  public static Units of(SplitCost split) {
    Cost cost = split.rest();
    if (cost instanceof Cost.Infidelity) {
      return PURE_NUMBER;
    }
    if (cost instanceof Outcomes outcomes && outcomes.function() instanceof Cvar cvar) {
      return new Units(0, cvar.magnitude(), false);
    }
    return cost instanceof FreeEnergy
        ? new Units(split.constant(), split.magnitude() + 1, true)
        : new Units(split.constant(), split.magnitude(), false);
  }

  /** The least change near a value that is more than rounding. */
  public double resolution(double value) {
    return ROUNDING * Math.max(Math.abs(value), magnitude);
  }
}
