package statecraft.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * Prints a line "workload milliseconds" for each workload.
 *
 * <ul>
 *   <li>{@code warm DIR WORKLOAD…} first runs them all in turn, so that the compiler has seen a
 *       mixed workload, then gives each one's median time and leaves its values in DIR, with any
 *       statement of it for the peers.
 *   <li>{@code cold WORKLOAD} gives the time from the start of the JVM to the first result.
 * </ul>
 */
public final class Timing {
  private static final double SECONDS = 1.5;

  /** Work this long is timed once, as the peers' is. */
  private static final double LONG_MILLISECONDS = 2000;

  /** On a busy machine, the thread's CPU time stands in for the clock. */
  private static final boolean BUSY = System.getenv("STATECRAFT_CPU_TIME") != null;

  /** Keeps the compiler from dropping work whose result is unused. */
  static volatile Object sink;

  private Timing() {}

  /** See the class comment. */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("cold")) {
      sink = Workloads.named(args[1]).timed().get();
      System.out.println(args[1] + " " + ManagementFactory.getRuntimeMXBean().getUptime());
      return;
    }
    List<String> names = List.of(args).subList(2, args.length);
    for (String name : names) {
      repeat(Workloads.named(name).timed(), 1, SECONDS);
    }
    for (String name : names) {
      Workloads.Work work = Workloads.named(name);
      double[] values = work.values().get();
      ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
      bytes.asDoubleBuffer().put(values);
      Files.write(Path.of(args[1], name), bytes.array());
      if (work.statement().isPresent()) {
        new ObjectMapper()
            .writeValue(Path.of(args[1], name + ".json").toFile(), work.statement().get());
      }
      System.out.println(name + " " + median(work.timed()));
    }
  }

  /** The median time in milliseconds, of at least three runs unless they are long. */
  static double median(Supplier<Object> work) {
    List<Double> times = repeat(work, 3, SECONDS);
    Collections.sort(times);
    return times.get(times.size() / 2);
  }

  private static long now() {
    return BUSY ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : System.nanoTime();
  }

  private static List<Double> repeat(Supplier<Object> work, int fewest, double seconds) {
    List<Double> times = new ArrayList<>();
    long began = now();
    while (times.isEmpty()
        || (times.size() < fewest && times.get(0) < LONG_MILLISECONDS)
        || now() - began < 1e9 * seconds) {
      long before = now();
      sink = work.get();
      times.add((now() - before) / 1e6);
    }
    return times;
  }
}
