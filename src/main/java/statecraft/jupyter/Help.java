package statecraft.jupyter;

import statecraft.jupyter.internal.help.Listing;
import statecraft.view.View;

/** The {@code help} that every notebook imports. */
public final class Help {
  private Help() {}

  /** Says how to ask. */
  public static View help() {
    return Listing.text(
        "help(Qaoa.class) or help(value) lists what a class or a value can do.\n"
            + "Shift-Tab explains the name or the call at the cursor, and Tab completes a name.");
  }

  /**
   * Lists the methods of a class or a value, each with the first sentence of its Javadoc.
   *
   * @param subject a class such as {@code Qaoa.class}, or any value
   */
  public static View help(Object subject) {
    if (subject == null) {
      throw new IllegalArgumentException("this value is null: give its class, as in Qaoa.class");
    }
    return Listing.of(subject instanceof Class<?> type ? type : subject.getClass());
  }
}
