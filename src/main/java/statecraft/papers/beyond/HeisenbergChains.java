package statecraft.papers.beyond;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.HeisenbergAnsatz;
import statecraft.engine.MatrixProductState;
import statecraft.engine.Mps;
import statecraft.measure.Dmrg;
import statecraft.measure.Metrics;
import statecraft.model.Heisenberg;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/**
 * Whether free weights still gain on long open Heisenberg chains. Each circuit minimises its
 * infidelity to the DMRG ground state, and the gain is the share of it that free weights remove.
 */
final class HeisenbergChains {
  private static final String FIXED = "fixed";
  private static final String FREE = "free";

  private static final int SEARCH_BOND = 24;
  private static final int GROUND_BOND = 64;

  /** The bond of the figures that are reported. */
  private static final int BOND = 96;

  /** Each optimum is evaluated at these bonds, as the columns {@code infidelity_12} and so on. */
  private static final List<Integer> BONDS = List.of(12, SEARCH_BOND, BOND / 2, BOND);

  private static final double CUTOFF = 1e-11;

  private HeisenbergChains() {}

  static Experiment experiment() {
    Map<Integer, Dmrg> grounds = new ConcurrentHashMap<>();
    return Experiment.of(
            "heisenberg-chains",
            "Free weights on Heisenberg chains of 16, 32 and 64 sites",
            HeisenbergChains::study)
        .figure(HeisenbergChains::draw)
        .claims(HeisenbergChains::judge)
        .verify(row -> verify(row, grounds.computeIfAbsent(row.integer("n"), n -> ground(n))));
  }

  private static Study study(Scale scale) {
    int deepest = scale.pick(2, 4);
    int iterations = scale.pick(15, 70);
    return Study.ofRows(
        "heisenberg-chains",
        Grid.of("n", scale.pick(List.of(16), List.of(16, 32, 64))),
        point -> grow(point, deepest, iterations));
  }

  /** Fixed weights grow layer by layer. Free ones start from that optimum at each depth. */
  private static List<DataRow> grow(DataRow point, int deepest, int iterations) {
    Dmrg ground = ground(point.integer("n"));
    List<DataRow> rows = new ArrayList<>();
    Start start = Start.constant(0.2);
    for (int p = 1; p <= deepest; p++) {
      for (String weights : List.of(FIXED, FREE)) {
        DataRow row = point.with("p", p).with("weights", weights);
        Objective infidelity = Objective.infidelity(circuit(row), ground).on(engine(SEARCH_BOND));
        Result best =
            Search.from(start).iterations(iterations).tolerance(1e-5).minimize(infidelity);
        start = weights.equals(FIXED) ? Start.from(best) : start;
        row = row.with(best).without("fidelity");
        rows.add(row.with(measure(row, ground, BONDS)));
      }
    }
    return rows;
  }

  private static Heisenberg model(int sites) {
    return Heisenberg.of(Lattice.chain(sites));
  }

  private static Dmrg ground(int sites) {
    return Dmrg.groundState(model(sites), GROUND_BOND);
  }

  private static Mps engine(int bond) {
    return Mps.withBond(bond).cutoff(CUTOFF);
  }

  private static Circuit circuit(DataRow row) {
    Heisenberg model = model(row.integer("n"));
    return row.is("weights", FREE)
        ? HeisenbergAnsatz.withFreeWeights(model, row.integer("p"))
        : HeisenbergAnsatz.of(model, row.integer("p"));
  }

  /** The infidelity at each bond, and at the reported one the energy above the ground state's. */
  private static DataRow measure(DataRow row, Dmrg ground, List<Integer> bonds) {
    Circuit circuit = circuit(row);
    DataRow measured = DataRow.empty();
    for (int bond : bonds) {
      MatrixProductState state = engine(bond).simulator(circuit).run(row.numbers("parameters"));
      measured = measured.with(column(bond), 1 - Metrics.fidelity(state, ground));
      if (bond == BOND) {
        double energy = state.expectation(model(row.integer("n")));
        measured = measured.with("excess_energy", energy - ground.energy());
      }
    }
    return measured;
  }

  private static String column(int bond) {
    return "infidelity_" + bond;
  }

  /** Rounding decides which member of a multiplet a bond keeps, which moves the narrow ones. */
  private static DataRow verify(DataRow row, Dmrg ground) {
    DataRow again = measure(row, ground, List.of(SEARCH_BOND, BOND));
    return DataRow.of("objective", again.number(column(SEARCH_BOND)))
        .with("objective_tolerance", 1e-5 + 0.2 * row.number("discarded_weight"))
        .with(column(BOND), again.number(column(BOND)))
        .with(column(BOND) + "_tolerance", 1e-5)
        .with("excess_energy", again.number("excess_energy"))
        .with("excess_energy_tolerance", 1e-4);
  }

  /** For each chain and depth, the gain in per cent, and how far halving the bond moves it. */
  private static Rows gains(Rows rows) {
    return rows.summarize(
        pair ->
            DataRow.of("gain", gain(pair, BOND))
                .with("doubt", Math.abs(gain(pair, BOND / 2) / gain(pair, BOND) - 1)),
        "n",
        "p");
  }

  private static double gain(Rows pair, int bond) {
    double fixed = pair.where("weights", FIXED).value(column(bond));
    return 100 * (1 - pair.where("weights", FREE).value(column(bond)) / fixed);
  }

  private static Figure draw(Table table) {
    Rows rows = Rows.of(table);
    int deepest = (int) rows.max("p");
    List<DataRow> errors = new ArrayList<>();
    for (DataRow row : rows.where("p", deepest).where("weights", FREE)) {
      for (int bond : BONDS.subList(0, BONDS.size() - 1)) {
        double error = Math.abs(row.number(column(bond)) - row.number(column(BOND)));
        errors.add(DataRow.of("n", row.integer("n")).with("bond", bond).with("error", error));
      }
    }
    return Panels.of(
        Chart.of(table, "p", column(BOND)).by("n").dashedBy("weights").logY().yLabel("infidelity"),
        Chart.of(gains(rows).toTable(""), "p", "gain").by("n").yLabel("gain (%)"),
        Chart.of(Rows.of(errors).toTable(""), "bond", "error")
            .by("n")
            .logY(1e-12)
            .xLabel("bond dimension, at p = " + deepest)
            .yLabel("change up to bond " + BOND));
  }

  private static List<Claim> judge(Rows rows) {
    Rows gains = gains(rows);
    Rows deepest = gains.where("p", (int) rows.max("p"));
    double[] bySize = deepest.column("gain");
    return List.of(
        Claim.holds(
                "Free weights lower the infidelity of every Heisenberg chain at every depth",
                "",
                String.format(
                    Locale.ROOT, "by %.2g%% to %.2g%%", gains.min("gain"), gains.max("gain")),
                "every gain is positive at a bond four times that of the search",
                gains.min("gain") > 0)
            .ours()
            .because("The paper stops at 12 sites."),
        Claim.holds(
                "At the greatest depth the gain shrinks as the chain grows",
                "",
                deepest.stream()
                    .map(
                        r ->
                            String.format(
                                Locale.ROOT,
                                "%.2g%% at %d sites",
                                r.number("gain"),
                                r.integer("n")))
                    .collect(Collectors.joining(", ")),
                "each chain gains less than the one of half its length",
                IntStream.range(1, bySize.length).allMatch(k -> bySize[k] < bySize[k - 1]))
            .ours(),
        Claim.atMost(
                "Halving the bond moves no gain by more than a tenth of itself",
                0.1,
                gains.max("doubt"))
            .ours());
  }
}
