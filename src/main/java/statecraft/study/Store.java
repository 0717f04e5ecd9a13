package statecraft.study;

import java.util.Map;

/** The finished tasks of one definition of one study. */
interface Store extends AutoCloseable {
  /** The rows of each task finished so far, by its identity. */
  Map<String, Rows> load();

  /** Keeps a finished task. Any thread may call this. */
  void save(String task, Rows rows);

  /** Discards every finished task. */
  void clear();

  @Override
  default void close() {}
}
