package statecraft.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Checks that bad input is refused with a message that names the cause. */
public final class Refusals {
  private Refusals() {}

  public static void assertRefused(Executable call, String... fragments) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    for (String fragment : fragments) {
      assertTrue(
          message.contains(fragment), () -> "\"" + message + "\" lacks \"" + fragment + "\"");
    }
  }
}
