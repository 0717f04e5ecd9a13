package statecraft.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import statecraft.optimize.Objective;

/**
 * How the state-vector engine scales: {@code time} with the threads of {@code -Dstatecraft.threads}
 * against the memory's speed, {@code depth} with the number of layers, and {@code memory} at 26
 * qubits.
 */
public final class Scaling {
  private static final int QUBITS = 24;

  private Scaling() {}

  /** See the class comment. */
  public static void main(String[] args) {
    IntStream.of(12, 16)
        .forEach(n -> Timing.median(Workloads.gradient(Workloads.noSymmetry(n, 6)).timed()));
    switch (args[0]) {
      case "time" -> time(Integer.getInteger("statecraft.threads"));
      case "depth" -> depth();
      case "memory" -> memory();
      default -> throw new IllegalArgumentException("there is no measurement " + args[0]);
    }
  }

  private static void time(int threads) {
    double gradient = Timing.median(Workloads.named("ising-" + QUBITS).timed());
    double layer = (forward(5) - forward(1)) / 4;
    double pass = pass(threads);
    System.out.printf(
        "%d thread(s): ising-%d %.0f ms; one no-symmetry-%d layer %.1f ms; reading and writing the state once"
            + " %.1f ms (%.1f GB/s); so a layer costs %.1f such passes%n",
        threads, QUBITS, gradient, QUBITS, layer, pass, 32e-6 * (1 << QUBITS) / pass, layer / pass);
  }

  private static double forward(int depth) {
    Objective objective = Workloads.noSymmetry(QUBITS, depth);
    var evaluator = objective.evaluator();
    double[] x = objective.circuit().initialValues();
    return Timing.median(() -> evaluator.value(x));
  }

  /** The time to negate as many doubles, in place, as the state has. */
  private static double pass(int threads) {
    double[][] shares = new double[threads][(2 << QUBITS) / threads];
    return Timing.median(
        () -> IntStream.range(0, threads).parallel().mapToDouble(t -> negate(shares[t])).sum());
  }

  private static double negate(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = -values[i];
    }
    return values[0];
  }

  private static void depth() {
    for (int depth : new int[] {Workloads.DEPTH, 10 * Workloads.DEPTH}) {
      double time = Timing.median(Workloads.gradient(Workloads.noSymmetry(16, depth)).timed());
      System.out.printf(
          "no-symmetry-16 at p = %d: %.2f ms, or %.3f ms a layer%n", depth, time, time / depth);
    }
  }

  private static void memory() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int depth : new int[] {1, Workloads.DEPTH}) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Supplier<Object> work = Workloads.gradient(Workloads.noSymmetry(26, depth)).timed();
      Timing.sink = work.get();
      double vectors = (threads.getCurrentThreadAllocatedBytes() - before) / (16.0 * (1 << 26));
      System.out.printf(
          "no-symmetry-26 at p = %d allocates %.2f state vectors in all%n", depth, vectors);
    }
  }
}
