package statecraft.optimize;

import java.util.Arrays;
import statecraft.circuit.Circuit;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;

/** Where a run begins. */
@FunctionalInterface
public interface Start {
  /** A new parameter vector for the circuit. */
  double[] draw(Circuit circuit, RandomStream random);

  /** The circuit's own initial values. */
  static Start initial() {
    return (circuit, random) -> circuit.initialValues();
  }

  /** One given vector. */
  static Start at(double... x) {
    double[] copy = x.clone();
    return (circuit, random) -> copy.clone();
  }

  /** Every parameter at one value. */
  static Start constant(double value) {
    return uniform(value, value);
  }

  /** Every parameter uniform in [low, high). */
  static Start uniform(double low, double high) {
    Checks.require(
        Checks.finite("low", low) <= Checks.finite("high", high),
        "the range from %s to %s is empty",
        low,
        high);
    return (circuit, random) -> {
      double[] x = new double[circuit.parameterCount()];
      Arrays.setAll(x, i -> random.uniform(low, high));
      return x;
    };
  }

  /** A warm start from an earlier result; see {@link #from(Circuit, double[])}. */
  static Start from(Result earlier) {
    return from(earlier.circuit(), earlier.parameters());
  }

  /**
   * A warm start from the parameters of another circuit, family by family. A family of the same
   * size is copied, a new one takes its initial values, and one that grew or shrank is interpolated
   * linearly. From p to p + 1 that is x′_i = ((i − 1) x_{i−1} + (p − i + 1) x_i) / p.
   */
  static Start from(Circuit earlier, double[] parameters) {
    earlier.requireValues(parameters);
    double[] known = parameters.clone();
    return (circuit, random) -> {
      double[] x = circuit.initialValues();
      for (String family : circuit.families()) {
        if (earlier.families().contains(family)) {
          double[] old = earlier.valuesOf(family, known);
          int[] indices = circuit.indicesOf(family);
          for (int k = 0; k < indices.length; k++) {
            double place = k * (old.length - 1.0) / Math.max(1, indices.length - 1);
            int left = (int) place;
            x[indices[k]] =
                old[left] + (place - left) * (old[Math.min(left + 1, old.length - 1)] - old[left]);
          }
        }
      }
      return x;
    };
  }

  /** This start plus normal noise on every parameter. */
  default Start plusNoise(double deviation) {
    Checks.finite("the deviation", deviation);
    return (circuit, random) ->
        Arrays.stream(draw(circuit, random)).map(x -> random.normal(x, deviation)).toArray();
  }

  /** This start, except that one family is drawn from another. */
  default Start with(String family, Start other) {
    return (circuit, random) -> {
      double[] x = draw(circuit, random);
      double[] replacement = other.draw(circuit, random);
      for (int index : circuit.indicesOf(family)) {
        x[index] = replacement[index];
      }
      return x;
    };
  }
}
