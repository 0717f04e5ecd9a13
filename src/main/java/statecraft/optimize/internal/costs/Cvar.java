package statecraft.optimize.internal.costs;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.model.PauliSum;

/**
 * The mean energy of the lowest share α of the outcomes, without the constant of H. With v the
 * energy at which that share is complete, it is v + Σ p_i min(E_i − v, 0)/α.
 */
public final class Cvar implements ToDoubleBiFunction<double[], double[]> {
  private final double alpha;

  /** The distinct energies, ascending, and the place of each basis state among them. */
  private final double[] levels;

  private final int[] levelOf;

  public Cvar(PauliSum diagonal, double alpha) {
    Checks.require(alpha > 0 && alpha <= 1, "α is a share above 0 and up to 1, not %s", alpha);
    this.alpha = alpha;
    Memory.require(28 * diagonal.space().size(), "The energies of " + diagonal.space());
    double[] energies = new double[diagonal.space().dimension()];
    diagonal
        .terms()
        .forEach(
            (string, c) -> {
              Checks.require(
                  string.xMask() == 0,
                  "CVaR needs a Hamiltonian of Z strings, in which each outcome has an energy, but"
                      + " this one has %s",
                  string);
              energies[string.zMask()] = string.weight() == 0 ? 0 : c.re();
            });
    Reals.walshTransform(energies, 1);
    Interrupts.poll();
    double[] sorted = energies.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (int i = 1; i < sorted.length; i++) {
      if (Double.compare(sorted[i], sorted[count - 1]) != 0) {
        sorted[count++] = sorted[i];
      }
    }
    levels = Arrays.copyOf(sorted, count);
    levelOf = new int[energies.length];
    Arrays.setAll(levelOf, i -> Arrays.binarySearch(levels, energies[i]));
  }

  /** The size of the largest energy. */
  public double magnitude() {
    return Reals.maxAbs(levels);
  }

  /** The slopes first hold the probability of each level. */
  @Override
  public double applyAsDouble(double[] p, double[] slopes) {
    for (int i = 0; i < p.length; i++) {
      slopes[levelOf[i]] += p[i];
    }
    int last = 0;
    for (double below = slopes[0]; below < alpha && last < levels.length - 1; ) {
      below += slopes[++last];
    }
    double value = levels[last];
    for (int level = 0; level < last; level++) {
      value += slopes[level] * (levels[level] - levels[last]) / alpha;
    }
    double weight = 1 / alpha;
    for (int i = 0; i < p.length; i++) {
      slopes[i] = weight * (levels[Math.min(levelOf[i], last)] - levels[last]);
    }
    return value;
  }
}
