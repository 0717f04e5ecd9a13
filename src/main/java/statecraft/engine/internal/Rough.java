package statecraft.engine.internal;

import statecraft.engine.Evaluator;

/** An evaluator whose values may have small jumps, which its gradient does not see. */
public interface Rough extends Evaluator {
  /** The likely size of a jump near the point where the gradient was last taken. */
  double jump();

  /** That of any evaluator: 0 if it is smooth. */
  static double jumpOf(Evaluator evaluator) {
    return evaluator instanceof Rough rough ? rough.jump() : 0;
  }
}
