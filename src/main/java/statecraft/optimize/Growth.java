package statecraft.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;

/**
 * The best result at every depth of a layered circuit. Random starts fail as circuits deepen, so
 * each depth starts from the optimum of the one before, by {@link Start#from(Result)}. Further
 * starts may be added at each depth: the best is kept, while the grown branch carries on beside
 * them.
 *
 * <pre>{@code
 * List<Result> fixed = Growth.of(p -> Objective.infidelity(Qaoa.of(model, p), target)).upTo(8);
 * List<Result> free =
 *     Growth.of(p -> Objective.infidelity(Qaoa.withFreeWeights(model, p), target))
 *         .improving(fixed)
 *         .upTo(8);
 * }</pre>
 */
public final class Growth {
  private final IntFunction<Objective> objectives;
  private final List<Result> simpler;
  private final List<Extra> extras;
  private final UnaryOperator<Search> settings;
  private final long seed;

  private record Extra(int count, UnaryOperator<Start> fromBest) {}

  private Growth(
      IntFunction<Objective> objectives,
      List<Result> simpler,
      List<Extra> extras,
      UnaryOperator<Search> settings,
      long seed) {
    this.objectives = objectives;
    this.simpler = simpler;
    this.extras = extras;
    this.settings = settings;
    this.seed = seed;
  }

  /** A growth from the circuit's initial values at depth 1. */
  public static Growth of(IntFunction<Objective> objectiveAtDepth) {
    return new Growth(objectiveAtDepth, List.of(), List.of(), search -> search, 0);
  }

  /**
   * This growth, which also starts from the optima of a simpler circuit at the depths 1, 2, and so
   * on. If that circuit is this one with some families left at their initial values, no result is
   * worse than its counterpart.
   */
  public Growth improving(List<Result> simplerByDepth) {
    return new Growth(objectives, List.copyOf(simplerByDepth), extras, settings, seed);
  }

  /** This growth with that many more runs at each depth, from a start of their own. */
  public Growth plus(int count, Start start) {
    return around(count, best -> start);
  }

  /**
   * This growth with that many more runs at each depth, from a variation of the best point found
   * there so far, such as {@code best -> best.plusNoise(0.1)}.
   */
  public Growth around(int count, UnaryOperator<Start> variation) {
    List<Extra> more = new ArrayList<>(extras);
    if (Checks.atLeast("the number of runs", count, 0) > 0) {
      more.add(new Extra(count, variation));
    }
    return new Growth(objectives, simpler, List.copyOf(more), settings, seed);
  }

  /** This growth with other settings for its runs, such as {@code s -> s.iterations(500)}. */
  public Growth searching(UnaryOperator<Search> newSettings) {
    return new Growth(objectives, simpler, extras, newSettings, seed);
  }

  /** This growth with another seed than 0. */
  public Growth seed(long newSeed) {
    return new Growth(objectives, simpler, extras, settings, newSeed);
  }

  /** Runs the depths 1 to {@code depth}, and returns their results in order. */
  public List<Result> upTo(int depth) {
    Checks.atLeast("the depth", depth, 1);
    List<Result> results = new ArrayList<>();
    Result grown = null;
    for (int p = 1; p <= depth; p++) {
      Objective objective = objectives.apply(p);
      RandomStream seeds = RandomStream.of(seed).derive(p);
      boolean leftTheBranch = p > 1 && isClearlyLower(results.get(p - 2), grown);
      grown = run(1, p == 1 ? Start.initial() : Start.from(grown), objective, seed);
      Result best = grown;
      if (leftTheBranch) {
        best = orBetter(best, 1, Start.from(results.get(p - 2)), seeds);
      }
      if (p <= simpler.size()) {
        best = orBetter(best, 1, Start.from(simpler.get(p - 1)), seeds);
      }
      for (Extra extra : extras) {
        best = orBetter(best, extra.count, extra.fromBest.apply(Start.from(best)), seeds);
      }
      results.add(best);
    }
    return List.copyOf(results);
  }

  private Result orBetter(Result best, int count, Start start, RandomStream seeds) {
    return best.stop() == Stop.GOAL
        ? best
        : best.and(run(count, start, best.objective(), seeds.nextLong()));
  }

  private Result run(int count, Start start, Objective objective, long runSeed) {
    return settings.apply(Search.restarts(count, start)).seed(runSeed).minimize(objective);
  }

  /** Whether two results differ by more than two runs into one minimum would. */
  private static boolean isClearlyLower(Result a, Result b) {
    return b.value() - a.value() > 1e-6 * Math.abs(b.value() - b.objective().units().offset());
  }

  @Override
  public String toString() {
    return "growth with seed " + seed;
  }
}
