package statecraft.engine.internal.cone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Operation;
import statecraft.circuit.Parameter;
import statecraft.model.PauliString;
import statecraft.model.Qubits;

/** The cones that are the same small circuit and observable but for their angles. */
public final class Shape {
  private final PauliString example;
  private final PauliString observable;
  private final int qubits;
  private final List<Operation> operations;

  /** The summed coefficients of the terms, by the angles of all operations in order. */
  private final Map<List<Angle>, Double> weights = new LinkedHashMap<>();

  /**
   * A shape as one circuit.
   *
   * @param angles for each distinct cone, what each parameter of that circuit stands for
   * @param weights the coefficient of each distinct cone
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Template(Circuit circuit, Angle[][] angles, double[] weights) {}

  Shape(PauliString example, PauliString observable, int qubits, List<Operation> operations) {
    this.example = example;
    this.observable = observable;
    this.qubits = qubits;
    this.operations = operations;
  }

  /** The term, on the small circuit's qubits. */
  PauliString observable() {
    return observable;
  }

  /** The size of the small circuit. */
  public int qubits() {
    return qubits;
  }

  /** The number of its cones that differ in their angles. */
  public int distinct() {
    return weights.size();
  }

  /** Whether a compiler takes it, and does not refuse it for its size. */
  public boolean fits(BiFunction<Circuit, PauliString, ?> compiler) {
    try {
      return compiler.apply(template().circuit(), observable) != null;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  int gates() {
    return operations.size();
  }

  void add(List<Angle> angles, double weight) {
    weights.merge(angles, weight, Double::sum);
  }

  /**
   * Angles that agree in every cone share a parameter, and those that are always the same constant
   * stay so. The engine that runs the circuit thus still finds its opening and what it conserves.
   */
  Template template() {
    List<List<Angle>> cones = new ArrayList<>(weights.keySet());
    Map<List<Angle>, Angle> slots = new HashMap<>();
    List<List<Angle>> columns = new ArrayList<>();
    Iterator<Integer> position = IntStream.range(0, cones.get(0).size()).iterator();
    List<Operation> body = new ArrayList<>();
    for (Operation operation : operations) {
      body.add(
          operation.relabel(
              site -> site,
              angle -> {
                int k = position.next();
                List<Angle> column = cones.stream().map(cone -> cone.get(k)).toList();
                if (angle.isConstant() && column.stream().allMatch(angle::equals)) {
                  return angle;
                }
                if (slots.putIfAbsent(column, Angle.parameter(columns.size())) == null) {
                  columns.add(column);
                }
                return slots.get(column);
              }));
    }
    List<Parameter> parameters =
        IntStream.range(0, columns.size()).mapToObj(k -> new Parameter("θ", k, 0)).toList();
    return new Template(
        new Circuit(new Qubits(qubits), parameters, body),
        IntStream.range(0, cones.size())
            .mapToObj(c -> columns.stream().map(column -> column.get(c)).toArray(Angle[]::new))
            .toArray(Angle[][]::new),
        weights.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public String toString() {
    return Cones.describe(example, Integer.toString(qubits));
  }
}
