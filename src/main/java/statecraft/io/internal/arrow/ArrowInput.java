package statecraft.io.internal.arrow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
import org.apache.arrow.vector.types.pojo.Field;
import statecraft.io.internal.Version;
import statecraft.io.internal.WholeFiles;
import statecraft.io.internal.arrow.ArrowFile.Series;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/** Reads Arrow's file and stream formats, compressed or not. */
public final class ArrowInput {
  private static final String DAMAGED = "it is not an Arrow IPC file, or it is damaged or cut off";

  /** What a stream's messages start with. */
  private static final int CONTINUATION = -1;

  private ArrowInput() {}

  private interface Reading<T> {
    T from(ArrowReader reader, Map<String, String> metadata) throws IOException;
  }

  /**
   * Reads columns into a value. Whatever the conversion refuses gets the file's name.
   *
   * @param wanted whether, in a file with that metadata, the column of that name is needed
   */
  public static <T> T read(
      Path file, BiPredicate<Map<String, String>, String> wanted, Function<ArrowFile, T> convert) {
    return open(
        file,
        (reader, metadata) -> {
          VectorSchemaRoot root = reader.getVectorSchemaRoot();
          List<List<Object>> values = new ArrayList<>();
          List<Series> columns = new ArrayList<>();
          for (Field field : root.getSchema().getFields()) {
            values.add(new ArrayList<>());
            columns.add(
                new Series(
                    field.getName(), ArrowValues.kind(field, reader), values.get(columns.size())));
          }
          double copies = 0;
          while (reader.loadNextBatch()) {
            for (int c = 0; c < columns.size(); c++) {
              Interrupts.poll();
              if (wanted.test(metadata, columns.get(c).name())) {
                // The values are boxed now, and all of them are copied once more at the end.
                FieldVector vector = root.getVector(c);
                double bytes = ArrowValues.heapBytes(vector, reader);
                copies += bytes;
                Memory.require(bytes + copies, "the table");
                ArrowValues.drain(vector, reader, values.get(c));
              }
            }
          }
          return convert.apply(new ArrowFile(columns, metadata));
        });
  }

  /** The schema's metadata alone. */
  public static Map<String, String> readMetadata(Path file) {
    return open(file, (reader, metadata) -> metadata);
  }

  private static <T> T open(Path file, Reading<T> reading) {
    try (FileChannel channel = FileChannel.open(file)) {
      // Plain buffers are no larger than their file, whatever a damaged header claims.
      try (BufferAllocator memory = ArrowFile.allocator(4 * channel.size() + (1 << 24));
          ArrowReader reader = reader(channel, memory)) {
        Map<String, String> metadata = reader.getVectorSchemaRoot().getSchema().getCustomMetadata();
        Version.requireReadable(
            "it", metadata.getOrDefault(ArrowFile.FORMAT_KEY, "1"), ArrowFile.FORMAT);
        return reading.from(reader, metadata);
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        Interrupts.poll();
        throw new IllegalArgumentException("cannot read " + file + ": " + cause(e), e);
      }
    } catch (IOException e) {
      Interrupts.poll();
      throw WholeFiles.failure("read", file, e);
    }
  }

  private static ArrowReader reader(FileChannel channel, BufferAllocator memory)
      throws IOException {
    ByteBuffer start = eightBytes(channel, 0);
    String magic = StandardCharsets.ISO_8859_1.decode(start.slice(0, 4)).toString();
    Checks.require(!magic.equals("PAR1"), "it is Parquet: save it with to_feather instead");
    Checks.require(!magic.equals("FEA1"), "it is Feather 1: save it again with a current pyarrow");
    if (start.getInt(0) != CONTINUATION) {
      return new ArrowFileReader(channel, memory, new Codecs());
    }
    requireWholeStream(channel);
    return new ArrowStreamReader(channel, memory, new Codecs());
  }

  /**
   * Walks a stream's messages to its end mark. Arrow's reader would take a stream that is cut off
   * between two of them for a shorter table, and allocate whatever a damaged length claims.
   */
  private static void requireWholeStream(FileChannel channel) throws IOException {
    for (long at = 0; ; ) {
      Interrupts.poll();
      ByteBuffer prefix = eightBytes(channel, at);
      int length = prefix.getInt(4);
      at += prefix.capacity();
      Checks.require(
          prefix.getInt(0) == CONTINUATION && length >= 0 && length <= channel.size() - at,
          DAMAGED);
      if (length == 0) {
        Checks.require(at == channel.size(), "more follows the end of its stream");
        return;
      }
      Memory.require(length, "a header");
      ByteBuffer header = ByteBuffer.allocate(length);
      channel.read(header, at);
      long body = Message.getRootAsMessage(header.flip()).bodyLength();
      Checks.require(body >= 0 && body <= channel.size(), DAMAGED);
      at += length + body;
    }
  }

  private static ByteBuffer eightBytes(FileChannel channel, long at) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
    Checks.require(channel.read(bytes, at) == bytes.capacity(), DAMAGED);
    return bytes;
  }

  /** The message of a refusal of our own. Arrow's own say little, and may wrap ours. */
  private static String cause(Throwable e) {
    for (Throwable inner = e; inner != null; inner = inner.getCause()) {
      if (inner instanceof IllegalArgumentException
          && inner.getStackTrace().length > 0
          && inner.getStackTrace()[0].getClassName().startsWith("statecraft.")) {
        return inner.getMessage();
      }
    }
    return DAMAGED;
  }
}
