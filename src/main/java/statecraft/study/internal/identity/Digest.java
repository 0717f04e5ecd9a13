package statecraft.study.internal.identity;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 hash in the making. Each part goes in with its length, so that none run together. */
final class Digest {
  private static final int HASH_BYTES = 10;

  private final MessageDigest sha;
  private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

  Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  void add(long value) {
    sha.update(word.putLong(0, value).array());
  }

  void add(byte[] bytes) {
    add(bytes.length);
    sha.update(bytes);
  }

  void add(String text) {
    add(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The first 80 bits, in hexadecimal. */
  String finish() {
    return HexFormat.of().formatHex(sha.digest(), 0, HASH_BYTES);
  }
}
