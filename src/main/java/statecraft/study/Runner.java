package statecraft.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Workers;
import statecraft.study.internal.dispatch.Dispatcher;
import statecraft.study.internal.store.Storage;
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

  private final Dispatcher dispatcher;
  private final long seed;
  private final Storage storage;

  private Runner(Dispatcher dispatcher, long seed, Storage storage) {
    this.dispatcher = dispatcher;
    this.seed = seed;
    this.storage = storage;
  }

  /** Every core of this machine and seed 0, with the tasks of recent studies kept in memory. */
  public static Runner local() {
    return new Runner(onThreads(ALL_CORES), 0, Storage.IN_MEMORY);
  }

  /** This runner on that many threads of this machine. */
  public Runner threads(int count) {
    Checks.atLeast("the number of threads", count, 1);
    return new Runner(onThreads(count), seed, storage);
  }

  /** This runner on an Apache Spark master, such as {@code spark://host:7077} or {@code yarn}. */
  public Runner onSpark(String master) {
    return new Runner(Dispatcher.spark(master), seed, storage);
  }

  /** This runner on the Spark master that {@code spark-submit} was given. */
  public Runner onSpark() {
    return onSpark("");
  }

  /** This runner with another seed, from which every task's seed is derived. */
  public Runner seed(long newSeed) {
    return new Runner(dispatcher, newSeed, storage);
  }

  /** The seed from which every task's seed is derived. */
  public long seed() {
    return seed;
  }

  /** This runner, saving each task in a folder as it finishes. Processes may share the folder. */
  public Runner savingIn(Path store) {
    return with(storage.in(store));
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
    return with(storage.shared(index, count));
  }

  /**
   * This runner, computing each task once more even if an earlier runner has finished it. The new
   * rows supersede the old as they come; other points, seeds and shards are kept.
   */
  public Runner fresh() {
    return with(storage.afresh());
  }

  /**
   * This runner, also taking the tasks that another build or version of Statecraft has saved in its
   * folder, provided that nothing else in their definition differs.
   */
  public Runner acceptingOtherBuilds() {
    return with(storage.accepting(true, List.of()));
  }

  /**
   * This runner, also taking the tasks in those sets of its folder, on your word that they are the
   * same computation. Each set serves the study of its name. {@link TaskStore#list} names them.
   */
  public Runner accepting(String... taskSets) {
    return with(storage.accepting(false, List.of(taskSets)));
  }

  /** Runs the studies in turn, and returns their rows as one table. */
  public Table run(Study... studies) {
    return rows(studies)
        .toTable(Arrays.stream(studies).map(Study::name).collect(Collectors.joining(", ")));
  }

  /** As {@link #run}, for rows that are to be looked up or changed. */
  public Rows rows(Study... studies) {
    Checks.require(
        storage.shards() == 1 || storage.folder().isPresent(),
        "a shard needs a folder to save in: call savingIn");
    Checks.require(
        storage.sets().isEmpty() || storage.folder().isPresent(),
        "task sets are accepted from a folder: call savingIn");
    return Arrays.stream(studies).map(this::rowsOf).reduce(Rows::plus).orElse(Rows.of(List.of()));
  }

  private Rows rowsOf(Study study) {
    Checks.require(study != null, "the study is null: in a notebook, run the cell that defines it");
    return Execution.of(study, seed, storage, dispatcher);
  }

  private Runner with(Storage other) {
    return new Runner(dispatcher, seed, other);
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
        + (storage.shards() > 1 ? ", shard " + storage.shard() + "/" + storage.shards() : "")
        + storage.folder().map(path -> ", saving in " + path).orElse("");
  }
}
