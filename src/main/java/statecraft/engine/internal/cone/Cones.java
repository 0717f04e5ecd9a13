package statecraft.engine.internal.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import statecraft.circuit.Angle;
import statecraft.engine.internal.plan.LightCone;
import statecraft.engine.internal.plan.LightCone.Member;
import statecraft.engine.internal.plan.LightCones;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.Complex;
import statecraft.math.internal.Headroom;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** The light cones of the terms of a Pauli sum, gathered by {@link Shape}. */
public final class Cones {
  /** The amplitudes that a pass could have covered in the time that it takes to start. */
  private static final double LEAST_PASS = 256;

  private final Map<Key, Shape> shapes = new LinkedHashMap<>();
  private Optional<String> excess = Optional.empty();
  private double constant;

  /** Everything about a cone but its angles, so that equal keys prove equal shapes. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Key(PauliString observable, int[] codes) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && observable.equals(key.observable)
          && Arrays.equals(codes, key.codes);
    }

    @Override
    public int hashCode() {
      return 31 * observable.hashCode() + Arrays.hashCode(codes);
    }
  }

  /**
   * Finds the cones, and stops at the first that has more qubits than allowed, or that is the
   * largest so far and does not fit.
   */
  public Cones(Plan plan, PauliSum sum, int mostQubits, Predicate<Shape> fits) {
    String job = "Finding the light cones of " + sum.terms().size() + " terms";
    int largest = 0;
    for (Map.Entry<PauliString, Complex> entry : sum.terms().entrySet()) {
      Headroom.require(0, 0, job);
      PauliString term = entry.getKey();
      if (term.weight() == 0) {
        constant = entry.getValue().re();
        continue;
      }
      Optional<LightCone> cone = plan.lightCones().of(term);
      Optional<Integer> size = cone.map(found -> found.qubits().size());
      if (size.isEmpty() || size.get() > mostQubits) {
        String held = size.map(Object::toString).orElse("more than " + LightCones.MOST_QUBITS);
        excess = Optional.of(describe(term, held));
        return;
      }
      Shape shape = add(term, cone.get(), entry.getValue().re());
      if (shape.qubits() > largest && !fits.test(shape)) {
        excess = Optional.of(shape.toString());
        return;
      }
      largest = Math.max(largest, shape.qubits());
    }
  }

  /** The cone that was too large, with its size, if one was. The shapes are then incomplete. */
  public Optional<String> excess() {
    return excess;
  }

  /** The shapes, from the largest down. */
  public List<Shape> shapes() {
    return shapes.values().stream().sorted(Comparator.comparingInt(s -> -s.qubits())).toList();
  }

  /** The numbers that one evaluation updates, if a qubit multiplies those of a state by a base. */
  public double work(int base) {
    return shapes.values().stream()
        .mapToDouble(
            s -> s.distinct() * (s.gates() + 1.0) * (LEAST_PASS + Math.pow(base, s.qubits())))
        .sum();
  }

  double constant() {
    return constant;
  }

  static String describe(PauliString term, String qubits) {
    String name = term.weight() > 8 ? "a term on " + term.weight() + " qubits" : term.toString();
    return "the light cone of " + name + " holds " + qubits + " qubits";
  }

  private Shape add(PauliString term, LightCone cone, double weight) {
    Numbering numbering = new Numbering(cone, term.letters());
    IntUnaryOperator number = qubit -> numbering.numbers[cone.qubits().indexOf(qubit)];
    List<Member> members = numbering.ordered();
    List<Angle> angles = new ArrayList<>();
    members.forEach(member -> angles.addAll(member.operation().angles()));
    int[] codes = members.stream().map(numbering::code).flatMapToInt(Arrays::stream).toArray();
    Shape shape =
        shapes.computeIfAbsent(
            new Key(term.relabel(number), codes),
            key ->
                new Shape(
                    term,
                    key.observable,
                    cone.qubits().size(),
                    members.stream().map(m -> m.operation().relabel(number, a -> a)).toList()));
    shape.add(angles, weight);
    return shape;
  }
}
