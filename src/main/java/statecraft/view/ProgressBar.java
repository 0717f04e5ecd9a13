package statecraft.view;

import statecraft.study.Progress;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.html.Html;

/** The progress of a study, for a notebook or a terminal. */
public final class ProgressBar {
  private static final int PIXELS = 220;
  private static final int CHARACTERS = 20;

  private ProgressBar() {}

  /** A bar with the failed share in red, beside the counts and times. */
  public static String html(Progress progress) {
    long done = Math.round(PIXELS * share(progress));
    long failed =
        Math.min(
            done,
            (long) Math.ceil(PIXELS * (double) progress.failed() / Math.max(1, progress.total())));
    return Html.block(
        Html.bar((double) (done - failed), Html.BLUE)
            + Html.bar((double) failed, Html.RED)
            + Html.bar((double) (PIXELS - done), Html.GREY_WASH)
            + (" " + Text.escape(progress.toString()))
            + (progress.warning().isEmpty() ? "" : Html.note(progress.warning())));
  }

  /** The same in one line without control characters, for a terminal to write over. */
  public static String text(Progress progress) {
    int done = (int) (CHARACTERS * share(progress));
    return "["
        + "#".repeat(done)
        + "-".repeat(CHARACTERS - done)
        + "] "
        + progress.toString().replaceAll("\\p{Cc}", " ");
  }

  private static double share(Progress progress) {
    return progress.total() == 0 ? 1 : Math.min(1, (double) progress.done() / progress.total());
  }
}
