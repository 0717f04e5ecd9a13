package statecraft.study.internal.dispatch;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import statecraft.study.Progress;
import statecraft.study.Progress.Phase;

/** Counts the tasks of one run and tells the listener, one call at a time. */
public final class Tally implements AutoCloseable {
  private static final long REPORT_NANOS = 200_000_000;

  private final Consumer<Progress> listener;
  private final long began = System.nanoTime();
  private final String study;
  private final int total;
  private final int resumed;
  private String warning;
  private int done;
  private int failed;
  private long lastReport;

  public Tally(
      String study, int total, int pending, List<String> warnings, Consumer<Progress> listener) {
    this.listener = listener;
    this.study = study;
    this.total = total;
    warning = String.join(" ", warnings);
    resumed = total - pending;
    done = resumed;
    report(Phase.RUNNING);
  }

  public synchronized void count(boolean failure) {
    done++;
    failed += failure ? 1 : 0;
    if (done < total && System.nanoTime() - lastReport >= REPORT_NANOS) {
      report(Phase.RUNNING);
    }
  }

  public synchronized void warn(String text) {
    warning = (warning + " " + text).strip();
  }

  @Override
  public synchronized void close() {
    report(done == total ? Phase.FINISHED : Phase.STOPPED);
  }

  private void report(Phase phase) {
    lastReport = System.nanoTime();
    Duration elapsed = Duration.ofNanos(lastReport - began);
    listener.accept(new Progress(study, done, failed, resumed, total, elapsed, phase, warning));
  }
}
