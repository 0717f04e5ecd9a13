package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ExerciseTest {
  private static String check(double p) {
    return Exercise.named("1")
        .answered(p)
        .unless(p, 0.5, "Square it.")
        .near(p, 0.25, "Use cos.")
        .toString();
  }

  @Test
  void theFirstFailingTestGivesTheHint() {
    assertEquals("Exercise 1: correct.", check(0.2504));
    assertEquals("Exercise 1: not yet. Square it.", check(0.5));
    assertEquals("Exercise 1: not yet. Use cos.", check(0.252));
    assertTrue(check(Double.NaN).contains("Replace Double.NaN"));
  }

  @Test
  void anErrorBecomesAHintButAStopGoesThrough() {
    Exercise exercise = Exercise.named("1");
    assertTrue(
        exercise.that(() -> Integer.parseInt("x") > 0, "A number.").toString().contains("\"x\""));
    assertThrows(
        CancellationException.class,
        () ->
            exercise.that(
                () -> {
                  throw new CancellationException();
                },
                ""));
  }
}
