package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import statecraft.circuit.Angle;
import statecraft.circuit.Layer;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.model.internal.PackedPauli;

/**
 * Gathers the rotations that flip the same qubits and commute, such as XX and YY on a bond, or the
 * eight strings of a double excitation. Together they turn each pair of basis states in one plane,
 * by a signed sum of their angles, which is often zero.
 */
public final class Turns {
  /** How many earlier operations a rotation may pass to join its like. */
  private static final int REACH = 128;

  private static final int MOST_ROTATIONS = 64;

  /** An operation, or rotations with one flip mask x, whose other masks are listed. */
  private record Entry(long x, long support, List<Long> zs, List<Operation> operations) {}

  private record Monomial(int first, int second) {}

  private Turns() {}

  /**
   * The same unitary on up to 64 qubits, with each such group of two or more as a {@link Layer}.
   */
  public static List<Operation> gather(List<Operation> operations) {
    List<Entry> entries = new ArrayList<>();
    for (Operation operation : operations) {
      Plan.step(entries.size());
      Entry entry;
      if (operation instanceof Rotation rotation) {
        PackedPauli axis = PackedPauli.of(rotation.axis());
        entry = axis.x() == 0 ? null : like(axis.x(), axis.z(), entries);
        if (entry == null) {
          entry = new Entry(axis.x(), 0, new ArrayList<>(), new ArrayList<>());
          entries.add(entry);
        }
        entry.zs.add(axis.z());
        entry.operations.add(rotation);
      } else {
        entries.add(new Entry(0, mask(operation.sites()), List.of(), List.of(operation)));
      }
    }
    return entries.stream()
        .map(
            e ->
                e.operations.size() == 1
                    ? e.operations.get(0)
                    : new Layer("turn", e.operations.stream().map(Rotation.class::cast).toList()))
        .toList();
  }

  /** The rotations of a gathered turn or of a lone rotation, and none for anything else. */
  public static List<Rotation> rotationsOf(Operation operation) {
    return operation instanceof Layer turn
        ? turn.rotations()
        : operation instanceof Rotation rotation ? List.of(rotation) : List.of();
  }

  /** The state with bit k of an index on the k-th of some qubits. */
  public static long spread(int index, List<Integer> qubits) {
    long state = 0;
    for (int left = index; left != 0; left &= left - 1) {
      state |= 1L << qubits.get(Integer.numberOfTrailingZeros(left));
    }
    return state;
  }

  /** The bits of some qubits. */
  public static long mask(Collection<Integer> qubits) {
    return qubits.stream().mapToLong(qubit -> 1L << qubit).sum();
  }

  /**
   * Σ weights[k] · angles[k], as one angle for each product of parameters and one constant, in a
   * fixed order. What cancels is left out, so a sum that vanishes for all parameters is empty.
   */
  public static List<Angle> sum(List<Angle> angles, double[] weights) {
    Map<Monomial, double[]> totals =
        new TreeMap<>(Comparator.comparingInt(Monomial::first).thenComparingInt(Monomial::second));
    double constant = 0;
    for (int k = 0; k < weights.length; k++) {
      Angle angle = angles.get(k);
      constant += weights[k] * angle.offset();
      if (!angle.isConstant()) {
        Monomial key =
            new Monomial(
                Math.max(angle.first(), angle.second()), Math.min(angle.first(), angle.second()));
        double[] total = totals.computeIfAbsent(key, m -> new double[2]);
        total[0] += weights[k] * angle.scale();
        total[1] += Math.abs(weights[k] * angle.scale());
      }
    }
    List<Angle> sum = new ArrayList<>();
    totals.forEach(
        (key, total) -> {
          if (Math.abs(total[0]) > Lowering.ROUNDING * total[1]) {
            sum.add(new Angle(0, total[0], key.first, key.second));
          }
        });
    if (Math.abs(constant) > Lowering.ROUNDING) {
      sum.add(Angle.of(constant));
    }
    return sum;
  }

  /** The sign, +1 or −1, that makes the first term of such a sum positive. */
  public static int orientation(List<Angle> sum) {
    return sum.get(0).scale() + sum.get(0).offset() > 0 ? 1 : -1;
  }

  /** The sum with every sign reversed. */
  public static List<Angle> negated(List<Angle> sum) {
    return sum.stream()
        .map(a -> new Angle(0 - a.offset(), 0 - a.scale(), a.first(), a.second()))
        .toList();
  }

  private static Entry like(long x, long z, List<Entry> entries) {
    for (int e = entries.size() - 1; e >= Math.max(0, entries.size() - REACH); e--) {
      Entry entry = entries.get(e);
      if ((entry.support & (x | z)) != 0) {
        return null;
      }
      for (long theirs : entry.zs) {
        if (PackedPauli.productTurns(x, z, entry.x, theirs) % 2 == 1) {
          return null;
        }
      }
      if (entry.x == x && entry.zs.size() < MOST_ROTATIONS) {
        return entry;
      }
    }
    return null;
  }
}
