package statecraft.io;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowFileWriter;
import org.apache.arrow.vector.types.pojo.Schema;
import statecraft.io.internal.Cells.Kind;
import statecraft.io.internal.Version;
import statecraft.io.internal.WholeFiles;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/** The content of an Arrow IPC file as plain values, with null for a missing one. */
record ArrowFile(List<Series> columns, Map<String, String> metadata) {
  private static final String FORMAT_KEY = "format_version";
  private static final String LIBRARY_KEY = "library_version";
  private static final int FORMAT = 1;
  private static final int BATCH_ROWS = 1 << 16;

  /** What a number of eight bytes grows to, boxed and then copied into its column. */
  private static final double HEAP_PER_FILE_BYTE = 5;

  record Series(String name, Kind kind, List<?> values) {}

  int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).values.size();
  }

  Path write(Path file) {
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

  /**
   * Reads the wanted columns into a value. Whatever the conversion refuses gets the file's name.
   */
  static <T> T read(Path file, Predicate<String> wanted, Function<ArrowFile, T> convert) {
    return open(
        file,
        reader -> {
          Memory.require(HEAP_PER_FILE_BYTE * Files.size(file), "Reading " + file);
          VectorSchemaRoot root = reader.getVectorSchemaRoot();
          List<List<Object>> values = new ArrayList<>();
          List<Series> columns = new ArrayList<>();
          for (var field : root.getSchema().getFields()) {
            List<Object> column = new ArrayList<>();
            values.add(column);
            columns.add(new Series(field.getName(), ArrowVectors.kind(field, reader), column));
          }
          while (reader.loadNextBatch()) {
            Interrupts.poll();
            for (int c = 0; c < columns.size(); c++) {
              if (wanted.test(columns.get(c).name)) {
                ArrowVectors.drain(root.getVector(c), reader, values.get(c));
              }
            }
          }
          return convert.apply(new ArrowFile(columns, root.getSchema().getCustomMetadata()));
        });
  }

  static Map<String, String> readMetadata(Path file) {
    return open(file, reader -> reader.getVectorSchemaRoot().getSchema().getCustomMetadata());
  }

  private interface Reading<T> {
    T from(ArrowFileReader reader) throws IOException;
  }

  private static <T> T open(Path file, Reading<T> reading) {
    try (FileChannel channel = FileChannel.open(file)) {
      // Uncompressed buffers are no larger than their file, whatever a damaged header claims.
      try (BufferAllocator memory = allocator(4 * channel.size() + (1 << 24));
          ArrowFileReader reader = new ArrowFileReader(channel, memory)) {
        Map<String, String> metadata = reader.getVectorSchemaRoot().getSchema().getCustomMetadata();
        Version.requireReadable("it", metadata.getOrDefault(FORMAT_KEY, "1"), FORMAT);
        return reading.from(reader);
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        throw new IllegalArgumentException("cannot read " + file + ": " + cause(e), e);
      }
    } catch (ClosedByInterruptException e) {
      Interrupts.poll();
      throw WholeFiles.failure("read", file, e);
    } catch (IOException e) {
      throw WholeFiles.failure("read", file, e);
    }
  }

  private static String cause(RuntimeException e) {
    String message = String.valueOf(e.getMessage());
    if (message.contains("arrow-compression")) {
      return "it is compressed: save it with compression=\"uncompressed\"";
    }
    boolean refusal =
        e instanceof IllegalArgumentException
            && e.getStackTrace().length > 0
            && e.getStackTrace()[0].getClassName().startsWith("statecraft.");
    return refusal ? message : "it is not an Arrow IPC file, or it is damaged or cut off";
  }

  private static BufferAllocator allocator(long limit) {
    if (!Object.class.getModule().isOpen("java.nio", RootAllocator.class.getModule())) {
      throw new IllegalStateException(
          "Arrow needs the JVM flag --add-opens=java.base/java.nio=ALL-UNNAMED");
    }
    return new RootAllocator(limit);
  }
}
