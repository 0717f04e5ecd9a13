package statecraft.engine.internal.mixture;

import statecraft.math.Matrix;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;

/** Writes out what a {@link RowProgram} computes. */
public final class Columns {
  private Columns() {}

  /** U|0…0⟩, for a program of one column. */
  public static ComplexArray first(RowProgram program, double[] x) {
    Panel panel = program.newPanel();
    program.runFromZero(panel, x);
    ComplexArray column = ComplexArray.zeros(program.dimension);
    for (int row = 0; row < program.rows; row++) {
      double[] part = row < program.dimension ? column.re : column.im;
      part[row % program.dimension] =
          program.sign[row] * panel.psi[program.offset(program.slot[row])];
    }
    return column;
  }

  /** Σ_i a_i |i⟩ ⊗ U|i⟩: the entry (r, i) of U diag(a) is at index i · 2^n + r. */
  public static ComplexArray purification(RowProgram program, ComplexArray a, double[] x) {
    int dimension = program.dimension;
    Memory.require(16.0 * dimension * dimension, "A mixture of " + dimension + " states");
    ComplexArray result = ComplexArray.zeros(dimension * dimension);
    Panel panel = program.newPanel();
    panel.setAngles(x);
    for (int index = 0; index < program.panels; index++) {
      program.run(panel, index);
      for (int row = 0; row < program.rows; row++) {
        int slot = program.slot[row];
        for (int column = 0; column < program.stride; column++) {
          int i = program.label(program.block[slot], index, column);
          if (i >= 0) {
            double entry = program.sign[row] * panel.psi[program.offset(slot) + column];
            int at = i * dimension + row % dimension;
            result.re[at] += entry * (row < dimension ? a.re[i] : -a.im[i]);
            result.im[at] += entry * (row < dimension ? a.im[i] : a.re[i]);
          }
        }
      }
    }
    return result;
  }

  /** U diag(√p), a factor of ρ = U diag(p) U†. */
  public static Matrix factor(RowProgram program, double[] p, double[] x) {
    int dimension = program.dimension;
    Memory.requireMatrix(dimension, dimension);
    ComplexArray roots = ComplexArray.zeros(dimension);
    for (int i = 0; i < dimension; i++) {
      roots.re[i] = Math.sqrt(p[i]);
    }
    ComplexArray columns = purification(program, roots, x);
    return Matrix.ofRowMajor(dimension, dimension, columns.re, columns.im).transpose();
  }
}
