package statecraft.engine.internal.fermion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.plan.PairModes;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** The rotation (u, v) ← (cu + sv, cv − su) of two modes by an angle. */
record Plane(int u, int v, Angle angle) {
  /** The planes of some rotations and evolutions at a parity, in time order. */
  static List<Plane> of(List<Operation> body, JordanWigner order, int parity) {
    Map<PauliString, int[]> pairs = new HashMap<>();
    Function<PauliString, int[]> modes =
        string ->
            pairs.computeIfAbsent(
                string,
                key -> {
                  JordanWigner.Monomial pair = order.monomial(key).orElseThrow();
                  return pair.signAt(parity) > 0
                      ? pair.modes()
                      : new int[] {pair.modes()[1], pair.modes()[0]};
                });
    Map<PauliSum, List<Plane>> evolutions = new HashMap<>();
    List<Plane> planes = new ArrayList<>();
    for (Operation operation : body) {
      Plan.step(planes.size());
      if (operation instanceof Evolution evolution) {
        PauliSum sum = ((PauliSum) evolution.hamiltonian()).relabel(evolution.sites()::get);
        List<Plane> own = evolutions.computeIfAbsent(sum, key -> ofEvolution(key, modes));
        Memory.require(128.0 * (planes.size() + own.size()), "An evolution of free fermions");
        for (Plane p : own) {
          planes.add(
              p.angle.isConstant()
                  ? p
                  : new Plane(p.u, p.v, evolution.time().times(p.angle.scale())));
        }
      } else {
        Rotation rotation = (Rotation) operation;
        int[] pair = modes.apply(rotation.axis());
        planes.add(new Plane(pair[0], pair[1], rotation.angle()));
      }
    }
    return planes;
  }

  /**
   * The modes evolve by exp(tA) with A antisymmetric. Fixed planes Q bring A to blocks of two
   * modes, each of which turns at its own rate, and Qᵀ leads back. Parameter 0 stands for the time.
   */
  private static List<Plane> ofEvolution(PauliSum sum, Function<PauliString, int[]> modes) {
    int[] used =
        sum.terms().keySet().stream()
            .flatMapToInt(s -> IntStream.of(modes.apply(s)))
            .distinct()
            .sorted()
            .toArray();
    int m = used.length;
    double[][] a = new double[m][m];
    sum.terms()
        .forEach(
            (string, c) -> {
              int u = Arrays.binarySearch(used, modes.apply(string)[0]);
              int v = Arrays.binarySearch(used, modes.apply(string)[1]);
              a[u][v] += 2 * c.re();
              a[v][u] -= 2 * c.re();
            });
    // Each eigenvector of iA spans a block with its real and imaginary parts. The fastest go first,
    // since those of a rate near zero are not well defined, and then hardly matter.
    Matrix vectors = Spectrum.of(Matrix.of(m, m, (i, j) -> new Complex(0, a[i][j]))).vectors();
    double[][] basis = new double[m][m];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) {
        basis[i][j] = j % 2 == 0 ? vectors.re(i, j / 2) : vectors.im(i, j / 2);
      }
    }
    List<Plane> inward = new ArrayList<>();
    for (Plane plane : reducing(basis)) {
      Interrupts.poll();
      PairModes.turn(a[plane.u], a[plane.v], plane.angle.offset());
      turnColumns(a, plane.u, plane.angle.offset());
      inward.add(new Plane(used[plane.u], used[plane.v], plane.angle));
    }
    List<Plane> planes = new ArrayList<>(inward);
    for (int k = 0; k + 1 < m; k += 2) {
      planes.add(new Plane(used[k], used[k + 1], Angle.parameter(0).times(a[k][k + 1])));
    }
    for (int k = inward.size() - 1; k >= 0; k--) {
      planes.add(new Plane(inward.get(k).v, inward.get(k).u, inward.get(k).angle));
    }
    return planes;
  }

  /** Planes of neighbouring rows that make a matrix triangular, and a rotation the identity. */
  static List<Plane> reducing(double[][] matrix) {
    int m = matrix.length;
    Memory.require(128.0 * m * m, "The rotations of " + m + " modes");
    List<Plane> planes = new ArrayList<>();
    for (int j = 0; j < m; j++) {
      Interrupts.poll();
      for (int i = m - 1; i > j; i--) {
        double angle = Math.atan2(matrix[i][j], matrix[i - 1][j]);
        if (angle != 0) {
          PairModes.turn(matrix[i - 1], matrix[i], angle);
          planes.add(new Plane(i - 1, i, Angle.of(angle)));
        }
      }
    }
    return planes;
  }

  private static void turnColumns(double[][] matrix, int first, double angle) {
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    for (double[] row : matrix) {
      double kept = row[first];
      row[first] = c * kept + s * row[first + 1];
      row[first + 1] = c * row[first + 1] - s * kept;
    }
  }
}
