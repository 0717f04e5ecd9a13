package statecraft.optimize;

import java.util.List;
import java.util.OptionalInt;
import statecraft.math.internal.Checks;

/**
 * What {@link Search#leastDepth} found. The depth is an upper bound on what the circuit needs: a
 * search that fails at a smaller depth proves nothing.
 *
 * @param results the search at depth 1, 2, and so on
 * @param goal the value that the objective had to reach
 */
public record DepthScan(List<Result> results, double goal) {
  /** Refuses an empty scan. */
  public DepthScan {
    results = List.copyOf(results);
    Checks.atLeast("the number of depths", results.size(), 1);
  }

  /** The search at the last depth tried. */
  public Result last() {
    return results.get(results.size() - 1);
  }

  /** The first depth that reached the goal, if any did. */
  public OptionalInt depth() {
    return last().value() <= goal ? OptionalInt.of(results.size()) : OptionalInt.empty();
  }

  @Override
  public String toString() {
    return (depth().isPresent() ? "depth " : "goal not reached by depth ")
        + results.size()
        + ": "
        + last();
  }
}
