package statecraft.engine.internal.density;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import statecraft.circuit.Channel;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Matrix;

/** Builds blocks, and computes the matrix of each distinct gate or channel only once. */
final class Blocks {
  private static final double[] NO_PARAMETERS = {};

  private final Map<List<Matrix>, Transfer> transfers = new HashMap<>();

  /**
   * The block for some gates, rotations and channels.
   *
   * @param register the qubit at each digit before the block
   * @param qubits the block's own: those in the register first, in its order, then those that start
   *     here in |0⟩
   * @param surviving those of them that are not traced out at its end
   */
  Block build(
      List<Operation> operations,
      List<Integer> register,
      List<Integer> qubits,
      List<Integer> surviving) {
    List<Integer> held = qubits.stream().filter(register::contains).toList();
    int size = size(qubits);
    int columns = size(held);
    Transfer start =
        Transfer.of(size, columns, (i, j) -> i % columns == j && isDiagonal(i / columns) ? 1 : 0);
    Product product = new Product(start);
    for (Operation operation : operations) {
      if (operation instanceof Rotation rotation) {
        int axis = PauliBasis.index(rotation.axis().relabel(qubits::indexOf));
        Factor turn = new Factor.Turn(axis, rotation.angle(), size);
        if (rotation.angle().isConstant()) {
          Transfer matrix = new Transfer(size, size);
          turn.forward(Transfer.of(size, size, (i, j) -> i == j ? 1 : 0), matrix, NO_PARAMETERS);
          product.multiply(matrix);
        } else {
          product.multiply(turn);
        }
      } else {
        List<Matrix> kraus =
            operation instanceof Gate gate ? List.of(gate.matrix()) : ((Channel) operation).kraus();
        product.multiply(
            transfers
                .computeIfAbsent(kraus, Transfer::ofKraus)
                .on(places(operation.sites(), qubits), size));
      }
    }
    if (surviving.size() < qubits.size()) {
      int[] places = places(surviving, qubits);
      int dropped = ~Transfer.mask(places);
      product.multiply(
          Transfer.of(
              size(surviving),
              size,
              (i, j) -> (j & dropped) == 0 && Transfer.digits(j, places) == i ? 1 : 0));
    }
    return product.toBlock(Transfer.mask(places(held, register)), size(register));
  }

  static int size(List<Integer> qubits) {
    return 1 << (2 * qubits.size());
  }

  static int[] places(List<Integer> qubits, List<Integer> among) {
    return qubits.stream().mapToInt(among::indexOf).toArray();
  }

  /** Whether a string has only I and Z, which are the ones with Tr P|0⟩⟨0| = 1. */
  private static boolean isDiagonal(int string) {
    return ((string ^ (string >> 1)) & 0x55555555) == 0;
  }

  /** A product in which neighbouring constants are multiplied out. */
  private static final class Product {
    private final List<Factor> factors = new ArrayList<>();
    private Transfer start;

    Product(Transfer start) {
      this.start = start;
    }

    void multiply(Factor factor) {
      factors.add(factor);
    }

    void multiply(Transfer matrix) {
      int last = factors.size() - 1;
      if (last < 0) {
        start = matrix.times(start);
      } else if (factors.get(last) instanceof Factor.Fixed fixed) {
        factors.set(last, fixed(matrix.times(fixed.matrix())));
      } else {
        factors.add(fixed(matrix));
      }
    }

    Block toBlock(int mask, int inputSize) {
      return new Block(start, factors, mask, inputSize);
    }

    private static Factor fixed(Transfer matrix) {
      return new Factor.Fixed(matrix, matrix.transpose());
    }
  }
}
