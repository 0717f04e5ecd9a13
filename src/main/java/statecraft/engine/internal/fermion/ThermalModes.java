package statecraft.engine.internal.fermion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * e^(−βH)/Z for a {@link Quadratic} H without its constant, for any β from 0 to ∞. On a ring it has
 * a {@link Part} for each parity. Where the empty state has the wrong parity and is nearly certain,
 * the projection would cancel to rounding. That part is then split by its cheapest filled fermion.
 */
public final class ThermalModes {
  /** The least probability of a parity that is projected on as it is. */
  private static final double LEAST_PROJECTED = 1e-3;

  /** The logarithm of a relative weight that no probability or amplitude can show. */
  private static final double NEGLIGIBLE = -80;

  private final double beta;
  private final double tolerance;
  private final double lowest;
  private final double logShiftedSum;
  private final List<Part> parts;

  /** For the form of each parity, or for one form under the key 0. */
  ThermalModes(Map<Integer, NormalForm> forms, double beta, double tolerance) {
    this.beta = beta;
    this.tolerance = tolerance;
    lowest =
        forms.entrySet().stream()
            .mapToDouble(sector -> lowest(sector.getValue().valuesOfModes(), sector.getKey()))
            .min()
            .orElseThrow();
    // Until they are normalised, the parts hold the logarithms of their weights.
    List<Part> all = new ArrayList<>();
    forms.forEach((parity, form) -> addParts(form, parity, all));
    double top = all.stream().mapToDouble(Part::weight).max().orElseThrow();
    all.removeIf(part -> part.weight() < top + NEGLIGIBLE);
    double sum = all.stream().mapToDouble(part -> over(part, top).trace()).sum();
    logShiftedSum = top + Math.log(sum);
    parts = all.stream().map(part -> over(part, logShiftedSum)).toList();
  }

  /** E₀. */
  public double lowest() {
    return lowest;
  }

  /** ln Z + βE₀. */
  public double logShiftedSum() {
    return logShiftedSum;
  }

  double beta() {
    return beta;
  }

  List<Part> parts() {
    return parts;
  }

  private static Part over(Part logarithmic, double logDivisor) {
    return new Part(
        Math.exp(logarithmic.weight() - logDivisor), logarithmic.parity(), logarithmic.state());
  }

  private static double lowest(double[] s, int parity) {
    s[0] = parity == 0 ? Math.abs(s[0]) : parity * s[0];
    return -Arrays.stream(s).sum();
  }

  private void addParts(NormalForm form, int parity, List<Part> all) {
    double[] s = form.valuesOfModes();
    Part whole = part(form, s, parity, -1);
    if (new Part(1, parity, whole.state()).trace() >= LEAST_PROJECTED) {
      all.add(whole);
      return;
    }
    for (int filled = 0; filled < s.length; filled++) {
      Part part = part(form, s, parity, filled);
      if (part.weight() < NEGLIGIBLE) {
        return;
      }
      all.add(part);
    }
  }

  /** The fermions before one that is filled are empty, and those after it are thermal. */
  private Part part(NormalForm form, double[] s, int parity, int filled) {
    double empty = -Arrays.stream(s).map(Math::abs).sum();
    double logWeight = exponent(empty + (filled < 0 ? 0 : 2 * Math.abs(s[filled])) - lowest);
    double[] lambdas = new double[s.length];
    for (int k = 0; k < s.length; k++) {
      double exponent = k <= filled ? Double.NEGATIVE_INFINITY : exponent(2 * Math.abs(s[k]));
      logWeight += Math.log1p(Math.exp(exponent));
      lambdas[k] = Math.tanh(-exponent / 2) * (s[k] < 0 ? -1 : 1) * (k == filled ? -1 : 1);
    }
    return new Part(logWeight, parity, new Covariance(form.modes(), lambdas));
  }

  /** −βE, and 0 for an energy that is only rounding. */
  private double exponent(double energy) {
    return Math.abs(energy) <= tolerance ? 0 : -beta * energy;
  }
}
