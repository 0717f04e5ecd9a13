package statecraft.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Workers;
import tech.tablesaw.api.Table;

/**
 * Where and how studies run. The rows depend on the seed alone, not on threads, shards, machines or
 * stops on the way.
 *
 * <pre>{@code
 * Table table = Runner.local().seed(7).savingIn(Path.of("sweeps")).run(study);
 * }</pre>
 *
 * <p>A task that throws gives one row with its point and an {@code error}, and is tried again by
 * the next run. An interrupt ends the run and keeps every finished task.
 */
public final class Runner {
  private static final int ALL_CORES = 0;
  private static final Rows NONE = Rows.of(List.of());

  private final Dispatcher dispatcher;
  private final long seed;
  private final Optional<Path> folder;
  private final int shard;
  private final int shards;

  /** The studies that a fresh runner has started over, and so does not discard again. */
  private final Optional<Set<List<String>>> restarted;

  private Runner(
      Dispatcher dispatcher,
      long seed,
      Optional<Path> folder,
      int shard,
      int shards,
      Optional<Set<List<String>>> restarted) {
    this.restarted = restarted;
    this.dispatcher = dispatcher;
    this.seed = seed;
    this.folder = folder;
    this.shard = shard;
    this.shards = shards;
  }

  /** Every core of this machine and seed 0, with the tasks of recent studies kept in memory. */
  public static Runner local() {
    return new Runner(onThreads(ALL_CORES), 0, Optional.empty(), 1, 1, Optional.empty());
  }

  /** This runner on that many threads of this machine. */
  public Runner threads(int count) {
    Checks.atLeast("the number of threads", count, 1);
    return new Runner(onThreads(count), seed, folder, shard, shards, restarted);
  }

  /** This runner on an Apache Spark master, such as {@code spark://host:7077} or {@code yarn}. */
  public Runner onSpark(String master) {
    return new Runner(Dispatcher.spark(master), seed, folder, shard, shards, restarted);
  }

  /** This runner on the Spark master that {@code spark-submit} was given. */
  public Runner onSpark() {
    return onSpark("");
  }

  /** This runner with another seed, from which every task's seed is derived. */
  public Runner seed(long newSeed) {
    return new Runner(dispatcher, newSeed, folder, shard, shards, restarted);
  }

  /** The seed from which every task's seed is derived. */
  public long seed() {
    return seed;
  }

  /** This runner, saving each task in a folder as it finishes. Processes may share the folder. */
  public Runner savingIn(Path store) {
    return new Runner(dispatcher, seed, Optional.of(store), shard, shards, restarted);
  }

  /**
   * This runner as job {@code index} of 1 … {@code count}, which runs only its share of each study
   * and returns the rows that any job has finished so far. Once all jobs have saved in one folder,
   * an ordinary run collects the whole table.
   */
  public Runner shard(int index, int count) {
    Checks.require(
        index >= 1 && index <= count,
        "there is no shard %d/%d: shards count from 1/N to N/N",
        index,
        count);
    return new Runner(dispatcher, seed, folder, index, count, restarted);
  }

  /** This runner, discarding what earlier runners had finished of each study that it runs. */
  public Runner fresh() {
    return new Runner(
        dispatcher, seed, folder, shard, shards, Optional.of(ConcurrentHashMap.newKeySet()));
  }

  /** Runs the studies in turn, and returns their rows as one table. */
  public Table run(Study... studies) {
    return rows(studies)
        .toTable(Arrays.stream(studies).map(Study::name).collect(Collectors.joining(", ")));
  }

  /** As {@link #run}, for rows that are to be looked up or changed. */
  public Rows rows(Study... studies) {
    Checks.require(
        shards == 1 || folder.isPresent(), "a shard needs a folder to save in: call savingIn");
    return Arrays.stream(studies).map(this::rowsOf).reduce(NONE, Rows::plus);
  }

  private Rows rowsOf(Study study) {
    Checks.require(
        study != null,
        "the study is null: a notebook resets it when a method that it uses is redefined, so run its cell again");
    List<Point> all =
        study.grid().points().stream().map(p -> new Point(p, study.name(), seed)).toList();
    List<Point> points = share(all, study.name());
    Fingerprint fingerprint = study.work().fingerprint();
    Checks.require(
        shards == 1 || fingerprint.obstacle().isEmpty(),
        "the study %s cannot be sharded: %s",
        study.name(),
        fingerprint.obstacle());
    try (Store store =
        folder.isPresent()
            ? new FolderStore(folder.get(), study.name(), fingerprint.hash())
            : new MemoryStore(study.name(), fingerprint.hash())) {
      if (restarted.isPresent() && restarted.get().add(List.of(study.name(), fingerprint.hash()))) {
        store.clear();
      }
      Map<String, Rows> finished = new ConcurrentHashMap<>(store.load());
      List<Point> pending =
          points.stream().filter(p -> !finished.containsKey(p.identity())).toList();
      String warning =
          folder.isEmpty() || fingerprint.obstacle().isEmpty()
              ? ""
              : "A later run may have to start over: " + fingerprint.obstacle();
      try (Tally tally = new Tally(study.name(), points.size(), pending.size(), warning)) {
        if (!pending.isEmpty()) {
          dispatcher.run(
              study.work(),
              pending,
              outcome -> {
                if (!outcome.failed()) {
                  store.save(outcome.point().identity(), outcome.rows());
                }
                finished.put(outcome.point().identity(), outcome.rows());
                tally.count(outcome.failed());
              });
        }
      }
      List<DataRow> rows = new ArrayList<>();
      for (Point point : all) {
        finished.getOrDefault(point.identity(), NONE).forEach(row -> rows.add(point.with(row)));
      }
      return Rows.of(rows);
    }
  }

  /** Points are dealt in turn, from a first shard that varies so that small studies spread too. */
  private List<Point> share(List<Point> all, String study) {
    List<Point> points = new ArrayList<>();
    for (long i = Math.floorMod(shard - (long) study.hashCode(), shards);
        i < all.size();
        i += shards) {
      points.add(all.get((int) i));
    }
    return points;
  }

  private static Dispatcher onThreads(int threads) {
    return (work, points, finished) ->
        Workers.forEach(
            points.size(),
            threads == ALL_CORES ? Workers.available() : threads,
            i -> finished.accept(work.run(points.get(i))));
  }

  @Override
  public String toString() {
    return "runner with seed "
        + seed
        + (shards > 1 ? ", shard " + shard + "/" + shards : "")
        + folder.map(path -> ", saving in " + path).orElse("");
  }
}
