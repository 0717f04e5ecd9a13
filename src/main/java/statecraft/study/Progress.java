package statecraft.study;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * How far one run of a study has come.
 *
 * @param study the study's name
 * @param done the tasks that are over, the failed and the resumed ones included
 * @param failed the tasks that threw
 * @param resumed the tasks that an earlier run had finished
 * @param total all the tasks
 * @param elapsed the time since this run began
 * @param phase whether the run goes on
 * @param warning something that the user should know, or empty text
 */
public record Progress(
    String study,
    int done,
    int failed,
    int resumed,
    int total,
    Duration elapsed,
    Phase phase,
    String warning) {
  private static volatile Supplier<Consumer<Progress>> listeners = Progress::warningsOnly;

  /** Whether a run goes on. */
  public enum Phase {
    RUNNING,
    FINISHED,
    STOPPED
  }

  /**
   * Sets who hears of progress in this process. Each run of a study asks for a new listener, and
   * calls it at the start, at most five times a second from its workers, and at the end. Until this
   * is called, warnings go to standard error.
   */
  public static void reportTo(Supplier<Consumer<Progress>> newListeners) {
    listeners = Objects.requireNonNull(newListeners);
  }

  private static Consumer<Progress> warningsOnly() {
    String[] told = {""};
    return progress -> {
      if (!progress.warning.equals(told[0])) {
        String news = progress.warning.substring(told[0].length()).strip();
        System.err.println("Warning for the study " + progress.study + ": " + news);
        told[0] = progress.warning;
      }
    };
  }

  static Consumer<Progress> newListener() {
    return listeners.get();
  }

  /** The time still needed at the pace so far, once there is a pace. */
  private Optional<Duration> remaining() {
    return phase == Phase.RUNNING && done > resumed
        ? Optional.of(elapsed.multipliedBy(total - done).dividedBy(done - resumed))
        : Optional.empty();
  }

  private static String format(Duration time) {
    long seconds = time.toSeconds();
    if (seconds < 60) {
      return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
    }
    return seconds < 3600
        ? seconds / 60 + " min " + seconds % 60 + " s"
        : seconds / 3600 + " h " + seconds / 60 % 60 + " min";
  }

  @Override
  public String toString() {
    return study
        + ": "
        + done
        + " of "
        + total
        + (total == 1 ? " task" : " tasks")
        + (resumed > 0 ? ", " + resumed + " resumed" : "")
        + (failed > 0 ? ", " + failed + " failed" : "")
        + (phase == Phase.STOPPED ? ", stopped after " : ", ")
        + format(elapsed)
        + remaining().map(time -> ", about " + format(time) + " left").orElse("");
  }
}
