package statecraft.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import statecraft.study.Progress;
import statecraft.view.ProgressBar;

/** A bar that redraws itself on a terminal, or a line now and then in a log. */
final class TerminalProgress {
  private static final Duration LOG_EVERY = Duration.ofSeconds(30);

  private static final int LINE = 79;

  private final PrintWriter out;
  private final boolean terminal = isTerminal();
  private final List<Progress> ends = new CopyOnWriteArrayList<>();

  TerminalProgress(PrintWriter out) {
    this.out = out;
  }

  /** The last report of each study so far. */
  List<Progress> ends() {
    return ends;
  }

  Consumer<Progress> newListener() {
    Duration[] nextLog = {LOG_EVERY};
    String[] warned = {""};
    return progress -> {
      if (!progress.warning().equals(warned[0])) {
        out.println(blank() + "  " + progress.warning().substring(warned[0].length()).strip());
        warned[0] = progress.warning();
      }
      if (progress.phase() != Progress.Phase.RUNNING) {
        ends.add(progress);
        out.println(blank() + "  " + progress);
      } else if (terminal) {
        String line = "  " + ProgressBar.text(progress);
        out.print("\r" + (line + " ".repeat(LINE)).substring(0, LINE));
      } else if (progress.elapsed().compareTo(nextLog[0]) >= 0) {
        nextLog[0] = progress.elapsed().plus(LOG_EVERY);
        out.println("  " + progress);
      }
      out.flush();
    };
  }

  /** What wipes the bar off its line. */
  private String blank() {
    return terminal ? "\r" + " ".repeat(LINE) + "\r" : "";
  }

  /** Java 22 to 24 have a console even when the output is piped, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
