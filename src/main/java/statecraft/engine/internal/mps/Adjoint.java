package statecraft.engine.internal.mps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import statecraft.engine.internal.Rough;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;

/**
 * A cost of a program, with the gradient of the truncated value from one pass back.
 *
 * <p>That pass sees only the directions that the bonds kept. At special angles, such as zeros, a
 * direction has no weight and yet a slope. The gradient is then interpolated from four points close
 * by, at which it has both.
 */
final class Adjoint implements Rough {
  /** The distance of those points, in radians. The error goes as its fourth power. */
  private static final double STEP = 2e-4;

  /** A weight that one step multiplies by more than this is out of proportion to its slope. */
  private static final double GROWTH = 300;

  /** Above this weight a direction is known to ten digits, whatever its slope. */
  private static final double SOLID = 1e-11;

  /** Below this cutoff, directions are kept that are known to few digits. */
  private static final double FINE = 1e-16;

  /** Where two weights cross at the limit, the value jumps by about this share of all discarded. */
  private static final double JUMP = 0.1;

  private final Program program;
  private final ChainCost cost;
  private final double unit;
  private final double[] direction;
  private double discarded;

  /** A limit on the bytes of a tape, beside the one that the heap sets. */
  double longestTape = Double.POSITIVE_INFINITY;

  /** What one split did. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Trace(double[] spectrum, boolean doubtful) {}

  /** A state from which the gates from that one on can be recorded again. */
  private record Checkpoint(int gate, Register state) {}

  /** The unit is the size of one term of the cost. */
  Adjoint(Program program, ChainCost cost, double unit) {
    this.unit = unit;
    this.program = program;
    this.cost = cost;
    direction = new double[program.times.size()];
    for (FusedGate gate : program.gates) {
      System.arraycopy(gate.direction, 0, direction, gate.offset, gate.direction.length);
    }
  }

  @Override
  public double value(double[] x) {
    return cost.evaluate(program.forward(x), false);
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    double[] times = program.timesAt(x);
    double[] slopes = new double[times.length];
    List<Trace> traces = new ArrayList<>();
    double value = differentiate(times, slopes, traces);
    if (hidesDirection(times, traces)) {
      slopes = new double[times.length];
      for (int steps : new int[] {-2, -1, 1, 2}) {
        double[] there = new double[times.length];
        differentiate(shifted(times, steps), there, new ArrayList<>());
        Reals.addScaled(slopes, Math.abs(steps) == 1 ? 2.0 / 3 : -1.0 / 6, there);
      }
    }
    for (int k = 0; k < slopes.length; k++) {
      program.times.get(k).addGradient(slopes[k], x, gradient);
    }
    return value;
  }

  @Override
  public double jump() {
    return JUMP * discarded * unit;
  }

  private double[] shifted(double[] times, int steps) {
    double[] shifted = times.clone();
    Reals.addScaled(shifted, steps * STEP, direction);
    return shifted;
  }

  /** A tape that grows too long is dropped, and recorded again when its turn comes. */
  private double differentiate(double[] times, double[] slopes, List<Trace> traces) {
    Register.Rule traced =
        (matrix, rightwards, tape) -> {
          Split split = program.rule.split(matrix, rightwards, tape);
          traces.add(new Trace(split.spectrum, split.abrupt || program.cutoff < FINE));
          return split;
        };
    double budget =
        Math.min(longestTape, Math.max(Runtime.getRuntime().maxMemory() / 16.0, Memory.free() / 4));
    Deque<Checkpoint> checkpoints = new ArrayDeque<>();
    Register state = program.start();
    int gates = program.gates.size();
    for (int k = 0; k < gates; k++) {
      if (k == 0 || state.tape.bytes() > budget) {
        checkpoints.push(new Checkpoint(k, state.copy()));
        state.tape = new Tape();
      }
      program.apply(k, state, traced, times, slopes);
    }
    discarded = state.discarded;
    double value = cost.evaluate(state, true);
    state.tape.rewind();
    while (checkpoints.size() > 1) {
      Checkpoint end = checkpoints.pop();
      state = checkpoints.peek().state.copy();
      state.tape = new Tape();
      for (int k = checkpoints.peek().gate; k < end.gate; k++) {
        program.apply(k, state, program.rule, times, slopes);
      }
      state.takeSlopes(end.state);
      state.tape.rewind();
    }
    return value;
  }

  /** Whether one step away, a direction of little or no weight has far more. */
  private boolean hidesDirection(double[] times, List<Trace> traces) {
    int end = traces.size();
    while (end > 0 && !traces.get(end - 1).doubtful) {
      end--;
    }
    int[] next = {0};
    boolean[] found = {false};
    Register.Rule probing =
        (matrix, rightwards, tape) -> {
          Trace trace = traces.get(next[0]++);
          Split split = program.rule.split(matrix, rightwards, tape);
          found[0] |= trace.doubtful && grows(trace.spectrum, split.spectrum);
          return split;
        };
    Register state = program.start();
    double[] beside = shifted(times, 1);
    for (int k = 0; next[0] < end && !found[0]; k++) {
      program.apply(k, state, probing, beside, beside);
    }
    return found[0];
  }

  private boolean grows(double[] here, double[] there) {
    for (int k = 1; k <= Math.min(program.bond, there.length); k++) {
      double weight = Math.max(program.cutoff, k <= here.length ? here[here.length - k] : 0);
      if (weight < SOLID && there[there.length - k] > GROWTH * weight) {
        return true;
      }
    }
    return false;
  }
}
