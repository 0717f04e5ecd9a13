package statecraft.study.internal.store;

import java.util.UUID;
import statecraft.study.internal.identity.Build;
import statecraft.study.internal.identity.Fingerprint;

/**
 * What a store records about the tasks that it keeps together.
 *
 * @param study the study's name
 * @param task the fingerprint's hash, or what stands in its place
 * @param library the build that computed them
 */
public record Definition(String study, String task, String library) {
  private static final String NAMED = "defined as ";
  private static final String UNIDENTIFIED = "unidentified";
  private static final int LONGEST_NAME = 40;

  /** The given version is the one that the user named, or empty text. */
  public static Definition of(
      String study, String given, Fingerprint fingerprint, boolean identified) {
    return new Definition(
        study,
        !given.isEmpty() ? NAMED + given : identified ? fingerprint.hash() : UNIDENTIFIED,
        Build.current().name());
  }

  /** What the names of a study's task sets begin with. */
  static String prefixOf(String study) {
    String readable = study.replaceAll("[^A-Za-z0-9_-]+", "-");
    return readable.substring(0, Math.min(LONGEST_NAME, readable.length()));
  }

  /** Whether the user has named a version, which then holds through every build. */
  boolean isNamed() {
    return task.startsWith(NAMED);
  }

  /** Whether the tasks are known to be the same, if the library's build is left aside. */
  boolean hasTaskOf(Definition other) {
    return study.equals(other.study) && task.equals(other.task) && !task.equals(UNIDENTIFIED);
  }

  /** The name of the task set, which for an unidentified study is a new one each time. */
  String newSetName() {
    String identity =
        isNamed()
            ? Fingerprint.named(task.substring(NAMED.length())).hash()
            : task.equals(UNIDENTIFIED) ? UUID.randomUUID().toString() : task + library;
    return prefixOf(study)
        + "-"
        + Fingerprint.named(study.length() + ":" + study + identity).hash();
  }
}
