package statecraft.study.internal.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Where a runner keeps its tasks, and which finished ones it takes.
 *
 * @param redone if the runner is fresh, the tasks that it has computed again, by their store
 * @param otherBuilds whether it takes the same task from another build of the library
 * @param sets the task sets that it takes whatever their definition
 */
public record Storage(
    Optional<Path> folder,
    int shard,
    int shards,
    Optional<Map<String, Set<String>>> redone,
    boolean otherBuilds,
    List<String> sets) {
  public static final Storage IN_MEMORY =
      new Storage(Optional.empty(), 1, 1, Optional.empty(), false, List.of());

  public Storage in(Path store) {
    return new Storage(Optional.of(store), shard, shards, redone, otherBuilds, sets);
  }

  public Storage shared(int index, int count) {
    return new Storage(folder, index, count, redone, otherBuilds, sets);
  }

  public Storage afresh() {
    return new Storage(
        folder, shard, shards, Optional.of(new ConcurrentHashMap<>()), otherBuilds, sets);
  }

  public Storage accepting(boolean builds, List<String> more) {
    List<String> all = Stream.concat(sets.stream(), more.stream()).toList();
    return new Storage(folder, shard, shards, redone, otherBuilds || builds, all);
  }

  public Optional<Set<String>> redoneIn(Store store) {
    return redone.map(
        all -> all.computeIfAbsent(store.address(), key -> ConcurrentHashMap.newKeySet()));
  }
}
