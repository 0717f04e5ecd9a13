package statecraft.math;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Workers;

/**
 * A loop on the library's threads. Unlike a parallel stream it ends when a cell is stopped, obeys
 * {@code -Dstatecraft.threads}, and keeps the searches and engines inside it to one thread each.
 */
public final class Parallel {
  private static final double BYTES_OF_RESULT = 32;

  private Parallel() {}

  /** The results of a task for 0 … count − 1, in order. The first failure ends it and is thrown. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    Checks.atLeast("the number of tasks", count, 0);
    Memory.require(BYTES_OF_RESULT * count, "A list of " + count + " results");
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    Workers.forEach(count, Workers.available(), i -> results.set(i, task.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
