package statecraft.bench;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Any workload under JMH, on one core, in a JVM of its own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Dstatecraft.threads=1")
public class EngineBenchmark {
  @Param({"ising-12", "ising-16", "ising-20"})
  public String workload;

  private Supplier<Object> work;

  /** Builds and compiles the circuit, outside the timing. */
  @Setup
  public void compile() {
    work = Workloads.named(workload).timed();
  }

  /** Does the work once. */
  @Benchmark
  public Object evaluate() {
    return work.get();
  }
}
