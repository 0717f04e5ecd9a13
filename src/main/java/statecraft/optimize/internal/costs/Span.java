package statecraft.optimize.internal.costs;

import java.util.ArrayList;
import java.util.List;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.engine.Target;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.Space;

/** The subspace that some pure states span. */
public record Span(Space space, List<StateVector> basis) implements Target {
  /** A state that is this near the span of the others adds only the noise of its search. */
  private static final double DEPENDENT = 1e-6;

  public static Span of(Space space, List<? extends State> states) {
    List<ComplexArray> found = new ArrayList<>();
    for (State state : states) {
      Checks.require(
          state.space().equals(space), "a state on %s is not one on %s", state.space(), space);
      Memory.require(64 * space.size(), "The span of " + states.size() + " states");
      StateVector vector = state.toVector();
      ComplexArray rest = new ComplexArray(vector.re(), vector.im());
      found.forEach(rest::projectOut);
      if (rest.norm() > DEPENDENT) {
        found.forEach(rest::projectOut);
        rest.scale(1 / rest.norm());
        found.add(rest);
      }
    }
    Memory.require(16 * space.size() * found.size(), "The span of " + states.size() + " states");
    return new Span(space, found.stream().map(v -> StateVector.of(space, v.re, v.im)).toList());
  }
}
