package statecraft.engine.internal.mps;

import java.util.ArrayDeque;
import java.util.Deque;
import statecraft.math.internal.Interrupts;

/** The steps that carry slopes from the results of a computation back to its inputs. */
final class Tape {
  /** Records nothing. */
  static final Tape OFF = new Tape();

  private final Deque<Runnable> steps = new ArrayDeque<>();
  private double bytes;

  boolean isOn() {
    return this != OFF;
  }

  /** Records what to do with the slope of a result, if it turns out to have one. */
  void record(Tile result, Runnable step) {
    record(
        result.bytes(),
        () -> {
          if (result.slope != null) {
            step.run();
          }
        });
  }

  /** Records a step that keeps about that many more bytes alive. */
  void record(double held, Runnable step) {
    if (isOn()) {
      steps.push(step);
      bytes += held;
    }
  }

  double bytes() {
    return bytes;
  }

  /** Runs the steps, last first, and lets go of each. */
  void rewind() {
    while (!steps.isEmpty()) {
      Interrupts.poll();
      steps.pop().run();
    }
  }
}
