package statecraft.study.internal.dispatch;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationException;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Workers;
import statecraft.study.Point;
import statecraft.study.internal.dispatch.Work.Outcome;
import statecraft.study.internal.identity.Build;

/**
 * Runs tasks as one Spark job. The driver receives each partition as it ends and alone writes the
 * store, so workers need no shared disk; Spark reruns the partitions of a worker that is lost.
 */
final class SparkDispatcher implements Dispatcher {
  /** Up to this many, each task is a partition of its own. */
  private static final int MOST_PARTITIONS = 4096;

  private final String master;

  /** An empty master stands for the one given to {@code spark-submit}. */
  SparkDispatcher(String master) {
    this.master = master;
    SparkConf settings = new SparkConf();
    Checks.require(
        !master.isEmpty() || settings.contains("spark.master"),
        "no Spark master is set: name one, or start the program with spark-submit");
  }

  @Override
  public void run(Work work, List<Point> points, Consumer<Outcome> finished) {
    Shipment shipment = Shipment.of(work);
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(context());
    int partitions = Math.min(points.size(), MOST_PARTITIONS);
    BlockingQueue<List<Outcome>> arrived = new LinkedBlockingQueue<>();
    spark.setInterruptOnCancel(true);
    SimpleFutureAction<BoxedUnit> job =
        spark
            .sc()
            .submitJob(
                spark.parallelize(new ArrayList<>(points), partitions).rdd(),
                shipment,
                CollectionConverters.asScala(
                        IntStream.range(0, partitions).<Object>mapToObj(i -> i).toList())
                    .toSeq(),
                (partition, outcomes) -> {
                  arrived.add(outcomes);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    try {
      while (!job.isCompleted() || !arrived.isEmpty()) {
        List<Outcome> outcomes = arrived.poll(50, TimeUnit.MILLISECONDS);
        if (outcomes != null) {
          outcomes.forEach(finished);
        }
      }
    } catch (InterruptedException e) {
      arrived.forEach(outcomes -> outcomes.forEach(finished));
      throw Interrupts.stopped();
    } finally {
      if (!job.isCompleted()) {
        job.cancel();
      }
    }
    if (job.value().get().isFailure()) {
      Throwable failure = job.value().get().failed().get();
      throw new IllegalStateException(
          "the Spark job failed: "
              + firstLine(failure.getCause() == null ? failure : failure.getCause()),
          failure);
    }
  }

  /** One context serves the process, and ends with it. */
  private SparkContext context() {
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "Statecraft")
            .setIfMissing("spark.ui.enabled", "false");
    if (!master.isEmpty()) {
      settings.setMaster(master);
    }
    if (!settings.contains("spark.jars") && !settings.get("spark.master").startsWith("local")) {
      settings.setJars(ClassPathJars.outsideSpark());
    }
    SparkContext context;
    try {
      context = SparkContext.getOrCreate(settings);
    } catch (Exception e) {
      throw new UncheckedIOException(
          new IOException(
              "cannot start Spark on "
                  + settings.get("spark.master")
                  + ": "
                  + firstLine(e)
                  + hint(e),
              e));
    }
    Checks.require(
        master.isEmpty() || context.master().equals(master),
        "this process already uses the Spark master %s, so it cannot use %s",
        context.master(),
        master);
    return context;
  }

  /** The Hadoop inside Spark 4.0 calls a method that Java 23 has switched off. */
  private static String hint(Exception failure) {
    return String.valueOf(failure.getMessage()).contains("getSubject")
        ? ". This Spark does not run on Java "
            + Runtime.version().feature()
            + ": use Java 17 or 21, which the launcher takes from STATECRAFT_JDK, or a newer Spark"
        : "";
  }

  private static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse(failure.toString());
  }

  /** The work as the executors get it, with the fingerprint and build that they must find. */
  private record Shipment(Work work, String hash, String build)
      implements scala.Function1<Iterator<Point>, List<Outcome>>, Serializable {
    private static final Map<String, Boolean> MATCHES = new ConcurrentHashMap<>();

    static Shipment of(Work work) {
      try {
        return new Shipment(
            work,
            SerializationUtils.clone(work).fingerprint().hash(),
            work.isDetected() ? Build.current().name() : "");
      } catch (SerializationException e) {
        throw new IllegalArgumentException(
            "the task cannot be sent to Spark, as it captures an object that is not Serializable ("
                + firstLine(e.getCause() == null ? e : e.getCause())
                + "): create that inside the task",
            e);
      }
    }

    @Override
    public List<Outcome> apply(Iterator<Point> partition) {
      // Only the hashes count: an executor is always sent its jars after it has begun.
      Checks.require(
          build.isEmpty() || build.equals(Build.current().name()),
          "a worker has another build of Statecraft than the driver's %s",
          build);
      Checks.require(
          hash.isEmpty()
              || MATCHES.computeIfAbsent(hash, key -> work.fingerprint().hash().equals(key)),
          "a worker has other code or other static variables than the driver: capture settings in the task");
      List<Point> points = CollectionConverters.asJava(partition.toList());
      List<Outcome> outcomes = new ArrayList<>();
      // Spark gives a partition one core, so loops inside the task must not take more.
      Workers.forEach(points.size(), 1, i -> outcomes.add(work.run(points.get(i))));
      return outcomes;
    }
  }
}
