package statecraft.study.internal.store;

import java.util.function.BiConsumer;
import statecraft.study.DataRow;
import statecraft.study.Rows;

/** The finished tasks of one definition of one study. */
public interface Store extends AutoCloseable {
  /** Tells this store from every other. */
  String address();

  /** Gives the identity and the rows of each finished task. Of two alike, the first counts. */
  void load(BiConsumer<String, Rows> tasks);

  /**
   * Keeps a finished task under its identity, in place of any earlier one. Any thread may call
   * this.
   */
  void save(String task, DataRow point, Rows rows);

  /** Frees the memory that the tasks take, since they cannot all be held. */
  default void release() {}

  @Override
  void close();
}
