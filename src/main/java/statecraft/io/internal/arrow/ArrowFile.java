package statecraft.io.internal.arrow;

import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowFileWriter;
import org.apache.arrow.vector.types.pojo.Schema;
import statecraft.io.internal.Cells.Kind;
import statecraft.io.internal.Version;
import statecraft.io.internal.WholeFiles;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;

/** The content of an Arrow IPC file as plain values, with null for a missing one. */
public record ArrowFile(List<Series> columns, Map<String, String> metadata) {
  static final String FORMAT_KEY = "format_version";
  private static final String LIBRARY_KEY = "library_version";
  static final int FORMAT = 1;
  private static final int BATCH_ROWS = 1 << 16;

  /** One column. */
  public record Series(String name, Kind kind, List<?> values) {}

  boolean has(String name) {
    return columns.stream().anyMatch(series -> series.name.equals(name));
  }

  int rows() {
    return columns.stream().mapToInt(series -> series.values.size()).max().orElse(0);
  }

  /** Writes the file in one step, and returns its path. */
  public Path write(Path file) {
    Map<String, String> all = new TreeMap<>(metadata);
    all.put(FORMAT_KEY, Integer.toString(FORMAT));
    all.put(LIBRARY_KEY, Version.LIBRARY);
    Schema schema =
        new Schema(columns.stream().map(c -> ArrowVectors.field(c.name, c.kind)).toList(), all);
    return WholeFiles.write(
        file,
        out -> {
          try (BufferAllocator memory = allocator(Long.MAX_VALUE);
              VectorSchemaRoot root = VectorSchemaRoot.create(schema, memory);
              ArrowFileWriter writer = new ArrowFileWriter(root, null, Channels.newChannel(out))) {
            writer.start();
            for (int from = 0; from < rows(); from += BATCH_ROWS) {
              Interrupts.poll();
              int to = Math.min(rows(), from + BATCH_ROWS);
              root.allocateNew();
              for (int c = 0; c < columns.size(); c++) {
                ArrowVectors.fill(root.getVector(c), columns.get(c).values.subList(from, to));
              }
              root.setRowCount(to - from);
              writer.writeBatch();
            }
            writer.end();
          } catch (ClosedByInterruptException e) {
            Interrupts.poll();
            throw e;
          }
        });
  }

  /** The values of a column, none of which may be missing. */
  <T> List<T> values(String name, Class<T> type) {
    Series column =
        columns.stream()
            .filter(series -> series.name.equals(name))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("it has no column " + name));
    Checks.require(
        column.values.stream().allMatch(type::isInstance),
        "its column %s has a value that is missing or not %s",
        name,
        type == String.class ? "text" : "a number");
    return column.values.stream().map(type::cast).toList();
  }

  static BufferAllocator allocator(long limit) {
    if (!Object.class.getModule().isOpen("java.nio", RootAllocator.class.getModule())) {
      throw new IllegalStateException(
          "Arrow needs the JVM flag --add-opens=java.base/java.nio=ALL-UNNAMED");
    }
    return new RootAllocator(limit);
  }
}
