package statecraft.engine.internal.density;

import java.util.stream.IntStream;
import statecraft.circuit.Angle;

/** One factor in the product that makes up a {@link Block}'s matrix. */
interface Factor {
  /** The rows of its result. */
  int rows();

  /** after = this · before. */
  void forward(Transfer before, Transfer after, double[] x);

  /**
   * Given ∂cost/∂after, adds this factor's share to the gradient and writes ∂cost/∂before to {@code
   * earlier}.
   */
  void backward(Transfer after, double[] slopes, double[] earlier, double[] x, double[] gradient);

  /** A constant matrix. */
  record Fixed(Transfer matrix, Transfer transpose) implements Factor {
    @Override
    public int rows() {
      return matrix.rows;
    }

    @Override
    public void forward(Transfer before, Transfer after, double[] x) {
      matrix.times(before.entries, before.entries.length, after.entries);
    }

    @Override
    public void backward(
        Transfer after, double[] slopes, double[] earlier, double[] x, double[] gradient) {
      transpose.times(slopes, after.entries.length, earlier);
    }
  }

  /** exp(−iθG/2), which turns each string Q with GQ = iR towards R: Q → Q cos θ + R sin θ. */
  final class Turn implements Factor {
    private final int axis;
    private final Angle angle;
    private final int rows;
    private final int[] turning;

    Turn(int axis, Angle angle, int rows) {
      this.axis = axis;
      this.angle = angle;
      this.rows = rows;
      turning =
          IntStream.range(0, rows).filter(q -> PauliBasis.quarterTurns(axis, q) == 1).toArray();
    }

    @Override
    public int rows() {
      return rows;
    }

    @Override
    public void forward(Transfer before, Transfer after, double[] x) {
      turn(before.entries, after.entries, after.entries.length, angle.value(x));
    }

    @Override
    public void backward(
        Transfer after, double[] slopes, double[] earlier, double[] x, double[] gradient) {
      double[] m = after.entries;
      double slope = 0;
      for (int column = 0; column < m.length; column += rows) {
        for (int string : turning) {
          int q = column + string;
          slope += slopes[q ^ axis] * m[q] - slopes[q] * m[q ^ axis];
        }
      }
      angle.addGradient(slope, x, gradient);
      turn(slopes, earlier, m.length, -angle.value(x));
    }

    private void turn(double[] in, double[] out, int size, double theta) {
      double cos = Math.cos(theta);
      double sin = Math.sin(theta);
      System.arraycopy(in, 0, out, 0, size);
      for (int string : turning) {
        for (int q = string; q < size; q += rows) {
          out[q] = cos * in[q] - sin * in[q ^ axis];
          out[q ^ axis] = cos * in[q ^ axis] + sin * in[q];
        }
      }
    }
  }
}
