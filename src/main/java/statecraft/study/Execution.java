package statecraft.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import statecraft.math.internal.Checks;
import statecraft.study.internal.dispatch.Dispatcher;
import statecraft.study.internal.dispatch.Tally;
import statecraft.study.internal.identity.Build;
import statecraft.study.internal.identity.Fingerprint;
import statecraft.study.internal.rows.HeapWatch;
import statecraft.study.internal.store.Definition;
import statecraft.study.internal.store.FolderStore;
import statecraft.study.internal.store.MemoryStore;
import statecraft.study.internal.store.OtherSets;
import statecraft.study.internal.store.Storage;
import statecraft.study.internal.store.Store;
import statecraft.study.internal.store.TaskSet;

/** One run of one study: takes what is finished, computes the rest, and gathers the rows. */
final class Execution {
  private final Study study;
  private final long seed;
  private final Storage storage;
  private final Dispatcher dispatcher;
  private final HeapWatch heap;
  private final List<Point> points = new ArrayList<>();
  private final Map<String, Rows> finished = new ConcurrentHashMap<>();

  /** The tasks whose rows are still to be looked for in the stores. */
  private final Set<String> missing = ConcurrentHashMap.newKeySet();

  private final AtomicInteger steps = new AtomicInteger();

  private Execution(
      Study study, long seed, Storage storage, Dispatcher dispatcher, HeapWatch heap) {
    this.study = study;
    this.seed = seed;
    this.storage = storage;
    this.dispatcher = dispatcher;
    this.heap = heap;
  }

  static Rows of(Study study, long seed, Storage storage, Dispatcher dispatcher) {
    int size = study.grid().size();
    return HeapWatch.over(
        "A study of " + size + " points",
        "run a part of the grid at a time with over(…) and savingIn(…), let each task sum up many"
            + " samples",
        HeapWatch.bytes(3.0 * size, 1),
        heap -> new Execution(study, seed, storage, dispatcher, heap).run());
  }

  private Rows run() {
    Fingerprint fingerprint = study.work().fingerprint();
    String obstacle = obstacle(fingerprint);
    Checks.require(
        storage.shards() == 1 || obstacle.isEmpty(),
        "the study %s cannot be sharded: %s",
        study.name(),
        obstacle);
    try (Store store = open(fingerprint, obstacle.isEmpty())) {
      try {
        compute(store, fingerprint, obstacle);
        return gather();
      } catch (HeapWatch.Full | OutOfMemoryError e) {
        store.release();
        throw e;
      }
    }
  }

  /** Within one process the library cannot change, so only a folder needs to know its build. */
  private String obstacle(Fingerprint fingerprint) {
    String reason = fingerprint.obstacle();
    if (reason.isEmpty() && storage.folder().isPresent() && study.work().isDetected()) {
      reason = Build.current().obstacle();
    }
    return reason.isEmpty() ? "" : reason + "; or name a version with definedAs(\"v1\")";
  }

  private Store open(Fingerprint fingerprint, boolean identified) {
    if (storage.folder().isPresent()) {
      return new FolderStore(
          storage.folder().get(),
          Definition.of(study.name(), study.work().definition(), fingerprint, identified));
    }
    return identified ? MemoryStore.of(study.name(), fingerprint.hash()) : new MemoryStore("");
  }

  private void compute(Store store, Fingerprint fingerprint, String obstacle) {
    for (DataRow coordinates : study.grid().points()) {
      Point point = new Point(coordinates, study.name(), seed);
      points.add(point);
      missing.add(point.identity());
      step(HeapWatch.bytes(1, 1));
    }
    List<Point> share = share();
    Optional<Set<String>> redone = storage.redoneIn(store);
    redone.ifPresent(
        again ->
            share.stream()
                .map(Point::identity)
                .filter(task -> !again.contains(task))
                .forEach(missing::remove));
    store.load(this::take);
    List<String> warnings = new ArrayList<>();
    if (!obstacle.isEmpty()) {
      warnings.add("Every run computes this study afresh, since " + obstacle + ".");
    }
    if (store instanceof FolderStore folder && !missing.isEmpty()) {
      OtherSets others = folder.others();
      for (TaskSet set : others.accepted(storage)) {
        set.read(line -> take(line.task(), line.rows()));
      }
      if (!missing.isEmpty()) {
        others.mention(missing::contains).ifPresent(warnings::add);
      }
    }
    missing.clear();
    List<Point> pending = share.stream().filter(p -> !finished.containsKey(p.identity())).toList();
    try (Tally tally =
        new Tally(study.name(), share.size(), pending.size(), warnings, Progress.newListener())) {
      if (pending.isEmpty()) {
        return;
      }
      dispatcher.run(
          study.work(),
          pending,
          outcome -> {
            String task = outcome.point().identity();
            if (!outcome.failed()) {
              store.save(task, outcome.point(), outcome.rows());
              redone.ifPresent(again -> again.add(task));
            }
            finished.put(task, outcome.rows());
            tally.count(outcome.failed());
            step(HeapWatch.bytes(outcome.rows()));
          });
      if (obstacle.isEmpty()) {
        fingerprint
            .changedVariable(study.work().fingerprint())
            .ifPresent(variable -> tally.warn(changedWhileRunning(variable)));
      }
    }
  }

  private static String changedWhileRunning(String variable) {
    return "The next run starts over, since "
        + variable
        + " changed during this one. Keep a cache in a transient field, count with an"
        + " AtomicInteger, and draw random numbers from the point.";
  }

  private void take(String task, Rows rows) {
    if (missing.remove(task)) {
      finished.put(task, rows);
      step(HeapWatch.bytes(rows));
    }
  }

  private Rows gather() {
    List<DataRow> rows = new ArrayList<>();
    for (Point point : points) {
      Rows own = finished.get(point.identity());
      for (int i = 0; own != null && i < own.size(); i++) {
        rows.add(point.with(own.get(i)));
        heap.add(HeapWatch.bytes(1, rows.get(rows.size() - 1).values().size()), progress());
      }
      steps.incrementAndGet();
    }
    return Rows.of(rows);
  }

  private void step(double bytes) {
    steps.incrementAndGet();
    heap.add(bytes, progress());
  }

  /** Each point is made, gets its rows, and is joined with them. */
  private double progress() {
    return steps.get() / (3.0 * study.grid().size());
  }

  /** Points are dealt in turn, from a first shard that varies so that small studies spread too. */
  private List<Point> share() {
    List<Point> share = new ArrayList<>();
    long first = Math.floorMod(storage.shard() - (long) study.name().hashCode(), storage.shards());
    for (long i = first; i < points.size(); i += storage.shards()) {
      share.add(points.get((int) i));
    }
    return share;
  }
}
