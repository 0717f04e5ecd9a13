package statecraft.study.internal.identity;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Everything that decides a task's rows, apart from its point and the library's {@link Build}.
 *
 * @param hash of the code and the values that the task reaches; empty if the walk had to stop
 * @param obstacle why the hash is not to be trusted, or empty text
 * @param variables the hash of each variable that the task reads, under its description
 */
public record Fingerprint(String hash, String obstacle, Map<String, String> variables) {
  /** The fingerprint of a text. Stores are laid out by it, so it can never change. */
  public static Fingerprint named(String definition) {
    Digest digest = new Digest();
    digest.add(definition);
    return new Fingerprint(digest.finish(), "", Map.of());
  }

  /** The fingerprint of a task, with its variables as they are now. */
  public static Fingerprint of(Object task) {
    try {
      while (true) {
        Digest digest = new Digest();
        ValueWalk values = new ValueWalk();
        values.add(digest, task, null);
        CodeWalk code = values.code();
        code.finish(digest);
        // A static initialiser may have assigned a variable that the walk had already read.
        if (!code.ranAnInitializer()) {
          return new Fingerprint(digest.finish(), code.doubt(), values.variables());
        }
      }
    } catch (Unidentified e) {
      return new Fingerprint("", e.getMessage(), Map.of());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      return new Fingerprint("", "the task could not be inspected (" + e + ")", Map.of());
    }
  }

  /** A variable that has another value in a later fingerprint of the same task. */
  public Optional<String> changedVariable(Fingerprint later) {
    return variables.keySet().stream()
        .filter(name -> !variables.get(name).equals(later.variables.get(name)))
        .findFirst();
  }
}
