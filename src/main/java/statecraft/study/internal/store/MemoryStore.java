package statecraft.study.internal.store;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.study.internal.rows.HeapWatch;

/** Keeps the tasks of the latest studies, so that a stopped cell resumes when it is run again. */
public final class MemoryStore implements Store {
  private static final int STUDIES_KEPT = 64;

  /** Rows take up to three times their lower bound, so this is up to a third of the heap. */
  private static final double BYTES_KEPT = Runtime.getRuntime().maxMemory() / 9.0;

  private static final Map<String, MemoryStore> RECENT =
      new LinkedHashMap<>(STUDIES_KEPT, 0.75f, true);

  private final String address;
  private final Map<String, Rows> tasks = new ConcurrentHashMap<>();
  private final DoubleAdder bytes = new DoubleAdder();

  /** A store that no later run finds. */
  public MemoryStore(String address) {
    this.address = address;
  }

  /** The store of that definition, for which those used longest ago may have to make room. */
  public static MemoryStore of(String study, String definition) {
    synchronized (RECENT) {
      MemoryStore store = RECENT.computeIfAbsent(definition + " " + study, MemoryStore::new);
      double others = RECENT.values().stream().mapToDouble(kept -> kept.bytes.sum()).sum();
      others -= store.bytes.sum();
      Iterator<MemoryStore> oldest = RECENT.values().iterator();
      while (RECENT.size() > STUDIES_KEPT || (others > BYTES_KEPT && RECENT.size() > 1)) {
        others -= oldest.next().bytes.sum();
        oldest.remove();
      }
      return store;
    }
  }

  @Override
  public String address() {
    return address;
  }

  @Override
  public void load(BiConsumer<String, Rows> finished) {
    tasks.forEach(finished);
  }

  @Override
  public void save(String task, DataRow point, Rows rows) {
    if (tasks.put(task, rows) == null) {
      bytes.add(HeapWatch.bytes(rows));
    }
  }

  @Override
  public void release() {
    tasks.clear();
    bytes.reset();
  }

  @Override
  public void close() {}
}
