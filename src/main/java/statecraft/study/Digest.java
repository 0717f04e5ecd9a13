package statecraft.study;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.UUID;

/** A {@link Fingerprint} in the making. */
final class Digest {
  private static final int HASH_BYTES = 10;
  private static final String THIS_PROCESS = UUID.randomUUID().toString();

  private final MessageDigest sha;
  private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);
  private String obstacle = "";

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

  /** Adds something that has this name only while this process lives. */
  void addLocal(String name, String reason) {
    add(THIS_PROCESS + name);
    obstacle = obstacle.isEmpty() ? reason + "; or name a version with definedAs" : obstacle;
  }

  /** Adds something that may be different every time. */
  void addUnknown(String reason) {
    addLocal(UUID.randomUUID().toString(), reason);
  }

  Fingerprint finish() {
    return new Fingerprint(HexFormat.of().formatHex(sha.digest(), 0, HASH_BYTES), obstacle);
  }
}
