package statecraft.io.internal;

/** The versions that stored files carry. */
public final class Version {
  /** The version of the library, as in the POM. */
  public static final String LIBRARY = "0.2.0";

  private Version() {}

  /** Refuses a file whose format is not one of 1 … {@code newest}. */
  public static void requireReadable(Object file, String format, int newest) {
    if (!format.matches("[1-9][0-9]{0,8}") || Integer.parseInt(format) > newest) {
      throw new IllegalArgumentException(
          file
              + " has format "
              + format
              + ", but Statecraft "
              + LIBRARY
              + " reads only up to format "
              + newest
              + ": use a newer Statecraft");
    }
  }
}
