package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.circuit.Channel;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Matrix;
import statecraft.model.PauliSum;

/**
 * One qubit that gates and channels take from |0⟩ to (1 + λσ)/2, where σ is the same Pauli matrix
 * at any parameters. It follows the vector (⟨X⟩, ⟨Y⟩, ⟨Z⟩, 1).
 */
public final class Polarization {
  private static final double[] ZERO = {0, 0, 1, 1};
  private static final List<Matrix> PAULIS =
      List.of(
          PauliSum.x(0).toMatrix(),
          PauliSum.y(0).toMatrix(),
          PauliSum.z(0).toMatrix(),
          Matrix.identity(2));

  private final List<Operation> operations;

  /** What each fixed operation does to the vector; null for a rotation. */
  private final List<Matrix> maps;

  private final boolean pure;
  private final int lastVariable;

  /** The components that can be other than zero. */
  private final int[] axes;

  private Polarization(List<Operation> operations, List<Matrix> maps) {
    this.operations = operations;
    this.maps = maps;
    pure = operations.stream().noneMatch(Channel.class::isInstance);
    lastVariable =
        IntStream.range(0, maps.size())
            .filter(k -> operations.get(k) instanceof Rotation r && !r.angle().isConstant())
            .max()
            .orElse(-1);
    List<double[]> ends = new ArrayList<>();
    for (int k = 0; k < (isFixed() ? 1 : 4); k++) {
      double[] unit = new double[4];
      unit[k] = 1;
      ends.add(run(isFixed() ? ZERO : unit, lastVariable + 1, maps.size(), new double[0]));
    }
    axes =
        IntStream.range(0, 3)
            .filter(a -> ends.stream().anyMatch(end -> end[a] * end[a] > Start.NEGLIGIBLE))
            .toArray();
  }

  /** The state after one qubit's operations, if it lies along an axis. Fills a cache of maps. */
  static Optional<Polarization> of(List<Operation> operations, Map<List<Matrix>, Matrix> known) {
    List<Matrix> maps = new ArrayList<>();
    for (Operation operation : operations) {
      maps.add(
          operation instanceof Rotation
              ? null
              : known.computeIfAbsent(
                  operation instanceof Gate gate
                      ? List.of(gate.matrix())
                      : ((Channel) operation).kraus(),
                  Polarization::map));
    }
    return Optional.of(new Polarization(operations, maps)).filter(p -> p.axes.length <= 1);
  }

  /** X, Y or Z, or I if the state is always the even mixture. */
  char axis() {
    return axes.length == 0 ? 'I' : "XYZ".charAt(axes[0]);
  }

  /** Whether no channel made it. Then λ is fixed, and is ±1. */
  public boolean isPure() {
    return pure;
  }

  /** Whether no parameter changes it. */
  public boolean isFixed() {
    return lastVariable < 0;
  }

  /** λ at the parameters x. */
  public double at(double[] x) {
    double lambda = axes.length == 0 ? 0 : run(ZERO, 0, maps.size(), x)[axes[0]];
    return pure ? Math.signum(lambda) : Math.max(-1, Math.min(1, lambda));
  }

  /** Adds slope · ∂λ/∂x to a gradient. */
  public void addGradient(double slope, double[] x, double[] gradient) {
    for (int k = 0; k <= lastVariable && axes.length > 0; k++) {
      if (operations.get(k) instanceof Rotation rotation && !rotation.angle().isConstant()) {
        double[] turned = run(ZERO, 0, k + 1, x);
        int axis = axisOf(rotation);
        double[] velocity = new double[4];
        velocity[(axis + 1) % 3] = -turned[(axis + 2) % 3];
        velocity[(axis + 2) % 3] = turned[(axis + 1) % 3];
        double rate = run(velocity, k + 1, maps.size(), x)[axes[0]];
        rotation.angle().addGradient(slope * rate, x, gradient);
      }
    }
  }

  private double[] run(double[] start, int from, int to, double[] x) {
    double[] r = start;
    for (int k = from; k < to; k++) {
      double[] next = new double[4];
      if (operations.get(k) instanceof Rotation rotation) {
        double theta = rotation.angle().value(x);
        int a = (axisOf(rotation) + 1) % 3;
        int b = (a + 1) % 3;
        System.arraycopy(r, 0, next, 0, 4);
        next[a] = Math.cos(theta) * r[a] - Math.sin(theta) * r[b];
        next[b] = Math.cos(theta) * r[b] + Math.sin(theta) * r[a];
      } else {
        for (int i = 0; i < 16; i++) {
          next[i / 4] += maps.get(k).re(i / 4, i % 4) * r[i % 4];
        }
      }
      r = next;
    }
    return r;
  }

  private static int axisOf(Rotation rotation) {
    return "XYZ".indexOf(rotation.axis().letters());
  }

  /** ½ Σ Tr(σ_i K σ_j K†). */
  private static Matrix map(List<Matrix> kraus) {
    double[][] map = new double[4][4];
    for (Matrix k : kraus) {
      for (int j = 0; j < 4; j++) {
        Matrix image = k.times(PAULIS.get(j)).times(k.adjoint());
        for (int i = 0; i < 4; i++) {
          map[i][j] += PAULIS.get(i).times(image).trace().re() / 2;
        }
      }
    }
    return Matrix.real(map);
  }
}
