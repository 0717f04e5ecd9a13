package statecraft.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.optimize.internal.landscape.Scales;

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
   *
   * <p>That suits a schedule, such as QAOA's. It does not keep the state when gates are appended: θ
   * = (1, −1) becomes (1, 0, −1). For (1, −1, 0), use {@link #padded(Circuit, double[])}.
   */
  static Start from(Circuit earlier, double[] parameters) {
    return carried(
        earlier,
        parameters,
        (old, size) ->
            IntStream.range(0, size)
                .mapToDouble(
                    k -> {
                      double place = k * (old.length - 1.0) / Math.max(1, size - 1);
                      int left = (int) place;
                      double right = old[Math.min(left + 1, old.length - 1)];
                      return old[left] + (place - left) * (right - old[left]);
                    })
                .toArray());
  }

  /** A warm start from an earlier result; see {@link #padded(Circuit, double[])}. */
  static Start padded(Result earlier) {
    return padded(earlier.circuit(), earlier.parameters());
  }

  /**
   * A warm start for a circuit with gates appended. Each family keeps its values in place, and its
   * further members start at 0, where a rotation does nothing. A new family takes its initial
   * values.
   */
  static Start padded(Circuit earlier, double[] parameters) {
    return carried(earlier, parameters, Arrays::copyOf);
  }

  private static Start carried(
      Circuit earlier, double[] parameters, BiFunction<double[], Integer, double[]> resize) {
    earlier.requireValues(parameters);
    double[] known = parameters.clone();
    return (circuit, random) -> {
      Map<String, List<Integer>> before = families(earlier);
      double[] x = circuit.initialValues();
      families(circuit)
          .forEach(
              (family, indices) -> {
                if (before.containsKey(family)) {
                  double[] old = before.get(family).stream().mapToDouble(i -> known[i]).toArray();
                  double[] values = resize.apply(old, indices.size());
                  IntStream.range(0, values.length).forEach(k -> x[indices.get(k)] = values[k]);
                }
              });
      return x;
    };
  }

  private static Map<String, List<Integer>> families(Circuit circuit) {
    return IntStream.range(0, circuit.parameterCount())
        .boxed()
        .collect(Collectors.groupingBy(i -> circuit.parameters().get(i).family()));
  }

  /**
   * This start plus normal noise on every parameter. The deviation is in radians: a time under a
   * Hamiltonian in other units, such as hertz, gets the noise that turns the state as far.
   */
  default Start plusNoise(double deviation) {
    Checks.finite("the deviation", deviation);
    return (circuit, random) -> {
      double[] x = draw(circuit, random).clone();
      circuit.requireValues(x);
      double[] scales = Scales.of(circuit);
      Arrays.setAll(x, i -> random.normal(x[i], deviation * scales[i]));
      return x;
    };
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
