package statecraft.optimize;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Headroom;
import statecraft.math.internal.Workers;
import statecraft.optimize.internal.methods.LayerEdits;
import statecraft.optimize.internal.methods.QuasiNewton;

/**
 * Runs of an optimiser from several starts, in parallel. Run k draws from a stream that depends
 * only on the seed and k, so a result is the same on any number of threads.
 *
 * <pre>{@code
 * Result best = Search.restarts(20).seed(7).minimize(objective);
 * }</pre>
 */
public final class Search {
  private static final int MOST_RUNS = 1_000_000;
  private static final int ALL_CORES = 0;

  /** The runs between two looks at the free memory. */
  private static final int MEMORY_CHECK = 256;

  /** The edits that run side by side, before the best circuits are chosen again. */
  private static final int EDIT_BATCH = 8;

  private final List<Start> starts;
  private final Optimizer optimizer;
  private final Limits limits;
  private final long seed;
  private final transient int threads;

  private Search(List<Start> starts, Optimizer optimizer, Limits limits, long seed, int threads) {
    this.starts = starts;
    this.optimizer = optimizer;
    this.limits = limits;
    this.seed = seed;
    this.threads = threads;
  }

  /** That many runs: one from the circuit's initial values, the rest with noise of 0.3 on them. */
  public static Search restarts(int count) {
    Search first = from(Start.initial());
    return requireCount(count) == 1 ? first : first.plus(count - 1, Start.initial().plusNoise(0.3));
  }

  /** That many runs, each from a new draw of the start. */
  public static Search restarts(int count, Start start) {
    return new Search(
        Collections.nCopies(requireCount(count), start),
        QuasiNewton.BY_SIZE,
        Limits.DEFAULT,
        0,
        ALL_CORES);
  }

  /** One run. */
  public static Search from(Start start) {
    return restarts(1, start);
  }

  /** This search with further runs, from another kind of start. */
  public Search plus(int count, Start start) {
    requireCount(starts.size() + requireCount(count));
    List<Start> all =
        Stream.concat(starts.stream(), Collections.nCopies(count, start).stream()).toList();
    return new Search(all, optimizer, limits, seed, threads);
  }

  /** This search with another seed than 0. */
  public Search seed(long newSeed) {
    return new Search(starts, optimizer, limits, newSeed, threads);
  }

  /** This search with another optimiser than BFGS, or L-BFGS past 500 parameters. */
  public Search using(Optimizer newOptimizer) {
    return new Search(starts, newOptimizer, limits, seed, threads);
  }

  /** This search with another limit than 2000 on the iterations of a run. */
  public Search iterations(int most) {
    return with(new Limits(most, limits.tolerance(), limits.goal()));
  }

  /** This search with another {@linkplain Limits tolerance} than 1e-11. */
  public Search tolerance(double gradient) {
    return with(new Limits(limits.iterations(), gradient, limits.goal()));
  }

  /** This search, ended by the first run whose objective falls to the goal. */
  public Search goal(double value) {
    return with(new Limits(limits.iterations(), limits.tolerance(), value));
  }

  /** This search on that many threads, not on every core. */
  public Search threads(int count) {
    return new Search(
        starts, optimizer, limits, seed, Checks.atLeast("the number of threads", count, 1));
  }

  /** Runs the search. */
  public Result minimize(Objective objective) {
    long began = System.nanoTime();
    if (starts.size() >= MEMORY_CHECK) {
      requireMemory(starts.size(), objective.circuit().parameterCount());
    }
    Run[] runs = new Run[starts.size()];
    AtomicInteger needed = new AtomicInteger(runs.length);
    Workers.forEach(
        runs.length,
        threads == ALL_CORES ? Workers.available() : threads,
        () -> worker(objective, runs, needed));
    return new Result(
        objective,
        Arrays.asList(runs).subList(0, needed.get()),
        seed,
        Duration.ofNanos(System.nanoTime() - began));
  }

  /**
   * Runs this search afresh at depth 1, 2, and so on, until it reaches its {@link #goal} or has
   * tried the deepest. For a fidelity of 0.99, minimise the infidelity with the goal 0.01.
   */
  public DepthScan leastDepth(int deepest, IntFunction<Objective> objectiveAtDepth) {
    return leastDepth(deepest, 0, objectiveAtDepth);
  }

  /**
   * As {@link #leastDepth(int, IntFunction)}, with up to that many further runs at each depth. They
   * start from edits of the best circuits so far: one from the depth before with a layer inserted,
   * or one from this depth with a layer replaced or an angle redrawn. This finds shallower circuits
   * than restarts alone. The parameters should be ordered layer by layer.
   */
  public DepthScan leastDepth(int deepest, int edits, IntFunction<Objective> objectiveAtDepth) {
    Checks.atLeast("the greatest depth", deepest, 1);
    Checks.atLeast("the number of edits", edits, 0);
    Checks.require(
        Double.isFinite(limits.goal()), "a least depth needs a goal, such as goal(0.01)");
    List<Result> results = new ArrayList<>();
    for (int depth = 1; depth <= deepest; depth++) {
      RandomStream random = RandomStream.of(seed).derive("depth " + depth);
      Objective objective = objectiveAtDepth.apply(depth);
      Result result = seed(random.seed()).minimize(objective);
      List<Run> shallower = depth == 1 ? List.of() : results.get(depth - 2).runs();
      LayerEdits editor = new LayerEdits(starts, shallower, objective.units().offset());
      for (int done = 0; done < edits && result.value() > limits.goal(); done += EDIT_BATCH) {
        Start start = done < edits / 2 ? editor.inserting() : editor.revising(result.runs());
        List<Start> batch = Collections.nCopies(Math.min(EDIT_BATCH, edits - done), start);
        result =
            result.and(
                new Search(batch, optimizer, limits, random.nextLong(), threads)
                    .minimize(objective));
      }
      results.add(result);
      if (result.value() <= limits.goal()) {
        break;
      }
    }
    return new DepthScan(results, limits.goal());
  }

  /**
   * Runs after the first that reaches the goal are dropped, even if another thread finished them.
   */
  private IntConsumer worker(Objective objective, Run[] runs, AtomicInteger needed) {
    Evaluator shared = objective.runsOnEngine() ? objective.evaluator() : null;
    return k -> {
      if (k < needed.get()) {
        RandomStream random = RandomStream.of(seed).derive(k);
        double[] start = starts.get(k).draw(objective.circuit(), random.derive("start"));
        objective.circuit().requireValues(start);
        Evaluator evaluator = shared != null ? shared : objective.evaluator(random.derive("shots"));
        runs[k] = optimizer.minimize(evaluator, start, limits, random.derive("optimizer"));
        if (runs[k].stop() == Stop.GOAL || runs[k].value() <= limits.goal()) {
          needed.accumulateAndGet(k + 1, Math::min);
        } else if (k % MEMORY_CHECK == MEMORY_CHECK - 1) {
          requireMemory(runs.length - k, start.length + runs[k].iterations());
        }
      }
    };
  }

  /** A result keeps every run, with its parameters and history. A goal may spare the later ones. */
  private void requireMemory(int runs, int numbers) {
    double each = 256 + 8.0 * numbers;
    Headroom.require(
        each * (Double.isFinite(limits.goal()) ? Math.min(runs, MEMORY_CHECK) : runs),
        each * runs,
        "keeping " + runs + " more runs (unlike a study, which keeps each search's best)");
  }

  private Search with(Limits newLimits) {
    return new Search(starts, optimizer, newLimits, seed, threads);
  }

  private static int requireCount(int count) {
    Checks.require(
        count >= 1 && count <= MOST_RUNS, "a search has 1 to %d runs, not %d", MOST_RUNS, count);
    return count;
  }

  @Override
  public String toString() {
    return "search of "
        + starts.size()
        + (starts.size() == 1 ? " run" : " runs")
        + " with seed "
        + seed;
  }
}
