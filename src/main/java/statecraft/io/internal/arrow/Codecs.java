package statecraft.io.internal.arrow;

import com.github.luben.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.compression.AbstractCompressionCodec;
import org.apache.arrow.vector.compression.CompressionCodec;
import org.apache.arrow.vector.compression.CompressionUtil;
import org.apache.arrow.vector.compression.CompressionUtil.CodecType;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * LZ4 and Zstandard for one file. A buffer is unpacked only to the size it states, if that fits.
 */
final class Codecs implements CompressionCodec.Factory {
  @Override
  public CompressionCodec createCodec(CodecType type) {
    return type == CodecType.NO_COMPRESSION ? NoCompressionCodec.INSTANCE : new Bounded(type);
  }

  @Override
  public CompressionCodec createCodec(CodecType type, int level) {
    return createCodec(type);
  }

  private static final class Bounded extends AbstractCompressionCodec {
    private final CodecType type;

    Bounded(CodecType type) {
      this.type = type;
    }

    @Override
    protected ArrowBuf doDecompress(BufferAllocator memory, ArrowBuf packed) {
      Interrupts.poll();
      long size = readUncompressedLength(packed);
      Checks.require(size > 0 && size < 1 << 30, "a buffer is damaged, or past the limit of 1 GiB");
      Memory.require(2.0 * size + (double) memory.getAllocatedMemory(), "the table");
      memory.setLimit(memory.getLimit() + 2 * size);
      int start = (int) CompressionUtil.SIZE_OF_UNCOMPRESSED_LENGTH;
      byte[] bytes = new byte[Math.toIntExact(packed.writerIndex() - start)];
      packed.getBytes(start, bytes);
      byte[] plain = new byte[(int) size];
      try (InputStream in = open(new ByteArrayInputStream(bytes))) {
        Checks.require(
            in.readNBytes(plain, 0, plain.length) == size && in.read() < 0, "a buffer is damaged");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      ArrowBuf unpacked = memory.buffer(size);
      unpacked.setBytes(0, plain);
      return unpacked.writerIndex(size);
    }

    private InputStream open(InputStream packed) throws IOException {
      return type == CodecType.ZSTD
          ? new ZstdInputStream(packed)
          : new FramedLZ4CompressorInputStream(packed);
    }

    @Override
    protected ArrowBuf doCompress(BufferAllocator memory, ArrowBuf plain) {
      throw new UnsupportedOperationException("files are written uncompressed");
    }

    @Override
    public CodecType getCodecType() {
      return type;
    }
  }
}
