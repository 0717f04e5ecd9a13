package statecraft.study.internal.identity;

/** Ends a walk at the first thing that it does not understand. */
final class Unidentified extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What a value is and what to do about it, for the variable that holds it to tell; or empty. */
  private final String value;

  private Unidentified(String message, String value) {
    super(message, null, false, false);
    this.value = value;
  }

  static Unidentified because(String reason) {
    return new Unidentified(reason, "");
  }

  static Unidentified value(String description) {
    return new Unidentified("the task is or holds " + description, description);
  }

  /** The same, blamed on the variable through which the value was reached. */
  Unidentified heldBy(String variable) {
    return value.isEmpty() ? this : new Unidentified(variable + " holds " + value, value);
  }
}
