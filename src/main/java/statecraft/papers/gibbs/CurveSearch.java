package statecraft.papers.gibbs;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import statecraft.optimize.GibbsProblem;
import statecraft.optimize.Objective;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.optimize.Sweep;
import statecraft.papers.Experiment;
import statecraft.study.DataRow;
import statecraft.study.Point;

/**
 * The exact search along β: random restarts, a warm sweep, basin hopping, and a last sweep to a
 * tight tolerance. Only the objective ever decides.
 *
 * @param chains the chains of hops at each β: one from the best so far, the others from anywhere
 * @param lastHopped the largest β at which to hop
 * @param rounds further rounds of a sweep and a shorter chain, in which all β share their progress
 */
record CurveSearch(int restarts, int chains, int hops, double lastHopped, int rounds)
    implements Serializable {
  private static final double COARSE = 1e-3;
  static final double ROUGH = 1e-4;
  private static final double TIGHT = 1e-7;
  private static final int MOVED = 4;

  CurveSearch(int restarts, int chains, int hops, double lastHopped) {
    this(restarts, chains, hops, lastHopped, 0);
  }

  /** A row for each β. The choice by fidelity is costly on large rings, so it may be left out. */
  List<DataRow> run(Point point, List<Double> betas, boolean bothChoices) {
    GibbsProblem model = Setup.problem(point.with("beta", 0));
    List<Result> random = new ArrayList<>();
    for (double beta : betas) {
      random.add(
          Search.restarts(restarts, Setup.anyAngles())
              .seed(point.random().derive("β = " + beta).seed())
              .tolerance(ROUGH)
              .minimize(model.at(beta).objective()));
    }
    List<Result> best = random;
    for (int round = 0; round <= rounds; round++) {
      best = new ArrayList<>(Sweep.upAndDown(best, s -> Search.from(s).tolerance(ROUGH)));
      for (int k = 0; k < betas.size(); k++) {
        if (betas.get(k) > 0 && betas.get(k) <= lastHopped) {
          best.set(k, hopFrom(best.get(k), round));
        }
      }
    }
    List<Result> swept = Sweep.upAndDown(best, s -> Search.from(s).tolerance(TIGHT));
    List<DataRow> rows = new ArrayList<>();
    for (int k = 0; k < betas.size(); k++) {
      Result last = swept.get(k);
      Result result =
          last.and(Search.from(Start.from(last)).tolerance(TIGHT).minimize(last.objective()));
      rows.add(
          DataRow.of("beta", betas.get(k))
              .with(bothChoices ? Choices.both(result).without("fidelities") : DataRow.of(result))
              .with(
                  "relative_entropy",
                  result.value() + model.at(betas.get(k)).target().logPartition())
              .with("fidelity_restarts", random.get(k).fidelity()));
    }
    return rows;
  }

  static DataRow verify(DataRow row) {
    GibbsProblem problem = Setup.problem(row);
    Objective objective = problem.objective();
    DataRow again = Experiment.evaluate(objective, row);
    again =
        again.with("relative_entropy", again.number("objective") + problem.target().logPartition());
    return row.has("parameters_max") ? again.with(Choices.fidelities(objective, row)) : again;
  }

  /**
   * The first hops need only tell a good basin from a bad one. Later ones must converge further, or
   * they could never beat the refined best.
   */
  private Result hopFrom(Result result, int round) {
    Search first = Search.from(Start.from(result));
    Result ends =
        (chains == 1 || round > 0 ? first : first.plus(chains - 1, Setup.anyAngles()))
            .using(Optimizer.bfgs().hopping(round == 0 ? hops : hops / 2, MOVED))
            .seed(result.seed() + 1 + round)
            .tolerance(round == 0 ? COARSE : ROUGH)
            .minimize(result.objective());
    return ends.runs().stream()
        .map(end -> Search.from(Start.at(end.parameters())).tolerance(ROUGH))
        .map(refinement -> refinement.minimize(result.objective()))
        .reduce(result, Result::and);
  }
}
