package statecraft.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import statecraft.circuit.Circuit;
import statecraft.circuit.Operation;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;

/** Zero-noise extrapolation: make the noise larger by known factors, and extrapolate back. */
public final class ZeroNoise {
  private static final int MOST_FOLDS = 99;

  private ZeroNoise() {}

  /**
   * The same unitary with each operation G as G (G†G)^k, so that it has 2k + 1 times the noise.
   * Fold a circuit first, and add its noise afterwards.
   */
  public static Circuit fold(Circuit circuit, int factor) {
    Checks.require(
        factor >= 1 && factor <= MOST_FOLDS && factor % 2 == 1,
        "a circuit folds by an odd factor from 1 to %d, not by %d",
        MOST_FOLDS,
        factor);
    List<Operation> gates = circuit.expand();
    Memory.require(gates.size() * (300.0 + 16 * factor), "A " + circuit + ", folded");
    List<Operation> folded = new ArrayList<>();
    for (Operation gate : gates) {
      Operation inverse = gate.inverse();
      for (int k = 0; k < factor; k++) {
        folded.add(k % 2 == 0 ? gate : inverse);
      }
    }
    return new Circuit(circuit.space(), circuit.parameters(), folded);
  }

  /**
   * Richardson's estimate without noise: the polynomial through the objectives of the folded
   * circuits, at the factor 0. It is a weighted sum, so a search can minimise it.
   *
   * @param noisy makes a folded circuit noisy and scores it, as in {@code c ->
   *     Objective.energy(noise.applyTo(c), h)}
   * @param factors distinct and odd, such as 1, 3, 5
   */
  public static Objective extrapolate(
      Circuit circuit, Function<Circuit, Objective> noisy, int... factors) {
    Checks.require(
        factors.length >= 2 && Arrays.stream(factors).distinct().count() == factors.length,
        "an extrapolation needs two or more distinct factors, not %s",
        Arrays.toString(factors));
    List<WeightedSum.Term> terms = new ArrayList<>();
    for (int factor : Arrays.stream(factors).sorted().toArray()) {
      double weight = 1;
      for (int other : factors) {
        weight *= other == factor ? 1 : (double) other / (other - factor);
      }
      terms.add(new WeightedSum.Term(weight, noisy.apply(fold(circuit, factor))));
    }
    Objective first = terms.get(0).objective();
    return first.summing("extrapolated " + first.name(), new WeightedSum(0, List.copyOf(terms)));
  }
}
