package statecraft.engine.internal.mixture;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliSum;
import statecraft.model.internal.PackedPauli;

/** The levels from the columns of U, which works for any circuit. */
final class ColumnLevels implements RotatedLevels {
  private final RowProgram program;
  private final Panel panel;
  private final Step.Sparse hamiltonian;

  /** Pairs of a block's columns and the columns of a row in that block. */
  private final int[] blockAndRow;

  private final double[] byColumn;

  ColumnLevels(RowProgram program, PauliSum sum) {
    this.program = program;
    panel = program.newPanel();
    hamiltonian = program.spread(withinBlocks(program, sum));
    int[] pairs = new int[2 * program.rows];
    Arrays.setAll(pairs, k -> k % 2 == 0 ? program.block[k / 2] : k / 2);
    blockAndRow = program.spread(pairs);
    byColumn = new double[program.offset(program.members.length)];
  }

  @Override
  public int dimension() {
    return program.dimension;
  }

  @Override
  public void evaluate(double[] x, double[] levels) {
    panel.setAngles(x);
    for (int index = 0; index < program.panels; index++) {
      run(index, levels);
    }
  }

  @Override
  public void evaluate(double[] x, double[] levels, double scale, double[] p, double[] gradient) {
    panel.setAngles(x);
    for (int index = 0; index < program.panels; index++) {
      run(index, levels);
      for (int b = 0; b < program.members.length; b++) {
        for (int column = 0; column < program.stride; column++) {
          int i = program.label(b, index, column);
          byColumn[program.offset(b) + column] = i < 0 ? 0 : 2 * scale * p[i];
        }
      }
      program.kernels.weigh(panel.lambda, byColumn, blockAndRow);
      panel.backward(x, gradient);
    }
  }

  /** Leaves U in ψ and HU in λ. */
  private void run(int index, double[] levels) {
    program.run(panel, index);
    Arrays.fill(panel.lambda, 0);
    program.kernels.addScaled(panel.lambda, panel.psi, hamiltonian.pairs(), hamiltonian.entries());
    Arrays.fill(byColumn, 0);
    program.kernels.addProducts(byColumn, panel.psi, panel.lambda, blockAndRow);
    for (int b = 0; b < program.members.length; b++) {
      for (int column = 0; column < program.stride; column++) {
        int i = program.label(b, index, column);
        if (i >= 0) {
          levels[i] = byColumn[program.offset(b) + column];
        }
      }
    }
  }

  /** H as a real matrix on the slots. Entries that lead out of a block add nothing to any d_i. */
  private static Step.Sparse withinBlocks(RowProgram program, PauliSum sum) {
    int dimension = program.dimension;
    Map<Integer, double[]> byPartner = new LinkedHashMap<>();
    sum.terms()
        .forEach(
            (string, coefficient) -> {
              Interrupts.poll();
              int flips = string.xMask();
              int signs = string.zMask();
              int partner = flips + PackedPauli.actionTurns(flips, signs, 0) % 2 * dimension;
              if (partner < program.rows) {
                Memory.require(32.0 * program.rows * byPartner.size(), "The Hamiltonian's matrix");
                double[] entries =
                    byPartner.computeIfAbsent(partner, k -> new double[program.rows]);
                for (int u = 0; u < entries.length; u++) {
                  int turns = PackedPauli.actionTurns(flips, signs, u % dimension) + u / dimension;
                  entries[u] += turns % 4 >= 2 ? -coefficient.re() : coefficient.re();
                }
              }
            });
    IntStream.Builder pairs = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    byPartner.forEach(
        (partner, entries) -> {
          for (int u = 0; u < entries.length; u++) {
            int v = u ^ partner;
            if (entries[u] != 0
                && program.block[program.slot[u]] == program.block[program.slot[v]]) {
              pairs.add(program.slot[v]).add(program.slot[u]);
              values.add(entries[u] * program.sign[u] * program.sign[v]);
            }
          }
        });
    return new Step.Sparse(pairs.build().toArray(), values.build().toArray());
  }
}
