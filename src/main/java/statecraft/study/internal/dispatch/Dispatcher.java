package statecraft.study.internal.dispatch;

import java.util.List;
import java.util.function.Consumer;
import statecraft.study.Point;

/** Gets tasks done, on threads or on a cluster. */
@FunctionalInterface
public interface Dispatcher {
  /** Runs the work at every point, and reports each outcome once, from any thread, as it comes. */
  void run(Work work, List<Point> points, Consumer<Work.Outcome> finished);

  /** Loaded by name, since only the {@code spark} profile compiles it. */
  static Dispatcher spark(String master) {
    try {
      return Class.forName("statecraft.study.internal.dispatch.SparkDispatcher")
          .asSubclass(Dispatcher.class)
          .getDeclaredConstructor(String.class)
          .newInstance(master);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "this build of Statecraft has no Spark support: build it with mvn -Pspark", e);
    } catch (ReflectiveOperationException | LinkageError e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw refusal;
      }
      throw new IllegalStateException(
          "Spark 4 is not on the class path: start the program with spark-submit", e);
    }
  }
}
