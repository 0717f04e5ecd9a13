package statecraft.engine.internal.mixture;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Components;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * A unitary U, compiled to act on many basis states at once. It is immutable.
 *
 * <p>Basis states that the gates never connect lie in different blocks, such as the two parities of
 * ΠZ, and blocks share their columns: column c of a row belongs to the c-th state of that row's
 * block. Columns never mix, so they are taken a {@link Panel} at a time, which stays in the cache.
 */
public final class RowProgram {
  /** The most qubits. Time grows as 4^n, but memory only as 2^n. */
  public static final int MOST_QUBITS = 15;

  private static final int WIDEST_PANEL = 32;

  /** After an array's header, these many entries reach the start of a cache line. */
  private static final int PADDING = 6;

  final RowKernels kernels;
  final int dimension;
  final int rows;

  /** The columns of a panel, a multiple of the lanes. */
  final int stride;

  /** The number of panels that hold every column. */
  final int panels;

  /** Where each row of the result is kept, and with which sign. */
  final int[] slot;

  final int[] sign;

  /** The block of each slot, and the basis states that start in each block. */
  final int[] block;

  final int[][] members;

  /** The steps, with offsets into a panel in place of slots. */
  final Step[] steps;

  private RowProgram(RowCompiler compiled, RowKernels kernels, int columns) {
    this.kernels = kernels;
    dimension = compiled.dimension;
    rows = compiled.rows;
    slot = compiled.slot;
    sign = compiled.sign;
    block = blocks(compiled);
    members = members(block, dimension);
    int widest = Arrays.stream(members).mapToInt(states -> states.length).max().orElseThrow();
    int lanes = kernels.lanes();
    stride = columns > 0 ? columns : (Math.min(widest, WIDEST_PANEL) + lanes - 1) / lanes * lanes;
    panels = (widest + stride - 1) / stride;
    Map<IntBuffer, int[]> tables = new HashMap<>();
    steps = new Step[compiled.steps.size()];
    Arrays.setAll(
        steps,
        k ->
            compiled.steps.get(k) instanceof Step.Turn turn
                ? new Step.Turn(
                    tables.computeIfAbsent(
                        IntBuffer.wrap(turn.pairs()), key -> spread(turn.pairs())),
                    turn.angles(),
                    turn.weights())
                : spread((Step.Sparse) compiled.steps.get(k)));
  }

  /** Whether a primitive operation can be compiled. */
  public static boolean accepts(Operation operation) {
    return operation instanceof Gate || operation instanceof Rotation;
  }

  /** Compiles primitive operations, for all 2^n columns. */
  public static RowProgram of(List<Operation> operations, int qubits) {
    return of(operations, qubits, RowKernels.FASTEST);
  }

  static RowProgram of(List<Operation> operations, int qubits, RowKernels kernels) {
    return new RowProgram(compile(operations, qubits, false), kernels, 0);
  }

  /** Compiles primitive operations, for the one column of |0…0⟩. */
  public static RowProgram ofOneColumn(List<Operation> operations, int qubits) {
    return new RowProgram(compile(operations, qubits, false), RowKernels.SCALAR, 1);
  }

  /** Compiles operations that go on from the rows of one block of this program. */
  RowProgram continuation(List<Operation> operations) {
    int qubits = Integer.numberOfTrailingZeros(dimension);
    return new RowProgram(compile(operations, qubits, rows > dimension), kernels, stride);
  }

  private static RowCompiler compile(List<Operation> operations, int qubits, boolean complex) {
    requireFit(operations, qubits);
    return new RowCompiler(operations, qubits, complex);
  }

  static void requireFit(List<Operation> operations, int qubits) {
    Checks.require(
        qubits <= MOST_QUBITS,
        "a mixture on %d qubits is past the limit of %d",
        qubits,
        MOST_QUBITS);
    operations.forEach(
        operation ->
            Checks.require(
                accepts(operation), "a mixture needs gates and rotations, but got %s", operation));
  }

  /** A workspace for this program. */
  Panel newPanel() {
    return new Panel(steps, kernels, offset(rows));
  }

  /** Fills a workspace with the basis states of one panel, and applies the program to them. */
  void run(Panel panel, int index) {
    if (index > 0) {
      Interrupts.poll();
    }
    Arrays.fill(panel.psi, 0);
    for (int[] states : members) {
      int count = Math.min(stride, states.length - index * stride);
      for (int column = 0; column < count; column++) {
        panel.psi[offset(states[index * stride + column]) + column] = 1;
      }
    }
    panel.forward();
  }

  /** Applies a program of one column to |0…0⟩. */
  void runFromZero(Panel panel, double[] x) {
    panel.setAngles(x);
    Arrays.fill(panel.psi, 0);
    panel.psi[offset(0)] = 1;
    panel.forward();
  }

  /** The basis state that a block holds in a column of a panel, or −1 for padding. */
  int label(int blockIndex, int panel, int column) {
    int rank = panel * stride + column;
    return rank < members[blockIndex].length ? members[blockIndex][rank] : -1;
  }

  /** Where a row of a panel begins; for the number of rows, the length of the array. */
  int offset(int row) {
    return PADDING + row * stride;
  }

  /** A table of pairs of rows, as pairs of offsets that cover their columns. */
  int[] spread(int[] pairs) {
    int chunks = stride / kernels.lanes();
    Memory.require(8.0 * pairs.length * chunks, "A table of the mixture engine");
    int[] offsets = new int[pairs.length * chunks];
    for (int k = 0; k < offsets.length; k++) {
      int chunk = k / 2;
      offsets[k] = offset(pairs[chunk / chunks * 2 + k % 2]) + chunk % chunks * kernels.lanes();
    }
    return offsets;
  }

  Step.Sparse spread(Step.Sparse matrix) {
    int chunks = stride / kernels.lanes();
    int[] offsets = spread(matrix.pairs());
    double[] entries = new double[offsets.length / 2];
    Arrays.setAll(entries, k -> matrix.entries()[k / chunks]);
    return new Step.Sparse(offsets, entries);
  }

  /** The connected components of the slots, where a real and its imaginary part count as one. */
  private static int[] blocks(RowCompiler compiled) {
    Components graph = new Components(compiled.dimension);
    for (Step step : compiled.steps) {
      int[] pairs = step.pairs();
      for (int k = 0; k < pairs.length; k += 2) {
        graph.join(pairs[k] % compiled.dimension, pairs[k + 1] % compiled.dimension);
      }
    }
    int[] block = new int[compiled.rows];
    int count = 0;
    for (int s = 0; s < block.length; s++) {
      int lowest = graph.lowest(s % compiled.dimension);
      block[s] = lowest == s ? count++ : block[lowest];
    }
    return block;
  }

  private static int[][] members(int[] block, int dimension) {
    int[] sizes = new int[Arrays.stream(block).max().orElseThrow() + 1];
    for (int s = 0; s < dimension; s++) {
      sizes[block[s]]++;
    }
    int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int s = dimension - 1; s >= 0; s--) {
      members[block[s]][--sizes[block[s]]] = s;
    }
    return members;
  }
}
