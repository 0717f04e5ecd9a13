package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Matrix;
import statecraft.model.PauliSum;
import statecraft.model.internal.PauliExpansion;

/**
 * Rotations that take |0…0⟩ to given amplitudes (Möttönen et al., 2005). From the highest qubit
 * down, each is turned about Y by an angle that depends on those above it; phases come last.
 */
final class Amplitudes {
  /** An amplitude or angle below this is rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  private Amplitudes() {}

  static List<Operation> rotations(Matrix column, List<Integer> qubits) {
    Room.require(4.0 * column.rows(), "rotations for " + column.rows() + " amplitudes");
    boolean real = column.isReal();
    double[] branches = new double[column.rows()];
    Arrays.setAll(branches, i -> real ? column.re(i, 0) : column.get(i, 0).abs());
    List<Operation> result = new ArrayList<>();
    for (int k = 0; k < qubits.size(); k++) {
      int target = k;
      double[] parents = parents(branches);
      PauliSum turns =
          PauliExpansion.ofDiagonal(angles(branches, parents))
              .relabel(control -> control + target + 1)
              .times(PauliSum.y(target));
      result.addAll(0, about(turns, qubits));
      branches = parents;
    }
    if (!real) {
      double[] phases = new double[column.rows()];
      Arrays.setAll(phases, i -> -2 * column.get(i, 0).arg());
      result.addAll(about(PauliExpansion.ofDiagonal(phases), qubits));
    }
    return List.copyOf(result);
  }

  /** A parent takes the sign of its first child, so that a product state needs no control. */
  private static double[] parents(double[] branches) {
    double[] parents = new double[branches.length / 2];
    for (int i = 0; i < parents.length; i++) {
      double first = branches[Math.abs(branches[2 * i]) > NEGLIGIBLE ? 2 * i : 2 * i + 1];
      double norm = Math.hypot(branches[2 * i], branches[2 * i + 1]);
      parents[i] = parents.length == 1 ? norm : Math.copySign(norm, first);
    }
    return parents;
  }

  /** An empty branch may turn by any angle, and copies one that is in use. */
  private static double[] angles(double[] branches, double[] parents) {
    int live =
        IntStream.range(0, parents.length)
            .filter(i -> Math.abs(parents[i]) > NEGLIGIBLE)
            .findFirst()
            .orElseThrow();
    return IntStream.range(0, parents.length)
        .map(i -> Math.abs(parents[i]) > NEGLIGIBLE ? i : live)
        .mapToDouble(
            i -> 2 * Math.atan2(branches[2 * i + 1] / parents[i], branches[2 * i] / parents[i]))
        .toArray();
  }

  private static List<Operation> about(PauliSum angles, List<Integer> qubits) {
    List<Operation> rotations = new ArrayList<>();
    angles
        .withoutTermsBelow(NEGLIGIBLE)
        .terms()
        .forEach(
            (axis, c) -> rotations.add(new Rotation(axis.relabel(qubits::get), Angle.of(c.re()))));
    return rotations;
  }
}
