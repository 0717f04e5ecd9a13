package statecraft.engine.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.plan.Frame;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Reals;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.internal.PackedPauli;

/**
 * The levels in the Heisenberg picture, for rotations and Cliffords. Conjugation by exp(−iθP/2)
 * turns each Pauli string Q that anticommutes with P towards iPQ by θ, and the levels are the Walsh
 * transform of the coefficients of the Z strings. Under matchgates, such as Rp, a local H spreads
 * over only polynomially many strings.
 */
final class StringLevels implements RotatedLevels {
  private static final double MOST_PAIRS = 4e6;

  private final Panel panel;
  private final double[] start;
  private final int[] diagonal;
  private final int[] zMasks;
  private final double[] transformed;

  private StringLevels(Strings strings, List<Step.Turn> turns, PauliSum sum, int qubits) {
    diagonal = IntStream.range(0, strings.size()).filter(k -> strings.xMask(k) == 0).toArray();
    zMasks = Arrays.stream(diagonal).map(strings::zMask).toArray();
    start = new double[strings.size()];
    sum.terms().forEach((string, c) -> start[strings.indexOf(string)] = c.re());
    panel = new Panel(pruned(turns), RowKernels.SCALAR, start.length);
    transformed = new double[1 << qubits];
  }

  /** The compiled levels, unless they take more than that many plane rotations. */
  static Optional<RotatedLevels> within(
      double work, List<Operation> operations, int qubits, PauliSum hamiltonian) {
    // The Cliffords move to the end, and from there into the Hamiltonian.
    Frame frame = new Frame();
    List<Rotation> rotations = new ArrayList<>();
    for (Operation operation : operations) {
      if (!frame.absorb(operation)) {
        if (!(operation instanceof Rotation rotation)) {
          return Optional.empty();
        }
        rotations.add(frame.conjugate(rotation));
      }
    }
    PauliSum sum = frame.conjugate(hamiltonian);
    Strings strings = new Strings();
    sum.terms().keySet().forEach(strings::indexOf);
    List<Step.Turn> turns = new ArrayList<>();
    double pairs = 0;
    for (int k = rotations.size() - 1; k >= 0; k--) {
      Interrupts.poll();
      Step.Turn turn = strings.conjugate(rotations.get(k));
      turns.add(turn);
      pairs += turn.pairs().length / 2.0;
      if (pairs > Math.min(work, MOST_PAIRS)) {
        return Optional.empty();
      }
    }
    return Optional.of(new StringLevels(strings, turns, sum, qubits));
  }

  @Override
  public int dimension() {
    return transformed.length;
  }

  @Override
  public void evaluate(double[] x, double[] levels) {
    panel.setAngles(x);
    System.arraycopy(start, 0, panel.psi, 0, start.length);
    panel.forward();
    Arrays.fill(levels, 0);
    for (int k = 0; k < diagonal.length; k++) {
      levels[zMasks[k]] = panel.psi[diagonal[k]];
    }
    Reals.walshTransform(levels, 1);
  }

  @Override
  public void evaluate(double[] x, double[] levels, double scale, double[] p, double[] gradient) {
    evaluate(x, levels);
    System.arraycopy(p, 0, transformed, 0, p.length);
    Reals.walshTransform(transformed, 1);
    Arrays.fill(panel.lambda, 0);
    for (int k = 0; k < diagonal.length; k++) {
      panel.lambda[diagonal[k]] = scale * transformed[zMasks[k]];
    }
    panel.backward(x, gradient);
  }

  /** Without the pairs from which no later turn leads to a Z string. */
  private Step[] pruned(List<Step.Turn> turns) {
    boolean[] needed = new boolean[start.length];
    Arrays.stream(diagonal).forEach(k -> needed[k] = true);
    Step[] steps = new Step[turns.size()];
    for (int t = steps.length - 1; t >= 0; t--) {
      Step.Turn turn = turns.get(t);
      IntStream.Builder kept = IntStream.builder();
      for (int k = 0; k < turn.pairs().length; k += 2) {
        int a = turn.pairs()[k];
        int b = turn.pairs()[k + 1];
        if (needed[a] || needed[b]) {
          needed[a] = true;
          needed[b] = true;
          kept.add(a).add(b);
        }
      }
      steps[t] = new Step.Turn(kept.build().toArray(), turn.angles(), turn.weights());
    }
    return steps;
  }

  /** The strings met so far, numbered in order, each packed as its two masks. */
  private static final class Strings {
    private final List<Integer> packed = new ArrayList<>();
    private final Map<Integer, Integer> indices = new HashMap<>();

    int size() {
      return packed.size();
    }

    int xMask(int index) {
      return packed.get(index) >> RowProgram.MOST_QUBITS;
    }

    int zMask(int index) {
      return packed.get(index) & ((1 << RowProgram.MOST_QUBITS) - 1);
    }

    int indexOf(PauliString string) {
      return indexOf(string.xMask(), string.zMask());
    }

    Step.Turn conjugate(Rotation rotation) {
      int x = rotation.axis().xMask();
      int z = rotation.axis().zMask();
      IntStream.Builder pairs = IntStream.builder();
      int known = size();
      for (int a = 0; a < known; a++) {
        if (Integer.bitCount((x & zMask(a)) ^ (z & xMask(a))) % 2 == 1) {
          int b = indexOf(x ^ xMask(a), z ^ zMask(a));
          // iPQ is the string b times a power of i, which is 1 or −1.
          int turns = 1 + PackedPauli.productTurns(x, z, xMask(a), zMask(a));
          if (a < b) {
            pairs.add(turns % 4 == 0 ? a : b).add(turns % 4 == 0 ? b : a);
          }
        }
      }
      return new Step.Turn(
          pairs.build().toArray(), new Angle[] {rotation.angle()}, new double[] {1});
    }

    private int indexOf(int xMask, int zMask) {
      int key = xMask << RowProgram.MOST_QUBITS | zMask;
      if (indices.putIfAbsent(key, size()) == null) {
        packed.add(key);
      }
      return indices.get(key);
    }
  }
}
