package statecraft.study;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * The check of a student's answer. Its tests run in order, and the first that fails gives the hint.
 * A wrong answer never throws, so a lesson runs to its end with every blank still open.
 *
 * <pre>{@code
 * Exercise.named("1.1")
 *     .answered(p)
 *     .unless(p, 0.5, "That is the amplitude. Square it.")
 *     .near(p, 0.25, "Use |cos(θ/2)|².")
 * }</pre>
 *
 * @param hint what to try next, or nothing if every test so far has passed
 */
public record Exercise(String name, Optional<String> hint) {
  /** Loose enough for an answer that was typed with three decimals. */
  private static final double TOLERANCE = 1e-3;

  /** Starts a check. */
  public static Exercise named(String name) {
    return new Exercise(name, Optional.empty());
  }

  /** Fails on NaN, which is what a blank holds. */
  public Exercise answered(double answer) {
    return that(
        () -> !Double.isNaN(answer), "Replace Double.NaN with your answer, and run both cells.");
  }

  /** Fails unless the answer lies within 0.001 of the right one. */
  public Exercise near(double answer, double right, String advice) {
    return that(() -> Math.abs(answer - right) <= TOLERANCE, advice);
  }

  /** Fails if the answer lies within 0.001 of the one that a known mistake gives. */
  public Exercise unless(double answer, double mistaken, String advice) {
    return that(() -> Double.isNaN(answer) || Math.abs(answer - mistaken) > TOLERANCE, advice);
  }

  /** Fails unless the test holds. If it throws, the cause joins the hint. */
  public Exercise that(BooleanSupplier test, String advice) {
    try {
      return !passed() || test.getAsBoolean() ? this : new Exercise(name, Optional.of(advice));
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException e) {
      return new Exercise(
          name, Optional.of(advice + " (The check met an error: " + e.getMessage() + ")"));
    }
  }

  /** Whether every test has passed. */
  public boolean passed() {
    return hint.isEmpty();
  }

  @Override
  public String toString() {
    return "Exercise " + name + hint.map(advice -> ": not yet. " + advice).orElse(": correct.");
  }
}
