package statecraft.study;

import java.io.Serializable;
import statecraft.io.internal.Version;

/**
 * A hash of everything that decides a task's rows, apart from its point.
 *
 * <p>When some input cannot be read, the hash is one that no other definition can have, so tasks
 * are run again rather than taken stale, and the obstacle says why. Otherwise it is empty.
 */
record Fingerprint(String hash, String obstacle) implements Serializable {
  static Fingerprint named(String definition) {
    Digest digest = new Digest();
    digest.add(definition);
    return digest.finish();
  }

  static Fingerprint of(Object task) {
    Digest digest = new Digest();
    digest.add(Version.LIBRARY);
    try {
      new ValueWalk(digest, task.getClass().getNestHost()).walkFrom(task);
    } catch (ReflectiveOperationException | LinkageError | StackOverflowError e) {
      digest.addUnknown("the task could not be inspected (" + e + ")");
    }
    return digest.finish();
  }
}
