package statecraft.jupyter;

import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import statecraft.jupyter.internal.host.Host;
import statecraft.study.Progress;
import statecraft.view.ProgressBar;
import statecraft.view.View;

/** Gives each run of a study one output of the current cell, and redraws it in place. */
final class ProgressBars implements Supplier<Consumer<Progress>> {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Host host;
  private int running;

  ProgressBars(Host host) {
    this.host = host;
  }

  static View view(Progress progress) {
    return new View(
        Map.of("text/plain", progress.toString(), "text/html", ProgressBar.html(progress)),
        Map.of());
  }

  @Override
  public Consumer<Progress> get() {
    return new Bar();
  }

  /**
   * Waits briefly for the running studies to end. A stopped cell is over at once, and a bar could
   * not say that it was stopped after that.
   */
  synchronized void settle() {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      while (running > 0 && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void count(int change) {
    running += change;
    notifyAll();
  }

  private final class Bar implements Consumer<Progress> {
    private String output;

    @Override
    public void accept(Progress progress) {
      if (output == null) {
        output = UUID.randomUUID().toString();
        host.display(output, view(progress));
        count(1);
      } else {
        host.update(output, view(progress));
      }
      if (progress.phase() != Progress.Phase.RUNNING) {
        count(-1);
      }
    }
  }
}
