package statecraft.optimize.internal.methods;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.optimize.Limits;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Run;
import statecraft.optimize.Stop;
import statecraft.optimize.internal.landscape.Compiled;
import statecraft.optimize.internal.landscape.Landscape;

/**
 * What the library's optimisers share: they work on a {@link Landscape}, so that units do not
 * matter, and a run that never left its start has converged only if the start is a minimum.
 */
interface LocalMethod extends Optimizer {
  /** One descent from y, which it leaves alone. */
  Run descend(Landscape objective, double[] y, Limits limits, RandomStream random);

  @Override
  default Run minimize(Evaluator objective, double[] start, Limits limits, RandomStream random) {
    Landscape landscape = new Landscape(Compiled.of(objective, start.length));
    Limits local = landscape.within(limits);
    Run run = descend(landscape, landscape.coordinates(start), local, random);
    return landscape.restore(isStuck(landscape, run) ? kick(landscape, run, local, random) : run);
  }

  private static boolean isStuck(Landscape landscape, Run run) {
    return (run.stop() == Stop.CONVERGED || run.stop() == Stop.STALLED)
        && !landscape.isLower(run.value(), run.history()[0]);
  }

  /**
   * Descends from ever farther beside a stationary point. From beside a maximum or a saddle that
   * ends lower, and from beside a minimum it does not. On a plateau it too goes nowhere.
   */
  private Run kick(Landscape landscape, Run stuck, Limits limits, RandomStream random) {
    int left = limits.iterations() - stuck.iterations() - 1;
    for (double size = 0.1; size < 2 && left >= 0 && stuck.parameters().length > 0; size *= 4) {
      Run other =
          descend(
              landscape,
              Landscape.displaced(stuck.parameters(), size, random),
              new Limits(left, limits.tolerance(), limits.goal()),
              random);
      if (isStuck(landscape, other) || other.stop() == Stop.NOT_FINITE) {
        continue;
      }
      if (other.stop() == Stop.GOAL || landscape.isLower(other.value(), stuck.value())) {
        DoubleStream later = Arrays.stream(other.history()).map(f -> Math.min(f, stuck.value()));
        double[] history = DoubleStream.concat(Arrays.stream(stuck.history()), later).toArray();
        return new Run(other.parameters(), history, 0, other.stop());
      }
      if (other.stop() != Stop.BUDGET) {
        return stuck;
      }
      break;
    }
    return new Run(stuck.parameters(), stuck.history(), 0, Stop.STALLED);
  }
}
