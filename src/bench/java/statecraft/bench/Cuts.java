package statecraft.bench;

import statecraft.bench.Workloads.Work;
import statecraft.circuit.Qaoa;
import statecraft.model.Lattice;
import statecraft.model.MaxCut;
import statecraft.optimize.Objective;
import statecraft.optimize.Search;

/** MaxCut at p = 2 on a random 3-regular graph, from drawing the graph to the search's result. */
final class Cuts {
  private Cuts() {}

  /** Its value is the share of the edges that are cut. */
  static Work search(int nodes) {
    return Workloads.number(
        () -> {
          Lattice graph = Lattice.randomRegular(nodes, 3, 1);
          MaxCut cut = MaxCut.of(graph);
          Objective objective = Objective.energy(Qaoa.of(cut, 2), cut);
          return -Search.restarts(1).minimize(objective).value() / graph.edges().size();
        });
  }
}
