package statecraft.engine.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Matrix;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;
import statecraft.model.internal.PackedPauli;

/**
 * Turns gates into real steps. Row r holds the real part of basis state r, and row 2^n + r its
 * imaginary part, unless every gate is real. A gate that only permutes rows and signs, such as
 * CNOT, costs nothing: it changes the slot in which each row is kept.
 */
final class RowCompiler {
  /** Rotations in the same planes share a pass, at the price of up to 2^(k − 1) angles. */
  private static final int MOST_FUSED = 3;

  final int dimension;
  final int rows;
  final List<Step> steps = new ArrayList<>();
  int[] slot;
  int[] sign;

  RowCompiler(List<Operation> operations, int qubits, boolean complex) {
    dimension = 1 << qubits;
    rows =
        complex || !operations.stream().allMatch(RowCompiler::isReal) ? 2 * dimension : dimension;
    Memory.require(4.0 * rows * operations.size(), "Compiling " + operations.size() + " gates");
    slot = IntStream.range(0, rows).toArray();
    sign = new int[rows];
    Arrays.fill(sign, 1);
    List<Rotation> fused = new ArrayList<>();
    for (Operation operation : operations) {
      Interrupts.poll();
      if (!(operation instanceof Rotation next && joins(fused, next))) {
        addTurns(fused);
        fused.clear();
      }
      if (operation instanceof Rotation rotation) {
        fused.add(rotation);
      } else {
        addGate((Gate) operation);
      }
    }
    addTurns(fused);
  }

  private static boolean isReal(Operation operation) {
    return operation instanceof Rotation rotation
        ? PackedPauli.actionTurns(rotation.axis().xMask(), rotation.axis().zMask(), 0) % 2 == 1
        : ((Gate) operation).matrix().isReal();
  }

  private static boolean joins(List<Rotation> fused, Rotation next) {
    return fused.isEmpty()
        || (fused.size() < MOST_FUSED
            && fused.get(0).axis().xMask() == next.axis().xMask()
            && isReal(fused.get(0)) == isReal(next));
  }

  /** −iP takes each row to plus or minus another, and its exponential turns those two. */
  private void addTurns(List<Rotation> fused) {
    if (fused.isEmpty()) {
      return;
    }
    int flips = fused.get(0).axis().xMask();
    int partner = isReal(fused.get(0)) ? flips : flips | dimension;
    int[] zMasks = fused.stream().map(Rotation::axis).mapToInt(PauliString::zMask).toArray();
    Map<Integer, IntStream.Builder> bySigns = new TreeMap<>();
    for (int u = 0; u < rows; u++) {
      int v = u ^ partner;
      if (u < v) {
        int negative = 0;
        for (int k = 0; k < zMasks.length; k++) {
          int turns = PackedPauli.actionTurns(flips, zMasks[k], u % dimension) + 3 + u / dimension;
          negative |= (turns % 4 >= 2) == (sign[u] == sign[v]) ? 1 << k : 0;
        }
        boolean reversed = negative % 2 == 1;
        bySigns
            .computeIfAbsent(
                reversed ? ~negative & ((1 << zMasks.length) - 1) : negative,
                key -> IntStream.builder())
            .add(slot[reversed ? v : u])
            .add(slot[reversed ? u : v]);
      }
    }
    Angle[] angles = fused.stream().map(Rotation::angle).toArray(Angle[]::new);
    bySigns.forEach(
        (negative, pairs) -> {
          double[] weights = new double[angles.length];
          Arrays.setAll(weights, k -> ((negative >> k) & 1) == 1 ? -0.5 : 0.5);
          steps.add(new Step.Turn(pairs.build().toArray(), angles, weights));
        });
  }

  private void addGate(Gate gate) {
    Matrix matrix = gate.matrix();
    Memory.require(64.0 * rows * matrix.rows(), "Compiling the gate " + gate);
    int[] offsets = new int[matrix.rows()];
    for (int k = 1; k < offsets.length; k++) {
      offsets[k] = offsets[k & (k - 1)] | 1 << gate.sites().get(Integer.numberOfTrailingZeros(k));
    }
    IntStream.Builder places = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int base = 0; base < rows; base++) {
      if ((base & offsets[offsets.length - 1]) != 0) {
        continue;
      }
      for (int i = 0; i < offsets.length; i++) {
        for (int j = 0; j < offsets.length; j++) {
          if (matrix.re(i, j) != 0) {
            places.add(base | offsets[i]).add(base | offsets[j]);
            values.add(matrix.re(i, j));
          }
          if (matrix.im(i, j) != 0) {
            places.add((base ^ dimension) | offsets[i]).add(base | offsets[j]);
            values.add(base < dimension ? matrix.im(i, j) : -matrix.im(i, j));
          }
        }
      }
    }
    int[] pairs = places.build().toArray();
    double[] entries = values.build().toArray();
    if (entries.length == rows) {
      permute(pairs, entries);
    } else {
      for (int k = 0; k < entries.length; k++) {
        entries[k] *= sign[pairs[2 * k]] * sign[pairs[2 * k + 1]];
      }
      steps.add(new Step.Sparse(Arrays.stream(pairs).map(row -> slot[row]).toArray(), entries));
    }
  }

  private void permute(int[] pairs, double[] entries) {
    int[] newSlot = new int[rows];
    int[] newSign = new int[rows];
    for (int k = 0; k < rows; k++) {
      newSlot[pairs[2 * k]] = slot[pairs[2 * k + 1]];
      newSign[pairs[2 * k]] = sign[pairs[2 * k + 1]] * (entries[k] < 0 ? -1 : 1);
    }
    slot = newSlot;
    sign = newSign;
  }
}
