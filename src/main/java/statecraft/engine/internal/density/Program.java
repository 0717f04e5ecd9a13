package statecraft.engine.internal.density;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.circuit.Evolution;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Preparation;
import statecraft.circuit.internal.GateForm;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.Qubits;

/**
 * A circuit compiled to steps on Pauli coefficients, for one thread.
 *
 * <p>A channel cannot be undone, so a gradient needs the input of every step. Small ones are all
 * stored. Otherwise about 2√steps are, and each stretch is run a second time on the way back.
 */
public final class Program {
  /** The most qubits held at once, since 4^15 entries fill an array. */
  public static final int MOST_QUBITS = 15;

  private static final double STORE_ALL_BYTES = 1 << 25;
  private static final double[] NO_QUBITS = {1};

  private final Step[] steps;
  private final int width;
  private final Scratch scratch;
  private double[][] buffers = {};

  // Made for the first gradient.
  private int stretch;
  private double[][] checkpoints = {};
  private double[][] inputs = {};

  private Program(Schedule schedule) {
    steps = schedule.steps().toArray(Step[]::new);
    width = schedule.width();
    scratch = new Scratch(size());
    Memory.require(16.0 * size(), "A density matrix on " + new Qubits(width));
  }

  /** Why a circuit cannot be compiled, whatever its size. */
  public static Optional<String> refusal(Plan plan) {
    if (!(plan.space() instanceof Qubits)) {
      return Optional.of("the circuit is on " + plan.space() + ", not on qubits");
    }
    return plan.operations().stream()
        .filter(operation -> !GateForm.isPrimitive(operation))
        .filter(
            operation ->
                !(operation instanceof Lindblad
                    || operation instanceof Preparation
                    || operation instanceof Evolution))
        .findFirst()
        .map(operation -> "it does not know the operation " + operation);
  }

  /** Compiles a circuit for the final state of some of its qubits, in that order. */
  public static Program compile(Plan plan, int[] kept) {
    return new Program(new Schedule(plan, List.of(), Arrays.stream(kept).boxed().toList()));
  }

  /** Compiles a circuit as a map from one state of all its qubits to another. */
  public static Program compileMap(Plan plan) {
    List<Integer> all = IntStream.range(0, plan.sites()).boxed().toList();
    return new Program(new Schedule(plan, all, all));
  }

  /** The most qubits held at once. */
  public int width() {
    return width;
  }

  /** About the memory that its states take once it has given a gradient. */
  public double bytes() {
    return 24.0 * size() + 8 * Arrays.stream(steps).mapToDouble(Step::inputSize).sum();
  }

  /** The final coefficients, at the start of an array that the next call overwrites. */
  public double[] run(double[] x) {
    return run(NO_QUBITS, x, false);
  }

  /** As {@link #run(double[])}, for a map and the coefficients that it starts from. */
  public double[] run(double[] start, double[] x) {
    return run(start, x, false);
  }

  /** As {@link #run(double[])}, and keeps what {@link #backpropagate} needs. */
  public double[] record(double[] x) {
    if (stretch == 0) {
      allocateCheckpoints();
    }
    return run(NO_QUBITS, x, true);
  }

  /** Adds the gradient of a cost, given the array from {@link #record} holding its derivatives. */
  public void backpropagate(double[] lambda, double[] x, double[] gradient) {
    for (int c = checkpoints.length - 1; c >= 0; c--) {
      int first = c * stretch;
      int count = Math.min(stretch, steps.length - first);
      inputs[0] = checkpoints[c];
      for (int k = 1; k < count; k++) {
        steps[first + k - 1].forward(inputs[k - 1], inputs[k], scratch);
      }
      for (int k = count - 1; k >= 0; k--) {
        Interrupts.poll();
        steps[first + k].backward(inputs[k], lambda, x, gradient, scratch);
      }
    }
  }

  private double[] run(double[] start, double[] x, boolean recording) {
    if (buffers.length == 0) {
      Memory.require(16.0 * size(), "A density matrix on " + new Qubits(width));
      buffers = new double[2][size()];
    }
    System.arraycopy(start, 0, buffers[0], 0, steps[0].inputSize());
    for (int s = 0; s < steps.length; s++) {
      Interrupts.poll();
      double[] in = buffers[s % 2];
      if (recording && s % stretch == 0) {
        System.arraycopy(in, 0, checkpoints[s / stretch], 0, steps[s].inputSize());
      }
      steps[s].prepare(x);
      steps[s].forward(in, buffers[(s + 1) % 2], scratch);
    }
    return buffers[steps.length % 2];
  }

  private void allocateCheckpoints() {
    double all = 8 * Arrays.stream(steps).mapToDouble(Step::inputSize).sum();
    int every = all <= STORE_ALL_BYTES ? 1 : (int) Math.sqrt(steps.length);
    int[] sizes = new int[(steps.length + every - 1) / every];
    Arrays.setAll(sizes, c -> steps[c * every].inputSize());
    Memory.require(
        8 * (Arrays.stream(sizes).asDoubleStream().sum() + (every + 2.0) * size()),
        "The gradient of a density matrix on " + new Qubits(width));
    checkpoints = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
    inputs = new double[every][];
    Arrays.setAll(inputs, k -> new double[k == 0 ? 0 : size()]);
    stretch = every;
  }

  private int size() {
    return 1 << (2 * width);
  }
}
