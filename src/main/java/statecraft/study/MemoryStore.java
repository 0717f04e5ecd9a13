package statecraft.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the tasks of the latest studies, so that a stopped cell resumes when it is run again. */
final class MemoryStore implements Store {
  private static final int STUDIES_KEPT = 64;
  private static final Map<List<String>, Map<String, Rows>> RECENT =
      new LinkedHashMap<>(STUDIES_KEPT, 0.75f, true);

  private final Map<String, Rows> tasks;

  MemoryStore(String study, String definition) {
    synchronized (RECENT) {
      tasks = RECENT.computeIfAbsent(List.of(study, definition), key -> new ConcurrentHashMap<>());
      if (RECENT.size() > STUDIES_KEPT) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
    }
  }

  @Override
  public Map<String, Rows> load() {
    return tasks;
  }

  @Override
  public void save(String task, Rows rows) {
    tasks.put(task, rows);
  }

  @Override
  public void clear() {
    tasks.clear();
  }
}
