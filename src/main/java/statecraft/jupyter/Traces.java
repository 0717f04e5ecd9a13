package statecraft.jupyter;

import java.util.stream.IntStream;
import jdk.jshell.EvalException;

/** Keeps the message of a refusal from drowning in the library's stack frames. */
final class Traces {
  private Traces() {}

  /**
   * Cuts the trace of bad input down to the notebook's frames and the calls that they made. Any
   * other failure may be a bug, and keeps its whole trace.
   */
  static void shorten(Throwable failure) {
    if (failure instanceof EvalException thrown
        && thrown.getExceptionClassName().equals(IllegalArgumentException.class.getName())) {
      for (Throwable link = thrown; link != null; link = link.getCause()) {
        StackTraceElement[] frames = link.getStackTrace();
        link.setStackTrace(
            IntStream.range(0, frames.length)
                .filter(i -> inNotebook(frames, i) || inNotebook(frames, i + 1))
                .mapToObj(i -> frames[i])
                .toArray(StackTraceElement[]::new));
      }
    }
  }

  /** JShell gives the number of a snippet, such as #12, as its file name. */
  private static boolean inNotebook(StackTraceElement[] frames, int i) {
    return i < frames.length && String.valueOf(frames[i].getFileName()).startsWith("#");
  }
}
