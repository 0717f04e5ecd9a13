package statecraft.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Warm starts along a grid, such as one of temperatures or fields. A good minimum that one point
 * finds by luck is thus handed to all the others.
 */
public final class Sweep {
  private Sweep() {}

  /** Runs the search at every point, and then sweeps {@link #upAndDown} with single runs. */
  public static List<Result> along(List<Objective> objectives, Search search) {
    return upAndDown(objectives.stream().map(search::minimize).toList(), Search::from);
  }

  /**
   * Starts each point from the best of the one before it, and then, on the way back, of the one
   * after it. Every result keeps its earlier runs, so none gets worse.
   *
   * @param warm the search to make from a neighbour's optimum
   */
  public static List<Result> upAndDown(List<Result> results, Function<Start, Search> warm) {
    List<Result> best = new ArrayList<>(results);
    for (int k = 1; k < best.size(); k++) {
      best.set(k, retry(best.get(k), best.get(k - 1), warm));
    }
    for (int k = best.size() - 2; k >= 0; k--) {
      best.set(k, retry(best.get(k), best.get(k + 1), warm));
    }
    return List.copyOf(best);
  }

  private static Result retry(Result point, Result neighbour, Function<Start, Search> warm) {
    return point.and(warm.apply(Start.from(neighbour)).minimize(point.objective()));
  }
}
