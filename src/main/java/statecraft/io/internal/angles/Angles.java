package statecraft.io.internal.angles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import statecraft.circuit.Parameter;
import statecraft.io.internal.qasm.Identifiers;

/**
 * The values of a file.
 *
 * @param names one for each value, or none
 */
public record Angles(List<Double> values, List<String> names) {
  public int size() {
    return values.size();
  }

  public double[] toArray() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** By name if the names are exactly those of the parameters, and else as they stand. */
  public double[] inOrderOf(List<Parameter> parameters) {
    Map<Object, Double> byName = new HashMap<>();
    for (int k = 0; k < names.size(); k++) {
      byName.put(Identifiers.key(Identifiers.parameter(names.get(k))), values.get(k));
    }
    List<Object> wanted = parameters.stream().map(Identifiers::key).distinct().toList();
    return wanted.size() == size() && byName.keySet().containsAll(wanted)
        ? wanted.stream().mapToDouble(byName::get).toArray()
        : toArray();
  }
}
